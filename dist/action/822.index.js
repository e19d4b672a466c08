export const id = 822;
export const ids = [822];
export const modules = {

/***/ 36822:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
;// CONCATENATED MODULE: ./.compiled/base/cancellation.js

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
class Cancelled extends Error {
    exitCode;
    constructor(signal) {
        super(`Stopped by ${signal}.`);
        this.exitCode = 128 + external_node_os_.constants.signals[signal];
    }
}
/** Aborts with `Cancelled` on Ctrl-C or a cancelled job, so that the run can clean up. A second Ctrl-C ends it at once. */
function cancellation() {
    const controller = new AbortController();
    const received = new Set();
    for (const signal of SIGNALS) {
        // Not `once`: while a lock is held, its library ends the process on a signal that has no other listener.
        process.on(signal, () => {
            const cancelled = new Cancelled(signal);
            if (received.has(signal))
                process.exit(cancelled.exitCode);
            received.add(signal);
            controller.abort(cancelled);
        });
    }
    return controller.signal;
}

// EXTERNAL MODULE: ./.compiled/base/errors.js
var base_errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var base_prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/report/messages/words.js + 2 modules
var messages_words = __webpack_require__(51655);
// EXTERNAL MODULE: ./.compiled/report/printable.js
var printable = __webpack_require__(579);
// EXTERNAL MODULE: ./.compiled/report/score.js
var report_score = __webpack_require__(5610);
;// CONCATENATED MODULE: ./.compiled/report/document/document.js

function document_present(...parts) {
    return parts.flatMap((part) => part || []);
}
const strong = (text) => ({ text, style: "strong" });
const quiet = (text) => ({ text, style: "quiet" });
/** `one · two · three`. */
function dotted(...parts) {
    return document_present(...parts).flatMap((part, index) => (index > 0 ? [quiet("·"), part] : [part]));
}
function document_paragraph(...parts) {
    return { kind: "paragraph", line: document_present(...parts) };
}
const heading = (text) => ({ kind: "heading", level: 2, line: [text] });
function list(items) {
    return items.length > 0 ? [{ kind: "list", items }] : [];
}
/** The first `textColumns` hold text, and the others figures. */
function table(titles, rows, textColumns = 1) {
    const columns = titles.map((id, index) => ({ title: (0,messages_words/* words */.aL)(id), numeric: index >= textColumns }));
    return rows.length > 0 ? [{ kind: "table", columns, rows }] : [];
}
function fold(line, blocks, minor = false) {
    return blocks.length > 0 ? [{ kind: "fold", line, blocks, minor }] : [];
}
/** Ten cells of text for a share. */
function textBar(share) {
    return "█".repeat(Math.round(Math.min(Math.max(share, 0), 1) * 10)).padEnd(10, "░");
}

;// CONCATENATED MODULE: ./.compiled/report/document/spans.js

const CODE_SPAN = /(?<!`)(`+)(?!`)(.+?)(?<!`)\1(?!`)/g;
/** Takes prose apart into text and code, on one line and with nothing invisible. */
function spans_spansOf(prose) {
    const line = (0,printable/* visible */.RK)(prose)
        .split("\n")
        .map((part) => part.trim())
        .filter(Boolean)
        .join(" ")
        .replaceAll("\t", " ");
    return line.split(CODE_SPAN).flatMap((text, index) => {
        if (index % 3 === 0)
            return text ? [{ text, isCode: false }] : [];
        const isPadded = text.startsWith(" ") && text.endsWith(" ") && text.trim() !== "";
        return index % 3 === 2 ? [{ text: isPadded ? text.slice(1, -1) : text, isCode: true }] : [];
    });
}

;// CONCATENATED MODULE: ./.compiled/report/document/abridge.js





/** Shortens the quoted values first, so that the sentence around them survives. */
function shortProse(prose, most) {
    if (prose.length <= most)
        return prose;
    const spans = spans_spansOf((0,base_prose/* shorten */.ml)(prose, 20_000));
    const parts = spans.map(({ text, isCode }) => (isCode ? (0,base_prose/* brief */.dh)(text, Math.floor(most / 3)) : text));
    return (0,base_prose/* shorten */.ml)(parts.join(""), most);
}
/** Keeps both ends: output tends to go wrong at its end, a diff at its start. */
function shortListing(text, { characters, rows }) {
    const short = (0,base_prose/* shorten */.ml)(text, characters * 4);
    const lines = (0,printable/* visible */.RK)(short).split("\n");
    const half = Math.max(Math.floor(rows / 2), 3);
    if (lines.length <= half * 2 + 1)
        return lines.join("\n");
    const count = (0,base_prose/* mayBeShortened */.br)(short) ? undefined : lines.length - half * 2;
    return [...lines.slice(0, half), (0,messages_words/* words */.aL)("report/lines-left-out", { count }), ...lines.slice(-half)].join("\n");
}
/** The same document within bounds. It is cut before it is written, so never inside markup. */
function abridge_abridge(blocks, bounds) {
    const inline = (part) => {
        if (typeof part === "string")
            return shortProse(part, bounds.characters);
        return "text" in part ? { ...part, text: shortProse(part.text, bounds.characters) } : part;
    };
    const line = (parts) => parts.map(inline);
    const rest = ({ length }) => length > bounds.rows ? [[quiet((0,messages_words/* words */.aL)("report/rows-left-out", { count: length - bounds.rows }))]] : [];
    return blocks.map((block) => {
        switch (block.kind) {
            case "code":
                return { ...block, text: shortListing(block.text, bounds) };
            case "list":
                return { ...block, items: [...block.items.slice(0, bounds.rows).map(line), ...rest(block.items)] };
            case "table": {
                const rows = block.rows.slice(0, bounds.rows).map((row) => row.map(line));
                const more = rest(block.rows).map((first) => block.columns.map((_, index) => (index ? [] : first)));
                return { ...block, rows: [...rows, ...more] };
            }
            case "card":
            case "fold":
                return { ...block, line: line(block.line), blocks: abridge_abridge(block.blocks, bounds) };
            case "curve":
            case "stepper":
                return block;
            default:
                return { ...block, line: line(block.line) };
        }
    });
}

// EXTERNAL MODULE: ./.compiled/base/message.js
var base_message = __webpack_require__(41496);
// EXTERNAL MODULE: ./.compiled/base/groups.js
var groups = __webpack_require__(91059);
// EXTERNAL MODULE: ./.compiled/judge/failures/cause.js
var failures_cause = __webpack_require__(178);
// EXTERNAL MODULE: ./.compiled/judge/failures/failure.js
var failure = __webpack_require__(57863);
;// CONCATENATED MODULE: ./.compiled/report/problems.js




/** Reports of 1.1.0 and earlier, which are all in English, mark such a test only by its symptom. */
const didNotRun = (test) => (0,failures_cause/* isCausedBy */.V)(test, "not-run") || test.symptom === "did not run";
function problems_failuresOf(task, check) {
    if ((0,report_score/* hasPassed */.Pc)(check))
        return [];
    const whole = { task, check, feedback: check.feedback, lost: check.maxScore - check.score };
    const failing = check.tests?.filter((test) => !test.passed) ?? [];
    const missed = ({ weight = 1, score = 0 }) => Math.max(weight - score, 0);
    const share = whole.lost / ((0,report_score/* total */.X5)(failing.map(missed)) || 1);
    // What stopped the test run is reported once, in place of the tests that it kept from running.
    const wasStopped = check.outcome !== "wrong";
    const tests = failing
        .filter(({ feedback }) => feedback && !(wasStopped && didNotRun(feedback)))
        .map((test) => ({
        task,
        check,
        test: (0,report_score/* shownName */.HD)(test),
        feedback: test.feedback,
        lost: share * missed(test),
    }));
    if (!wasStopped && tests.length > 0 && tests.length === failing.length)
        return tests;
    return [{ ...whole, lost: Math.max(whole.lost - (0,report_score/* total */.X5)(tests.map(({ lost }) => lost)), 0) }, ...tests];
}
const STOPPED = ["error", "timeout", "memory", "output-limit", "crashed"];
function failedCells(report) {
    return report.files.flatMap(({ file, cells = [] }) => cells.flatMap(({ cell, feedback }) => (feedback ? [{ place: { file, cell }, ...feedback }] : [])));
}
/** What hides other mistakes comes first, then what can be explained, then the rest. */
const ORDER = ["syntax", "loading", "stopped", "answer", "unexplained", "skipped"];
function urgency({ check, feedback }, cellCauses) {
    if (check.outcome === "skipped")
        return "skipped";
    if (!feedback)
        return "unexplained";
    const { cause, frames = [] } = feedback;
    if ((0,failures_cause/* isCausedBy */.V)(feedback, "syntax"))
        return "syntax";
    // A part not yet begun must not push aside the one that the student is working on.
    if ((0,failures_cause/* isCausedBy */.V)(feedback, "stub"))
        return "answer";
    const atImport = check.kind !== "run" && frames[0]?.function === "<module>";
    if (atImport || (0,failures_cause/* isCausedBy */.V)(feedback, "file", "import", "cell") || cellCauses.has(cause))
        return "loading";
    if ((0,failures_cause/* isCausedBy */.V)(feedback, "missing"))
        return "answer";
    // A missing `return` makes the function's callers raise, and must not come after them.
    if ((0,failures_cause/* isCausedBy */.V)(feedback, "no-return"))
        return "stopped";
    return STOPPED.includes(check.outcome) || frames.length > 0 ? "stopped" : "answer";
}
/** The same advice on the same line, or on an error after the same setup, is one fix even where the values differ. */
function adviceOf({ task, check, feedback }) {
    const { suggestion, place } = feedback ?? {};
    const subject = place?.line
        ? (0,failure/* placeKey */.r4)(place)
        : check.outcome === "error" && check.setup && `${task.id}:${check.setup}`;
    return suggestion && subject ? JSON.stringify([suggestion, subject, check.outcome]) : undefined;
}
/** Within a task, a failure whose faulty line is known is the best one to start with. */
function diagnosedFirst(failures) {
    const certainty = ({ feedback }) => feedback?.diagnosis && feedback.cause.startsWith("line:")
        ? 2 - Number(feedback.cause.startsWith("line:lead:"))
        : 0;
    return failures.toSorted((one, other) => certainty(other) - certainty(one));
}
const isFollower = ({ feedback }) => Number(feedback?.follows !== undefined);
/** One problem per cause, in the order in which to fix them. Bonus checks come only with `ofBonus`, and then alone. */
function problemsOf(report, { ofBonus = false } = {}) {
    const cellCauses = new Set(failedCells(report).map((feedback) => feedback.cause));
    const all = report.tasks.flatMap((task) => diagnosedFirst(task.checks.flatMap((check) => (Boolean(check.bonus) === ofBonus ? problems_failuresOf(task, check) : []))));
    // A check that follows through has nothing of its own to fix.
    const own = all.filter(({ check }) => !check.followThrough);
    const failures = (own.length > 0 || ofBonus ? own : all)
        .map((failure) => ({ failure, rank: ORDER.indexOf(urgency(failure, cellCauses)) }))
        .sort((one, other) => isFollower(one.failure) - isFollower(other.failure) || one.rank - other.rank);
    const problems = new Map();
    for (const { failure, rank } of failures) {
        // Failures without an explanation share one entry, skipped ones another.
        const cause = (failure.check.outcome === "skipped" ? undefined : failure.feedback?.cause) ?? rank;
        const advice = adviceOf(failure) ?? cause;
        const source = failure.feedback?.follows && problems.get(failure.feedback.follows.cause);
        const known = source ?? problems.get(cause) ?? problems.get(advice);
        known?.push(failure);
        const problem = known ?? [failure];
        for (const key of [cause, advice])
            if (!problems.has(key))
                problems.set(key, problem);
    }
    return [...new Set(problems.values())];
}
/** The notebook cells that failed for a reason that no problem reports, one per cause. */
function unreportedCells(report, problems) {
    const missedBonus = problemsOf(report, { ofBonus: true });
    const reported = new Set([...problems, ...missedBonus].flat().map(({ feedback }) => feedback?.cause));
    const others = failedCells(report).filter(({ cause }) => !reported.has(cause));
    return (0,groups/* groupsBy */.G)(others, ({ cause }) => cause).map(([first]) => first);
}

// EXTERNAL MODULE: ./.compiled/judge/wording.js
var wording = __webpack_require__(66109);
// EXTERNAL MODULE: ./.compiled/judge/places.js
var places = __webpack_require__(95053);
;// CONCATENATED MODULE: ./.compiled/report/document/wording.js




/** A case of a message cannot have a hyphen in its name. */
const outcomeWords = (outcome) => (0,messages_words/* words */.aL)("report/outcome", { outcome: outcome.replace(/-(.)/, (_, first) => first.toUpperCase()) });
/** Code from a report, where a string can have any length. */
function printableCode(text) {
    return (0,base_prose/* brief */.dh)(text, 500);
}
function signOf(outcome) {
    if (outcome === "skipped")
        return "○";
    return outcome === "passed" ? "✓" : "✗";
}
/** `cell 6, line 2`: a place within a file that is already named. */
function positionWords({ cell, line }) {
    return [cell && (0,messages_words/* words */.aL)("noun/cell-number", { cell }), line && (0,messages_words/* words */.aL)("noun/line-number", { line })]
        .filter(Boolean)
        .join(", ");
}
function placeWords(place) {
    return [printableCode(place.file), positionWords(place)].filter(Boolean).join(", ");
}
function placeLink(place) {
    return { text: placeWords(place), place };
}
const pointsNoun = (points) => (0,base_message/* msg */.a)("noun/points", { points: Number((0,report_score/* formatPoints */.Xf)(points)) });
const pointWords = (points) => (0,messages_words/* inWords */.r4)(pointsNoun(points));
/** `1/2`, or `1/2 bonus`. */
function scoreWords(points) {
    return points.bonus ? (0,messages_words/* words */.aL)("bonus/score", { score: (0,report_score/* formatScore */.y)(points) }) : (0,report_score/* formatScore */.y)(points);
}
const countWords = (count) => (0,messages_words/* words */.aL)("noun/count", { count });
const byteWords = (size) => (0,messages_words/* words */.aL)("noun/size", { size });
function percentWords(share) {
    return share > 0 && share < 0.005 ? "<1%" : `${(0,base_prose/* formatCount */.B4)(share * 100)}%`;
}

;// CONCATENATED MODULE: ./.compiled/report/document/trace.js
// The fold that shows what the student's code did, step by step.




/** Of the table. The HTML page steps through the others too. */
const [FIRST_ROWS, LAST_ROWS] = [8, 5];
/** A step gets one mark for each call that it lies within. */
const MOST_NESTING = 5;
const MOST_CELLS = 2;
const variablesText = (variables) => variables.map(({ name, value }) => printableCode(`${name}=${value}`)).join(", ");
/** The text of a table is cut short, and would often hide what changed. */
function changesOf(variable) {
    const { name, value, grid } = variable;
    const { marked = [], labels = [], columns = [], cells = [] } = grid ?? {};
    const isWhole = /^(\[|\(|array)[^…]*$/.test(value);
    if (isWhole || marked.length === 0 || marked.length > MOST_CELLS)
        return [variablesText([variable])];
    return marked.map(([row = 0, column = 0]) => (0,messages_words/* words */.aL)("steps/cell", {
        name,
        value: cells[row]?.[column] ?? "",
        row: labels[row] ?? "",
        column: columns[column] ?? "",
    }));
}
function whatHappened(step) {
    const { event, count = 0, value = "", variables = [], printed, source } = step;
    // After `return total`, its value need not be said twice.
    const read = step.read?.filter(({ name }) => source !== `return ${name}`) ?? [];
    const isStopped = event === "raise" && value === "Interrupted";
    return document_present(event !== "line" && (0,messages_words/* inWords */.r4)({ id: `steps/${isStopped ? "stopped" : event}`, args: { count, value } }), variables.flatMap(changesOf), printed && (0,messages_words/* words */.aL)("steps/prints", { text: printed }), read.length > 0 && (0,messages_words/* words */.aL)("steps/read", { variables: variablesText(read) })).join(", ");
}
/** A cell is marked by a sign too, since not every reader sees bold type or colour. */
function gridTable({ columns, labels, cells, marked = [] }) {
    const rows = cells.map((texts, row) => [
        [quiet(printableCode(labels[row] ?? ""))],
        ...texts.map((text, column) => {
            const isMarked = marked.some(([atRow, atColumn]) => atRow === row && atColumn === column);
            return [isMarked ? { text: `✗ ${printableCode(text)}`, style: "bad" } : printableCode(text)];
        }),
    ]);
    const titles = columns.map((title) => ({ title: printableCode(title), numeric: true }));
    return { kind: "table", columns: [{ title: "" }, ...titles], rows };
}
function shortened(steps) {
    if (steps.length <= FIRST_ROWS + LAST_ROWS + 2)
        return steps;
    const isGap = ({ event }) => event === "gap";
    const end = steps.length - LAST_ROWS;
    // A gap that touches the new one becomes a part of it.
    const first = steps.slice(0, FIRST_ROWS).findLastIndex((step) => !isGap(step)) + 1;
    const last = steps.findIndex((step, index) => index >= end && !isGap(step));
    const count = (0,report_score/* total */.X5)(steps.slice(first, last).map((step) => (isGap(step) ? (step.count ?? 0) : 1)));
    return [...steps.slice(0, first), { file: "", event: "gap", depth: 0, count }, ...steps.slice(last)];
}
function traceFold(steps = []) {
    // A call and its one line say no more than the message does.
    if (steps.filter(({ event }) => event !== "call").length < 2)
        return [];
    const shown = steps.filter(({ event }) => event !== "gap");
    const differ = (key) => new Set(shown.map((step) => step[key])).size > 1;
    const [showsFile, showsCell] = [differ("file"), differ("cell")];
    const rows = shortened(steps).map((step) => {
        const { file, cell, line = 0, source, event } = step;
        if (event === "gap")
            return [[quiet(whatHappened(step))], []];
        const where = document_present(showsFile && printableCode(file), showsCell && cell !== undefined && (0,messages_words/* words */.aL)("noun/cell-number", { cell }), `${showsFile || showsCell ? (0,messages_words/* words */.aL)("noun/line-number", { line }) : line}:`);
        const nesting = "›".repeat(Math.max(Math.min(step.depth, MOST_NESTING), 0));
        const code = document_present(nesting && quiet(nesting), quiet(where.join(", ")), source && printableCode(source));
        return [code, [whatHappened(step)]];
    });
    return fold([(0,messages_words/* words */.aL)("steps/heading")], [{ kind: "stepper", steps }, ...table(["column/line", "column/event"], rows, 2)]);
}

;// CONCATENATED MODULE: ./.compiled/report/document/explanation.js







/** More lines than fit beside an explanation on a phone. */
const LONG = 8;
function listing(title, text, language = "text") {
    if (!text?.trim())
        return [];
    const block = { kind: "code", language, text: text.replace(/\r?\n$/, "") };
    const lines = block.text.split("\n").length;
    const isLong = lines > (language === "text" ? LONG : LONG * 2) || text.length > 1000;
    const count = !(0,base_prose/* mayBeShortened */.br)(text) && quiet((0,messages_words/* words */.aL)("report/line-count", { count: lines }));
    if (isLong)
        return fold(document_present(title, count), [block]);
    const label = quiet(`${title.replace(/:$/, "")}:`);
    // A phone wraps a short line within a sentence, but scrolls a block sideways.
    const isShort = /^\S.{0,100}$/.test(block.text) && block.text === block.text.trim();
    return isShort ? [document_paragraph(label, printableCode(block.text))] : [document_paragraph(label), block];
}
/** A hint may have paragraphs and fenced code. */
function hintBlocks(hint) {
    const parts = hint.split(/^ {0,3}```\w* *\r?$/m, 20).flatMap((part, index) => {
        if (index % 2)
            return [{ kind: "code", language: "python", text: part.replace(/^\n|\r?\n$/g, "") }];
        return part
            .split(/\n\r?\n|\n(?=[-*] |\d\. )/, 20)
            .flatMap((text) => (text.trim() ? document_paragraph(text) : []));
    });
    const [first, ...rest] = parts;
    const label = strong((0,messages_words/* words */.aL)("report/hint"));
    return first?.kind === "paragraph" ? [document_paragraph(label, first.line), ...rest] : [document_paragraph(label), ...parts];
}
/** A line's number is enough if the line is in the same file and cell as the `heading`. */
function sourceBlocks(feedback, heading = feedback.place) {
    const { place, blocks = [], details = [], diagnosis = "" } = feedback;
    const source = place?.source?.trim() ?? "";
    const isInBlock = blocks.some(({ text }) => text.split("\n", LONG).some((line) => line.trim() === source));
    // A wrong result points at its function, whose first line is seldom the faulty one.
    const isDefinition = /^(async def|def|class) /.test(source);
    const isQuoted = [...details, diagnosis].some((text) => text.includes(printableCode(source)));
    if (!place || isInBlock || isQuoted)
        return [];
    const label = (0,places/* isInSameCell */.mO)(place, heading)
        ? (0,messages_words/* words */.aL)("report/source", { line: place.line || undefined, isDefinition })
        : placeWords(place);
    return listing(label, source, "python");
}
function frameLines(frame) {
    const name = (0,messages_words/* words */.aL)("report/frame", { name: frame.function === "<module>" ? undefined : frame.function });
    const source = frame.source?.trim();
    const variables = variablesText(frame.variables);
    const call = document_present(dotted(name, placeLink(frame), source && printableCode(source)), variables && (0,messages_words/* words */.aL)("report/frame-variables", { variables }));
    return frame.omitted ? [call, [quiet((0,messages_words/* words */.aL)("report/recursion", { count: frame.omitted }))]] : [call];
}
/** The innermost variables are always shown; the calls that led there are in a fold. */
function frameBlocks(feedback) {
    const { frames = [], place } = feedback;
    const last = frames.at(-1);
    if (!last || (0,failures_cause/* isCausedBy */.V)(feedback, "stub"))
        return [];
    const isShown = (0,places/* isSameLine */.r7)(last, place);
    const variables = isShown && variablesText(last.variables);
    return document_present(variables && document_paragraph(quiet((0,messages_words/* words */.aL)("report/variables")), variables), (frames.length > 1 || !isShown || !!last.omitted) &&
        fold([(0,messages_words/* words */.aL)("report/calls")], list(frames.flatMap(frameLines))));
}
/** What ran, what happened, where and what to try; then the evidence. */
function explanation(feedback, { setup, hint } = {}) {
    const last = feedback.frames?.at(-1);
    // The diagnosis may point at an earlier line than the one that raised. Then both are shown.
    const isMoved = last && (feedback.diagnosis || feedback.cause.startsWith("line:")) && !(0,places/* isSameLine */.r7)(last, feedback.place);
    const stopped = isMoved ? { ...feedback, place: last } : feedback;
    const where = [...sourceBlocks(stopped, feedback.place), ...frameBlocks(stopped)];
    // Advice on an exception refers to its line, so the line comes first. Other advice follows the message.
    const wasUnderWay = !!feedback.frames?.length;
    return document_present(listing((0,messages_words/* words */.aL)("report/setup"), setup, "python"), document_paragraph(feedback.message), list((feedback.details ?? []).map((detail) => [detail])), wasUnderWay && where, feedback.blocks?.slice(0, 10).flatMap(({ title, text, language }) => listing(title, text, language)), feedback.table && [document_paragraph(quiet((0,messages_words/* words */.aL)("report/marked-table"))), gridTable(feedback.table)], feedback.suggestion && document_paragraph(feedback.suggestion), feedback.diagnosis && document_paragraph(feedback.diagnosis), (!wasUnderWay || isMoved) && sourceBlocks(feedback), listing((0,messages_words/* words */.aL)("report/fix"), feedback.fix, "diff"), hint && hintBlocks(hint), traceFold(feedback.trace), listing((0,messages_words/* words */.aL)("report/stdout"), feedback.stdout), listing((0,messages_words/* words */.aL)("report/stderr"), feedback.stderr));
}

;// CONCATENATED MODULE: ./.compiled/report/document/failure.js










/** Causes that keep a check from reaching the student's answer at all. */
const UNREAD = ["syntax", "file", "import", "tag"];
function nameOf({ check, test }) {
    return test === undefined ? (0,report_score/* shownName */.HD)(check) : printableCode(test);
}
function costOf({ check, test }) {
    if (check.maxScore === 0)
        return "";
    return test === undefined
        ? (0,report_score/* formatScore */.y)(check)
        : (0,messages_words/* words */.aL)("report/part-of", { check: (0,report_score/* shownName */.HD)(check), score: (0,report_score/* formatScore */.y)(check) });
}
function failuresNoun(problem) {
    const areTests = problem.every(({ test }) => test !== undefined);
    const kind = problem.every(({ check }) => check.hidden) ? "hidden" : areTests ? "test" : "check";
    const count = areTests ? problem.length : new Set(problem.map(({ check }) => check)).size;
    return (0,base_message/* msg */.a)("noun/failures", { kind, count });
}
/** A name for several failures, where the first one's name would mislead. */
function sharedName(problem) {
    const [{ check, feedback }] = problem;
    const failures = failuresNoun(problem);
    if (problem.length === 1)
        return undefined;
    if (check.outcome === "skipped")
        return (0,messages_words/* words */.aL)("report/all-skipped", { failures });
    if ((0,failures_cause/* isCausedBy */.V)(feedback, "syntax"))
        return (0,messages_words/* words */.aL)("report/syntax-stops", { failures });
    return feedback ? undefined : (0,messages_words/* inWords */.r4)(failures);
}
/** The name, the cost and the place. */
function failure_titleOf(problem) {
    const [first] = problem;
    const { check, feedback, task } = first;
    const isSkipped = check.outcome === "skipped";
    const shared = sharedName(problem);
    const points = (0,report_score/* total */.X5)(problem.map((failure) => failure.lost));
    const failures = shared ? undefined : failuresNoun(problem);
    const cost = points > 0 ? (0,base_message/* msg */.a)("report/cost", { points: pointsNoun(points), failures }) : failures;
    const place = feedback?.place ?? (feedback && task.file && !isSkipped && { file: task.file });
    return dotted({ text: `${signOf(check.outcome)} ${shared ?? nameOf(first)}`, style: isSkipped ? "strong" : "bad" }, problem.length === 1
        ? document_present(costOf(first), (!feedback || isSkipped) && outcomeWords(check.outcome))
        : cost && (0,messages_words/* inWords */.r4)(cost), place && placeLink(place));
}
/** The failures that the title does not name, each with its own hint. */
function membersOf(problem) {
    const [{ check, feedback }] = problem;
    const members = sharedName(problem) ? problem : problem.slice(1);
    // Hints on details do not help while there is no answer yet.
    const isBegun = !(0,failures_cause/* isCausedBy */.V)(feedback, "stub", "missing", ...UNREAD);
    const hints = new Set([check.hint]);
    const items = members.map((failure) => {
        const { hint, outcome } = failure.check;
        const isNew = isBegun && Boolean(hint) && !hints.has(hint);
        hints.add(hint);
        return dotted(nameOf(failure), costOf(failure), !feedback && outcomeWords(outcome), isNew && `${(0,messages_words/* words */.aL)("report/hint")} ${hint}`);
    });
    if (!feedback || items.length === 0)
        return list(items);
    const title = (0,messages_words/* words */.aL)("report/members", { isWhole: members === problem });
    return items.length > 3 ? fold([title], list(items)) : [document_paragraph(quiet(`${title}:`)), ...list(items)];
}
/** Names the later values that are computed from the first failure's. */
function followersOf([first, ...others]) {
    const followers = others.flatMap(({ feedback }) => feedback?.follows ?? []);
    const source = followers.find(({ cause }) => cause === first.feedback?.cause)?.source;
    const names = new Set(followers.map(({ name }) => name).filter((name) => name && name !== source));
    if (!source || names.size === 0)
        return [];
    return [
        document_paragraph((0,messages_words/* words */.aL)("report/followers", { names: (0,wording/* firstFew */.Dt)([...names], base_prose/* code */.aY), count: names.size, source })),
    ];
}
/** Each reason, with the checks that wait for it. */
function skippedBlocks(problem) {
    const reasonOf = ({ feedback }) => feedback?.message ?? (0,messages_words/* words */.aL)("report/hidden-check-waits");
    return [...(0,groups/* groupBy */.$)(problem, reasonOf)].flatMap(([reason, waiting]) => [
        document_paragraph(reason),
        ...list(problem.length > 1 ? waiting.map((failure) => dotted(nameOf(failure), costOf(failure))) : []),
    ]);
}
/** The check's setup and hint, if they are relevant to the failure. */
function backgroundOf({ check: { setup, hint }, feedback }) {
    const saysNothing = (0,failures_cause/* isCausedBy */.V)(feedback, ...UNREAD) || /^import \w+(?: as \w+)?\s*$/.test(setup ?? "");
    return { setup: saysNothing ? undefined : setup, hint: (0,failures_cause/* isCausedBy */.V)(feedback, "syntax") ? undefined : hint };
}
function failure_problemBlocks(problem) {
    const [first] = problem;
    const { check, feedback } = first;
    if (check.outcome === "skipped")
        return skippedBlocks(problem);
    if (feedback)
        return [...explanation(feedback, backgroundOf(first)), ...followersOf(problem), ...membersOf(problem)];
    const advice = (0,messages_words/* words */.aL)("report/hidden-check-advice");
    return document_present(membersOf(problem), check.hidden && document_paragraph(advice), check.hint && hintBlocks(check.hint));
}

;// CONCATENATED MODULE: ./.compiled/report/document/bonus.js
// A bonus that was missed is no failure, so it stands apart from the problems.






function bonusSummary(report) {
    const { score, maxScore } = (0,report_score/* bonusOf */.tI)(report.tasks);
    const facts = { hasEarned: score > 0, earned: pointsNoun(score), offered: pointsNoun(maxScore) };
    return maxScore > 0 && (0,base_message/* msg */.a)("bonus/summary", facts);
}
function bonus_bonusTitle([{ check, test, feedback }]) {
    return dotted(strong(`${signOf("skipped")} ${(0,report_score/* shownName */.HD)(check)}`), test !== undefined && printableCode(test), (0,messages_words/* words */.aL)("bonus/score", { score: (0,report_score/* formatScore */.y)(check) }), feedback?.place && placeLink(feedback.place));
}
function bonusSection(missed, most) {
    const explained = missed.slice(0, most).flatMap(([first, ...alike]) => {
        const others = list(alike.map((each) => bonus_bonusTitle([each])));
        return fold(bonus_bonusTitle([first]), [...failure_problemBlocks([first]), ...others]);
    });
    return document_present(missed.length > 0 && [heading((0,messages_words/* words */.aL)("bonus/heading")), document_paragraph((0,messages_words/* words */.aL)("bonus/optional"))], explained, list(missed.slice(most).map(bonus_bonusTitle)));
}

;// CONCATENATED MODULE: ./.compiled/report/document/to-do.js
// Tasks that are not begun yet are no mistakes. They get one line each, in place of the same error for each.






const isSkipped = ({ check }) => check.outcome === "skipped";
/** Any other advice on a placeholder or a missing name is about work that is there, such as a misspelt name. */
const NOTHING_WRITTEN = /^(placeholder\/|call\/|missing\/(definition|method|attribute|import)$|$)/;
const isUnwritten = (feedback) => (0,failures_cause/* isCausedBy */.V)(feedback, "stub", "missing") && NOTHING_WRITTEN.test(feedback.rule ?? "");
const failuresIn = (task) => task.checks.flatMap((check) => (check.followThrough || check.bonus ? [] : problems_failuresOf(task, check)));
/** For each task to do, its first failure that has feedback. */
function tasksToDo({ tasks }) {
    const explained = new Map(tasks.map((task) => [task, failuresIn(task).filter(({ feedback }) => feedback)]));
    const notBegun = tasks.filter((task) => {
        const own = explained.get(task)?.filter((failure) => !isSkipped(failure)) ?? [];
        return own.length > 0 && own.every(({ feedback }) => feedback && isUnwritten(feedback));
    });
    // A starter has placeholders. Names that are only missing may be in the wrong file, or misspelt.
    const hasStub = notBegun.some((task) => explained.get(task)?.some(({ feedback }) => (0,failures_cause/* isCausedBy */.V)(feedback, "stub")));
    const waitsFor = new Set(notBegun.map(({ id }) => `needs ${id}`));
    const toDo = [...explained].flatMap(([task, [first]]) => first && (notBegun.includes(task) || waitsFor.has(first.feedback?.cause ?? ""))
        ? [[task, first]]
        : []);
    return new Map(hasStub && toDo.length > 1 ? toDo : []);
}
function lineFor(task, first) {
    const { place, symptom = "" } = first.feedback ?? {};
    const where = place ?? (task.file && { file: task.file });
    const remark = isSkipped(first) || (0,failures_cause/* isCausedBy */.V)(first.feedback, "missing") ? symptom : "";
    return dotted(strong(task.title ?? task.id), task.maxScore > 0 && pointWords(task.maxScore), where && !isSkipped(first) && placeLink(where), remark && quiet(remark));
}
/** The section that lists the tasks to do, and the problems that remain beside them. */
function splitOffToDo(report, all) {
    const tasks = tasksToDo(report);
    if (tasks.size === 0)
        return { toDo: [], problems: all };
    const isDone = (task) => task.checks.some(({ bonus }) => !bonus) && failuresIn(task).length === 0;
    const hasMistakes = all.flat().some(({ task, feedback }) => feedback && !tasks.has(task));
    const isUntouched = !hasMistakes && !report.tasks.some(isDone);
    // A student who has finished a task gets the next one in full, with its hint.
    const next = [...tasks.values()].find((first) => !isSkipped(first));
    if (next && !hasMistakes && !isUntouched)
        tasks.delete(next.task);
    const problems = all
        .map((problem) => problem.filter((failure) => !isUntouched && !tasks.has(failure.task)))
        .filter((problem) => problem.length > 0);
    const toDo = document_present(heading((0,messages_words/* words */.aL)("report/to-do", { isUntouched })), document_paragraph((0,messages_words/* inWords */.r4)([isUntouched && (0,base_message/* msg */.a)("report/begin"), (0,base_message/* msg */.a)("report/to-do-advice")])), list([...tasks].map(([task, first]) => lineFor(task, first))));
    return { toDo, problems };
}

;// CONCATENATED MODULE: ./.compiled/report/document/follow-through.js
// The points for answers that are wrong only because another answer is.






/** For the top of the feedback. */
function followThroughSummary(report) {
    const points = (0,report_score/* followThroughPointsOf */.vw)((0,report_score/* checksOf */.tg)(report));
    return [points > 0 && (0,base_message/* msg */.a)("follow-through/summary", { points: pointsNoun(points) })];
}
/** For the platforms that show each check alone. */
function follow_through_followThroughRemark({ followThrough, mayFollowThrough }) {
    return present(followThrough && paragraph(words("follow-through/earned", { count: 1 })), mayFollowThrough && paragraph(words("follow-through/possible", { count: 1 })));
}
function follow_through_listing(id, tasks) {
    const isListed = (check) => (id === "earned" ? check.followThrough : check.mayFollowThrough);
    const lineOf = (task, check) => dotted(strong(task.title ?? task.id), (0,report_score/* shownName */.HD)(check), check.followThrough && check.maxScore > 0 && (0,report_score/* formatScore */.y)(check));
    const lines = tasks.flatMap((task) => task.checks.filter(isListed).map((check) => lineOf(task, check)));
    const count = lines.length;
    return document_present(count > 0 && document_paragraph((0,messages_words/* words */.aL)(`follow-through/${id}`, { count })), list(lines));
}
function followThroughSection(report) {
    const toDo = tasksToDo(report);
    const begun = report.tasks.filter((task) => !toDo.has(task));
    const blocks = [...follow_through_listing("earned", report.tasks), ...follow_through_listing("possible", begun)];
    return document_present(blocks.length > 0 && heading((0,messages_words/* words */.aL)("follow-through/heading")), blocks);
}

;// CONCATENATED MODULE: ./.compiled/report/document/marks.js
// What a person adds to the checks: marks, comments and a late penalty.





/** Whether the final grade has hidden checks or marks that this run leaves out. */
const countsMoreLater = (report) => report.withheldChecks !== undefined || (0,report_score/* manualChecksOf */.XK)(report).some(({ status }) => !status);
/** Sentences for the top of the feedback: what the score leaves out, and why it differs from the checks'. */
function marksSummary(report) {
    const manual = (0,report_score/* manualChecksOf */.XK)(report);
    const questions = (some) => (0,base_message/* msg */.a)("noun/questions", {
        count: some.length,
        points: pointsNoun((0,report_score/* total */.X5)(some.map(({ maxScore }) => maxScore))),
    });
    const [uncounted, unmarked] = [manual.filter(({ status }) => !status), manual.filter(report_score/* isUnmarked */.iv)];
    const marked = manual.filter(({ status, bonus }) => status === "marked" && !bonus);
    const adjustment = (0,report_score/* total */.X5)(report.tasks.map((task) => task.adjustment ?? 0));
    const { late, withheldChecks: hidden } = report;
    return [
        hidden &&
            (0,base_message/* msg */.a)("later/hidden", {
                count: hidden.count,
                points: pointsNoun(hidden.points),
                bonus: hidden.bonusPoints > 0 ? pointsNoun(hidden.bonusPoints) : undefined,
            }),
        uncounted.length > 0 && (0,base_message/* msg */.a)("marks/apart", { questions: questions(uncounted) }),
        uncounted.length > 0 && (0,base_message/* msg */.a)("later/marks"),
        !(0,report_score/* samePoints */.qi)(adjustment, 0) &&
            (0,base_message/* msg */.a)("marks/changed", { points: pointsNoun(Math.abs(adjustment)), isMore: adjustment > 0 }),
        marked.length > 0 &&
            (0,base_message/* msg */.a)("marks/given", { count: marked.length, score: (0,report_score/* formatScore */.y)((0,report_score/* sumOfPoints */.Uu)(marked)) }),
        unmarked.length > 0 && (0,base_message/* msg */.a)("marks/awaited", { questions: questions(unmarked) }),
        late &&
            (0,base_message/* msg */.a)("marks/late", {
                days: late.days,
                penalty: late.penalty > 0 ? pointsNoun(late.penalty) : undefined,
            }),
    ];
}
/** What a manual check stands at, in a few words. */
function manualWords({ status, score = 0, maxScore, bonus, position }) {
    if (position === report_score/* BONUS_POSITION */.kK)
        return (0,messages_words/* words */.aL)("bonus/given", { points: pointsNoun(score) });
    if (status === "marked")
        return scoreWords({ score, maxScore, bonus });
    return (0,messages_words/* words */.aL)(bonus ? "bonus/open" : "marks/open", { points: pointsNoun(maxScore), status });
}
function commentBlocks(comment = "") {
    return list(comment.split(/\r?\n/).flatMap((line) => (line.trim() ? [[line]] : [])));
}
function adjustmentWords({ adjustment, ...task }) {
    if (adjustment === undefined)
        return undefined;
    const [score, points] = [(0,report_score/* formatScore */.y)(task), pointsNoun(Math.abs(adjustment))];
    return (0,report_score/* samePoints */.qi)(adjustment, 0)
        ? score
        : (0,messages_words/* words */.aL)("marks/adjusted", { score, points, isMore: adjustment > 0 });
}
function entriesOf(task) {
    const title = task.title ?? task.id;
    const questions = (task.manual ?? []).map((check) => {
        const name = check.name === title ? title : `${title}: ${(0,report_score/* shownName */.HD)(check)}`;
        const label = check.status === "marked" ? strong(name) : name;
        return { line: dotted(label, manualWords(check)), comment: check.comment };
    });
    const own = { line: dotted(strong(title), adjustmentWords(task)), comment: task.comment };
    return document_present(questions, (task.adjustment !== undefined || task.comment !== undefined) && own);
}
function marksSection(report) {
    const entries = report.tasks.flatMap(entriesOf);
    return document_present(entries.length > 0 && heading((0,messages_words/* words */.aL)("marks/heading")), entries.some(({ comment }) => comment)
        ? entries.flatMap(({ line, comment }) => [document_paragraph(...line), ...commentBlocks(comment)])
        : list(entries.map(({ line }) => line)));
}

;// CONCATENATED MODULE: ./.compiled/report/document/performance.js







const TOP = 8;
/** A line's code and where it is. The file is named only where there are several. */
function located(place, among, text = place.source?.trim()) {
    const isClear = among.every(({ file }) => file === place.file) && positionWords(place);
    return document_present(text && printableCode(text), isClear ? { text: isClear, place, style: "quiet" } : placeLink(place));
}
function lineTable(lines) {
    const hasHits = lines.some(({ hits }) => hits !== undefined);
    return table(document_present("column/line", "column/time", hasHits && "column/runs"), lines.map((line) => [
        located(line, lines),
        [{ share: line.share }, percentWords(line.share)],
        ...(hasHits ? [[countWords(line.hits ?? 0)]] : []),
    ]), 2);
}
const FORMATS = {
    steps: countWords,
    seconds: base_prose/* formatSeconds */.Xo,
    copies: countWords,
    scans: countWords,
    bytes: byteWords,
};
function growthBlocks(growth) {
    const { points, measured, allowed } = growth;
    const measures = Object.keys(FORMATS);
    const taken = measures.filter((key) => points.some((point) => point[key] !== undefined));
    const rows = points.map((point) => [
        [countWords(point.n)],
        ...taken.map((key) => document_present(point[key] !== undefined && FORMATS[key](point[key]))),
    ]);
    return [
        document_paragraph((0,messages_words/* words */.aL)("usage/growth", { measured: (0,wording/* growthNoun */.K$)(measured), allowed })),
        { kind: "curve", growth },
        ...table(["column/size", ...taken.map((key) => `column/${key}`)], rows, 0),
    ];
}
/** Far more time than interpreting a line takes, even under the tracer. */
const INTERPRETING_SECONDS = { line: 1e-6, instruction: 50e-9 };
/** Only a line whose time goes into interpreting gains from a loop in compiled code. */
function costWords({ lines: [hottest] = [], functions = [], growth }, listing) {
    const total = functions.reduce((sum, { ownSeconds }) => sum + ownSeconds, 0);
    const each = hottest ? (hottest.share * total) / Math.max(hottest.hits, 1) : 0;
    const { line, instruction } = INTERPRETING_SECONDS;
    const isInside = each > line + instruction * listing.split("\n").length;
    return (0,messages_words/* inWords */.r4)([
        // A faster loop does not change how the work grows.
        (0,base_message/* msg */.a)("usage/interpreted", { compiledHelps: !isInside && !growth }),
        isInside && (0,base_message/* msg */.a)("usage/inside-instruction", { each }),
    ]);
}
function bytecodeBlocks(bytecode, profile) {
    const blocks = [
        document_paragraph(located(bytecode, [bytecode])),
        { kind: "code", language: "text", text: bytecode.listing },
        document_paragraph(costWords(profile, bytecode.listing)),
    ];
    return fold([(0,messages_words/* words */.aL)("usage/bytecode")], blocks, true);
}
function profileBlocks(profile) {
    const { steps, peakAllocated, speedup, functions = [], lines = [], allocations = [] } = profile;
    const smallest = profile.growth?.points[0];
    const figures = dotted(steps !== undefined && (0,messages_words/* words */.aL)("usage/steps", { count: steps }), peakAllocated !== undefined && (0,messages_words/* words */.aL)("usage/peak", { peak: peakAllocated }), speedup && (0,messages_words/* words */.aL)("usage/speedup", { ...speedup, factor: Number(speedup.factor.toPrecision(3)) }));
    return document_present(profile.growth && growthBlocks(profile.growth), figures.length > 0 && document_paragraph(smallest && strong((0,messages_words/* words */.aL)("usage/at-size", smallest)), figures), lineTable(lines.slice(0, TOP)), table(["column/function", "column/calls", "column/total-time", "column/own-time"], functions
        .slice(0, TOP)
        .map((cost) => [
        located(cost, functions, cost.name),
        [countWords(cost.calls)],
        [(0,base_prose/* formatSeconds */.Xo)(cost.seconds)],
        [(0,base_prose/* formatSeconds */.Xo)(cost.ownSeconds)],
    ])), table(["column/line", "column/allocated"], allocations.slice(0, TOP).map((line) => [located(line, allocations), [byteWords(line.bytes)]])), profile.bytecode && bytecodeBlocks(profile.bytecode, profile));
}
function usageTable(title, measured) {
    return table([title, "column/time", "column/peak"], measured.map(({ name, usage: { seconds, peakMemory } }) => [
        [name],
        [(0,base_prose/* formatSeconds */.Xo)(seconds)],
        [peakMemory > 0 ? byteWords(peakMemory) : (0,messages_words/* words */.aL)("usage/unknown")],
    ]));
}
/** Time and peak memory of every file, cell and check, and the hot lines of the `most` slowest. */
function usageBlocks(report, most) {
    const files = report.files.map(({ file, usage }) => ({ name: printableCode(file), usage }));
    const cells = report.files.flatMap(({ file, cells = [] }) => cells.map(({ cell, usage }) => ({ name: placeWords({ file, cell }), usage })));
    const checks = (0,report_score/* checksOf */.tg)(report).flatMap((check) => check.usage ? [{ name: (0,report_score/* shownName */.HD)(check), usage: check.usage }] : []);
    const hotLines = (measured, count) => measured
        .filter(({ usage }) => usage.hotLines.length > 0)
        .sort((one, other) => other.usage.seconds - one.usage.seconds)
        .slice(0, count)
        .flatMap(({ name, usage }) => [
        document_paragraph(quiet((0,messages_words/* words */.aL)("usage/hot-lines")), strong(name), quiet(`(${(0,base_prose/* formatSeconds */.Xo)(usage.seconds)})`)),
        ...lineTable(usage.hotLines.slice(0, 3)),
    ]);
    return document_present(usageTable("column/file", files), hotLines([...files, ...checks], most), fold([(0,messages_words/* words */.aL)("usage/cells")], [...usageTable("column/cell", cells), ...hotLines(cells, most)], true), fold([(0,messages_words/* words */.aL)("usage/checks")], usageTable("column/check", checks), true));
}

;// CONCATENATED MODULE: ./.compiled/report/document/describe.js















/** Beyond any real report, but finite. */
const FULL = { problems: 500, rows: 1000, characters: 4000 };
/** More open problems than this would be a wall of text. */
const OPEN = 4;
/** Of one task or of all. `skipped` means that it waits for another task or the marker, or is an open bonus. */
function standingOf(points, tasks) {
    const checks = (0,report_score/* requiredOf */.VU)(tasks.flatMap((task) => task.checks));
    const manual = tasks.flatMap((task) => task.manual ?? []);
    if (tasks.some((task) => task.adjustment === undefined && !(0,report_score/* requiredOf */.VU)(task.checks).every(report_score/* isEarned */.wk)))
        return checks.every(({ outcome }) => outcome === "skipped") ? "skipped" : "wrong";
    if (manual.some(report_score/* isUnmarked */.iv))
        return "skipped";
    if (checks.length === 0 && manual.every(({ status, bonus }) => !status || bonus))
        return points.score > 0 ? "passed" : "skipped";
    return (0,report_score/* reachesMaximum */.MO)(points) ? "passed" : "wrong";
}
const STYLES = { passed: "good", skipped: "strong", wrong: "bad" };
/** Without automatic checks there is no score until a person has marked. */
const hasScore = (points, checks) => checks.length > 0 || points.maxScore > 0;
function scoreLine(report) {
    const standing = standingOf(report, report.tasks);
    const score = hasScore(report, (0,report_score/* checksOf */.tg)(report))
        ? (0,messages_words/* words */.aL)(countsMoreLater(report) ? "later/score" : "report/score", { score: (0,report_score/* formatScore */.y)(report) })
        : (0,messages_words/* words */.aL)("report/no-score");
    return dotted({ text: `${signOf(standing)} ${score}`, style: STYLES[standing] }, report.title);
}
function tallyOf(report) {
    const checks = (0,report_score/* requiredOf */.VU)((0,report_score/* checksOf */.tg)(report));
    const [passed, count] = [checks.filter(report_score/* hasPassed */.Pc).length, checks.length];
    const tally = passed < count ? (0,base_message/* msg */.a)("report/some-passed", { passed, count }) : (0,base_message/* msg */.a)("report/all-passed", { count });
    return (0,messages_words/* inWords */.r4)([
        (count > 0 || (0,report_score/* checksOf */.tg)(report).length === 0) && tally,
        bonusSummary(report),
        followThroughSummary(report),
        marksSummary(report),
    ]);
}
function profileFold({ profile }, check) {
    return profile ? fold([(0,messages_words/* words */.aL)("usage/profile", { check })], profileBlocks(profile)) : [];
}
function problemSection(problems, most) {
    const explained = problems.slice(0, most).map((problem, index) => {
        const blocks = [...failure_problemBlocks(problem), ...profileFold(problem[0].check)];
        const isOpen = index < OPEN && problem[0].check.outcome !== "skipped";
        return { kind: isOpen || blocks.length === 0 ? "card" : "fold", line: failure_titleOf(problem), blocks, problem };
    });
    const rest = problems.slice(most);
    return document_present(explained.length > 0 && [
        heading((0,messages_words/* words */.aL)("report/problems", { count: problems.length })),
        ...explained.slice(0, 1),
    ], problems.length > 1 && [heading((0,messages_words/* words */.aL)("report/later-problems")), ...explained.slice(1)], fold([(0,messages_words/* words */.aL)("report/more-problems", { count: rest.length })], list(rest.map(failure_titleOf))));
}
function cellSection(report, problems, most) {
    const cells = unreportedCells(report, problems).map((feedback) => ({
        line: dotted(feedback.place && placeLink(feedback.place), feedback.symptom),
        feedback,
    }));
    return document_present(cells.length > 0 && heading((0,messages_words/* words */.aL)("report/failed-cells", { hasProblems: problems.length > 0 })), cells.slice(0, most).flatMap(({ line, feedback }) => fold(line, explanation(feedback))), list(cells.slice(most).map(({ line }) => line)));
}
function noteSection(report) {
    const notes = new Map(report.notes.map((note) => [note, [note]]));
    const sources = [
        ...report.files.map(({ file, notes }) => ({ name: placeWords({ file }), notes })),
        ...(0,report_score/* checksOf */.tg)(report).map((check) => ({ name: (0,report_score/* shownName */.HD)(check), notes: check.notes })),
    ];
    for (const { name, notes: own = [] } of sources) {
        for (const note of own)
            if (!notes.has(note))
                notes.set(note, [`${name}:`, note]);
    }
    const items = list([...notes.values()]);
    if (notes.size > 4)
        return fold([(0,messages_words/* words */.aL)("report/folded-notes", { count: notes.size })], items);
    return document_present(notes.size > 0 && heading((0,messages_words/* words */.aL)("report/notes")), items);
}
function taskTable({ tasks }) {
    if (tasks.length < 2)
        return [];
    const rows = tasks.map((task) => {
        const required = (0,report_score/* requiredOf */.VU)(task.checks);
        const checks = required.length > 0 ? required : task.checks;
        const bonus = (0,report_score/* bonusOf */.tI)([task]);
        const isBonus = task.maxScore === 0 && bonus.maxScore > 0;
        return [
            [`${signOf(standingOf(task, [task]))} ${task.title ?? task.id}`],
            [(0,messages_words/* words */.aL)("report/task-passes", { passed: checks.filter(report_score/* isEarned */.wk).length, count: checks.length })],
            hasScore(task, task.checks) || isBonus
                ? [scoreWords({ ...task, maxScore: isBonus ? bonus.maxScore : task.maxScore, bonus: isBonus })]
                : [],
        ];
    });
    return table(["column/task", "column/checks", "column/points"], rows);
}
function overviewSection(report, problems, most, isTimed) {
    const passes = (0,report_score/* checksOf */.tg)(report).filter(report_score/* hasPassed */.Pc);
    const passLines = passes.map((check) => dotted(`${signOf("passed")} ${(0,report_score/* shownName */.HD)(check)}`, scoreWords(check)));
    const explained = new Set(problems.map(([first]) => first.check));
    const profiled = (0,report_score/* checksOf */.tg)(report).filter((check) => check.profile && !explained.has(check));
    const blocks = document_present(taskTable(report), fold([(0,messages_words/* words */.aL)("report/passes", { count: passes.length })], list(passLines)), profiled.slice(0, most).flatMap((check) => profileFold(check, (0,report_score/* shownName */.HD)(check))), isTimed && fold([(0,messages_words/* words */.aL)("usage/heading")], usageBlocks(report, Math.min(most, 5))));
    return document_present(blocks.length > 0 && heading((0,messages_words/* words */.aL)("report/overview")), blocks);
}
function footer({ confinement: { level, gaps }, checker, python, seconds, files }, isTimed) {
    const warning = (0,messages_words/* words */.aL)("report/unconfined", { level });
    const versions = document_present(`exercise-checker ${checker.version}`, `Python ${python.version}`, isTimed && (0,base_prose/* formatSeconds */.Xo)(seconds));
    return document_present(level !== "full" &&
        (gaps.length > 0 ? fold([warning], list(gaps.map((gap) => [gap]))) : document_paragraph(`${warning}.`)), files.some(({ cells }) => cells) && document_paragraph(quiet((0,messages_words/* words */.aL)("report/cell-counting"))), document_paragraph(quiet(versions.join(" · "))));
}
/** All of the feedback, most important first. */
function describe(report, scope = FULL, { graded, news, isTimed = true } = {}) {
    const all = problemsOf(report);
    const { toDo, problems } = splitOffToDo(report, all);
    const blocks = document_present({ kind: "heading", level: 1, line: scoreLine(report) }, document_paragraph(tallyOf(report), graded), news, problemSection(problems, scope.problems), followThroughSection(report), toDo, cellSection(report, all, scope.problems), bonusSection(problemsOf(report, { ofBonus: true }), scope.problems), marksSection(report), noteSection(report), overviewSection(report, problems, scope.problems, isTimed), footer(report, isTimed));
    return abridge_abridge(blocks, scope);
}

;// CONCATENATED MODULE: ./.compiled/report/text.js



const CODES = {
    strong: "1",
    quiet: "2",
    good: "1;32",
    bad: "1;31",
    code: "36",
    added: "32",
    removed: "31",
};
function paint(text, style, color) {
    return color && style && text ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text;
}
function wordsOf(part, color) {
    if (typeof part === "string")
        return wordsOf({ text: part }, color);
    if ("share" in part)
        return [{ text: textBar(part.share), width: 10 }];
    const words = [];
    let word = { text: "", width: 0 };
    for (const { text, isCode } of spans_spansOf(part.text)) {
        for (const [index, piece] of (isCode ? [color ? text : `\`${text}\``] : text.split(" ")).entries()) {
            if (index > 0) {
                words.push(word);
                word = { text: "", width: 0 };
            }
            word.text += paint(piece, part.style ?? (isCode ? "code" : undefined), color);
            word.width += piece.length;
        }
    }
    return [...words, word].filter(({ width }) => width > 0);
}
function wrap(line, { color, width }) {
    const rows = [];
    for (const word of line.flatMap((part) => wordsOf(part, color))) {
        const row = rows.at(-1);
        if (!row || row.width + 1 + word.width > width)
            rows.push(word);
        else
            Object.assign(row, { text: `${row.text} ${word.text}`, width: row.width + 1 + word.width });
    }
    return rows;
}
/** The first column gets the room that the others leave. */
function tableRows({ columns, rows }, options) {
    const all = [columns.map(({ title }) => [{ text: title, style: "quiet" }]), ...rows];
    const widest = (index, width) => Math.max(...all.flatMap((row) => wrap(row[index] ?? [], { ...options, width }).map((cell) => cell.width)));
    // Code is never broken, so the other columns wrap earlier beside a long line of it.
    const most = Math.min(options.width >> 1, Math.max(options.width - widest(0, 0) - 2, 20));
    const others = columns.slice(1).map((_, index) => Math.min(widest(index + 1, most), most));
    const room = Math.max(options.width - others.reduce((sum, width) => sum + width + 2, 0), 20);
    const widths = [Math.min(widest(0, room), room), ...others];
    return all.flatMap((row) => {
        const cells = widths.map((width, index) => wrap(row[index] ?? [], { ...options, width }));
        return Array.from({ length: Math.max(...cells.map((cell) => cell.length)) }, (_, line) => {
            const padded = widths.map((width, index) => {
                const cell = cells[index]?.[line] ?? { text: "", width: 0 };
                const padding = " ".repeat(Math.max(width - cell.width, 0));
                return columns[index]?.numeric ? padding + cell.text : cell.text + padding;
            });
            return padded.join("  ").trimEnd();
        });
    });
}
function rowsOf(block, options) {
    const inner = { ...options, width: options.width - 2 };
    const write = (line, within = options) => wrap(line, within).map(({ text }) => text);
    switch (block.kind) {
        case "heading":
            return write(block.line.map((text) => (typeof text === "string" ? { text, style: "strong" } : text)));
        case "paragraph":
            return write(block.line);
        case "list":
            return block.items.flatMap((item) => write(item, inner).map((row, index) => `${index ? " " : "-"} ${row}`));
        case "code":
            return (0,printable/* visible */.RK)(block.text)
                .split("\n")
                .map((row) => {
                const change = block.language === "diff" ? { "+": "added", "-": "removed" }[row[0] ?? ""] : undefined;
                return `${paint("│", "quiet", options.color)} ${paint(row, change, options.color)}`;
            });
        case "table":
            return tableRows(block, options);
        case "card":
        case "fold": {
            if (block.kind === "fold" && block.minor)
                return [];
            const content = block.blocks.flatMap((child, index) => {
                const rows = rowsOf(child, inner).map((row) => row && `  ${row}`);
                return rows.length > 0 && block.blocks[index - 1]?.kind === "table" ? ["", ...rows] : rows;
            });
            return content.length > 0 || block.kind === "card" ? [...write(block.line), ...content] : [];
        }
        case "curve":
        case "stepper":
            return [];
    }
}
/** Blocks as plain or coloured text, safe for a terminal and for a workflow's log. */
function text_writeText(blocks, options) {
    const written = blocks.map((block) => rowsOf(block, options).join("\n"));
    return (0,printable/* withoutCommands */.Df)(written.filter(Boolean).join("\n\n"));
}

;// CONCATENATED MODULE: ./.compiled/report/terminal.js








/** It ends with the score and where to start, since a long report leaves only its end on the screen. */
function renderTerminal(report, { color, width }) {
    const { problems } = splitOffToDo(report, problemsOf(report));
    const ending = document_present(problems.length > 1 && problems[0] && document_paragraph((0,messages_words/* words */.aL)("report/start-with"), failure_titleOf(problems[0])), document_paragraph(dotted(scoreLine(report)[0], tallyOf(report))));
    const blocks = [...describe(report, { ...FULL, problems: 25, rows: 100 }), ...abridge_abridge(ending, FULL)];
    return `${text_writeText(blocks, { color, width: Math.min(Math.max(width, 40), 110) })}\n`;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/base/text.js
var base_text = __webpack_require__(83688);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest = __webpack_require__(7502);
;// CONCATENATED MODULE: ./.compiled/report/check-text.js
// One check at a time as plain text, for the platforms that list every check.











/** One short line without backticks. */
function plainLine(prose) {
    const spans = spans_spansOf((0,base_prose/* shorten */.ml)(prose, 500));
    return (0,printable/* withoutCommands */.Df)(spans.map(({ text }) => text).join(""));
}
/** With its task, since two tasks can have checks of the same name. */
function fullName(task, check) {
    return `${plainLine(task.title ?? task.id)}: ${plainLine((0,report_score/* shownName */.HD)(check))}`;
}
/** For formats that know only passed and failed, and in which a missed bonus must not fail. */
function nameWithBonus(task, check) {
    const name = fullName(task, check);
    return check.bonus ? (0,messages_words/* words */.aL)("bonus/name", { name, isEarned: (0,report_score/* hasPassed */.Pc)(check) || check.score > 0 }) : name;
}
function plainText(blocks) {
    return writeText(abridge(blocks, { characters: 2000, rows: 60 }), { color: false, width: 100 });
}
/** Empty for a check that passed. */
function failureText(task, check) {
    const failures = failuresOf(task, check).slice(0, 50);
    const cardOf = (one) => ({
        kind: "card",
        line: (check.bonus ? bonusTitle : titleOf)([one]),
        blocks: problemBlocks([one]),
    });
    return plainText([...followThroughRemark(check), ...failures.map(cardOf)]);
}

// EXTERNAL MODULE: ./.compiled/run/submission/notebook.js
var notebook = __webpack_require__(21267);
;// CONCATENATED MODULE: ./.compiled/action/annotations.js














/**
 * Finds a cell's line in the notebook's file, where Jupyter, VS Code and Colab all store one line of
 * code per line of JSON. The place is read back before it is believed, so any other layout gives none.
 */
function notebookLines(bytes) {
    const { text } = (0,base_text/* decodeText */.g7)(bytes);
    const cells = (0,base_errors/* unlessItThrows */.td)(() => (0,notebook/* openNotebook */.Al)(bytes).stored.cells);
    const rows = text.split("\n");
    // Outputs and metadata may have a `source` of their own, but not at the depth of `cell_type`.
    const indent = rows.find((row) => /^\s+"cell_type":/.test(row))?.match(/^\s+/)?.[0];
    const starts = rows.flatMap((row, index) => (row.startsWith(`${indent}"source":`) ? [index] : []));
    return (cell, line) => {
        const [start, source] = [starts[cell - 1], cells?.[cell - 1]?.source];
        if (start === undefined || starts.length !== cells?.length || !Array.isArray(source))
            return undefined;
        const lines = source.slice(0, line);
        const isOnePerRow = lines.every((code, index) => {
            const form = index < line - 1 ? /^[^\n]*\n$/ : /^/;
            const row = rows[start + 1 + index]?.replace(/,\s*$/, "") ?? "";
            return (0,base_errors/* unlessItThrows */.td)(() => JSON.parse(row)) === code && form.test(code);
        });
        return line > 0 && lines.length === line && isOnePerRow ? start + 1 + line : undefined;
    };
}
/** GitHub keeps ten of each level, and the last is for the step's own message. */
const MOST_PER_LEVEL = 9;
const MOST_CHARACTERS = 4000;
/** GitHub shows no diff of a larger file, so there is no line to mark. */
const MOST_NOTEBOOK_BYTES = 10 * 1024 ** 2;
function lineInNotebook(folder, { file, cell, line = 1 }) {
    try {
        const path = (0,external_node_fs_.realpathSync)((0,external_node_path_.join)(folder, file));
        const found = (0,external_node_fs_.statSync)(path);
        if (!cell || !(0,paths/* isWithin */.UO)((0,external_node_fs_.realpathSync)(folder), path) || !found.isFile())
            return undefined;
        return found.size > MOST_NOTEBOOK_BYTES ? undefined : notebookLines((0,external_node_fs_.readFileSync)(path))(cell, line);
    }
    catch {
        // A job that only publishes need not have a checkout.
        return undefined;
    }
}
function positionOf({ folder, path }, place) {
    // Leaves out names such as `<setup>`, and whatever a forged report may point to.
    if (!place || path === undefined || /^[</]|(^|\/)\.\.(\/|$)|[\\\p{Cc}]/u.test(place.file))
        return {};
    const line = (0,manifest/* isNotebook */.Aj)(place.file) ? lineInNotebook(folder, place) : place.line;
    return { file: external_node_path_.posix.join(path, place.file), startLine: line && line > 0 ? line : undefined };
}
function messageFor({ message, details = [], suggestion, diagnosis, place }, hint) {
    const cell = place?.cell && (0,messages_words/* words */.aL)("action/in-cell", { cell: place.cell, line: place.line || undefined });
    const lines = [
        cell,
        message,
        ...details.slice(0, 3),
        suggestion,
        diagnosis,
        hint && `${(0,messages_words/* words */.aL)("report/hint")} ${hint}`,
    ];
    return (0,base_prose/* shorten */.ml)((0,printable/* printable */.g$)(lines.filter(Boolean).join("\n")), MOST_CHARACTERS);
}
function findingsOf({ check, feedback }) {
    return (feedback?.findings ?? []).map(({ place, rule, message }) => ({
        title: (0,messages_words/* words */.aL)("lint/annotation", { name: plainLine((0,report_score/* shownName */.HD)(check)), rule }),
        message: messageFor({ message, place }),
        place,
    }));
}
function problemRemark({ task, check, test, feedback }) {
    if (!feedback || feedback.findings || check.outcome === "skipped")
        return [];
    const title = (0,messages_words/* words */.aL)("action/failed", { name: plainLine(test ?? (0,report_score/* shownName */.HD)(check)) });
    const place = feedback.place ?? (task.file ? { file: task.file } : undefined);
    return [{ title, message: messageFor(feedback, check.hint), place }];
}
/**
 * Marks the student's lines: one error per cause, and a warning for a failed cell that cost nothing.
 * The findings of `lint` checks take whatever room is left. Notices are kept for the score, which Classroom reads there.
 */
function annotate(report, exercise) {
    const problems = problemsOf(report);
    const cells = unreportedCells(report, problems).map((feedback) => ({
        title: (0,messages_words/* words */.aL)("action/cell-failed"),
        message: messageFor(feedback),
        place: feedback.place,
    }));
    const findings = problems.flat().flatMap(findingsOf);
    const levels = [
        [core/* error */.z3, problems.flatMap(([first]) => problemRemark(first))],
        [core/* warning */.$e, cells],
    ];
    for (const [write, own] of levels) {
        const remarks = [...own, ...findings.splice(0, MOST_PER_LEVEL - own.length)];
        for (const { title, message, place } of remarks.slice(0, MOST_PER_LEVEL))
            write(message, { title: (0,base_prose/* shorten */.ml)((0,printable/* printable */.g$)(title), 200), ...positionOf(exercise, place) });
    }
}

// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js
var github = __webpack_require__(61351);
;// CONCATENATED MODULE: ./.compiled/action/event.js


/** These events hand a write token and the secrets to a run that anyone with a fork can start. */
function refusalOfEvent(runsCode) {
    if (github/* context */._.eventName === "pull_request_target") {
        return new base_errors/* UsageError */.eb("The checker does not run on `pull_request_target`, which would put a stranger's code beside the repository's secrets. Use `push` or `pull_request`.");
    }
    if (github/* context */._.eventName === "workflow_run" && runsCode) {
        return new base_errors/* UsageError */.eb("On `workflow_run` the checker only publishes, since a stranger's code would run beside the repository's secrets. Grade on `pull_request`, and pass the result here as `report`.");
    }
    return undefined;
}
function readSubject() {
    const { repo: repository, payload, sha, ref } = github/* context */._;
    const home = `${repository.owner}/${repository.repo}`;
    const own = { repository, run: github/* context */._.runId || 0, commit: sha, isFork: false };
    if (payload.pull_request) {
        const { number, head } = payload.pull_request;
        return { ...own, commit: head?.sha ?? sha, pull: number, isFork: head?.repo?.full_name !== home };
    }
    if (payload.workflow_run) {
        // Its `pull_requests` is empty for a fork, so the branch has to lead there.
        const { id, head_sha, head_branch, head_repository: source } = payload.workflow_run;
        const branch = head_branch && source ? { home: source.full_name, name: head_branch } : undefined;
        return { repository, run: id, commit: head_sha, branch, isFork: source?.full_name !== home };
    }
    const name = /^refs\/heads\/(.+)/.exec(ref)?.[1];
    return { ...own, branch: name ? { home, name } : undefined };
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
;// CONCATENATED MODULE: ./.compiled/base/git.js


const LIMITS = { timeout: 120_000, maxBuffer: 2 ** 28 };
const unfinished = (error) => new base_errors/* CheckerError */.ux(`git did not finish: ${(0,base_errors/* messageOf */.bD)(error).split("\n")[0]}`);
/** Runs git to its end. `undefined` means that git is not installed; a failing status is no error. */
function runGit(args, { input, ...options }) {
    return new Promise((resolve, reject) => {
        const child = (0,external_node_child_process_.execFile)("git", args, { ...options, ...LIMITS }, (error, stdout, stderr) => {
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
    const { status, stdout, stderr, error } = spawnSync("git", args, {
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

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(80481);
;// CONCATENATED MODULE: ./.compiled/action/cache-store.js





/** Beyond this, installing again is quicker. */
const TRANSFER_SECONDS = 120;
/**
 * The library cannot be stopped, may wait a quarter of an hour, and marks the run with error
 * annotations when the service is down. In a process of its own it does none of that.
 */
async function inChildProcess(args, signal) {
    signal.throwIfAborted();
    const child = (0,external_node_child_process_.spawn)(process.execPath, [process.argv[1] ?? "", ...args], {
        stdio: ["ignore", "pipe", "ignore"],
        // A group of its own, so that `tar` ends with it.
        detached: process.platform !== "win32",
    });
    let fault;
    (0,external_node_readline_.createInterface)({ input: child.stdout }).on("line", (line) => {
        const [, command, text = ""] = /^::(add-mask|error|warning)::(.*)/.exec(line) ?? [];
        if (command === "add-mask")
            (0,core/* setSecret */.Pq)(text);
        else if (command)
            fault = text.replace(/^Failed to \w+: /, "");
    });
    function stop() {
        fault = `the cache service took over ${TRANSFER_SECONDS} seconds`;
        try {
            if (child.pid)
                process.kill(-child.pid, "SIGKILL");
        }
        catch {
            child.kill("SIGKILL");
        }
    }
    const timer = setTimeout(stop, TRANSFER_SECONDS * 1000);
    signal.addEventListener("abort", stop);
    const [status] = await (0,external_node_events_.once)(child, "close").finally(() => {
        clearTimeout(timer);
        signal.removeEventListener("abort", stop);
    });
    signal.throwIfAborted();
    if (status !== 0 && fault)
        throw new base_errors/* CheckerError */.ux(fault);
    return status === 0;
}
/** The Actions cache, where the runner offers one. */
function cacheStore(signal) {
    if (!process.env.ACTIONS_RESULTS_URL && !process.env.ACTIONS_CACHE_URL)
        return undefined;
    return {
        restore: (folder, key) => inChildProcess(["restore", folder, key], signal),
        async save(folder, key) {
            await inChildProcess(["save", folder, key], signal);
        },
    };
}

;// CONCATENATED MODULE: ./.compiled/action/grade.js










/** The comment names a pull request's head, but `actions/checkout` fetches a trial merge unless told not to. */
async function noteOnTrialMerge(folder) {
    const pull = github/* context */._.payload.pull_request;
    if (!pull || pull.head?.sha === github/* context */._.sha)
        return [];
    const checkedOut = await runGit(["rev-parse", "HEAD"], { cwd: folder }).catch(() => undefined);
    if (checkedOut?.stdout.trim() !== github/* context */._.sha)
        return [];
    return [(0,messages_words/* words */.aL)("action/trial-merge", { branch: pull.base?.ref || undefined })];
}
/** The job that wrote this file ran student code, so it is validated like any untrusted input. */
async function readEarlierReport(path, inputs) {
    const { MAX_REPORT_BYTES, parseReport } = await __webpack_require__.e(/* import() */ 651).then(__webpack_require__.bind(__webpack_require__, 88651));
    const found = (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false });
    if (!found) {
        throw new base_errors/* UsageError */.eb(`There is no report at ${(0,base_prose/* code */.aY)(path)}. If the job that grades has failed, its log says why. Otherwise check the \`report\` input.`);
    }
    if (!found.isFile() || found.size > MAX_REPORT_BYTES) {
        throw new base_errors/* UsageError */.eb(`The \`report\` input must name a plain file of at most ${(0,base_prose/* formatBytes */.z3)(MAX_REPORT_BYTES)}, which ${(0,base_prose/* code */.aY)(path)} is not.`);
    }
    const report = parseReport((0,base_text/* readText */.yR)(path));
    await (0,messages_words/* useLanguage */.ok)(report.language);
    if (inputs.manifestSha256 &&
        ![inputs.manifestSha256, ...inputs.earlierManifests].includes(report.manifest.sha256)) {
        throw new base_errors/* UsageError */.eb("The report comes from another manifest than `manifest-sha256` allows. Restore the manifest, or update that input.");
    }
    if (inputs.requireConfinement && report.confinement.level !== "full") {
        throw new base_errors/* UsageError */.eb("The report comes from a run without the full confinement that `require-confinement` asks for.");
    }
    return report;
}
/** The student's report. Throws `UsageError` or `CheckerError` when there is none. */
async function grade(inputs, signal) {
    const { folder, manifestPath, manifestSha256, python, install, requireConfinement } = inputs;
    if (inputs.errors.length > 0)
        throw new base_errors/* UsageError */.eb(inputs.errors.join("\n"));
    if (inputs.reportPath)
        return readEarlierReport(inputs.reportPath, inputs);
    const { check } = await Promise.all(/* import() */[__webpack_require__.e(830), __webpack_require__.e(638)]).then(__webpack_require__.bind(__webpack_require__, 74638));
    const { report } = await check({
        folder,
        manifestPath,
        manifestSha256,
        earlierManifests: inputs.earlierManifests,
        python,
        install,
        requireConfinement,
        signal,
        store: inputs.cache ? cacheStore(signal) : undefined,
        onProgress: (line) => (0,core/* info */.pq)((0,printable/* printable */.g$)(line)),
    });
    const isOutdated = inputs.earlierManifests.includes(report.manifest.sha256);
    return {
        ...report,
        notes: [
            ...report.notes,
            ...(isOutdated ? [(0,messages_words/* words */.aL)("action/earlier-manifest")] : []),
            ...(await noteOnTrialMerge(folder)),
        ],
    };
}

;// CONCATENATED MODULE: ./.compiled/action/inputs.js





/** Every path is absolute. */
function readInputs() {
    const workspace = (0,external_node_path_.resolve)(process.env.GITHUB_WORKSPACE ?? ".");
    // Collected rather than thrown, since the valid inputs still say where to report them.
    const errors = [];
    function read(name, form = /^/, expected = "") {
        const text = (0,core/* getInput */.V4)(name);
        if (!text || form.test(text))
            return text || undefined;
        errors.push(`The workflow's ${(0,base_prose/* code */.aY)(name)} input is ${(0,base_prose/* code */.aY)(text)}, but must be ${expected}.`);
        return undefined;
    }
    function flag(name, byDefault) {
        const text = read(name, /^(true|false)$/i, "`true` or `false`");
        return text ? text.toLowerCase() === "true" : byDefault;
    }
    function path(name) {
        const text = read(name);
        return text && (0,external_node_path_.resolve)(workspace, text);
    }
    const passMark = read("pass-mark", /^(100(\.0+)?|\d{1,2}(\.\d+)?) ?%?$/, "a number from 0 to 100");
    const hashes = "groups of 64 hexadecimal digits, separated by spaces";
    return {
        workspace,
        folder: path("path") ?? workspace,
        manifestPath: path("manifest"),
        manifestSha256: read("manifest-sha256", /^[0-9a-f]{64}$/i, "64 hexadecimal digits")?.toLowerCase(),
        earlierManifests: read("earlier-manifests", /^([0-9a-f]{64}(\s+|$))+$/i, hashes)
            ?.toLowerCase()
            .split(/\s+/) ?? [],
        python: read("python"),
        install: flag("install", true),
        cache: flag("cache", true),
        requireConfinement: flag("require-confinement", false),
        token: (0,core/* getInput */.V4)("token"),
        comment: flag("comment", true),
        openPullRequest: flag("open-pull-request", false),
        passMark: Number.parseFloat(passMark ?? "100"),
        reportPath: path("report"),
        errors,
    };
}
/** The checkout that holds `folder`, which a workflow may have put below the workspace. */
function checkoutOf(folder, workspace) {
    if (folder === workspace || !(0,paths/* isWithin */.UO)(workspace, folder))
        return workspace;
    return (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, ".git")) ? folder : checkoutOf((0,external_node_path_.dirname)(folder), workspace);
}
function locateInWorkspace({ workspace, folder, manifestPath }) {
    const path = (0,paths/* portablePath */.T9)(checkoutOf(folder, workspace), folder);
    const manifest = manifestPath ? (0,paths/* portablePath */.T9)(folder, manifestPath) : "exercise.yml";
    // Several manifests may grade one folder. The default file names all count as the same manifest.
    const identity = /^exercise\.(ya?ml|json)$/.test(manifest) ? path : `${path}\n${manifest}`;
    return { folder, identity, ...((0,paths/* isWithin */.UO)(workspace, folder) && { path }) };
}

;// CONCATENATED MODULE: ./.compiled/report/json.js
/** The report itself, as `parseReport` reads it back. */
function renderJson(report) {
    return `${JSON.stringify(report, null, 2)}\n`;
}

;// CONCATENATED MODULE: ./.compiled/action/outputs.js










/** `result` reaches the reporter in an environment variable, which Linux limits to 128 KiB. */
const MOST_RESULT_BYTES = 100_000;
function encodeResult(status, maxScore, tests) {
    // The reporter logs names and messages as they are, and prints `line_no` unless it is 0.
    const safe = tests.map((test) => {
        return { ...test, name: (0,printable/* printable */.g$)(test.name), message: (0,printable/* printable */.g$)(plainLine(test.message)), line_no: 0 };
    });
    return Buffer.from(JSON.stringify({ version: 1, status, max_score: maxScore, tests: safe })).toString("base64");
}
/** In English it is the report's own word, which workflows of earlier releases may look for. */
const translatedOutcome = ({ outcome }) => (0,messages_words/* storedLanguage */.wf)() ? outcomeWords(outcome) : outcome;
/** One test per check; if that is too long, per task, or one for all. The scores add up each way. */
function classroomResult(report, passes) {
    const statusOf = (passed) => (passed ? "pass" : "fail");
    const summed = (name, points) => {
        return {
            name: plainLine(name),
            status: statusOf((0,report_score/* reachesMaximum */.MO)(points)),
            score: points.score,
            message: "",
        };
    };
    const checks = report.tasks.flatMap((task) => task.checks.map((check) => ({
        name: nameWithBonus(task, check),
        status: statusOf((0,report_score/* hasPassed */.Pc)(check) || check.bonus === true),
        score: check.score,
        message: (0,report_score/* hasPassed */.Pc)(check) || check.bonus ? "" : (check.feedback?.message ?? translatedOutcome(check)),
    })));
    const encode = (tests) => encodeResult(statusOf(passes), report.maxScore, tests);
    const choices = [checks, report.tasks.map((task) => summed(task.title ?? task.id, task))].map(encode);
    return (choices.find(({ length }) => length <= MOST_RESULT_BYTES) ??
        encode([summed((0,messages_words/* words */.aL)("report/all-tasks"), report)]));
}
/** The grade, for later steps and for Classroom. */
function writeOutputs(report, passes) {
    const [totalPoints, maxPoints] = [(0,report_score/* tidyPoints */.yx)(report.score), (0,report_score/* tidyPoints */.yx)(report.maxScore)];
    (0,core/* setOutput */.uH)("score", totalPoints);
    (0,core/* setOutput */.uH)("max-score", maxPoints);
    (0,core/* setOutput */.uH)("percent", (0,report_score/* percentOf */.pR)(report));
    (0,core/* setOutput */.uH)("result", classroomResult(report, passes));
    if (maxPoints > 0) {
        (0,core/* notice */.lm)(`Points ${totalPoints}/${maxPoints}`, { title: "Autograding complete" });
        (0,core/* notice */.lm)(JSON.stringify({ totalPoints, maxPoints }), { title: "Autograding report" });
    }
    // A folder for each step, since one job may check several exercises.
    const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(process.env.RUNNER_TEMP || (0,external_node_os_.tmpdir)(), "exercise-checker-"));
    const path = (0,external_node_path_.join)(folder, "report.json");
    (0,external_node_fs_.writeFileSync)(path, renderJson(report));
    (0,core/* setOutput */.uH)("report", path);
}
/** No score at all. With no points possible, Classroom's reporter records none either. */
function writeFaultOutputs(message) {
    (0,core/* setOutput */.uH)("result", encodeResult("error", 0, [{ name: (0,messages_words/* words */.aL)("action/not-checked"), status: "error", score: 0, message }]));
}

// EXTERNAL MODULE: ./node_modules/@actions/github/lib/utils.js + 1 modules
var utils = __webpack_require__(22032);
;// CONCATENATED MODULE: ./.compiled/github/marker.js
// The hidden first line of a comment: whose feedback it is, and what the next run needs to know.

const STATE = /^v1 run=(\d{1,15}) commit=([0-9a-f]{40,64})(?: graded=([0-9a-f]{40,64}) checks=([0-9a-zPFXB]*))? -->/;
/** Digits and small letters only, so that it can never end an HTML comment. */
function shortHash(text, length) {
    const digest = (0,external_node_crypto_.createHash)("sha256").update(text).digest().readBigUInt64BE();
    return digest.toString(36).padStart(length, "0").slice(-length);
}
/** How every comment on this exercise starts, in every release. */
function markerStart(exercise) {
    return `<!-- exercise-checker ${shortHash(exercise, 10)} `;
}
function writeMarker(exercise, { run, commit, graded }) {
    const results = graded ? ` graded=${graded.commit} checks=${graded.checks}` : "";
    return `${markerStart(exercise)}v1 run=${run} commit=${commit}${results} -->`;
}
/** Anyone who can push can edit a comment, so a damaged state or a later format counts as none. */
function readMarker(exercise, body) {
    const start = markerStart(exercise);
    const [, run, commit, graded, checks = ""] = (body.startsWith(start) && STATE.exec(body.slice(start.length))) || [];
    if (!commit)
        return undefined;
    return { run: Number(run), commit, ...(graded && { graded: { commit: graded, checks } }) };
}

;// CONCATENATED MODULE: ./.compiled/github/changes.js


/** A check is stored as a letter and a hash: Passed or Failed as before, fiXed, or Broken. */
const ENTRY = /([PFXB])([0-9a-z]{6})/g;
/** Keeps the state under a quarter of a comment. */
const MOST_CHECKS = 2000;
/** Whether each check passed at the commit before `commit`, so that a repeated run says the same. */
function baseline(graded, commit) {
    const passing = graded?.commit === commit ? "PB" : "PX";
    const entries = [...(graded?.checks ?? "").slice(0, MOST_CHECKS * 7).matchAll(ENTRY)];
    return new Map(entries.map(([, letter = "", hash]) => [hash, passing.includes(letter)]));
}
/** What was fixed and newly broken. A check that is new, or was renamed, is neither. */
function compareWithLast(report, commit, last) {
    const passedBefore = baseline(last, commit);
    const changes = { fixed: [], broken: [] };
    const namesakes = new Map();
    const entries = report.tasks.flatMap((task) => task.checks.map((check) => {
        const { name } = check;
        const identity = JSON.stringify([task.id, name]);
        const nth = (namesakes.get(identity) ?? 0) + 1;
        namesakes.set(identity, nth);
        const hash = shortHash(`${identity}${nth}`, 6);
        const passes = (0,report_score/* hasPassed */.Pc)(check);
        const hasChanged = passedBefore.has(hash) && passedBefore.get(hash) !== passes;
        if (!hasChanged)
            return `${passes ? "P" : "F"}${hash}`;
        if (passes || !check.bonus)
            changes[passes ? "fixed" : "broken"].push((0,report_score/* shownName */.HD)(check));
        return `${passes ? "X" : "B"}${hash}`;
    }));
    return { changes, graded: { commit, checks: entries.slice(0, MOST_CHECKS).join("") } };
}

// EXTERNAL MODULE: ./node_modules/@octokit/rest/dist-src/index.js + 3 modules
var dist_src = __webpack_require__(11267);
;// CONCATENATED MODULE: ./.compiled/github/client.js

/** GitHub gives up on a request after ten seconds, so a later answer is not coming. */
const REQUEST_SECONDS = 12;
/** A client that sends each request once, and waits a bounded time for the whole answer. */
function connect({ token, apiUrl, fetch, signal }) {
    async function fetchWhole(url, request) {
        // The address of a list's next page comes from the server's answer.
        if (new URL(url).origin !== new URL(apiUrl).origin)
            throw new Error(`The token is only for ${apiUrl}.`);
        const limit = AbortSignal.timeout(REQUEST_SECONDS * 1000);
        const response = await fetch(url, { ...request, signal: AbortSignal.any([signal, limit]) });
        // Octokit would take a list that breaks off half-way for an empty one.
        await response.clone().arrayBuffer();
        return response;
    }
    const silent = () => { };
    return new dist_src/* Octokit */.E({
        auth: token,
        baseUrl: apiUrl.replace(/\/+$/, ""),
        userAgent: "exercise-checker",
        request: { fetch: fetchWhole },
        log: { debug: silent, info: silent, warn: silent, error: silent },
    });
}

;// CONCATENATED MODULE: ./.compiled/github/pull-request.js
/** The event's pull request, else an open one from the branch or, for a tag, at the commit. */
async function findPullRequest(octokit, subject) {
    const { repository, commit, pull, branch } = subject;
    if (pull !== undefined)
        return pull;
    // GitHub's `head` filter goes by `owner:branch`, which all the forks in one organisation share.
    const open = await octokit.paginate(octokit.pulls.list, { ...repository, state: "open", per_page: 100 });
    const fitting = open.filter(({ head }) => branch ? head.repo?.full_name === branch.home && head.ref === branch.name : head.sha === commit);
    return (fitting.find(({ base }) => base.ref === "feedback") ?? fitting[0])?.number;
}
async function isHeadOf(octokit, subject, pull) {
    const { data } = await octokit.pulls.get({ ...subject.repository, pull_number: pull });
    return data.head.sha === subject.commit;
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./.compiled/github/retry.js


/** A comment is not worth more of a school's paid runner time. */
const ON_A_RUNNER = { attempts: 4, seconds: 90 };
/** Thrown when GitHub changed under an attempt, which should start again from what is there now. */
class Outdated extends Error {
}
/** For the `catch` of an edit: what it was to change may have been deleted since the attempt read it. */
function outdatedIfGone(error, message) {
    throw httpStatusOf(error) === 404 ? new Outdated(message) : error;
}
function httpStatusOf(error) {
    return error.status;
}
/** The seconds that a rate limit asks for, in the order of GitHub's guidance. */
function rateLimitSeconds(error) {
    const { status, response, errors, headers = response?.headers ?? {} } = error;
    const isSpent = headers["x-ratelimit-remaining"] === "0";
    const hasSigns = isSpent || "retry-after" in headers || /rate limit/i.test((0,base_errors/* messageOf */.bD)(error));
    const isLimited = status === 429 || (hasSigns && (status === 403 || errors !== undefined));
    if (!isLimited)
        return undefined;
    const asked = Number(headers["retry-after"]);
    if (asked >= 0)
        return asked;
    const untilReset = Number(headers["x-ratelimit-reset"]) - Date.now() / 1000;
    return isSpent && !Number.isNaN(untilReset) ? Math.max(untilReset, 0) + 1 : 60;
}
/** Whether the same call could succeed later. Octokit reports a network fault as status 500. */
function isTransient(error) {
    return (error instanceof Outdated || (httpStatusOf(error) ?? 0) >= 500 || rateLimitSeconds(error) !== undefined);
}
/** For a `catch` that can accept a refusal, but leaves a transient fault to `retrying`. */
function unlessTransient(error) {
    if (isTransient(error))
        throw error;
    return undefined;
}
/**
 * Repeats a whole read-then-write attempt. Octokit's plugins repeat the single request instead,
 * which doubles a comment that was stored after all, or overwrites one written during the wait.
 */
async function retrying(attempt, signal, patience = ON_A_RUNNER) {
    let waited = 0;
    for (let count = 1;; count++) {
        try {
            return await attempt();
        }
        catch (error) {
            signal.throwIfAborted();
            const seconds = rateLimitSeconds(error) ?? 2 ** (count - 1);
            waited += seconds;
            if (!isTransient(error) || count === patience.attempts || waited > patience.seconds)
                throw error;
            patience.onWait?.(seconds);
            await (0,promises_.setTimeout)(seconds * 1000, undefined, { signal });
        }
    }
}

;// CONCATENATED MODULE: ./.compiled/github/comment.js



/** The login that this token's comments bear. Only GraphQL tells it for an App's token, but a server may refuse that. */
async function ownLogin(octokit) {
    const answer = await octokit
        .graphql("{ viewer { login } }")
        .catch(unlessTransient);
    return answer?.viewer.login ?? (await octokit.users.getAuthenticated()).data.login;
}
/** One attempt at leaving exactly one current comment. Any number of runs may be making theirs. */
async function keepComment(octokit, pull, request) {
    const { subject, exercise, compose } = request;
    const { repository } = subject;
    const thread = { ...repository, issue_number: pull };
    const login = (await ownLogin(octokit).catch(unlessTransient)) ?? "github-actions[bot]";
    function read({ id, html_url, body = "" }) {
        return { id, url: html_url, body, state: readMarker(exercise, body) };
    }
    async function listOwn() {
        const all = await octokit.paginate(octokit.issues.listComments, { ...thread, per_page: 100 });
        return all
            .filter(({ user, body }) => user?.login === login && body?.startsWith(markerStart(exercise)))
            .map(read);
    }
    async function update({ id }, body) {
        await octokit.issues
            .updateComment({ ...repository, comment_id: id, body })
            .catch((error) => outdatedIfGone(error, "The comment was deleted while it was updated."));
    }
    /** Racing runs all keep the oldest comment and give it the newest feedback, so they agree. */
    async function settle(oldest, doubles) {
        const runOf = ({ state }) => state?.run ?? 0;
        const newest = doubles.reduce((best, other) => (runOf(other) > runOf(best) ? other : best), oldest);
        // A run of the head commit always writes, or an edited run number could block all later updates.
        const isSuperseded = runOf(newest) > subject.run && !(await isHeadOf(octokit, subject, pull));
        const body = (isSuperseded ? undefined : compose(newest.state)) ?? newest.body;
        if (body.trim() !== oldest.body.trim())
            await update(oldest, body);
        for (const { id } of doubles) {
            await octokit.issues.deleteComment({ ...repository, comment_id: id }).catch(unlessTransient);
        }
        return { url: oldest.url, isSuperseded };
    }
    const [oldest, ...doubles] = await listOwn();
    if (oldest)
        return settle(oldest, doubles);
    const { data } = await octokit.issues.createComment({ ...thread, body: compose(undefined) ?? "" });
    // Another run may have found no comment at the same moment. If this request fails, the next run removes the duplicate.
    const rivals = (await listOwn().catch(() => [])).filter(({ id }) => id !== data.id);
    const [first, ...later] = [read(data), ...rivals].sort((one, other) => one.id - other.id);
    return first && later.length > 0 ? settle(first, later) : { url: data.html_url, isSuperseded: false };
}

;// CONCATENATED MODULE: ./.compiled/github/feedback-pull-request.js
// Opens the standing Feedback pull request: from the default branch into a branch at the first commit.





const FEEDBACK_BRANCH = "feedback";
const expectedly = (reason) => ({ reason, isExpected: true });
/** What GitHub said, without the link to its manual. */
const quotedAnswer = (error) => (0,base_prose/* brief */.dh)((0,base_errors/* messageOf */.bD)(error).replace(/ - https?:\S+$/, ""), 200);
const isRefusal = (error) => !isTransient(error) && [403, 404].includes(httpStatusOf(error) ?? 0);
async function makeBase(octokit, subject) {
    const { repository, commit } = subject;
    const [name, history] = [`heads/${FEEDBACK_BRANCH}`, { ...repository, sha: commit, per_page: 100 }];
    const { data: refs } = await octokit.git.listMatchingRefs({ ...repository, ref: name });
    if (refs.some(({ ref }) => ref === `refs/${name}`))
        return undefined;
    const commits = await octokit.paginate(octokit.repos.listCommits, history);
    const sha = commits.findLast(({ parents }) => parents.length === 0)?.sha ?? commit;
    try {
        await octokit.git.createRef({ ...repository, ref: `refs/${name}`, sha });
    }
    catch (error) {
        if (/already exists/i.test((0,base_errors/* messageOf */.bD)(error)))
            return undefined;
        if (!isRefusal(error))
            throw error;
        const command = `git push origin ${sha}:refs/heads/${FEEDBACK_BRANCH}`;
        return { reason: (0,base_message/* msg */.a)("no-comment/may-not-branch", { branch: FEEDBACK_BRANCH, command }) };
    }
    return undefined;
}
function whyNotOpened(error) {
    const message = (0,base_errors/* messageOf */.bD)(error);
    if (/already exists/i.test(message))
        throw new Outdated(message);
    if (/No commits between/i.test(message))
        return expectedly((0,base_message/* msg */.a)("no-comment/no-work"));
    if (/not permitted to create/i.test(message))
        return { reason: (0,base_message/* msg */.a)("no-comment/opening-is-off") };
    if (!isRefusal(error))
        throw error;
    return { reason: (0,base_message/* msg */.a)("no-comment/may-not-open", { said: quotedAnswer(error) }) };
}
/** Returns its number. It is opened once: whoever closed it had a reason. */
async function openFeedbackPullRequest(octokit, subject) {
    const { repository, branch, isFork } = subject;
    if (!branch || isFork)
        return undefined;
    const { data: about } = await octokit.repos.get(repository);
    if (branch.name !== about.default_branch)
        return undefined;
    const { data: earlier } = await octokit.pulls.list({ ...repository, base: FEEDBACK_BRANCH, state: "all" });
    const own = earlier.find(({ head }) => head.ref === branch.name && head.repo?.full_name === branch.home);
    if (own?.state === "open")
        return own.number;
    if (own)
        return expectedly((0,base_message/* msg */.a)("no-comment/closed", { number: own.number }));
    const refused = await makeBase(octokit, subject);
    if (refused)
        return refused;
    const text = { title: (0,messages_words/* words */.aL)("pull-request/title"), body: (0,messages_words/* words */.aL)("pull-request/body") };
    return octokit.pulls
        .create({ ...repository, ...text, base: FEEDBACK_BRANCH, head: branch.name })
        .then(({ data }) => data.number, whyNotOpened);
}

;// CONCATENATED MODULE: ./.compiled/github/publish.js







const withoutPullRequest = ({ branch, commit }) => expectedly((0,base_message/* msg */.a)("no-comment/no-pull-request", { branch: branch?.name, commit: commit.slice(0, 7) }));
function explain(error, { isFork, pull }) {
    const [status, said] = [httpStatusOf(error), quotedAnswer(error)];
    if (rateLimitSeconds(error) !== undefined)
        return { reason: (0,base_message/* msg */.a)("no-comment/rate-limit") };
    if (isTransient(error))
        return { reason: (0,base_message/* msg */.a)("no-comment/failing", { said }) };
    if (/\blocked\b/i.test((0,base_errors/* messageOf */.bD)(error)))
        return { reason: (0,base_message/* msg */.a)("no-comment/locked") };
    if (status === 401)
        return { reason: (0,base_message/* msg */.a)("no-comment/bad-token") };
    if (status !== 403 && status !== 404)
        return { reason: (0,base_message/* msg */.a)("no-comment/refused", { said }) };
    if (isFork && pull !== undefined)
        return expectedly((0,base_message/* msg */.a)("no-comment/fork"));
    return { reason: (0,base_message/* msg */.a)("no-comment/may-not-write", { said }) };
}
/** Keeps the exercise's comment current. Whatever GitHub does, this rejects only when cancelled. */
async function publishComment(connection, request, { mayOpen = false } = {}) {
    if (!connection.token)
        return { reason: (0,base_message/* msg */.a)("no-comment/empty-token") };
    const octokit = connect(connection);
    try {
        return await retrying(async () => {
            const { subject } = request;
            const pull = (await findPullRequest(octokit, subject)) ??
                (mayOpen ? await openFeedbackPullRequest(octokit, subject) : undefined);
            return typeof pull === "number"
                ? keepComment(octokit, pull, request)
                : (pull ?? withoutPullRequest(subject));
        }, connection.signal);
    }
    catch (error) {
        connection.signal.throwIfAborted();
        return explain(error, request.subject);
    }
}

;// CONCATENATED MODULE: ./.compiled/report/html/escape.js



const ENTITIES = {
    "&": "&amp;",
    "<": "&lt;",
    ">": "&gt;",
    '"': "&quot;",
    "'": "&#39;",
};
/** Safe as the text of an element or a quoted attribute, in HTML and in XML. */
function escapeHtml(text) {
    return (0,printable/* visible */.RK)(text).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}
function spansHtml(spans) {
    return spans
        .map(({ text, isCode }) => (isCode ? `<code>${escapeHtml(text)}</code>` : escapeHtml(text)))
        .join("");
}
function proseHtml(prose) {
    return spansHtml(spansOf(prose));
}
const htmlWords = (...message) => escapeHtml(words(...message));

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
    for (const span of spans_spansOf(prose)) {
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
function urlOf({ file, line }, blobUrl) {
    const parts = (0,printable/* visible */.RK)(file).split("/");
    if (file.length > 500 || /^<.*>$/.test(file) || parts.some((part) => /^\.{0,2}$/.test(part)))
        return undefined;
    const anchor = line && !(0,manifest/* isNotebook */.Aj)(file) ? `${/\.q?md$/i.test(file) ? "?plain=1" : ""}#L${line}` : "";
    return linkTarget(`${blobUrl.replace(/\/$/, "")}/${parts.map(encodeURIComponent).join("/")}${anchor}`);
}
/** Markdown is not read inside `<summary>`, so that one line is written as HTML. */
function inlineOf(part, blobUrl, asHtml) {
    if (typeof part === "string")
        return asHtml ? spansHtml(inertSpans(part)) : escapeMarkdown(part);
    if ("share" in part)
        return (0,base_prose/* code */.aY)(textBar(part.share));
    const text = inlineOf(part.text, blobUrl, asHtml);
    const url = part.url ? linkTarget(part.url) : part.place && blobUrl && urlOf(part.place, blobUrl);
    if (url)
        return asHtml ? `<a href="${escapeHtml(url)}">${text}</a>` : `[${text}](${url})`;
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
            const titles = block.columns.map(({ title }) => [title]);
            const [head = [], ...cells] = [titles, ...block.rows].map((row) => row.map((line) => write(line).replaceAll("|", "\\|")));
            const rule = block.columns.map(({ numeric }) => (numeric ? "--:" : ":--"));
            return [head, rule, ...cells].map((row) => `| ${row.join(" | ")} |`).join("\n");
        }
        case "card":
            return `${write(block.line)}\n\n${writeMarkdown(block.blocks, blobUrl)}`;
        case "fold":
            return `<details><summary>${write(block.line, true)}</summary>\n\n${writeMarkdown(block.blocks, blobUrl)}\n\n</details>`;
        case "curve":
        case "stepper":
            return "";
    }
}
/** `blobUrl` is the address of the exercise folder at the graded commit. */
function writeMarkdown(blocks, blobUrl) {
    // A horizontal rule ends a card. A block quote would grey out the text that matters most.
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
    const named = (0,wording/* firstFew */.Dt)(names, (text) => (0,base_message/* msg */.a)("noun/as-it-is", { text }), names.length > 4 ? 3 : 4);
    return document_present(names.length > 0 && document_paragraph(strong(label), (0,messages_words/* inWords */.r4)(named)));
}
/** The feedback as GitHub's Markdown. Whatever the report holds, it fits the limit. */
function renderComment(report, options = {}) {
    const { marker, commit, blobUrl, changes, notices = [], isTimed, limit = LIMIT } = options;
    const graded = document_present(commit && [(0,messages_words/* words */.aL)("report/graded-commit"), { text: (0,base_prose/* code */.aY)(commit.sha.slice(0, 7)), url: commit.url }]);
    const news = document_present(changed((0,messages_words/* words */.aL)("report/fixed"), changes?.fixed), changed((0,messages_words/* words */.aL)("report/broken"), changes?.broken), notices.map((notice) => document_paragraph(notice)));
    const write = (blocks) => `${document_present(marker, writeMarkdown(blocks, blobUrl)).join("\n")}\n`;
    const fits = (comment) => Buffer.byteLength(comment) <= limit;
    let blocks = [];
    for (const scope of SCOPES) {
        blocks = describe(report, scope, { graded, news, isTimed });
        const comment = write(blocks);
        if (fits(comment))
            return comment;
    }
    while (blocks.length > 1 && (blocks.at(-1)?.kind === "heading" || !fits(write(blocks))))
        blocks.pop();
    return write(blocks);
}

;// CONCATENATED MODULE: ./.compiled/action/posting.js













/** GitHub drops a summary of more than 1 MiB. */
const SUMMARY_BYTES = 1_000_000;
function linksTo({ repository, commit, run }, { path }) {
    const home = `${github/* context */._.serverUrl}/${repository.owner}/${repository.repo}`;
    const folder = path?.split("/").map(encodeURIComponent).join("/");
    return {
        commit: { sha: commit, url: `${home}/commit/${commit}` },
        blobUrl: folder === undefined ? undefined : `${home}/blob/${commit}/${folder}`,
        runUrl: `${home}/actions/runs/${run}`,
    };
}
function gradePosting(report, subject, exercise) {
    const { commit, blobUrl } = linksTo(subject, exercise);
    // Without a title, two exercises on one pull request would look the same.
    const titled = report.title || !exercise.path ? report : { ...report, title: exercise.path };
    return {
        comment(last) {
            const { graded, changes } = compareWithLast(report, subject.commit, last?.graded);
            const marker = writeMarker(exercise.identity, { ...subject, graded });
            return renderComment(titled, { marker, commit, blobUrl, changes });
        },
        summary: (notices) => renderComment(titled, { commit, blobUrl, notices, limit: SUMMARY_BYTES }),
    };
}
const blameOf = (fault) => (0,messages_words/* words */.aL)((0,base_errors/* exitCodeOf */.FO)(fault) === base_errors/* exitCodes */.hS.usage ? "action/set-up-wrongly" : "action/checker-failed");
function faultPosting(fault, subject, exercise) {
    const { commit, runUrl } = linksTo(subject, exercise);
    const write = (notices) => writeMarkdown([
        {
            kind: "heading",
            level: 1,
            line: document_present((0,messages_words/* words */.aL)("action/not-checked"), exercise.path && `· ${(0,base_prose/* code */.aY)(exercise.path)}`),
        },
        document_paragraph(blameOf(fault)),
        { kind: "code", language: "text", text: (0,base_prose/* shorten */.ml)((0,base_errors/* messageOf */.bD)(fault), 5000) },
        ...notices.map((notice) => document_paragraph(notice)),
        document_paragraph(dotted({ text: (0,messages_words/* words */.aL)("action/commit", { sha: commit.sha.slice(0, 7) }), url: commit.url }, { text: (0,messages_words/* words */.aL)("action/log"), url: runUrl })),
    ]);
    return {
        comment(last) {
            // A repeated run that fails keeps the grade that the same commit already has.
            if (last?.commit === commit.sha && last.graded?.commit === commit.sha)
                return undefined;
            return `${writeMarker(exercise.identity, { ...subject, graded: last?.graded })}\n${write([])}\n`;
        },
        summary: write,
    };
}
/** Replaces this step's summary. A runner without summaries still gets the rest. */
async function writeSummary(posting, notices = []) {
    try {
        await core/* summary */.z.emptyBuffer().addRaw(posting.summary(notices)).write({ overwrite: true });
    }
    catch (error) {
        (0,core/* info */.pq)((0,printable/* printable */.g$)(`The job summary could not be written: ${(0,base_errors/* messageOf */.bD)(error)}`));
    }
}
/** Comments, or says in the summary and the log why not. */
async function postComment(posting, destination) {
    const { token, signal, mayOpen, ...request } = destination;
    const connection = { token, signal, apiUrl: github/* context */._.apiUrl, fetch: utils/* defaults */.NT.request?.fetch ?? fetch };
    const posted = await publishComment(connection, { ...request, compose: posting.comment }, { mayOpen });
    if ("reason" in posted) {
        const line = (0,messages_words/* inWords */.r4)(posted.reason);
        (posted.isExpected ? core/* info */.pq : core/* warning */.$e)((0,printable/* printable */.g$)(line));
        return writeSummary(posting, [line]);
    }
    (0,core/* setOutput */.uH)("comment-url", posted.url);
    if (!posted.isSuperseded)
        return (0,core/* info */.pq)((0,printable/* printable */.g$)((0,messages_words/* words */.aL)("action/comment-at", posted)));
    const line = (0,messages_words/* words */.aL)("action/superseded");
    (0,core/* info */.pq)(line);
    return writeSummary(posting, [line]);
}

;// CONCATENATED MODULE: ./.compiled/action/run.js















/** The runner obeys nothing until it sees the token again, whatever the text turns out to hold. */
function logAsText(text) {
    const token = (0,external_node_crypto_.randomUUID)();
    (0,core/* info */.pq)(`::stop-commands::${token}\n${text.trimEnd()}\n::${token}::`);
}
function reportGrade(report, passMark, subject, exercise) {
    const passes = (0,report_score/* reachesPassMark */.ek)(report, passMark);
    writeOutputs(report, passes);
    logAsText(renderTerminal(report, { color: !process.env.NO_COLOR, width: 100 }));
    annotate(report, exercise);
    if (!passes) {
        const [score, percent] = [(0,report_score/* formatScore */.y)(report), (0,report_score/* percentOf */.pR)(report)];
        (0,core/* error */.z3)(percent < 100
            ? (0,messages_words/* words */.aL)("action/pass-mark", { score, percent, passMark })
            : (0,messages_words/* words */.aL)("bonus/pass-mark", { score }));
    }
    const exitCode = passes ? base_errors/* exitCodes */.hS.passed : base_errors/* exitCodes */.hS.failed;
    return { exitCode, posting: gradePosting(report, subject, exercise) };
}
function logFault(fault) {
    if (fault instanceof Error && !(0,base_errors/* isForeseen */.Yp)(fault))
        logAsText((0,printable/* printable */.g$)(fault.stack ?? ""));
    const text = `${blameOf(fault)}\n${(0,base_errors/* messageOf */.bD)(fault)}`;
    (0,core/* error */.z3)((0,base_prose/* shorten */.ml)((0,printable/* printable */.g$)(text), 4000), { title: (0,messages_words/* words */.aL)("action/not-checked") });
}
function reportFault(fault, subject, exercise) {
    writeFaultOutputs((0,base_errors/* messageOf */.bD)(fault));
    logFault(fault);
    return { exitCode: (0,base_errors/* exitCodeOf */.FO)(fault), posting: faultPosting(fault, subject, exercise) };
}
async function gradeAndPublish(signal) {
    const inputs = readInputs();
    const [subject, exercise] = [readSubject(), locateInWorkspace(inputs)];
    const refusal = refusalOfEvent(inputs.reportPath === undefined);
    const { exitCode, posting } = await (refusal ? Promise.reject(refusal) : grade(inputs, signal)).then((report) => reportGrade(report, inputs.passMark, subject, exercise), (fault) => {
        signal.throwIfAborted();
        return reportFault(fault, subject, exercise);
    });
    await writeSummary(posting);
    // Only now is GitHub's API called, so nothing that it does can cost or change the grade.
    if (inputs.comment && !refusal) {
        const { token, openPullRequest: mayOpen } = inputs;
        await postComment(posting, { subject, exercise: exercise.identity, token, mayOpen, signal });
    }
    return exitCode;
}
/** One step of a workflow, from its inputs to its exit code. */
async function run() {
    const signal = cancellation();
    try {
        return await gradeAndPublish(signal);
    }
    catch (fault) {
        if (signal.reason instanceof Cancelled) {
            (0,core/* info */.pq)("Cancelled.");
            return signal.reason.exitCode;
        }
        logFault(fault);
        return (0,base_errors/* exitCodeOf */.FO)(fault);
    }
}


/***/ }),

/***/ 25024:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FO: () => (/* binding */ exitCodeOf),
/* harmony export */   Yp: () => (/* binding */ isForeseen),
/* harmony export */   b$: () => (/* binding */ isDiskFull),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   hS: () => (/* binding */ exitCodes),
/* harmony export */   td: () => (/* binding */ unlessItThrows),
/* harmony export */   ux: () => (/* binding */ CheckerError),
/* harmony export */   wl: () => (/* binding */ DISK_FULL),
/* harmony export */   xg: () => (/* binding */ diskFull)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);

/** The manifest or the call is wrong. The message names the cause and the likely fix. */
class UsageError extends Error {
    name = "UsageError";
}
/** The environment or the checker failed. Never reported as the student's mistake. */
class CheckerError extends Error {
    name = "CheckerError";
}
/** Whether its message is written for the user. Any other error is a bug, and needs its stack. */
function isForeseen(error) {
    return error instanceof UsageError || error instanceof CheckerError;
}
/** How systems and libraries say that a disk or a quota is full. */
const DISK_FULL = /No space left on device|quota exceeded|not enough space on the disk|disk is full|\[Errno 28\]/i;
function isDiskFull(error) {
    const { code, errno } = (error ?? {});
    // Node has no name for EDQUOT.
    return code === "ENOSPC" || errno === -node_os__WEBPACK_IMPORTED_MODULE_0__.constants.errno.EDQUOT;
}
function diskFull(path = "a file") {
    return new CheckerError(`Could not write ${path}: the disk is full. Make room and try again.`);
}
const exitCodes = { passed: 0, failed: 1, usage: 2, fault: 3 };
function exitCodeOf(error) {
    return error instanceof UsageError ? exitCodes.usage : exitCodes.fault;
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** For work whose failure means that there is no result. With `kind`, other errors are thrown on. */
function unlessItThrows(work, kind) {
    try {
        return work();
    }
    catch (error) {
        if (kind && !(error instanceof kind))
            throw error;
        return undefined;
    }
}


/***/ }),

/***/ 78320:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ isEnvironment),
/* harmony export */   DI: () => (/* binding */ isToolFolder),
/* harmony export */   Wi: () => (/* binding */ unlessGone),
/* harmony export */   nG: () => (/* binding */ filesIn)
/* harmony export */ });
/* unused harmony exports againIfFileGoes, isDesktopLitter */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
// Which files of a folder are someone's work, and which were left there by tools.


const TOOL_FOLDER = /^(\.git|\.hg|\.svn|node_modules|__pycache__|\.ipynb_checkpoints)$/;
const ENVIRONMENT_MARK = /^(pyvenv\.cfg|conda-meta)$/;
const DESKTOP_LITTER = /^(\.DS_Store|\._.*|__MACOSX|Thumbs\.db|desktop\.ini|~\$.*|\.~lock\..*#)$/;
/** Several of these can hold an earlier, solved version of a file. */
const EDITOR_LITTER = /^(\.env|\.idea|\.history|\.virtual_documents|\.\w+_cache|#.*#|.*(\.py[co]|\.sw[op]|\.orig|\.bak|~))$/;
/** What we and editors write first, to rename it a moment later. */
const UNFINISHED = /^(.*\.\d+\.tmp|\.~.*|\.#.*|.*___jb_(tmp|old)___|.*\.crswap|\.goutputstream-\w+)$/;
const SAVING_MS = 100;
let lastWait = Number.NEGATIVE_INFINITY;
/** Many files that go together cost one wait. */
function waitForSaving() {
    if (performance.now() - lastWait < 10 * SAVING_MS)
        return;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, SAVING_MS);
    lastWait = performance.now();
}
/**
 * Does `work` on a path that was listed earlier, and gives nothing if the path is no longer there.
 * An editor may move a file away while it saves, so there is a second try.
 */
function unlessGone(path, work) {
    for (const isLast of [false, true]) {
        try {
            return work();
        }
        catch (error) {
            if (error.code !== "ENOENT")
                throw error;
            const isThere = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false });
            if (isThere && isLast)
                throw error;
            if (!isThere && !isLast)
                waitForSaving();
        }
    }
    return undefined;
}
/** For work that lists a folder and then reads all of it. It starts again if a file went in between. */
async function againIfFileGoes(work, tries = 4) {
    try {
        return await work();
    }
    catch (error) {
        const { code, syscall = "" } = error;
        if (code !== "ENOENT" || syscall.startsWith("spawn") || tries === 1)
            throw error;
        waitForSaving();
        return againIfFileGoes(work, tries - 1);
    }
}
/** History, caches and checkpoints, which no code under test has a use for. */
const isToolFolder = (name) => TOOL_FOLDER.test(name);
/** Whether a folder with these entries is a virtual or conda environment. */
const isEnvironment = (names) => names.some((name) => ENVIRONMENT_MARK.test(name));
/** What archivers, file managers and office programs leave behind. */
const isDesktopLitter = (name) => DESKTOP_LITTER.test(name);
const isLitter = (name) => isToolFolder(name) || isDesktopLitter(name) || EDITOR_LITTER.test(name) || UNFINISHED.test(name);
/** Every file and link below `folder` but the litter, with forward slashes, sorted. */
function filesIn(folder, below = "") {
    const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, below), { withFileTypes: true });
    if (below && isEnvironment(entries.map(({ name }) => name)))
        return [];
    return entries
        .flatMap((entry) => {
        const path = below ? `${below}/${entry.name}` : entry.name;
        if (isLitter(entry.name))
            return [];
        if (entry.isDirectory())
            return unlessGone((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path), () => filesIn(folder, path)) ?? [];
        return entry.isFile() || entry.isSymbolicLink() ? [path] : [];
    })
        .sort();
}


/***/ }),

/***/ 91059:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy),
/* harmony export */   G: () => (/* binding */ groupsBy)
/* harmony export */ });
/** As `Map.groupBy`, which Node 20 lacks. An item whose key is `undefined` is in no group. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        if (key !== undefined && !groups.get(key)?.push(item))
            groups.set(key, [item]);
    }
    return groups;
}
const groupsBy = (items, keyOf) => [
    ...groupBy(items, keyOf).values(),
];


/***/ }),

/***/ 90111:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  VJ: () => (/* binding */ ENGLISH),
  Od: () => (/* binding */ languageFor),
  Bl: () => (/* binding */ unknownLanguage)
});

;// CONCATENATED MODULE: ./.compiled/base/languages.generated.js
const LANGUAGES = ["en", "es", "pt"];

// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
;// CONCATENATED MODULE: ./.compiled/base/language.js


const ENGLISH = "en";
/** The catalogue for a code in any case. `pt-BR` and `pt_BR` get `pt`, unless the region has one of its own. */
function languageFor(written) {
    const tag = written.trim().toLowerCase().replaceAll("_", "-");
    const named = (wanted) => LANGUAGES.find((language) => language.toLowerCase() === wanted);
    return named(tag) ?? named(/^([a-z]+)-(?:[a-z]{2}|\d{3})$/.exec(tag)?.[1]);
}
const unknownLanguage = (written) => `There is no feedback in the language ${(0,prose/* code */.aY)(written)}. Use ${(0,prose/* listed */.KE)(LANGUAGES.map(prose/* code */.aY), "or")}.`;


/***/ }),

/***/ 31655:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gh: () => (/* binding */ checkerVersion),
/* harmony export */   nF: () => (/* binding */ cacheFolder),
/* harmony export */   xd: () => (/* binding */ shippedPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73136);




// `src/base/` and each bundle's folder in `dist/` lie equally deep, so one rule serves both.
const codeFolder = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_3__.fileURLToPath)(import.meta.url)));
/** A file that ships beside the code, such as `probe/start.py`. */
function shippedPath(relative) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(codeFolder, relative);
}
const checkerVersion = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(codeFolder), "package.json"), "utf8")).version;
/** Where environments and other reusable files are kept, outside every checkout. */
function cacheFolder() {
    const { EXERCISE_CHECKER_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
    if (EXERCISE_CHECKER_CACHE)
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(EXERCISE_CHECKER_CACHE);
    const platformCache = process.platform === "win32" ? LOCALAPPDATA : XDG_CACHE_HOME;
    const base = platformCache && (0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(platformCache) ? platformCache : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), ".cache");
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(base, "exercise-checker");
}


/***/ }),

/***/ 15699:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C_: () => (/* binding */ TIMED),
/* harmony export */   Mx: () => (/* binding */ PASTED_MAGIC),
/* harmony export */   R1: () => (/* binding */ MAGIC_LINE),
/* harmony export */   dC: () => (/* binding */ DOWNLOAD),
/* harmony export */   rj: () => (/* binding */ CELL_MAGIC)
/* harmony export */ });
/* unused harmony exports RUNS_FILE, PLOTTING_MAGIC, WRITES_FILE */
// What IPython's syntax looks like. `probe/source/magics.py` is its counterpart, which can also parse Python.
/** A whole line, such as `%timeit f()` or `files = !ls`, without its indentation. */
const MAGIC_LINE = /(?:[\w, ]+= *)?[%!].*/;
/** What a student has pasted from a notebook into a script. */
const PASTED_MAGIC = /^[!%]\w/;
/** What may stand before a statement that still defines its names. */
const TIMED = "(?:%time )?";
const DOWNLOAD = /^\s*[!%](?:wget|curl|gdown|git clone)\b/m;
const RUNS_FILE = /^%run /m;
const PLOTTING_MAGIC = /^%(matplotlib|pylab)/m;
/** Its group is the file. */
const WRITES_FILE = /^%%(?:write)?file +([^\s-]\S*)/gm;
/** It starts a magic that takes the whole cell. */
const CELL_MAGIC = "%%";


/***/ }),

/***/ 41496:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ msg),
/* harmony export */   h: () => (/* binding */ ExplainedError)
/* harmony export */ });
function msg(id, ...[args]) {
    return { id, args: args };
}
/** An error whose reason is to be told to a student. */
class ExplainedError extends Error {
    reason;
    advice;
    line;
    constructor(reason, advice, line) {
        super(reason.id);
        this.reason = reason;
        this.advice = advice;
        this.line = line;
    }
}


/***/ }),

/***/ 80974:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ nearMiss),
/* harmony export */   o: () => (/* binding */ typoOf)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

/** The cost of a distance is the product of the two lengths. */
const LONGEST_NAME = 200;
const simplified = (name) => name.toLowerCase().replace(/[\s_-]/g, "");
function editsBetween(a, b) {
    if (Math.max(a.length, b.length) > LONGEST_NAME)
        return a === b ? 0 : Infinity;
    const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(a, b);
    if (edits !== 2 || a.length !== b.length)
        return edits;
    // Two swapped letters count as one typo.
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
const digitsOf = (name) => name.replace(/\D/g, "");
const wordsOf = (name) => name.match(/\d+|\p{Lu}+(?!\p{Ll})|\p{L}\p{Ll}*/gu)?.map((word) => word.toLowerCase()) ?? [];
/** Like `nearMiss`, but `row2` for `row1`, `min_size` for `max_size` and `total_a` for `total` are no typos. */
function typoOf(wanted, candidates) {
    const words = wordsOf(wanted);
    const isAlike = (others) => others.length === words.length
        ? words.every((word, at) => editsBetween(word, others[at] ?? "") <= (word.length + 1) / 2.5)
        : !words.every((word) => others.includes(word)) && !others.every((word) => words.includes(word));
    return nearMiss(wanted, candidates.filter((each) => digitsOf(each) === digitsOf(wanted) && isAlike(wordsOf(each))));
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
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);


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

/***/ 97240:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B4: () => (/* binding */ formatCount),
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   Lt: () => (/* binding */ fenceFor),
/* harmony export */   MH: () => (/* binding */ listedUpTo),
/* harmony export */   Xo: () => (/* binding */ formatSeconds),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   br: () => (/* binding */ mayBeShortened),
/* harmony export */   dh: () => (/* binding */ brief),
/* harmony export */   hS: () => (/* binding */ counted),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   z3: () => (/* binding */ formatBytes)
/* harmony export */ });
/** More backticks than `text` has in a row, and at least `least`. */
function fenceFor(text, least = 1) {
    const runs = text.match(/`+/g) ?? [];
    return "`".repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), least));
}
/** Quotes code, a value or a name inside prose. */
function code(text) {
    const line = text.replace(/\s+/g, (gap) => (/[\r\n]/.test(gap) ? " " : gap)) || " ";
    const fence = fenceFor(line);
    const wouldLoseSpaces = line.startsWith(" ") && line.endsWith(" ") && /[^ ]/.test(line);
    const pad = wouldLoseSpaces || /^`|`$/.test(line) ? " " : "";
    return `${fence}${pad}${line}${pad}${fence}`;
}
/** Cuts the middle out of a long text, since both of its ends tend to matter. */
function shorten(text, most) {
    if (text.length <= most)
        return text;
    const head = Math.ceil((most - 1) * 0.7);
    const start = text.slice(0, head).replace(/[\ud800-\udbff]$/, "");
    const end = text.slice(text.length - (most - 1 - head)).replace(/^[\udc00-\udfff]/, "");
    return `${start}…${end}`;
}
/** Such a text may have had more lines, so they must not be counted. */
const mayBeShortened = (text) => text.includes("…");
/** Quotes text of any length that came from outside. */
function brief(text, most = 120) {
    return code(shorten(text, most));
}
/** `1,234,567`, without loading locale data. */
function formatCount(count) {
    return String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ",");
}
/** `1 check`, `2 checks`. */
function counted(count, noun, plural = `${noun}s`) {
    return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}
/** `a, b and c`. */
function listed(items, word = "and") {
    return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${word} ${items.at(-1)}`;
}
/** `a, b and 3 more`: a list of at most `most` parts, of which the count is one. */
function listedUpTo(items, most) {
    if (items.length <= most)
        return listed(items);
    return listed([...items.slice(0, most - 1), `${formatCount(items.length - most + 1)} more`]);
}
const threeDigits = (amount) => Number(amount.toPrecision(amount < 1000 ? 3 : 21));
function formatSeconds(seconds) {
    if (seconds >= 1 || seconds === 0)
        return `${threeDigits(seconds >= 100 ? Math.round(seconds) : seconds)} s`;
    return seconds >= 0.001 ? `${threeDigits(seconds * 1e3)} ms` : `${threeDigits(seconds * 1e6)} µs`;
}
function formatBytes(bytes) {
    const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), 4);
    if (power === 0)
        return counted(bytes, "byte");
    const amount = bytes / 1024 ** power;
    return `${amount < 100 ? threeDigits(amount) : Math.round(amount)} ${"KMGT"[power - 1]}iB`;
}


/***/ }),

/***/ 29744:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CL: () => (/* binding */ readStored),
/* harmony export */   Sb: () => (/* binding */ storeIfPossible),
/* harmony export */   ol: () => (/* binding */ digestOf),
/* harmony export */   vK: () => (/* binding */ writeAtomically)
/* harmony export */ });
/* unused harmony export writeOutput */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25024);




/** A short name for any JSON content. */
function digestOf(content) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(JSON.stringify(content)).digest("hex").slice(0, 24);
}
/** Reads JSON that we stored and can make again, so a missing or damaged file is no error. */
function readStored(path) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessItThrows */ .td)(() => JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path, "utf8"))) ?? undefined;
}
/** Readers see the old content or the new, even if we are killed half-way or the disk is full. */
function writeAtomically(path, content) {
    const unfinished = `${path}.${process.pid}.tmp`;
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(unfinished, content);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(unfinished, path);
    }
    catch (error) {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(unfinished))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(unfinished);
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .isDiskFull */ .b$)(error) ? (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .diskFull */ .xg)(path) : error;
    }
}
/** For a cache: if it cannot be written, that costs only time. */
function storeIfPossible(path, content) {
    (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessItThrows */ .td)(() => writeAtomically(path, content));
}
/** Writes to a path that the user named, which may be a link, a pipe or `/dev/stdout`. */
function writeOutput(path, content) {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    // Writing in place keeps a file's links, owner and mode, so the room for it is tried first.
    const trial = `${path}.${process.pid}.tmp`;
    try {
        if (stats?.isFile())
            requireRoom(trial, content);
        (stats ? writeFileSync : writeAtomically)(path, content);
    }
    catch (error) {
        throw isDiskFull(error) ? diskFull(path) : error;
    }
}
function requireRoom(trial, content) {
    try {
        writeFileSync(trial, content);
    }
    catch (error) {
        // The folder may be read-only although the file is not.
        if (isDiskFull(error))
            throw error;
    }
    finally {
        if (existsSync(trial))
            rmSync(trial);
    }
}


/***/ }),

/***/ 83688:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vg: () => (/* binding */ escapeCharacter),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);


function encodingOf(bytes) {
    const [first, second, third, fourth] = bytes;
    if (first === 0xff && second === 0xfe)
        return "utf-16le";
    if (first === 0xfe && second === 0xff)
        return "utf-16be";
    if (first && second === 0 && third && fourth === 0)
        return "utf-16le";
    if (first === 0 && second && third === 0 && fourth)
        return "utf-16be";
    return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? "utf-8" : "windows-1252";
}
/** Decodes a file as editors save it, dropping any byte-order mark. Line ends stay as they are. */
function decodeText(bytes) {
    const encoding = encodingOf(bytes);
    // Streaming avoids a shortcut in some Node releases that reads windows-1252 as Latin-1.
    const decoder = new TextDecoder(encoding);
    const text = decoder.decode(bytes, { stream: encoding === "windows-1252" });
    return { text, encoding };
}
const ESCAPES = { "\n": "\\n", "\r": "\\r", "\t": "\\t", "\\": "\\\\" };
/** As Python writes the character in a string literal. */
function escapeCharacter(character) {
    const point = character.codePointAt(0) ?? 0;
    const [letter, width] = point < 0x100 ? ["x", 2] : point < 0x10000 ? ["u", 4] : ["U", 8];
    return ESCAPES[character] ?? `\\${letter}${point.toString(16).padStart(width, "0")}`;
}
const readText = (path) => decodeText((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path)).text;


/***/ }),

/***/ 18702:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $L: () => (/* binding */ pointerSteps),
/* harmony export */   Gf: () => (/* binding */ integerValue),
/* harmony export */   Gv: () => (/* binding */ isObject),
/* harmony export */   PZ: () => (/* binding */ EXACT_FROM),
/* harmony export */   ci: () => (/* binding */ withNotes),
/* harmony export */   h$: () => (/* binding */ notesOf),
/* harmony export */   iB: () => (/* binding */ NestedTooDeep),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   wz: () => (/* binding */ decodeValue)
/* harmony export */ });
const EXACT_FROM = 100_000_000;
const MAX_DEPTH = 200;
/** Starts a string that stands for something JSON cannot hold. `probe/values/plain_viewer.py` writes the same. */
const TAG = "\u0000";
/** Starts `[NOTED, list or object, notes]`. */
const NOTED = `${TAG}n`;
/** Kept apart from the values, so that whatever reads only JSON need not know of them. A copy has none. */
const allNotes = new WeakMap();
function notesOf(value) {
    return typeof value === "object" && value !== null ? allNotes.get(value) : undefined;
}
function withNotes(value, notes) {
    if (notes)
        allNotes.set(value, notes);
    return value;
}
function isObject(value) {
    return typeof value === "object" && value !== null && !Array.isArray(value);
}
function integerValue(integer) {
    return integer >= EXACT_FROM || integer <= -EXACT_FROM ? integer : Number(integer);
}
function untag(text) {
    const rest = text.slice(2);
    if (text[1] === "i")
        return integerValue(BigInt(rest));
    if (text[1] === "x")
        return rest[0] === "-" ? -BigInt(rest.slice(1)) : BigInt(rest);
    if (text[1] === "f")
        return Number(rest);
    return rest;
}
/** The notes come from the student's process, so their form is checked. */
function decodeNoted([, tagged, notes], depth) {
    const value = decodeValue(tagged, depth);
    const { labels, labelColumns, unconvertible, offByATurn, dims, brackets, conversions = {}, coords = {}, } = notes;
    const areTexts = (list = []) => list.every((each) => typeof each === "string");
    const isSound = [labels, labelColumns, unconvertible, offByATurn, dims].every(areTexts) &&
        [conversions, coords].every((part) => isObject(part) && decodeValue(part, depth + 1)) &&
        Object.values(coords).every(Array.isArray);
    if (!isSound || brackets)
        throw new SyntaxError("bad notes");
    return withNotes(value, notes);
}
class NestedTooDeep extends SyntaxError {
    levels = MAX_DEPTH;
}
/** Turns parsed, tagged JSON into a value. It works in place, since values can be very large. */
function decodeValue(tagged, depth = 0) {
    if (typeof tagged === "string")
        return tagged[0] === TAG ? untag(tagged) : tagged;
    if (typeof tagged !== "object" || tagged === null)
        return tagged;
    if (depth > MAX_DEPTH)
        throw new NestedTooDeep(`it is nested more than ${MAX_DEPTH} levels deep`);
    if (Array.isArray(tagged)) {
        if (tagged[0] === NOTED)
            return decodeNoted(tagged, depth);
        for (let index = 0; index < tagged.length; index++) {
            if (typeof tagged[index] !== "number")
                tagged[index] = decodeValue(tagged[index], depth + 1);
        }
        return tagged;
    }
    const object = tagged;
    for (const key of Object.keys(object))
        object[key] = decodeValue(object[key], depth + 1);
    return object;
}
/** What `JSON.parse` rejects or rounds. */
const SPECIAL_NUMBER = /-?Infinity|NaN|(?<![\w.+-])-?\d{9,}(?![\w.+-])/;
const STRING_OR_NUMBER = new RegExp(String.raw `"[^"\\]*(?:\\.[^"\\]*)*"|${SPECIAL_NUMBER.source}`, "g");
/** The text with tags, as the probe would have written it. */
function withTags(text) {
    // Most text needs no tag, and a copy of a large recording would double the memory.
    if (!SPECIAL_NUMBER.test(text) && !text.includes("\\u0000"))
        return text;
    return text.replace(STRING_OR_NUMBER, (token, offset) => {
        const isKey = () => /^\s*:/.test(text.slice(offset + token.length, offset + token.length + 200));
        if (token[0] === '"')
            return token.startsWith('"\\u0000') && !isKey() ? `"\\u0000s${token.slice(1)}` : token;
        if (/^-?[1-9]\d*$/.test(token))
            return isKey() ? token : `"\\u0000i${token}"`;
        return /[IN]/.test(token) && !isKey() ? `"\\u0000f${token}"` : token;
    });
}
/** Parses JSON as Python does: integers stay exact, and `NaN` and `Infinity` are numbers. */
function parseJson(text) {
    try {
        return decodeValue(JSON.parse(withTags(text)));
    }
    catch (error) {
        // Positions in the error should be those of the text that the reader has.
        JSON.parse(text.replace(STRING_OR_NUMBER, (token) => (/^-?[IN]/.test(token) ? "0".padEnd(token.length) : token)));
        throw error;
    }
}
/** The keys and positions that a JSON Pointer passes through. */
function pointerSteps(pointer) {
    return pointer
        .split("/")
        .slice(1)
        .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
}


/***/ }),

/***/ 98311:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   Vd: () => (/* binding */ isProgram),
/* harmony export */   de: () => (/* binding */ variablesLike),
/* harmony export */   kX: () => (/* binding */ programName),
/* harmony export */   mB: () => (/* binding */ runProgram),
/* harmony export */   oe: () => (/* binding */ searchPath)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46193);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25024);
/* harmony import */ var _base_locations_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31655);







const GUARD_LINE = /^guard (\d+)\r?\n/m;
const ALLOWED = new RegExp(`^(${[
    "HOME|USER|LOGNAME|LANG|LC_\\w+|TMPDIR|TEMP|TMP|XDG_CONFIG_(HOME|DIRS)|XDG_DATA_HOME",
    "SYSTEMROOT|SYSTEMDRIVE|COMSPEC|PATHEXT|USERPROFILE|(LOCAL)?APPDATA|PROGRAMDATA|PROCESSOR_ARCHITECTURE|WINDIR",
    "(DY)?LD_LIBRARY_PATH|PYTHONUSERBASE|PYENV_(ROOT|VERSION)|(ASDF|MISE)_(DATA_DIR|PYTHON_VERSION)",
    "(HTTPS?|ALL|NO)_PROXY|SSL_CERT_(FILE|DIR)|SSL_CLIENT_CERT|(REQUESTS|CURL)_CA_BUNDLE|GIT_SSL_CAINFO|NETRC",
].join("|")})$`, "i");
const FIXED = {
    NO_COLOR: "1",
    // Windows' install manager would otherwise download a Python when it has none.
    PYTHON_MANAGER_AUTOMATIC_INSTALL: "false",
};
/** The user's variables whose names match. */
function variablesLike(names) {
    return Object.fromEntries(Object.entries(process.env).filter(([name]) => names.test(name)));
}
/** `PATH` without its relative entries, which would find programs in a student's folder. */
function searchPath() {
    return (process.env.PATH ?? "").split(node_path__WEBPACK_IMPORTED_MODULE_3__.delimiter).filter((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.isAbsolute)(folder));
}
/** The Store's and the install manager's `python.exe` can be started, but not opened or followed. */
function isAppAlias(path) {
    if (process.platform !== "win32" || !/[\\/]Microsoft[\\/]WindowsApps[\\/]/i.test(path))
        return false;
    const names = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .unlessItThrows */ .td)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(path))) ?? [];
    return names.some((name) => name.toLowerCase() === (0,node_path__WEBPACK_IMPORTED_MODULE_3__.basename)(path).toLowerCase());
}
function isProgram(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_2__.constants.X_OK);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.statSync)(path).isFile();
    }
    catch {
        return isAppAlias(path);
    }
}
function programName(name) {
    return process.platform === "win32" && !/\.exe$/i.test(name) ? `${name}.exe` : name;
}
function findProgram(name) {
    return searchPath()
        .map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, programName(name)))
        .find(isProgram);
}
/** What a runner keeps its tokens and commands in, and where an installer may keep its own files. */
function shield() {
    const { RUNNER_TEMP: temp, GITHUB_ENV: commands, GITHUB_WORKSPACE: workspace } = process.env;
    const inTemp = temp && (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.existsSync)(temp) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.readdirSync)(temp) : [];
    const keepOut = [
        ...inTemp.filter((name) => name.startsWith("git-credentials")).map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(temp ?? "", name)),
        ...(commands && (0,node_path__WEBPACK_IMPORTED_MODULE_3__.isAbsolute)(commands) ? [(0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(commands)] : []),
        ...(workspace ? [(0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(workspace, ".git")] : []),
    ];
    return { keepOut, cache: (0,_base_locations_js__WEBPACK_IMPORTED_MODULE_6__/* .cacheFolder */ .nF)() };
}
async function execute(program, args, options) {
    if (isAppAlias(program)) {
        // `exec` would first look at the file, and conclude that there is none.
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, {
            cwd: options.cwd,
            env: options.env,
            stdio: ["ignore", "pipe", "pipe"],
        });
        child.stdout.on("data", options.listeners.stdout);
        child.stderr.on("data", options.listeners.stderr);
        return (await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(child, "close"))[0];
    }
    const { exec } = await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 41955));
    // `exec` splits its first argument as a command line.
    return exec(`"${program.replaceAll('"', '\\"')}"`, args, {
        ...options,
        silent: true,
        ignoreReturnCode: true,
    });
}
/**
 * Runs an interpreter or installer. It gets no secret from our environment, and starts at the root
 * of the file system, since uv and version managers obey files in the working folder and above it.
 */
async function runProgram(command, options = {}) {
    const { signal, onLine, variables, guard } = options;
    signal?.throwIfAborted();
    const ended = { ok: false, stdout: "", output: "" };
    let guardPid;
    const stop = () => {
        // It may have just ended by itself.
        (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .unlessItThrows */ .td)(() => guardPid && signal?.aborted && process.kill(guardPid));
    };
    const listenerFor = (isStdout) => {
        const decoder = new node_string_decoder__WEBPACK_IMPORTED_MODULE_4__.StringDecoder();
        let unfinished = "";
        return (chunk) => {
            let text = decoder.write(chunk);
            const greeting = guard && isStdout && !guardPid ? GUARD_LINE.exec(text) : null;
            if (greeting) {
                [guardPid, text] = [Number(greeting[1]), text.replace(GUARD_LINE, "")];
                stop();
            }
            if (isStdout)
                ended.stdout += text;
            ended.output = (ended.output + text).slice(-100_000);
            const lines = (unfinished + text).split(/\r?\n/);
            unfinished = lines.pop() ?? "";
            for (const line of lines)
                onLine?.(line);
        };
    };
    const wrapper = guard
        ? [guard, "-I", "-S", (0,_base_locations_js__WEBPACK_IMPORTED_MODULE_6__/* .shippedPath */ .xd)("environment/install/installer_guard.py"), JSON.stringify(shield())]
        : [];
    const [program = "", ...args] = [...wrapper, ...command];
    const env = { ...variablesLike(ALLOWED), PATH: searchPath().join(node_path__WEBPACK_IMPORTED_MODULE_3__.delimiter), ...FIXED, ...variables };
    signal?.addEventListener("abort", stop);
    try {
        const status = await execute(program, args, {
            cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_3__.parse)(process.execPath).root,
            env: env,
            listeners: { stdout: listenerFor(true), stderr: listenerFor(false) },
        });
        ended.ok = status === 0;
    }
    catch (error) {
        ended.output += (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error);
    }
    signal?.removeEventListener("abort", stop);
    signal?.throwIfAborted();
    return ended;
}


/***/ }),

/***/ 178:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ isCausedBy),
/* harmony export */   Z: () => (/* binding */ sharedCause)
/* harmony export */ });
/** The `cause` of every failure of this kind that has the same `origin`. */
function sharedCause(kind, ...origin) {
    return [kind, ...origin].map(String).join(":");
}
function isCausedBy(feedback, ...kinds) {
    return kinds.some((kind) => feedback?.cause?.startsWith(`${kind}:`));
}


/***/ }),

/***/ 57863:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MX: () => (/* binding */ printsOf),
/* harmony export */   Qm: () => (/* binding */ wrong),
/* harmony export */   XK: () => (/* binding */ feedbackOf),
/* harmony export */   nE: () => (/* binding */ notRun),
/* harmony export */   r4: () => (/* binding */ placeKey)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97240);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29744);



const MOST_PRINTED = 2000;
function wrong(message, symptom, suggestion) {
    return { outcome: "wrong", message, symptom, suggestion };
}
function notRun(actor) {
    return { outcome: "crashed", message: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("failure/not-run", { actor }), symptom: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("symptom/not-run") };
}
function placeKey({ file, cell, line }) {
    return [file, cell ?? "", line ?? ""].join(":");
}
/** The end of a long output is kept as well as its start. */
function printsOf({ stdout = "", stderr = "" }) {
    return {
        ...(stdout.trim() && { stdout: (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(stdout.trimEnd(), MOST_PRINTED) }),
        ...(stderr.trim() && { stderr: (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(stderr.trimEnd(), MOST_PRINTED) }),
    };
}
/** `identity` distinguishes this check from others, for a failure that shares its cause with none. */
function feedbackOf({ outcome, cause, ...parts }, identity) {
    return { ...parts, cause: cause ?? (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)([...identity, parts.message]) };
}


/***/ }),

/***/ 95053:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D7: () => (/* binding */ lineSubject),
/* harmony export */   d$: () => (/* binding */ lineNoun),
/* harmony export */   mO: () => (/* binding */ isInSameCell),
/* harmony export */   r7: () => (/* binding */ isSameLine)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7502);


/** A script counts as one cell. */
const isInSameCell = (one, other) => one?.file === other?.file && one?.cell === other?.cell;
const isSameLine = (one, other) => isInSameCell(one, other) && one?.line === other?.line;
/** `line 4`, with its cell or file where the reader would otherwise look in the wrong place. */
function lineNoun({ file, cell, line = 0 }, taskFile) {
    // A text notebook's lines are counted through the whole file.
    if (cell !== undefined && (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .isNotebook */ .Aj)(file))
        return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/line-of-cell", { line, cell });
    return file === taskFile
        ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/line-in-task", { line })
        : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/line-in-other-file", { line, file });
}
/** ``line 4, `total += x`,`` */
function lineSubject(place, taskFile) {
    const line = lineNoun(place, taskFile);
    return place.source ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/line-with-source", { line, source: place.source }) : line;
}


/***/ }),

/***/ 66109:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dt: () => (/* binding */ firstFew),
/* harmony export */   K$: () => (/* binding */ growthNoun),
/* harmony export */   dn: () => (/* binding */ actorOf),
/* harmony export */   lo: () => (/* binding */ nth)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97240);
/* harmony import */ var _manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8242);



/** `1st` for index 0. Counting from 0 or from 1 is then not in doubt. */
const nth = (index) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/ordinal", { count: index + 1 });
/** `a, b, c and 4 more`. */
function firstFew(items, show, most = 5) {
    const rest = items.length > most ? [(0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/more", { count: items.length - most })] : [];
    return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/list", { items: [...items.slice(0, most).map((item) => show(item)), ...rest] });
}
/** What a check runs, to start a sentence with. */
function actorOf(check, file = "") {
    return (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .brief */ .dh)((0,_manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOf */ .I)(check).whatRuns(check, file));
}
/** A measured class of growth. The report's own text for the last one is English. */
const growthNoun = (growth) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/growth", { growth, isBeyond: growth.startsWith("n^4") });


/***/ }),

/***/ 44124:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   hl: () => (/* binding */ ManifestErrors),
/* harmony export */   pS: () => (/* binding */ shownPath),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25024);
/* harmony import */ var _base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80974);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8551);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97240);




const MOST_SHOWN = 20;
/** Collects an instructor's errors, so that one run reports them all. */
class ManifestErrors {
    #found = [];
    add(path, line, message) {
        this.#found.push({ path, line, message });
    }
    get count() {
        return this.#found.length;
    }
    toError() {
        const sorted = this.#found.toSorted((a, b) => a.path === b.path ? a.line - b.line : a.path < b.path ? -1 : 1);
        // An error under an anchor is found once for each alias.
        const lines = [
            ...new Set(sorted.map(({ path, line, message }) => `${shownPath(path)}:${line}: ${message}`)),
        ];
        const rest = lines.splice(MOST_SHOWN).length;
        if (rest > 0)
            lines.push(`There ${rest === 1 ? "is" : "are"} ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(rest, "more error")}.`);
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

/***/ 39734:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Pr: () => (/* binding */ DOTTED_NAME),
  An: () => (/* binding */ readExpect),
  PD: () => (/* binding */ readTextMatchers)
});

// EXTERNAL MODULE: ./.compiled/manifest/errors.js
var errors = __webpack_require__(44124);
// EXTERNAL MODULE: ./.compiled/manifest/paths.js
var paths = __webpack_require__(67571);
// EXTERNAL MODULE: ./.compiled/manifest/expect/library-forms.js
var library_forms = __webpack_require__(85228);
// EXTERNAL MODULE: ./.compiled/manifest/expect/readers.js
var readers = __webpack_require__(68837);
// EXTERNAL MODULE: ./.compiled/manifest/expect/sorted-by.js
var sorted_by = __webpack_require__(77088);
;// CONCATENATED MODULE: ./.compiled/manifest/expect/matchers.js




function readTolerance(entry) {
    if (entry.isScalar)
        return { absolute: Number(entry.json), relative: 0 };
    if (entry.fields.length === 0)
        return entry.refuse("`tolerance` is empty. Give `relative` or `absolute`.");
    const { relative = 0, absolute } = entry.json;
    if (relative < 1)
        return { relative, absolute };
    return entry.refuse(`A relative tolerance of ${relative} lets even 0 pass. For ${relative} %, write ${relative / 100}.`);
}
function readSortedBy(entry, { matchers, output }, onText) {
    const { equals, isRecorded, unordered } = matchers;
    matchers.sortedBy = entry.texts;
    if (unordered)
        entry.refuse("`unordered` frees the order of all rows, and `sorted-by` only that of ties. Remove one.");
    else if (equals === undefined || output.kind === "plots" || (onText && isRecorded))
        entry.refuse("`sorted-by` has no rows to apply to. Give a table with `equals` beside it.");
    else if (!isRecorded) {
        const reason = (0,sorted_by/* whyNotSortedBy */.Ys)(equals, entry.texts);
        if (reason)
            entry.refuse(reason);
    }
}
/** Call it once the matchers are read: a modifier that none of them uses is refused. */
function readModifiers(reading) {
    const { parent, matchers, output } = reading;
    const [tolerance, unordered] = [parent.child("tolerance"), parent.child("unordered")];
    if (tolerance)
        matchers.tolerance = readTolerance(tolerance);
    if (unordered)
        matchers.unordered = unordered.json === true;
    if (parent.child("trim")?.json)
        matchers.trim = true;
    const { equals, numbers, isRecorded } = matchers;
    const onText = (0,readers/* isReadAsText */.qR)(reading) && !(output.kind === "file" && readers/* DATABASE_ENDING */.Ae.test(output.path));
    const sortedBy = parent.child("sorted-by");
    if (sortedBy)
        readSortedBy(sortedBy, reading, onText);
    if (numbers)
        return;
    const hasLines = onText && typeof equals === "string";
    if (equals === undefined || hasLines || (onText && isRecorded)) {
        const needed = onText ? "`numbers`" : "`equals` or `numbers`";
        tolerance?.refuse(`\`tolerance\` has no numbers to apply to. Give ${needed} beside it.`);
    }
    const hasOrder = Array.isArray(equals) ||
        Array.isArray((0,library_forms/* quantityIn */.PA)(equals ?? null)?.value) ||
        isRecorded ||
        hasLines ||
        ["$rows", "$sealed"].some((key) => parent.child("equals")?.child(key));
    if ((matchers.unordered || equals === undefined) && !hasOrder)
        unordered?.refuse("`unordered` has no list to apply to. Give one with `equals` or `numbers`.");
}
/** Reads the matchers among an entry's keys. Schemas and recorded values are left to `pending`. */
function readMatchers(parent, output, pending, givesText = false) {
    const matchers = {};
    const reading = { parent, output, matchers, pending, givesText };
    const usable = readers/* MATCHERS */.kS.filter((name) => output.kind !== "plots" || readers/* READERS */.Hk[name].sees === "value");
    for (const name of readers/* MATCHERS */.kS) {
        const entry = parent.child(name);
        if (!entry)
            continue;
        const expected = readers/* READERS */.Hk[name].read(entry, reading);
        if (expected !== undefined)
            Object.assign(matchers, { [name]: expected });
        if (!usable.includes(name))
            entry.refuse(`${(0,errors/* quoted */.TL)(name)} applies to text, and \`plots\` is a list of axes. Use ${(0,errors/* oneOf */.yL)(usable)}.`);
    }
    readModifiers(reading);
    if (output.kind !== "value" && output.kind !== "file" && !readers/* MATCHERS */.kS.some((name) => parent.child(name)))
        parent.refuse(`${(0,errors/* quoted */.TL)(output.kind)} expects nothing, so anything would pass. Give ${(0,errors/* oneOf */.yL)(usable)}.`);
    return matchers;
}

;// CONCATENATED MODULE: ./.compiled/manifest/expect/expect.js




const VALUE_KEYS = [...readers/* MATCHERS */.kS, ...readers/* MODIFIERS */.RG];
const DOTTED_NAME = /^[\p{XID_Start}_]\p{XID_Continue}*(\.[\p{XID_Start}_]\p{XID_Continue}*)*$/u;
const MAKES_TEXT = /(?<![a-z])(str|repr|format|text|string)(?![a-z])|\bf["']|\.join\(/i;
/** Why a key of `expect` would be ignored, with the fix. */
function objection(key, { kind, hasValue, seesPython }, raises) {
    const onValue = VALUE_KEYS.includes(key) || key === "type";
    if (onValue && !hasValue) {
        const fix = key === "type" ? "Remove it" : "Put it under `stdout` or `files`";
        return `applies to the value of \`eval\`, and a ${(0,errors/* quoted */.TL)(kind)} check has none. ${fix}.`;
    }
    if (key === "exit" && hasValue)
        return "applies to `run` and `command`. Use `raises: SystemExit` here.";
    const instead = new Map(Object.entries({ raises: "`exit`", message: "`stderr`", plots: "a `run` check" })).get(key);
    if (instead && !seesPython)
        return `cannot be seen from outside a ${(0,errors/* quoted */.TL)(kind)}. Use ${instead}.`;
    if (key === "message" && !raises)
        return "is the text of an exception. Add `raises`, or use `stderr` for the text of `sys.exit`.";
    if (raises && (onValue || key === "exit"))
        return "cannot hold together with `raises`. Make two checks.";
    return undefined;
}
const PYTHON_NAMES = new Map(Object.entries({
    string: "str",
    boolean: "bool",
    dictionary: "dict",
    None: "NoneType",
    null: "NoneType",
    "np.array": "ndarray",
    "numpy.array": "ndarray",
}));
function readClassName(entry) {
    const meant = entry && PYTHON_NAMES.get(entry.text);
    if (meant)
        return entry.refuse(`${(0,errors/* quoted */.TL)(entry.text)} is not a class. Python calls it ${(0,errors/* quoted */.TL)(meant)}.`);
    if (!entry || DOTTED_NAME.test(entry.text))
        return entry?.text;
    return entry.refuse(`${(0,errors/* quoted */.TL)(entry.text)} is not the name of a class. Give one name, such as \`list\` or \`ValueError\`.`);
}
function readFiles(entry, pending) {
    const files = new Map();
    for (const [written, field] of entry.fields) {
        const path = (0,paths/* readPath */.G)(field, written) ?? written;
        if (files.has(path))
            field.refuse(`${(0,errors/* quoted */.TL)(path)} is given twice. Join its matchers.`);
        const matchers = readMatchers(field, { kind: "file", path }, pending);
        const [sheet, header] = [field.get("sheet"), field.get("header")];
        if (sheet)
            matchers.sheet = sheet.text;
        if (header)
            matchers.header = header.json;
        const table = field.get("table");
        if (table)
            matchers.table = table.text;
        if (!readers/* DATABASE_ENDING */.Ae.test(path))
            table?.refuse("`table` applies to SQLite files, which end in `.db`, `.db3`, `.sqlite` or `.sqlite3`. Remove it.");
        if (!/\.xlsx$/i.test(path))
            sheet?.refuse("`sheet` applies to xlsx workbooks only. Remove it.");
        if (!/\.([ct]sv|xlsx)$/i.test(path))
            header?.refuse("`header` applies to CSV and xlsx files only. Remove it.");
        files.set(path, matchers);
    }
    return Object.fromEntries(files);
}
/** Bare text means `equals`, but `contains` on the screen of a dialogue. */
function readTextMatchers(entry, output, pending) {
    if (!entry.isScalar)
        return readMatchers(entry, output, pending);
    if (output.kind !== "sees")
        return { equals: entry.text };
    if (!entry.text.trim())
        entry.refuse("Every text contains the empty text. Say what must be there.");
    return { contains: [entry.text] };
}
function readExpect(entry, visible, pending) {
    if (!entry)
        return {};
    const raises = readClassName(entry.get("raises"));
    let isSound = true;
    for (const [key, field] of entry.fields) {
        const reason = objection(key, visible, raises !== undefined);
        if (reason)
            field.refuse(`${(0,errors/* quoted */.TL)(key)} ${reason}`);
        isSound &&= !reason;
    }
    const hasValue = isSound && VALUE_KEYS.some((key) => entry.child(key));
    const givesText = entry.get("type")?.text === "str" || MAKES_TEXT.test(visible.expression ?? "");
    const [files, plots] = [entry.get("files"), entry.get("plots")];
    const text = (kind) => {
        const written = entry.get(kind);
        return written && readTextMatchers(written, { kind }, pending);
    };
    return {
        value: hasValue ? readMatchers(entry, { kind: "value" }, pending, givesText) : undefined,
        type: readClassName(entry.get("type")),
        raises,
        message: text("message"),
        stdout: text("stdout"),
        stderr: text("stderr"),
        exit: entry.get("exit")?.json,
        files: files && readFiles(files, pending),
        plots: plots && readMatchers(plots, { kind: "plots" }, pending),
    };
}


/***/ }),

/***/ 32691:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   uT: () => (/* binding */ parseFormula),
/* harmony export */   yT: () => (/* binding */ partsOfFormula)
/* harmony export */ });
/* unused harmony export PLAIN_NAME */
// Reads a formula as SymPy prints it.
const NUMBER = String.raw `(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`;
const NAME = String.raw `[\p{ID_Start}_]\p{ID_Continue}*`;
const PLAIN_NAME = new RegExp(`^${NAME}$`, "u");
/** Those that bind least come first, as in Python. */
const LEVELS = [["<", "<=", ">", ">="], ["|"], ["&"], ["+", "-"], ["*", "/"]];
/** `symbols` may have names that Python does not allow, such as `\theta`. Throws a `SyntaxError`. */
function parseFormula(text, symbols = []) {
    const odd = symbols.filter((name) => name && !PLAIN_NAME.test(name)).sort((a, b) => b.length - a.length);
    const escaped = odd.map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
    const tokens = text.match(new RegExp([...escaped, NUMBER, NAME, "\\*\\*|[<>]=|\\S"].join("|"), "gu")) ?? [];
    let at = 0;
    const take = (...signs) => (signs.includes(tokens[at] ?? "") ? tokens[at++] : undefined);
    const unexpected = () => new SyntaxError(at < tokens.length ? `\`${tokens[at]}\` is out of place` : "it ends too early");
    function operation(level = 0) {
        const signs = LEVELS[level];
        if (!signs)
            return power();
        let left = operation(level + 1);
        for (let call = take(...signs); call; call = take(...signs))
            left = { call, args: [left, operation(level + 1)] };
        return left;
    }
    function power() {
        const sign = take("-", "+", "~");
        if (sign)
            return { call: sign, args: [{ literal: "0" }, power()] };
        const base = operand();
        return take("**") ? { call: "**", args: [base, power()] } : base;
    }
    function bracketed() {
        const items = [operation()];
        while (take(",") && tokens[at] !== ")")
            items.push(operation());
        if (!take(")"))
            throw unexpected();
        return items;
    }
    function operand() {
        if (take("(")) {
            const items = bracketed();
            return items.length === 1 ? items[0] : { call: ",", args: items };
        }
        const token = tokens[at] ?? "";
        const isName = PLAIN_NAME.test(token) || odd.includes(token);
        if (!isName && !/^\.?\d/.test(token))
            throw unexpected();
        at++;
        if (!isName)
            return { literal: token };
        return take("(") ? { call: token, args: bracketed() } : { symbol: token };
    }
    const formula = operation();
    if (at < tokens.length)
        throw unexpected();
    return formula;
}
/** The formula, and each of its parts at any depth. */
function partsOfFormula(formula) {
    const parts = [formula];
    for (const part of parts)
        if ("args" in part)
            parts.push(...part.args);
    return parts;
}


/***/ }),

/***/ 85228:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PA: () => (/* binding */ quantityIn),
/* harmony export */   Pt: () => (/* binding */ isAmount),
/* harmony export */   UA: () => (/* binding */ refuseBrokenLibraryForms),
/* harmony export */   dw: () => (/* binding */ isFormula),
/* harmony export */   po: () => (/* binding */ isGrid),
/* harmony export */   rC: () => (/* binding */ unitsIn)
/* harmony export */ });
/* unused harmony exports SYMBOL_KINDS, whyUnreadableFormula */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25024);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18702);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44124);
/* harmony import */ var _formula_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32691);
// How `equals` holds a formula, a quantity or an array with coordinates.




const SYMBOL_KINDS = ["complex", "real", "positive", "negative", "integer", "natural"];
const isFormula = (value) => (0,_base_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) && typeof value.$formula === "string";
const isGrid = (value) => (0,_base_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) && Array.isArray(value.$dims) && Array.isArray(value.values);
const isAmount = (value) => Array.isArray(value) ? isAmount(value[0] ?? 0) : typeof value === "number" || typeof value === "bigint";
/** A recording has `$unit`, because one with `unit` asks for just that unit. */
function quantityIn(value) {
    if (!(0,_base_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) || value.value === undefined)
        return undefined;
    const unit = value.$unit ?? value.unit;
    const isQuantity = typeof unit === "string" && Object.keys(value).length === 2 && (value.$unit || isAmount(value.value));
    return isQuantity ? { value: value.value, unit } : undefined;
}
const knownUnits = new WeakMap();
/** The units to which the student's library is asked to convert. It gets no expected number. */
function unitsIn(matchers) {
    if (!matchers)
        return [];
    const units = new Set();
    const collect = (part) => {
        if (typeof part !== "object" || part === null)
            return;
        const quantity = quantityIn(part);
        if (!quantity)
            (Array.isArray(part) ? part : Object.values(part)).forEach(collect);
        else if ("$unit" in part || !matchers.isRecorded)
            units.add(quantity.unit);
    };
    if (!knownUnits.has(matchers)) {
        collect(matchers.equals);
        knownUnits.set(matchers, [...units]);
    }
    return knownUnits.get(matchers) ?? [];
}
function whyUnreadableFormula({ $formula, symbols = {} }) {
    try {
        (0,_formula_js__WEBPACK_IMPORTED_MODULE_3__/* .parseFormula */ .uT)($formula, Object.keys(symbols));
        return undefined;
    }
    catch (error) {
        return `This formula cannot be read: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}. Write it as Python does, as in \`2*x**3\`.`;
    }
}
function formulaError(written) {
    const { $formula, symbols = {}, ...others } = written;
    if (typeof $formula !== "string")
        return "`$formula` takes text. Put quotes around it.";
    if (Object.keys(others).length > 0)
        return "Only `symbols` may stand beside `$formula`. Put quotes around a formula that has a comma.";
    if (!(0,_base_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(symbols) || !Object.values(symbols).every((kind) => SYMBOL_KINDS.includes(kind)))
        return `\`symbols\` gives each name one of ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)(SYMBOL_KINDS)}, as in \`{ x: real }\`.`;
    return whyUnreadableFormula(written);
}
function gridError({ $dims, coords = {}, values, ...others }) {
    const areNames = Array.isArray($dims) && $dims.every((name) => typeof name === "string");
    if (!areNames || $dims.length === 0 || new Set($dims).size < $dims.length)
        return "`$dims` lists the name of each dimension once, as in `[lat, lon]`.";
    if (!(0,_base_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(coords) || !Object.values(coords).every(Array.isArray) || Object.keys(others).length > 0)
        return "Beside `$dims` stand `values` and `coords`, which gives a list of labels for each name.";
    let level = [values];
    for (const name of $dims) {
        const size = (Object.hasOwn(coords, name) ? coords[name] : level[0])?.length;
        if (!level.every((list) => Array.isArray(list) && list.length === size))
            return `\`values\` needs a level of lists for \`${name}\`, with one item for each of its labels.`;
        level = level.flat();
    }
    return level.some(Array.isArray) ? "`values` has more levels of lists than `$dims` has names." : undefined;
}
function refuseBrokenLibraryForms(entry) {
    const errorOf = entry.child("$formula") ? formulaError : entry.child("$dims") && gridError;
    const error = errorOf?.(entry.exact);
    if (error)
        entry.refuse(error);
    if (entry.child("$unit") && !quantityIn(entry.exact))
        entry.refuse("`$unit` takes the name of a unit, and only `value` stands beside it.");
    for (const part of entry.parts)
        refuseBrokenLibraryForms(part);
}


/***/ }),

/***/ 68837:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ae: () => (/* binding */ DATABASE_ENDING),
/* harmony export */   Hk: () => (/* binding */ READERS),
/* harmony export */   Pd: () => (/* binding */ matchersIn),
/* harmony export */   RG: () => (/* binding */ MODIFIERS),
/* harmony export */   kS: () => (/* binding */ MATCHERS),
/* harmony export */   qR: () => (/* binding */ isReadAsText)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25024);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44124);
/* harmony import */ var _yaml_python_spellings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90859);
/* harmony import */ var _library_forms_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85228);
/* harmony import */ var _regex_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75142);
// How each matcher is read. A key of `matchers-schema.ts` that is missing here does not compile.





const DATABASE_ENDING = /\.(db3?|sqlite3?)$/i;
/** Whether the output is compared as text, which a schema beside it would parse as JSON. */
function isReadAsText({ output, parent }) {
    if (parent.child("schema") || parent.child("table"))
        return false;
    if (output.kind === "file")
        return !/\.(json|[ct]sv|xlsx)$/i.test(output.path);
    return output.kind !== "value" && output.kind !== "plots";
}
const mentionsRecorded = (entry) => entry.child("$recorded") !== undefined || entry.parts.some(mentionsRecorded);
const MODIFIERS = ["tolerance", "unordered", "sorted-by"];
/** In the order in which they are judged. */
const READERS = {
    /** `null` expects `None`; only `undefined` expects nothing. */
    equals: {
        sees: "value",
        read(entry, reading) {
            const { parent, output, matchers, pending, givesText } = reading;
            const asText = isReadAsText(reading) && !parent.child("tolerance");
            if (entry.fields.length === 1 && entry.child("$recorded")?.json === true) {
                matchers.isRecorded = true;
                pending.recorded.push({ entry, matchers, output });
            }
            else if (mentionsRecorded(entry)) {
                entry.refuse("`$recorded` stands for a whole value. Write exactly `equals: {$recorded: true}`.");
            }
            else if (entry.isPlain && entry.text === "") {
                entry.refuse('`equals` is empty. Give the value: `null` for `None`, or `""` for empty text.');
            }
            else if (output.kind === "plots" && !("items" in entry.content)) {
                entry.refuse("`plots` is a list of axes, so this can never be equal to it. Put it between `[` and `]`.");
            }
            else if (!(asText && entry.isScalar)) {
                (0,_library_forms_js__WEBPACK_IMPORTED_MODULE_3__/* .refuseBrokenLibraryForms */ .UA)(entry);
                (0,_yaml_python_spellings_js__WEBPACK_IMPORTED_MODULE_2__/* .refusePythonSpellings */ .M)(entry, {
                    wordsMayBeText: asText,
                    callsMayBeText: asText || givesText || output.kind === "file",
                });
            }
            return asText && entry.isScalar ? entry.text : entry.exact;
        },
    },
    /** Schemas are compiled later, together: they may be files that refer to each other. */
    schema: {
        sees: "value",
        read: (entry, { output, matchers, pending }) => void pending.schemas.push({ entry, matchers, output }),
    },
    contains: {
        sees: "text",
        read(entry) {
            if (!entry.texts.includes(""))
                return entry.texts;
            return entry.refuse("Every text contains the empty text. Say what must be there.");
        },
    },
    regex: {
        sees: "text",
        read(entry) {
            const written = entry.text;
            if (written.includes("\b"))
                return entry.refuse("Between double quotes `\\b` is a backspace. Use single quotes.");
            try {
                const pattern = (0,_regex_js__WEBPACK_IMPORTED_MODULE_4__/* .compileRegex */ .D)(written);
                if (!(0,_regex_js__WEBPACK_IMPORTED_MODULE_4__/* .matchesAnything */ .G)(written, pattern))
                    return { written, pattern };
                return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(written)} is found in every text. Make it ask for something, or anchor it with \`^\` and \`$\`.`);
            }
            catch (error) {
                return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(written)} is not a regular expression: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}. A backslash makes a sign literal.`);
            }
        },
    },
    numbers: {
        sees: "text",
        read: (entry) => entry.exact,
    },
};
const MATCHERS = Object.keys(READERS);
/** The matchers that are given. */
function matchersIn(matchers) {
    return MATCHERS.filter((name) => matchers[name] !== undefined);
}


/***/ }),

/***/ 75142:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ compileRegex),
/* harmony export */   G: () => (/* binding */ matchesAnything)
/* harmony export */ });
const WORD = "\\p{L}\\p{N}_";
const [START, END] = ["(?<![^])", "(?![^])"];
const [AFTER_WORD, BEFORE_WORD] = [`(?<=[${WORD}])`, `(?=[${WORD}])`];
const [AFTER_OTHER, BEFORE_OTHER] = [`(?<![${WORD}])`, `(?![${WORD}])`];
const ESCAPE = String.raw `\\(?:U[\da-fA-F]{8}|[pP]\{\w+(?:=\w+)?\}|0[0-7]{0,2}|[^])`;
const SET = String.raw `\[\^?\]?(?:\\[^]|[^\]\\])*\]`;
const GROUP = String.raw `\(\?(?:P<|P=\w+\)|#[^)]*\)|[a-z-]+[:)]|>)`;
const TOKEN = String.raw `${ESCAPE}|${SET}|${GROUP}|\{\d*,\d*\}|\{\d+\}|[^]`;
const literal = (point) => `\\u{${point.toString(16)}}`;
/** An escape that means the same inside and outside a set. */
function translateEscape(token) {
    const name = token.slice(1);
    if (name === "a")
        return literal(7);
    if (/^U./.test(name))
        return literal(Number.parseInt(name.slice(1), 16));
    if (name[0] === "0")
        return literal(Number.parseInt(name, 8));
    return /^[a-z\d]/i.test(name) ? token : literal(name.codePointAt(0) ?? 0);
}
function translateSet(token, isAscii) {
    const negation = token[1] === "^" ? "^" : "";
    let hasNonWord = false;
    const members = token
        .slice(1 + negation.length, -1)
        // Python reads a hyphen beside a class as itself.
        .replace(new RegExp(String.raw `\\[wdsWDS]-?|${ESCAPE}|\]`, "gu"), (member) => {
        if (member === "]")
            return "\\]";
        if (!/^\\[wds]/i.test(member))
            return translateEscape(member);
        const [name, hyphen] = [member.slice(0, 2), member.slice(2) && "\\-"];
        if (isAscii || !/w/i.test(name))
            return name + hyphen;
        hasNonWord ||= name === "\\W";
        return (name === "\\w" ? WORD : "") + hyphen;
    })
        .replace(/^\^/, "\\^");
    if (!hasNonWord)
        return `[${negation}${members}]`;
    return negation ? `(?:(?![${members}])[${WORD}])` : `(?:[${members}]|[^${WORD}])`;
}
function replacements(flags) {
    const unicode = {
        "\\w": `[${WORD}]`,
        "\\W": `[^${WORD}]`,
        "\\b": `(?:${AFTER_WORD}${BEFORE_OTHER}|${AFTER_OTHER}${BEFORE_WORD})`,
        "\\B": `(?:${AFTER_WORD}${BEFORE_WORD}|${AFTER_OTHER}${BEFORE_OTHER})`,
    };
    return new Map(Object.entries({
        ...(flags.includes("a") ? {} : unicode),
        "\\A": START,
        "\\Z": END,
        "\\z": END,
        "^": flags.includes("m") ? "(?<![^\\n])" : "^",
        $: flags.includes("m") ? "(?![^\\n])" : "(?=\\n?$)",
        ".": flags.includes("s") ? "[^]" : "[^\\n]",
        "(?P<": "(?<",
        "{": "\\{",
        "}": "\\}",
        "]": "\\]",
    }));
}
/** Compiles a regular expression as Python's `re` reads it. Throws a `SyntaxError` with the reason. */
function compileRegex(written) {
    const [flags = ""] = /^(?:\(\?[aimsux]+\))+/.exec(written) ?? [];
    const simple = replacements(flags);
    const isVerbose = flags.includes("x");
    const tokens = new RegExp(isVerbose ? `#.*|${TOKEN}` : TOKEN, "gu");
    const source = written.slice(flags.length).replace(tokens, (token) => {
        const replacement = simple.get(token);
        if (replacement)
            return replacement;
        if (token.startsWith("(?#") || (isVerbose && /^[#\s]/.test(token)))
            return "";
        if (token.startsWith("(?P="))
            return `\\k<${token.slice(4, -1)}>`;
        if (token === "(?>")
            throw new SyntaxError("atomic groups are not supported");
        if (token.startsWith("(?"))
            throw new SyntaxError("flags go at the very start, like (?i)");
        if (token.length === 1)
            return token;
        if (token[0] === "[")
            return translateSet(token, flags.includes("a"));
        return token[0] === "\\" ? translateEscape(token) : token.replace("{,", "{0,");
    });
    try {
        return new RegExp(source, flags.includes("i") ? "iu" : "u");
    }
    catch (error) {
        // The engine's message quotes the translation, which the instructor never wrote.
        throw new SyntaxError(String(error).split(": ").at(-1)?.toLowerCase());
    }
}
/** Whether a search succeeds in every text: it matches nothing at all, wherever it stands. */
function matchesAnything(written, pattern) {
    const looksAround = /(?<!\[)\^|\$|\\[AZzbB]|\(\?<?!/.test(written);
    return !looksAround && pattern.test("");
}


/***/ }),

/***/ 77088:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GU: () => (/* binding */ expectedRows),
/* harmony export */   Ys: () => (/* binding */ whyNotSortedBy),
/* harmony export */   fb: () => (/* binding */ sortKeyOf)
/* harmony export */ });
/* unused harmony export columnWithTies */
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18702);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44124);
// The rows and columns that `sorted-by` is about.


/** The cells of a row in these columns. In a row that is a list, a column is a position. */
function sortKeyOf(row, columns) {
    if (typeof row !== "object" || row === null)
        return undefined;
    const has = (column) => Object.hasOwn(row, column) && ((0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(row) || /^\d+$/.test(column));
    return columns.every(has)
        ? columns.map((column) => row[column] ?? null)
        : undefined;
}
/** The rows of a list or of `$rows`, without their labels. */
function expectedRows(expected) {
    if (Array.isArray(expected))
        return expected;
    const stored = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(expected) ? expected.$rows : undefined;
    return Array.isArray(stored)
        ? stored.map((row) => (Array.isArray(row) ? (row[1] ?? null) : null))
        : undefined;
}
/** Why this value cannot be compared under `sorted-by`. */
function whyNotSortedBy(expected, columns) {
    const rows = expectedRows(expected);
    if (!rows)
        return "`sorted-by` needs a list of rows in `equals`. If the value is recorded, record it again.";
    const absent = columns.find((column) => rows.some((row) => !sortKeyOf(row, [column])));
    if (absent !== undefined)
        return `\`sorted-by\` names ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(absent)}, which an expected row lacks. Give a column's name, or a position from 0 where rows are lists.`;
    const keys = rows.map((row) => sortKeyOf(row, columns)?.map(String).join("\0"));
    const runs = keys.filter((key, index) => key !== keys[index - 1]);
    if (new Set(runs).size === runs.length)
        return undefined;
    return `The expected rows are not sorted by ${columns.map(_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL).join(", ")}: rows that tie there do not stand together.`;
}
/** A column that is sorted and has ties between different rows, so that right answers may differ in order. */
function columnWithTies(expected) {
    const rows = expectedRows(expected) ?? [];
    const [first] = rows;
    if (!isObject(first) || Object.keys(first).length < 2)
        return undefined;
    const sorted = Object.keys(first).flatMap((column) => {
        const cells = rows.map((row) => sortKeyOf(row, [column])?.[0] ?? Number.NaN);
        const known = cells.filter((cell) => !Number.isNaN(cell));
        const steps = known.slice(1).map((cell, at) => {
            const before = known[at];
            return cell === before ? 0 : cell > before ? 1 : -1;
        });
        return steps.includes(1) === steps.includes(-1) ? [] : [{ column, hasTies: steps.includes(0) }];
    });
    // A sorted column without ties settles the order.
    return sorted.every(({ hasTies }) => hasTies) ? sorted[0]?.column : undefined;
}


/***/ }),

/***/ 24942:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KF: () => (/* binding */ withoutMessage),
/* harmony export */   WI: () => (/* binding */ statementsIn),
/* harmony export */   Xe: () => (/* binding */ topLevelOf),
/* harmony export */   uG: () => (/* binding */ nameAfter)
/* harmony export */ });
/* harmony import */ var _base_magics_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15699);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97240);
// Splits Python text into statements, without parsing them.



const MAGIC = new RegExp(_base_magics_js__WEBPACK_IMPORTED_MODULE_1__/* .MAGIC_LINE */ .R1, "y");
const TOKEN = /("""|'''|"|')(?:\\.|(?!\1)[^\\])*\1|#[^\n]*|\\\n|\w+|./gsy;
/** Python's logical lines. Text that is not valid Python gives some statements, and never an error. */
function statementsIn(source) {
    const statements = [];
    for (let at = 0; at < source.length;) {
        const indent = /^[ \t]*/.exec(source.slice(at, at + 200))?.[0] ?? "";
        MAGIC.lastIndex = TOKEN.lastIndex = at + indent.length;
        const magic = MAGIC.exec(source)?.[0];
        let [text, depth] = [magic ?? "", 0];
        at += indent.length + text.length;
        while (at < source.length) {
            TOKEN.lastIndex = at;
            const token = TOKEN.exec(source)?.[0] ?? "\n";
            at += token.length;
            if (token === "\n" && depth <= 0)
                break;
            if (/^[([{]$/.test(token))
                depth++;
            else if (/^[)\]}]$/.test(token))
                depth--;
            if (!token.startsWith("#"))
                text += token;
        }
        if (text.trim())
            statements.push({ text: text.trim(), indent, isMagic: magic !== undefined });
    }
    return statements;
}
/** `text` with the insides of its strings and brackets blanked out, so that a search finds only the top level. */
function topLevelOf(text) {
    let depth = 0;
    TOKEN.lastIndex = 0;
    return text.replace(TOKEN, (token) => {
        if (/^[)\]}]$/.test(token))
            depth--;
        const isHidden = depth > 0 || /^["']/.test(token);
        if (/^[([{]$/.test(token))
            depth++;
        return isHidden ? "_".repeat(token.length) : token;
    });
}
/** `assert x == 1, "why"` without its message. */
function withoutMessage(statement) {
    const comma = statement.startsWith("assert") ? topLevelOf(statement).indexOf(",") : -1;
    return comma < 0 ? statement : statement.slice(0, comma);
}
/** A check's default name: its first test, and how many follow. */
function nameAfter([first = "", ...others]) {
    const start = first.replace(/\s*\\?\n\s*/g, " ");
    if (others.length === 0)
        return { name: start, code: start };
    return {
        name: `${start} (and ${others.length} more)`,
        title: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("title/statements", { first: (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(start, 105), count: others.length }),
        code: `${start} …`,
    };
}


/***/ }),

/***/ 98909:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ dialogueKind),
/* harmony export */   Y: () => (/* binding */ keysOf)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97240);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44124);
/* harmony import */ var _expect_expect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39734);
/* harmony import */ var _text_notebooks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16811);
/* harmony import */ var _kind_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25801);






/** In place of a typed line, as at a terminal. `probe/runtime/keyboard.py` reads the same. */
const CTRL_D = "\x04";
const keysOf = (line = "") => (line === CTRL_D ? "Ctrl-D" : line);
function readSteps(check, pending) {
    const { items } = (0,_kind_js__WEBPACK_IMPORTED_MODULE_4__/* .keyOf */ .T)(check, "dialogue");
    const dialogue = { typed: [], sees: [], waits: false };
    for (const step of items) {
        const [sees, types, waits] = [step.get("sees"), step.get("types"), step.get("waits")];
        if (step.fields.length !== 1)
            step.refuse(`A step has one of ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .oneOf */ .yL)(["sees", "types", "presses", "waits"])}. Start each with \`-\`.`);
        const turn = dialogue.typed.length;
        if (sees)
            dialogue.sees.push({ turn, matchers: (0,_expect_expect_js__WEBPACK_IMPORTED_MODULE_2__/* .readTextMatchers */ .PD)(sees, { kind: "sees", turn }, pending) });
        const line = step.get("presses") ? CTRL_D : types?.text.replace(/\n$/, "");
        if (line?.includes("\n"))
            types?.refuse("`types` is one line. Give each line a step of its own.");
        if (line !== undefined)
            dialogue.typed.push(line);
        if (waits && step !== items.at(-1))
            waits.refuse("`waits` can only be the last step. Before `types`, the program must ask anyway.");
        dialogue.waits ||= waits?.json === true;
    }
    return dialogue;
}
const dialogueKind = {
    keys: ["setup", "expect"],
    needsCodeFile: true,
    read(entry, { file = "" }, pending) {
        const [steps, expect] = [(0,_kind_js__WEBPACK_IMPORTED_MODULE_4__/* .keyOf */ .T)(entry, "dialogue"), entry.get("expect")];
        if ((0,_text_notebooks_js__WEBPACK_IMPORTED_MODULE_3__/* .isOnlyNotebook */ .S$)(file))
            steps.refuse("A `dialogue` runs a .py script. For a notebook, use `run: { cell: TAG, stdin: TEXT }`.");
        const dialogue = readSteps(entry, pending);
        for (const key of dialogue.waits ? ["exit", "raises", "plots"] : [])
            expect
                ?.child(key)
                ?.refuse(`A program that \`waits\` has not ended, so ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(key)} cannot hold. Remove one.`);
        const typed = dialogue.typed.map((line) => (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(keysOf(line), 20) || "Enter").join(", ");
        return {
            kind: "dialogue",
            name: typed ? `run ${file}, typing ${typed}` : `run ${file}`,
            title: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("title/run", { program: file, typed: (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(typed, 100) || undefined }),
            ...dialogue,
            expect: (0,_expect_expect_js__WEBPACK_IMPORTED_MODULE_2__/* .readExpect */ .An)(expect, { kind: "dialogue", hasValue: false, seesPython: true }, pending),
        };
    },
    whatRuns: (_, file) => file,
    texts: ({ typed }) => typed,
    recordedInputs: ({ typed, setup }) => [typed, setup],
};


/***/ }),

/***/ 50969:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ readExamples)
/* harmony export */ });
// Reads examples by the rules of Python's `doctest`. That module cannot do it for us: the only Python at hand
// is the student's process, which must not see the expected text.
const OPTIONS = `ELLIPSIS NORMALIZE_WHITESPACE IGNORE_EXCEPTION_DETAIL DONT_ACCEPT_TRUE_FOR_1 DONT_ACCEPT_BLANKLINE
  SKIP FAIL_FAST REPORT_UDIFF REPORT_CDIFF REPORT_NDIFF REPORT_ONLY_FIRST_FAILURE`.split(/\s+/);
const TRACEBACK = /^Traceback \((?:most recent call last|innermost last)\):[^\S\n]*\n(?:[^\n]*\n)*?(?=[\p{L}\p{N}_])/u;
const isPrompt = (line = "") => /^ *>>>/.test(line);
function expandTabs(line) {
    return line.split("\t").reduce((done, part) => done + " ".repeat(8 - (Array.from(done).length % 8)) + part);
}
function directivesIn(source) {
    return [...source.matchAll(/#\s*doctest:\s*([^\n'"]*)$/gm)].flatMap(([, list = ""]) => list.match(/[^\s,]+/g) ?? []);
}
function problemWith(code, output, margin, source) {
    if (code.some((line, index) => !line.startsWith(margin + (index === 0 ? ">>>" : "..."))))
        return { fault: "uneven" };
    if (code.some((line) => (line[margin.length + 3] ?? " ") !== " "))
        return { fault: "noSpace" };
    if (output.some((line) => !line.startsWith(margin)))
        return { fault: "outdented" };
    const directive = directivesIn(source).find((each) => !/^[+-]/.test(each) || !OPTIONS.includes(each.slice(1)));
    return directive ? { fault: "directive", directive } : undefined;
}
function readExamples(text) {
    const lines = text.split("\n").map(expandTabs);
    const examples = [];
    for (let at = 0; at < lines.length;) {
        const line = at;
        if (!isPrompt(lines[at++]))
            continue;
        while (/^ *\.\.\./.test(lines[at] ?? ""))
            at++;
        const code = lines.slice(line, at);
        while (/[^ ]/.test(lines[at] ?? "") && !isPrompt(lines[at]))
            at++;
        const output = lines.slice(line + code.length, at);
        const margin = /^ */.exec(code[0] ?? "")?.[0] ?? "";
        const source = code.map((each) => each.slice(margin.length + 4)).join("\n");
        const problem = problemWith(code, output, margin, source);
        if (problem)
            return { examples, error: { line, problem } };
        const switches = new Map(directivesIn(source).map((each) => [each.slice(1), each[0] === "+"]));
        if (switches.get("SKIP") || source.split("\n").every((each) => /^ *(#.*)?$/.test(each)))
            continue;
        const expected = output.map((each) => `${each.slice(margin.length)}\n`).join("");
        const header = TRACEBACK.exec(expected)?.[0];
        const options = OPTIONS.filter((option) => switches.get(option));
        examples.push({ source, expected, exception: header && expected.slice(header.length), options, line });
    }
    return { examples };
}


/***/ }),

/***/ 40170:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ hasInputs),
/* harmony export */   o: () => (/* binding */ givenKind)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44124);
/* harmony import */ var _expect_expect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39734);
/* harmony import */ var _recorded_examples_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54345);
/* harmony import */ var _kind_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25801);




const DEFAULT_EXAMPLES = 100;
const NAME = /^[\p{XID_Start}_]\p{XID_Continue}*$/u;
const hasInputs = (check) => "strategies" in check;
function readStrategies(entry) {
    const fields = (0,_kind_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .T)(entry, "given").fields;
    const code = [entry.get("eval")?.text, entry.get("setup")?.text];
    return fields.map(([name, field], index) => {
        const users = [...code, ...fields.slice(index + 1).map(([, later]) => later.text)].join("\n");
        if (!NAME.test(name))
            field.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(name)} cannot be the name of a Python variable. Rename it.`);
        else if (!field.text.trim())
            field.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(name)} needs a strategy, such as \`integers(0, 9)\`.`);
        else if (entry.get("eval") && !users.split(/\P{XID_Continue}+/u).includes(name))
            field.refuse(`Neither \`eval\` nor \`setup\` uses ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(name)}. Use it, or remove it.`);
        return [name, field.text.trim()];
    });
}
const givenKind = {
    keys: ["eval", "examples", "setup", "after", "stdin", "expect"],
    needsCodeFile: true,
    read(entry, _task, pending) {
        const expression = entry.get("eval")?.text.trim() ?? "";
        const written = entry.get("expect");
        if (!entry.get("eval")) {
            entry.refuse("`given` makes the inputs of an expression. Add one that uses them, such as `eval: f(x)`.");
        }
        else if (!written?.fields.length) {
            (written ?? entry).refuse("This check expects nothing, so any value would pass. Add, say, `expect: { equals: { $recorded: true } }`.");
        }
        const recordedOutputs = [];
        const visible = { kind: "given", hasValue: true, seesPython: true };
        const expect = (0,_expect_expect_js__WEBPACK_IMPORTED_MODULE_1__/* .readExpect */ .An)(written, visible, { ...pending, recorded: recordedOutputs });
        // The inputs and all their results are stored as one value, which is needed whatever `expect` says.
        const recording = {};
        pending.recorded.push({ entry: (0,_kind_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .T)(entry, "given"), matchers: recording, output: { kind: "value" } });
        return {
            kind: "given",
            name: expression,
            expression,
            expect,
            strategies: readStrategies(entry),
            examples: entry.get("examples")?.json ?? DEFAULT_EXAMPLES,
            recordedOutputs,
            recording,
        };
    },
    whatRuns: ({ expression }) => expression,
    python: ({ expression }) => [{ key: "eval", source: expression, mode: "eval" }],
    texts: ({ strategies }) => strategies.map(([, source]) => source),
    recordedInputs: (check) => [
        check.expression,
        check.setup,
        check.stdin,
        check.after,
        check.before,
        check.strategies,
        check.examples,
        // A hidden check has other inputs than a visible one with the same strategies.
        check.hidden,
        check.expect.raises,
        check.recordedOutputs.map(({ output, matchers }) => {
            const { sheet, table, header = true } = matchers;
            return [output, sheet ?? table, header];
        }),
    ],
    calls: _recorded_examples_js__WEBPACK_IMPORTED_MODULE_2__/* .callsOf */ .p9,
};


/***/ }),

/***/ 25801:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ keyOf),
/* harmony export */   a: () => (/* binding */ commandLine)
/* harmony export */ });
// What a kind of check must say about itself. `table.ts` lists the kinds.
const commandLine = (...words) => words.map((word) => (/^\S+$/.test(word) ? word : JSON.stringify(word))).join(" ");
/** The entry under a kind's own key, which is there whenever that kind is asked to read. */
const keyOf = (check, key) => check.child(key);


/***/ }),

/***/ 66786:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ LINTER_NAMES),
/* harmony export */   s: () => (/* binding */ lintKind)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41496);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83688);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44124);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7502);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67571);
/* harmony import */ var _kind_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(25801);







const LINTER_NAMES = { ruff: "Ruff", mypy: "mypy" };
/** Only Ruff knows which rules exist, so it refuses the others as it runs. */
function readRules(entry, tool) {
    if (tool !== "ruff")
        return (entry?.refuse("`select` takes Ruff's rules. Choose mypy's in a file, and name it under `config`.") ?? []);
    return (entry?.items ?? []).map((item) => {
        if (!/^[A-Z]+\d*$/.test(item.text))
            item.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(item.text)} is not a rule's code. Write a list such as \`[F, E7, W291]\`.`);
        return { rule: item.text, origin: item.place };
    });
}
function readConfig(entry, tool, file) {
    const { folder } = entry;
    const path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .readExistingPath */ .p)(entry, folder);
    if (path === undefined)
        return undefined;
    if (path === file)
        return entry.refuse("This is the student's own file. Keep the settings in one of yours.");
    if (tool === "ruff" && !path.endsWith(".toml"))
        return entry.refuse(`Ruff reads its settings from a .toml file, and ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(path)} is none.`);
    return { path, text: (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, path)), origin: entry.place };
}
function readLintedPath(entry) {
    const path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .readPath */ .G)(entry);
    if (path === undefined)
        return [];
    if (/[*?]/.test(path))
        entry.refuse("`paths` takes no patterns. Name a folder for all the code in it.");
    else if (!(0,_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .isCode */ ._m)(path) && /^\.[a-z]+$/i.test(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(path)) && !entry.text.endsWith("/"))
        entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(path)} is neither a .py file nor a notebook. If it is a folder, end it with \`/\`.`);
    return [path];
}
const lintKind = {
    keys: [],
    needsCodeFile: false,
    packages: ({ tool }) => [tool],
    read(check, { file }) {
        const entry = (0,_kind_js__WEBPACK_IMPORTED_MODULE_6__/* .keyOf */ .T)(check, "lint");
        const [tool, config, each] = [entry.get("tool").json, entry.get("config"), entry.get("each")];
        const paths = entry.get("paths")?.items.flatMap(readLintedPath) ?? (file ? [file] : []);
        if (!entry.get("paths") && !(0,_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .isCode */ ._m)(file ?? ""))
            entry.refuse("`lint` has no code to read. Give the task a .py file or notebook as its `file`, or add `paths`.");
        if (check.get("points")?.json === 0)
            each?.refuse("This check has no points for `each` to take. Remove `each`, or give it points.");
        return {
            kind: "lint",
            name: `${tool === "ruff" ? "style" : "types"} of ${paths.map((path) => (path === "." ? "your code" : path)).join(", ")}`,
            title: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("title/lint", {
                tool,
                paths: paths.map((text) => (text === "." ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("noun/your-code") : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("noun/as-it-is", { text }))),
            }),
            tool,
            paths,
            select: readRules(entry.get("select"), tool),
            config: config && readConfig(config, tool, file),
            each: each?.json,
            allowIgnore: entry.get("allow-ignore")?.json ?? false,
        };
    },
    whatRuns: ({ paths }) => paths.join(", "),
    seesHiddenFiles: () => false,
    settingsPaths: ({ config }) => (config ? [config.path] : []),
};


/***/ }),

/***/ 87058:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a6: () => (/* binding */ refuseOpenTwins),
/* harmony export */   zN: () => (/* binding */ mayHoldAnswer)
/* harmony export */ });
/* unused harmony exports formsOf, usesExpression */
const TOKEN = /(?<![fF])(?:"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|[\p{L}_][\p{L}\p{N}_]*|\d[\w.]*|[=!<>]=|\S/gu;
const LITERAL = /^(["'].|\d)/;
const OPERATOR = /^([=!<>]=|[-+*/%@&|^<>]|in|is|if|and|or)$/;
const BEFORE_SIGN = /^[(,=[{:]?$/;
const NUMBER = String.raw `(?:\d[\d_.]*(?:[eE][-+]?\d+)?|(?:np|numpy|math)\.(?:pi|e)\b)`;
/** Such as `1e-3`, `10**6` or `np.pi / 2`. Nothing of the student's is in it, so it compares nothing. */
const CONSTANT = new RegExp(String.raw `(?<![\w.])${NUMBER}(?: *(?:\*\*|[-+*/]) *${NUMBER})*`, "g");
/** The braces of an f-string hold code, so it is not taken as one text. */
const tokensOf = (python) => (python.match(TOKEN) ?? []).map((token) => token.replace(/^'(.*)'$/, '"$1"'));
/** What stands in `table[…]` only picks a part of the student's value. */
function outsideSubscripts(tokens) {
    let depth = 0;
    return tokens.filter((token, at) => {
        const before = tokens[at - 1] ?? "";
        if (token === "[" && (depth > 0 || (/[\p{L}\p{N}_)\]]$/u.test(before) && !OPERATOR.test(before))))
            depth++;
        const isOutside = depth === 0;
        if (token === "]" && depth > 0)
            depth--;
        return isOutside;
    });
}
function hasOperator(tokens) {
    const count = (word) => tokens.filter((token) => token === word).length;
    const operates = (token, at) => token === "in"
        ? count("in") > count("for")
        : OPERATOR.test(token) && !("+-*".includes(token) && BEFORE_SIGN.test(tokens[at - 1] ?? ""));
    return tokens.some(operates);
}
/** A function of the student's, called with constants alone, has nothing to compare. */
const isPlainCall = ([, bracket, ...rest]) => bracket === "(" &&
    rest.every((token, at) => LITERAL.test(token) || /^(True|False|None|[-,:=()[\]{}])$/.test(token) || rest[at + 1] === "=");
/**
 * Whether the check's own Python may hold the answer, with the value as a mere verdict on it: `abs(x - 0.427)` is 0,
 * and `x.count("median")` is 1. `parts` are those of the sealed value.
 */
function mayHoldAnswer({ expression = "", setup = "" }, parts) {
    const forms = formsOf(expression).map((form) => tokensOf(form.replace(CONSTANT, "0")));
    if (hasOperator(outsideSubscripts(forms[0] ?? [])))
        return true;
    const all = forms.at(-1) ?? [];
    const tokens = outsideSubscripts(all);
    const isVerdict = parts.every((part) => part !== null && (typeof part === "object" || /^(true|false|0|1)$/i.test(String(part))));
    const hasConstant = [...tokens, ...tokensOf(setup)].some((token) => LITERAL.test(token));
    return isVerdict && hasConstant && !(isPlainCall(all) && !setup);
}
const CONVERSION = /^(?:str|int|bool|float|abs|round|list|tuple|set|sorted)\((.*?)(?:, *\d+)?\)$/s;
const TIDYING = /^(.*)\.(?:strip|lower|upper|casefold|round|item|tolist)\(\d*\)$/s;
/** The expression, and what it only converts or tidies: for `choice.lower()`, that is `choice` too. */
function formsOf(expression) {
    const inner = (TIDYING.exec(expression) ?? CONVERSION.exec(expression))?.[1];
    return [expression, ...(inner ? formsOf(inner.trim()) : [])];
}
/** An attribute keeps its dot, and a keyword argument loses its name, so that neither is taken for a variable. */
const spaced = (python) => ` ${tokensOf(python).join(" ")} `.replaceAll(" . ", " .").replace(/(?<=[(,] )\S+ = /g, "");
/** Whether `python` has the expression in it, and has not given its first name another meaning. */
function usesExpression(python, expression) {
    const text = spaced(python);
    return formsOf(expression).some((form) => {
        const [name] = tokensOf(form);
        const isRebound = [` ${name} = `, ` for ${name} `, ` lambda ${name} `].some((each) => text.includes(each));
        return !isRebound && text.includes(spaced(form));
    });
}
function showsValueOf(sealed, { task, check, python }) {
    const { expression = "", setup, stdin, after } = sealed.check;
    const place = check.after ?? check.before;
    const isOtherState = task.file !== sealed.task.file ||
        (after !== undefined && place !== undefined && after !== place) ||
        (setup !== undefined && setup !== check.setup) ||
        (stdin !== undefined && stdin !== check.stdin);
    const hasMatchers = Object.entries(check.expect).some(([key, value]) => key !== "type" && value);
    if (isOtherState || (!hasMatchers && formsOf(expression).includes(check.expression ?? "")))
        return false;
    const inputs = check.kind === "given" ? check.strategies.map(([name]) => `${name} = ...`) : [];
    const code = python.filter(({ key }) => key !== "setup" || setup === undefined).map(({ source }) => source);
    return usesExpression([...inputs, ...code].join("\n"), expression);
}
/** Whatever a public check expects of a sealed value, apart from its type, says something about the answer. */
function refuseOpenTwins(checks) {
    const sealed = checks.filter(({ check }) => check.seal);
    for (const open of checks.filter(({ check }) => !check.seal && !check.hidden)) {
        const twin = sealed.find((each) => showsValueOf(each, open));
        if (twin)
            open.entry.refuse(`Students can read this check, and it tests the value that line ${twin.entry.origin.line} seals. Hide it, or let it expect only a \`type\`.`);
    }
}


/***/ }),

/***/ 74579:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KI: () => (/* binding */ readSeal),
/* harmony export */   Qo: () => (/* binding */ MOST_SEALED_PARTS),
/* harmony export */   zk: () => (/* binding */ whyUnsealable)
/* harmony export */ });
/* unused harmony exports SEALED_KEY, partsOfValue */
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18702);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44124);
/* harmony import */ var _sealed_reading_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87058);
// Reads `sealed` and `digits`, and refuses what a hash could not judge, or could not keep secret.



/** `equals: {$sealed: "SALT:HASH"}` is what `release` writes in place of the value. */
const SEALED_KEY = "$sealed";
const SALT_AND_HASH = /^[\da-f]{16}:[\da-f]{64}$/;
const MOST_SEALED_PARTS = 1000;
const KEYS_OF_SEALED_EXPECT = ["equals", "unordered", "type"];
/** The value, and each of its parts at any depth. */
function partsOfValue(value) {
    const items = typeof value === "object" && value !== null ? Object.values(value) : [];
    return [value, ...items.flatMap(partsOfValue)];
}
/** Why this value cannot be the sealed answer to the expression, with the remedy. */
function whyUnsealable(value, { digits }, python) {
    const parts = partsOfValue(value);
    const numbers = parts.filter((part) => typeof part === "number" || typeof part === "bigint").map(Number);
    if (parts.length > MOST_SEALED_PARTS)
        return `A sealed value may have ${MOST_SEALED_PARTS} parts. Check a summary of it, or use \`hidden\`.`;
    if (parts.some((part) => (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(part) && Object.hasOwn(part, "$rows")))
        return "A hash cannot let tied rows stand in any order, as `$rows` does. Seal a list, such as `list(result.index)`.";
    if (parts.some((part) => (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(part) && ["$formula", "$unit", "$dims"].some((key) => key in part)))
        return "A hash cannot allow for another form of a formula, another unit or another order of dimensions. Seal a number, such as `result.subs(x, 2)` or `result.m_as('km')`.";
    if (parts.some((part) => (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(part) && Object.keys(part).length === 0))
        return "A hash cannot tell `{}` from an object without public attributes. Seal another value, such as its length.";
    if (digits === undefined && numbers.some((number) => Number.isFinite(number) && !Number.isInteger(number)))
        return "A hash cannot allow for the rounding errors of a float. Say how many significant digits count, as in `digits: 3`.";
    if (digits !== undefined && numbers.length === 0)
        return "`digits` has no number to apply to in this value. Remove it.";
    if ((0,_sealed_reading_js__WEBPACK_IMPORTED_MODULE_2__/* .mayHoldAnswer */ .zN)(python, parts))
        return "Students can read `eval` and `setup`, and a comparison or calculation there would give the answer away. Put only their value in `eval` and yours in `equals`, or use `hidden`.";
    return undefined;
}
/** Takes a hash out of `expect`, where it would be read as the value. */
function readSeal(entry, expect, expression) {
    const [sealed, digits, written] = [entry.get("sealed"), entry.get("digits"), entry.get("expect")];
    const equals = written?.child("equals");
    const hash = equals?.child(SEALED_KEY);
    if (!sealed?.json) {
        digits?.refuse("`digits` applies to sealed checks. Add `sealed: true`, or use `tolerance`.");
        return hash?.refuse("`$sealed` is the hash of a sealed answer. Add `sealed: true` to the check.");
    }
    if (entry.get("hidden")?.json)
        sealed.refuse("Students run a sealed check, and never get a hidden one. Remove `sealed` or `hidden`.");
    const others = written?.fields.filter(([key]) => !KEYS_OF_SEALED_EXPECT.includes(key)) ?? [];
    for (const [key, field] of others) {
        field.refuse(key === "tolerance"
            ? "A hash cannot tell how close a number is. Put `digits` beside `sealed`, in place of `tolerance`."
            : key === "sorted-by"
                ? "A hash cannot let tied rows stand in any order. Remove `sorted-by`, or use `hidden`."
                : `Only \`equals\` can be sealed, so students could read ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(key)}. Move it to another check.`);
    }
    if (!equals && others.length === 0)
        sealed.refuse("There is nothing to seal. Add `equals` to `expect`.");
    const seal = { digits: digits?.json, hash: hash?.text };
    if (hash && (equals?.fields.length !== 1 || !SALT_AND_HASH.test(hash.text)))
        hash.refuse("This is not a hash as `release` writes it. Give the value itself, or undo the edit.");
    const { value = {} } = expect;
    // A recorded value is looked at once it has been read.
    if (hash || value.isRecorded)
        delete value.equals;
    const reason = value.equals !== undefined &&
        others.length === 0 &&
        whyUnsealable(value.equals, seal, { expression, setup: entry.get("setup")?.text });
    if (reason)
        equals?.refuse(reason);
    return seal;
}


/***/ }),

/***/ 8242:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  GW: () => (/* binding */ KINDS),
  kd: () => (/* binding */ KIND_NAMES),
  I: () => (/* binding */ kindOf),
  we: () => (/* binding */ pythonOf)
});

// UNUSED EXPORTS: textsOf

// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/asserts-text.js
var asserts_text = __webpack_require__(24942);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/kind.js
var kind = __webpack_require__(25801);
;// CONCATENATED MODULE: ./.compiled/manifest/kinds/asserts.js



const ASSERTION = /^(?:assert\b|(?:\w+\.)*assert\w*\()/;
function defaultName(source) {
    const statements = (0,asserts_text/* statementsIn */.WI)(source).map(({ text }) => text);
    const assertions = statements.filter((text) => ASSERTION.test(text) && !/^assert +False\b/.test(text));
    const others = statements.filter((text) => !/^(?:(?:import|from|raise)\b|["'%!@])|:$/.test(text));
    const call = others.find((text) => /\w\(/.test(text)) ?? others[0] ?? "asserts";
    return (0,asserts_text/* nameAfter */.uG)(assertions.length > 0 ? assertions.map(asserts_text/* withoutMessage */.KF) : [call]);
}
function withoutMagics(source) {
    const statements = (0,asserts_text/* statementsIn */.WI)(source);
    if (!statements.some(({ isMagic }) => isMagic))
        return source;
    return statements.map(({ text, indent, isMagic }) => indent + (isMagic ? "pass" : text)).join("\n");
}
const assertsKind = {
    keys: ["setup", "after", "stdin"],
    needsCodeFile: true,
    read(entry, task) {
        const written = (0,kind/* keyOf */.T)(entry, "asserts");
        const statements = written.text.replace(/^\s*\n/, "").trimEnd();
        if ((0,asserts_text/* statementsIn */.WI)(statements).length === 0)
            written.refuse("This `asserts` has no statement, so any answer would pass. Add an `assert`.");
        const { name, title } = defaultName(statements);
        return {
            kind: "asserts",
            name,
            title,
            statements,
            allowsMagics: (0,manifest/* hasCells */.GQ)(task),
        };
    },
    whatRuns: ({ statements }) => defaultName(statements).code,
    python: ({ statements, allowsMagics }) => [
        { key: "asserts", source: allowsMagics ? withoutMagics(statements) : statements, mode: "exec" },
    ],
    texts: ({ statements }) => (0,asserts_text/* statementsIn */.WI)(statements).flatMap(({ text, isMagic }) => (isMagic ? text : [])),
};

// EXTERNAL MODULE: ./.compiled/manifest/expect/expect.js + 1 modules
var expect_expect = __webpack_require__(39734);
;// CONCATENATED MODULE: ./.compiled/manifest/kinds/command.js

const commandKind = {
    keys: ["stdin", "expect"],
    needsCodeFile: false,
    read(entry, _task, pending) {
        const line = entry.get("command")?.text.trim() ?? "";
        const visible = { kind: "command", hasValue: false, seesPython: false };
        return { kind: "command", name: line, line, expect: (0,expect_expect/* readExpect */.An)(entry.get("expect"), visible, pending) };
    },
    whatRuns: ({ line }) => line,
    texts: ({ line }) => [line],
    recordedInputs: ({ line, stdin }) => [line, stdin],
};

// EXTERNAL MODULE: ./.compiled/manifest/kinds/dialogue.js
var dialogue = __webpack_require__(98909);
// EXTERNAL MODULE: ./.compiled/base/message.js
var message = __webpack_require__(41496);
// EXTERNAL MODULE: ./.compiled/manifest/errors.js
var errors = __webpack_require__(44124);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/doctest-examples.js
var doctest_examples = __webpack_require__(50969);
;// CONCATENATED MODULE: ./.compiled/manifest/kinds/doctest.js






/** For the instructor. Students get the message `example/rule`. */
const ruleBrokenBy = ({ fault, directive = "" }) => ({
    uneven: "Its `...` lines must start in the same column as its `>>>`.",
    noSpace: "A space must follow `>>>` and `...`.",
    outdented: "Its expected output must not start further left than its `>>>`.",
    directive: `doctest has no directive ${(0,errors/* quoted */.TL)(directive)}.`,
})[fault];
function readInstructors(entry) {
    const { examples, error } = (0,doctest_examples/* readExamples */.A)(entry.text);
    if (error)
        entry.refuse(`doctest cannot read the example on line ${error.line + 1} of this text. ${ruleBrokenBy(error.problem)}`);
    else if (examples.length === 0)
        entry.refuse("This `doctest` has no example to run. Start one with `>>> `, in a block after `doctest: |`. For the student's own examples, write `doctest: { in: NAME }`.");
    return examples;
}
function doctest_defaultName({ examples, own }, file = "") {
    const scope = own?.in ?? file;
    if (own)
        return { name: `the examples in ${scope}`, title: (0,message/* msg */.a)("title/examples", { scope }), code: scope };
    const tests = examples.filter(({ expected }) => expected);
    const shown = tests.length > 0 ? tests : examples.slice(-1);
    return (0,asserts_text/* nameAfter */.uG)(shown.map(({ source }) => (0,asserts_text/* statementsIn */.WI)(source)[0]?.text ?? source));
}
const doctestKind = {
    keys: ["setup", "after", "stdin"],
    needsCodeFile: true,
    read(check, { file }) {
        const entry = (0,kind/* keyOf */.T)(check, "doctest");
        const scope = entry.child("in");
        if (scope && !expect_expect/* DOTTED_NAME */.Pr.test(scope.text))
            scope.refuse(`${(0,errors/* quoted */.TL)(scope.text)} is not the name of a function or class. Write it like \`Till.pay\`.`);
        const action = entry.isScalar
            ? { examples: readInstructors(entry) }
            : { examples: [], own: { in: scope?.text, atLeast: Number(entry.child("at-least")?.json ?? 1) } };
        const { name, title } = doctest_defaultName(action, file);
        return { kind: "doctest", name, title, ...action };
    },
    whatRuns: (check, file) => doctest_defaultName(check, file).code,
    python: ({ examples }) => examples
        .filter(({ exception }) => !/^(Syntax|Indentation|Tab)Error\b/.test(exception ?? ""))
        .map(({ source }) => ({ key: "doctest", source, mode: "exec" })),
};

// EXTERNAL MODULE: ./.compiled/manifest/settings/units.js
var units = __webpack_require__(2874);
;// CONCATENATED MODULE: ./.compiled/manifest/kinds/budget.js

const FEWEST_SIZES = 3;
const LEAST_SPAN = 4;
function readGrowth(entry, python) {
    const sizes = entry.get("sizes").json;
    const [first = 1000] = sizes;
    const example = `[${[1, 2, 4, 8].map((factor) => factor * first).join(", ")}]`;
    if (sizes.some((size, index) => size <= (sizes[index - 1] ?? 0))) {
        entry.get("sizes").refuse("`sizes` must rise from each to the next. Sort them, and remove doubles.");
    }
    else if (sizes.length < FEWEST_SIZES || (sizes.at(-1) ?? 0) < LEAST_SPAN * first) {
        const needed = `at least ${FEWEST_SIZES} sizes, the last ${LEAST_SPAN} times the first or more`;
        entry.get("sizes").refuse(`Growth can only be judged from ${needed}. Try \`${example}\`.`);
    }
    if (!/(?<![\w\\.])n(?!\w)/.test(python)) {
        entry.refuse("Neither `setup` nor `eval` uses `n`, so nothing would grow. Build the input from `n`.");
    }
    return { sizes, atMost: String(entry.get("at-most").json) };
}
/** `python` is the check's setup and expression. */
function readBudget(entry, python) {
    const [speedup, growth] = [entry.get("speedup"), entry.get("growth")];
    if (entry.fields.length === 0)
        entry.refuse("`budget` is empty. Give `steps`, `memory`, `speedup` or `growth`.");
    return {
        steps: entry.get("steps")?.json,
        memory: (0,units/* readSize */.ik)(entry.get("memory")),
        speedup: speedup && { over: speedup.get("over").text.trim(), atLeast: speedup.get("at-least").json },
        growth: growth && readGrowth(growth, python),
    };
}

// EXTERNAL MODULE: ./.compiled/manifest/kinds/sealed.js
var sealed = __webpack_require__(74579);
;// CONCATENATED MODULE: ./.compiled/manifest/kinds/eval.js



const evalKind = {
    keys: ["setup", "after", "stdin", "expect", "profile", "budget", "sealed", "digits"],
    needsCodeFile: true,
    read(entry, _task, pending) {
        const expression = entry.get("eval")?.text.trim() ?? "";
        const [expect, budget, profile] = [entry.get("expect"), entry.get("budget"), entry.get("profile")];
        if (!expect?.fields.length) {
            (expect ?? entry).refuse("This check expects nothing, so any value would pass. Add, say, `expect: { equals: 42 }`.");
        }
        if (budget && profile?.json === false)
            profile.refuse("A `budget` always takes a profile. Remove `profile: false`.");
        if (expect?.get("raises"))
            budget?.refuse("A `budget` measures a call that returns. Remove it, or `raises`.");
        const visible = { kind: "eval", hasValue: true, seesPython: true, expression };
        const expected = (0,expect_expect/* readExpect */.An)(expect, visible, pending);
        return {
            kind: "eval",
            name: expression,
            expression,
            expect: expected,
            seal: (0,sealed/* readSeal */.KI)(entry, expected, expression),
            profile: profile?.json === true || budget !== undefined,
            budget: budget && readBudget(budget, `${entry.get("setup")?.text ?? ""}\n${expression}`),
        };
    },
    whatRuns: ({ expression }) => expression,
    python: ({ expression, budget }) => [
        { key: "eval", source: expression, mode: "eval" },
        ...(budget?.speedup ? [{ key: "over", source: budget.speedup.over, mode: "eval" }] : []),
    ],
    recordedInputs: ({ expression, setup, stdin, after, before, budget }) => [
        expression,
        setup,
        stdin,
        after ?? (before && `before ${before}`),
        budget?.growth?.sizes[0],
    ],
    calls: (check) => [check],
};

// EXTERNAL MODULE: ./.compiled/manifest/kinds/given.js
var given = __webpack_require__(40170);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/lint.js
var lint = __webpack_require__(66786);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/files.js
var files = __webpack_require__(78320);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/manifest/paths.js
var manifest_paths = __webpack_require__(67571);
;// CONCATENATED MODULE: ./.compiled/manifest/kinds/pytest.js









function readVersion(entry, tests, file = tests) {
    const { folder } = entry;
    const path = (0,manifest_paths/* readExistingPath */.p)(entry, folder, { mayBeFolder: true });
    if (path === undefined)
        return [];
    if (!(0,external_node_fs_.statSync)((0,external_node_path_.join)(folder, path)).isDirectory())
        entry.refuse(`${(0,errors/* quoted */.TL)(path)} is a file. A version is a folder that holds files under the same paths as the student's.`);
    else if (path === "." || (0,paths/* isAtOrBelow */.a5)(tests, path) || (0,paths/* isAtOrBelow */.a5)(file, path))
        entry.refuse(`${(0,errors/* quoted */.TL)(path)} holds the student's own file. Give each version a folder of its own.`);
    else if ((0,files/* filesIn */.nG)(folder, path).length === 0)
        entry.refuse(`${(0,errors/* quoted */.TL)(path)} is empty. Put this version's files there.`);
    return [path];
}
function readAgainst(entry, tests, file) {
    const seen = new Set();
    const [right = [], wrong = []] = ["right", "wrong"].map((key) => (entry.child(key)?.items ?? []).flatMap((item) => {
        const paths = readVersion(item, tests, file);
        for (const path of paths) {
            if (seen.has(path))
                item.refuse(`${(0,errors/* quoted */.TL)(path)} is listed twice. Remove one.`);
            seen.add(path);
        }
        return paths;
    }));
    if (!entry.child("right")?.items.length)
        entry.refuse("Without a right version, a test that always fails would catch every wrong one. Add `right: [FOLDER]`.");
    return { right, wrong };
}
const pytestKind = {
    keys: [],
    needsCodeFile: false,
    packages: () => ["pytest"],
    read(check, { file }) {
        const entry = (0,kind/* keyOf */.T)(check, "pytest");
        const written = entry.isScalar ? entry : entry.get("path");
        const [writtenPath = "", ...test] = written.text.split("::");
        if (/^-|\s-|^\s*$/.test(writtenPath)) {
            written.refuse("`pytest` takes a path. Give options like this: `pytest: { path: tests, args: [-k, mean] }`.");
        }
        const path = (0,manifest_paths/* readPath */.G)(written, writtenPath) ?? "";
        const target = [path, ...test].join("::");
        const args = entry.get("args")?.texts ?? [];
        const versions = entry.get("against");
        const against = versions && readAgainst(versions, path, file);
        const goal = against?.wrong.length ? "catch the wrong versions" : "pass on right code";
        return {
            kind: "pytest",
            name: against ? `the tests in ${target} ${goal}` : (0,kind/* commandLine */.a)("pytest", target, ...args),
            title: against && (0,message/* msg */.a)("title/own-tests", { target, hasWrong: against.wrong.length > 0 }),
            target,
            args,
            partial: entry.get("partial")?.json ?? true,
            isOwn: path === file || against !== undefined,
            against,
        };
    },
    whatRuns: ({ target }) => target,
    texts: ({ args }) => args,
    testPaths: ({ target, isOwn }) => (isOwn ? [] : [(0,manifest/* pathOfTarget */.GL)(target)]),
    versionPaths: ({ against }) => (against ? [...against.right, ...against.wrong] : []),
};

// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/manifest/text-notebooks.js
var text_notebooks = __webpack_require__(16811);
;// CONCATENATED MODULE: ./.compiled/manifest/kinds/run.js






/** What a `run` check starts, in the words of a command line. */
function programOf({ module, cell, args }, file) {
    if (cell !== undefined)
        return ["cell", cell];
    return [...(module === undefined ? [file] : ["python", "-m", module]), ...args];
}
const runKind = {
    keys: ["setup", "expect"],
    needsCodeFile: true,
    read(entry, { file = "", reader }, pending) {
        const run = entry.get("run");
        const [args, module, cell] = [run?.get("args"), run?.get("module"), run?.get("cell")];
        if ((0,text_notebooks/* isOnlyNotebook */.S$)(file) || (reader && cell)) {
            if (args?.items.length)
                args.refuse("A notebook takes no `args`. Remove them.");
            module?.refuse("`module` runs a .py file, and this task's file is a notebook. Give it a task of its own.");
        }
        else
            cell?.refuse("`cell` names a notebook's cell, and this task's file is no notebook. Remove it.");
        if (module && !expect_expect/* DOTTED_NAME */.Pr.test(module.text.replace(/\.py$/, "/")))
            module.refuse(`${(0,errors/* quoted */.TL)(module.text)} is not the name of a module. Write it like \`shop.cart\`.`);
        const program = { args: args?.texts ?? [], module: module?.text, cell: cell?.text };
        return {
            kind: "run",
            name: (0,kind/* commandLine */.a)("run", ...programOf(program, file)),
            title: (0,message/* msg */.a)("title/run", {
                program: (0,prose/* shorten */.ml)((0,kind/* commandLine */.a)(...programOf(program, file)), 116),
                typed: undefined,
            }),
            ...program,
            stdin: run?.get("stdin")?.text,
            expect: (0,expect_expect/* readExpect */.An)(entry.get("expect"), { kind: "run", hasValue: false, seesPython: true }, pending),
        };
    },
    whatRuns: (check, file) => (0,kind/* commandLine */.a)(...programOf(check, file)),
    seesHiddenFiles: ({ cell }, file) => cell !== undefined || !(0,text_notebooks/* isOnlyNotebook */.S$)(file),
    texts: ({ args, module }) => [...args, ...(module ? [`import ${module}`] : [])],
    recordedInputs({ args, stdin, setup, module, cell }) {
        const later = [setup, module, cell];
        return [args, stdin, ...(later.some((each) => each !== undefined) ? later : [])];
    },
};

;// CONCATENATED MODULE: ./.compiled/manifest/kinds/constructs.js
// The constructs that a `source` rule can name. The probe's lists are generated from these.
const PLAIN_CONSTRUCTS = [
    "loop",
    "comprehension",
    "lambda",
    "generator",
    "decorator",
    "recursion",
    "with",
    "try",
    "global",
    "docstring",
];
/** Written with a name, as in `call:sum`. */
const NAMED_CONSTRUCTS = ["import", "call", "inherits"];

;// CONCATENATED MODULE: ./.compiled/manifest/kinds/source.js





function checkConstruct(entry) {
    const [, word = "", name] = /^([^:]*)(?::(.*))?$/s.exec(entry.text) ?? [];
    const isNamed = NAMED_CONSTRUCTS.includes(word);
    if (name === undefined ? PLAIN_CONSTRUCTS.includes(word) : isNamed && expect_expect/* DOTTED_NAME */.Pr.test(name))
        return;
    const all = `Use ${(0,errors/* oneOf */.yL)([...PLAIN_CONSTRUCTS, ...NAMED_CONSTRUCTS.map((each) => `${each}:NAME`)])}.`;
    const fix = isNamed
        ? `Write ${(0,errors/* quoted */.TL)(`${word}:NAME`)}, with a plain or dotted name and no spaces or brackets.`
        : (0,errors/* didYouMean */.au)(word, name === undefined ? PLAIN_CONSTRUCTS : NAMED_CONSTRUCTS, all);
    entry.refuse(`${(0,errors/* quoted */.TL)(entry.text)} is not a construct. ${fix}`);
}
function readSourceRules(check) {
    const entry = (0,kind/* keyOf */.T)(check, "source");
    const [scope, required, forbidden] = [entry.get("in"), entry.get("require"), entry.get("forbid")];
    const rules = [...(required?.items ?? []), ...(forbidden?.items ?? [])];
    if (rules.length === 0)
        entry.refuse("`source` has no rule, so any code would pass. Give `require` or `forbid`.");
    rules.forEach(checkConstruct);
    if (scope && !expect_expect/* DOTTED_NAME */.Pr.test(scope.text)) {
        scope.refuse(`${(0,errors/* quoted */.TL)(scope.text)} is not a function or class. Give its name, such as \`mean\` or \`Fish.swim\`.`);
    }
    const require = required?.texts ?? [];
    for (const rule of forbidden?.items ?? []) {
        if (require.includes(rule.text))
            rule.refuse(`${(0,errors/* quoted */.TL)(rule.text)} is both required and forbidden. Remove one.`);
    }
    return { in: scope?.text, require, forbid: forbidden?.texts ?? [] };
}
const sourceKind = {
    keys: [],
    needsCodeFile: true,
    read(entry, { file }) {
        const rules = readSourceRules(entry);
        const title = (0,message/* msg */.a)("title/source", { scope: rules.in ?? file ?? "" });
        return { kind: "source", name: `source of ${rules.in ?? file}`, title, ...rules };
    },
    whatRuns: (check, file) => check.in ?? file,
    seesHiddenFiles: () => false,
};

;// CONCATENATED MODULE: ./.compiled/manifest/kinds/table.js










const KINDS = {
    eval: evalKind,
    given: given/* givenKind */.o,
    run: runKind,
    dialogue: dialogue/* dialogueKind */.T,
    asserts: assertsKind,
    doctest: doctestKind,
    source: sourceKind,
    pytest: pytestKind,
    lint: lint/* lintKind */.s,
    command: commandKind,
};
const KIND_NAMES = Object.keys(KINDS);
const kindOf = (check) => KINDS[check.kind];
/** All of a check's Python, its `setup` first. */
function pythonOf(check) {
    const setup = check.setup ? [{ key: "setup", source: check.setup, mode: "exec" }] : [];
    return [...setup, ...(kindOf(check).python?.(check) ?? [])];
}
const textsOf = (check) => kindOf(check).texts?.(check) ?? [];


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

/***/ 67571:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ readPath),
/* harmony export */   p: () => (/* binding */ readExistingPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8551);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44124);





/** A path in the student's work, checked by name only, since the file need not exist. */
function readPath(entry, written = entry.text) {
    const path = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(written).replace(/(?<=.)\/$/, "");
    if (/^([a-z]:|~?[/\\]|\.\.(\/|$))/i.test(path)) {
        return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(written)} lies outside the exercise folder. Give a path inside it, starting from the manifest.`);
    }
    if (path.includes("\\")) {
        return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(written)} has a backslash. Write ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(written.replaceAll("\\", "/"))}.`);
    }
    if (!/\p{Cc}/u.test(path))
        return path;
    return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(JSON.stringify(written))} has a control character. Use forward slashes, on one line.`);
}
/** A path that must exist in the manifest's folder, and stay there when links are followed. */
function readExistingPath(entry, folder, { written = entry.text, mayBeFolder = false, fix = "Add it, or correct the path." } = {}) {
    const path = readPath(entry, written);
    if (path === undefined)
        return undefined;
    const full = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(full)) {
        const advice = (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .au)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(full), (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessItThrows */ .td)(() => neighbours(folder, full)) ?? [], fix);
        return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(path)} does not exist in the manifest's folder. ${advice}`);
    }
    if (!(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(folder, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(full))) {
        return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(path)} is a link that leads outside the exercise folder. Put a copy there instead.`);
    }
    return mayBeFolder || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(full).isFile()
        ? path
        : entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(path)} is not a file. Name one.`);
}
function neighbours(folder, path) {
    return (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(folder, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path))) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)) : [];
}


/***/ }),

/***/ 54345:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p9: () => (/* binding */ callsOf),
  Li: () => (/* binding */ examplesOf),
  o_: () => (/* binding */ isExamples),
  _h: () => (/* binding */ withExamples)
});

// UNUSED EXPORTS: callOf, callsWithResults, fieldOf

// EXTERNAL MODULE: ./.compiled/base/value.js
var base_value = __webpack_require__(18702);
;// CONCATENATED MODULE: ./.compiled/manifest/recorded/rounding.js
// The tolerance that allows for the rounding of a generated input's result. `record` measures that rounding.

/** Where no rounding was measured, as in a recording of 1.1.0, it is this share of a usual result. */
const NOISE = 1e-12;
const DEFAULT_RELATIVE = 1e-9;
function numbersOf(value) {
    if (typeof value === "number" || typeof value === "bigint")
        return [value];
    return Array.isArray(value) || (0,base_value/* isObject */.Gv)(value) ? Object.values(value).flatMap(numbersOf) : [];
}
/** The median of each result's smallest number, so that a large field does not make a small one free. */
function usualSize(results) {
    const sizes = results
        .map((numbers) => numbers.reduce((least, x) => Math.min(least, Math.abs(Number(x)) || least), Infinity))
        .filter(Number.isFinite)
        .sort((a, b) => a - b);
    return sizes[Math.floor(sizes.length / 2)] ?? 0;
}
const isFraction = (x) => typeof x === "number" && Number.isFinite(x) && x % 1 !== 0;
/** Whether one check's results need a tolerance for rounding. An `absolute` from the manifest always holds. */
const mayRound = (values, written) => written?.absolute === undefined && values.some((value) => numbersOf(value).some(isFraction));
/** The tolerance for each of one check's results. */
function roundingTolerances(values, measured, written) {
    const results = values.map(numbersOf);
    const unmeasured = mayRound(values, written) ? NOISE * usualSize(results) : 0;
    const relative = written?.relative ?? DEFAULT_RELATIVE;
    return results.map((numbers, index) => {
        const absolute = written?.absolute === undefined ? (measured[index] ?? unmeasured) : 0;
        // The judge allows `NOISE` by default, and at an exact zero. Any tolerance makes large integers inexact.
        const needsIt = (x) => Math.max(Math.abs(Number(x)) * relative, x === 0 || !written ? NOISE : 0) < absolute;
        return numbers.some(needsIt) && numbers.every((x) => typeof x === "number")
            ? { relative, absolute }
            : written;
    });
}

;// CONCATENATED MODULE: ./.compiled/manifest/recorded/examples.js
// The stored inputs of a `given` check, and the plain check that each one stands for.


const fieldOf = (output) => output.kind === "file" ? `file ${output.path}` : output.kind;
const isText = (value) => typeof value === "string";
/** Whether a stored value is what `record` writes for this check. */
function isExamples(stored, { recordedOutputs }) {
    const isExample = (each) => {
        if (!(0,base_value/* isObject */.Gv)(each))
            return false;
        const { call, given = {}, raises, rounding = {} } = each;
        const hasResults = recordedOutputs.every(({ output }) => Object.hasOwn(each, fieldOf(output)));
        const hasInput = isText(call) && (0,base_value/* isObject */.Gv)(given) && Object.values(given).every(isText);
        const isSize = (size) => typeof size === "number" && size >= 0;
        if (!(0,base_value/* isObject */.Gv)(rounding) || !Object.values(rounding).every(isSize))
            return false;
        return hasInput && (raises === undefined ? hasResults : isText(raises));
    };
    const examples = (0,base_value/* isObject */.Gv)(stored) && stored.examples;
    return Array.isArray(examples) && examples.length > 0 && examples.every(isExample);
}
const examplesOf = ({ recording }) => (recording.equals ?? { examples: [] });
const withExamples = (check, examples) => ({
    ...check,
    recording: { equals: { ...examplesOf(check), examples } },
});
/** The plain check of one input. It expects what the `given` check itself does. */
function callOf(check, { call, given = {} }) {
    const { strategies, examples, recordedOutputs, recording, ...shared } = check;
    const assignments = Object.entries(given).map(([name, literal]) => `${name} = ${literal}`);
    const setup = [...assignments, ...(check.setup ? [check.setup] : [])].join("\n") || undefined;
    return { ...shared, kind: "eval", expression: call, setup, ownNames: Object.keys(given) };
}
function withMatchers(expect, output, matchers) {
    if (output.kind !== "file")
        return { ...expect, [output.kind]: matchers };
    return { ...expect, files: { ...expect.files, [output.path]: matchers } };
}
/** The plain checks of these examples, each of which expects its own results. */
function callsWithResults(check, examples) {
    const outputs = check.recordedOutputs.map(({ output, matchers }) => {
        const values = examples.map((example) => example[fieldOf(output)]);
        const measured = examples.map(({ rounding }) => rounding?.[fieldOf(output)]);
        return { output, matchers, values, tolerances: roundingTolerances(values, measured, matchers.tolerance) };
    });
    return examples.map((example, index) => {
        const call = callOf(check, example);
        if (example.raises !== undefined)
            return { ...call, expect: { raises: example.raises } };
        for (const { output, matchers, values, tolerances } of outputs) {
            const own = { ...matchers, equals: values[index], tolerance: tolerances[index] };
            call.expect = withMatchers(call.expect, output, own);
        }
        return call;
    });
}
/** A cohort shares one manifest, so the calls are made once. */
const made = new WeakMap();
function callsOf(check) {
    const { examples } = examplesOf(check);
    const calls = made.get(examples) ?? callsWithResults(check, examples);
    made.set(examples, calls);
    return calls;
}


/***/ }),

/***/ 2874:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $7: () => (/* binding */ readDuration),
/* harmony export */   BU: () => (/* binding */ readLimits),
/* harmony export */   Du: () => (/* binding */ DEFAULT_DEADLINE),
/* harmony export */   MK: () => (/* binding */ defaultLimits),
/* harmony export */   ik: () => (/* binding */ readSize)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97240);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44124);


const SECONDS = new Map(Object.entries({ "": 1, ms: 0.001, s: 1, m: 60, min: 60, h: 3600 }));
const BYTES = new Map(Object.entries({ "": 1, b: 1, kb: 1e3, mb: 1e6, gb: 1e9, kib: 2 ** 10, mib: 2 ** 20, gib: 2 ** 30 }));
const DAY = 86_400;
const LEAST_MEMORY = 16 * 2 ** 20;
const DEFAULT_DEADLINE = 30 * 60;
const defaultLimits = {
    time: 30,
    memory: 2 ** 31,
    output: 2 ** 20,
    disk: 2 ** 30,
    processes: 64,
};
function amountOf(entry, units) {
    const [, number, unit = ""] = /^(\d+\.?\d*(?:e[+-]?\d+)?|\.\d+) ?([a-z]*)$/.exec(entry.text.toLowerCase()) ?? [];
    return Number(number) * (units.get(unit) ?? Number.NaN);
}
function readDuration(entry) {
    if (!entry)
        return undefined;
    const seconds = amountOf(entry, SECONDS);
    if (seconds > DAY)
        return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(entry.text)} is more than a day. Shorten it; a bare number counts seconds.`);
    if (seconds > 0)
        return seconds;
    return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(entry.text)} is not a duration above zero. Write it like \`500ms\`, \`10s\` or \`2m\`.`);
}
function readSize(entry, least = 1) {
    if (!entry)
        return undefined;
    const bytes = Math.round(amountOf(entry, BYTES));
    if (!Number.isSafeInteger(bytes)) {
        return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(entry.text)} is not a size. Write it like \`64KiB\`, \`300MiB\` or \`2GB\`.`);
    }
    if (bytes >= least)
        return bytes;
    return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(entry.text)} is too little. Allow at least ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(least)}; a bare number counts bytes.`);
}
function readLimits(entry, inherited) {
    return {
        time: readDuration(entry?.get("time")) ?? inherited.time,
        memory: readSize(entry?.get("memory"), LEAST_MEMORY) ?? inherited.memory,
        output: readSize(entry?.get("output")) ?? inherited.output,
        disk: readSize(entry?.get("disk")) ?? inherited.disk,
        processes: entry?.get("processes")?.json ?? inherited.processes,
    };
}


/***/ }),

/***/ 16811:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gr: () => (/* binding */ notebookTextAt),
/* harmony export */   HX: () => (/* binding */ mayBeTextNotebook),
/* harmony export */   NC: () => (/* binding */ textNotebooksOf),
/* harmony export */   S$: () => (/* binding */ isOnlyNotebook),
/* harmony export */   TC: () => (/* binding */ readerOf),
/* harmony export */   TI: () => (/* binding */ namesCell),
/* harmony export */   c8: () => (/* binding */ worksAsScript),
/* harmony export */   hM: () => (/* binding */ readerIn),
/* harmony export */   xs: () => (/* binding */ isScriptName)
/* harmony export */ });
/* unused harmony export LARGEST_TEXT_NOTEBOOK */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83688);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7502);
// Tells a notebook that is kept as text from a plain script or document.





const LARGEST_TEXT_NOTEBOOK = 8 * 2 ** 20;
/** Comments and blank lines at the top of a script. */
const LEADING_COMMENTS = /^(?:#.*\n|\n)*/;
const JUPYTEXT_HEADER = /^# ?--- *\n(?:#.*\n)*?# ?jupyter: *(?:\n|\{)/m;
const MARIMO_APP = /^app *= *\w+\.App\(/m;
const FRONT_MATTER = /^---[ \t]*\n.*?\n---/s;
const MYST_CELL = /^(?:`{3,}|~{3,}|:{3,})\{code-cell\}/m;
const isScriptName = (file) => /\.py$/i.test(file);
const mayBeTextNotebook = (file) => /\.(py|q?md)$/i.test(file);
/** A notebook that Python cannot run as a script. */
const isOnlyNotebook = (file) => /\.(ipynb|q?md)$/i.test(file);
/** With plain line ends. Nothing if there is no such file, or if it is too large for a notebook. */
function notebookTextAt(path) {
    return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessItThrows */ .td)(() => {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
        if (!stats.isFile() || stats.size > LARGEST_TEXT_NOTEBOOK)
            return undefined;
        return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)(path).replace(/\r\n?/g, "\n");
    });
}
function readerOf(file, text) {
    if (isScriptName(file)) {
        if (MARIMO_APP.test(text) && /^import marimo\b/m.test(text))
            return "marimo";
        const top = LEADING_COMMENTS.exec(text.slice(0, 20_000))?.[0] ?? "";
        return JUPYTEXT_HEADER.test(top) ? "jupytext" : undefined;
    }
    const isMyst = () => MYST_CELL.test(text) || /^ *jupytext:/m.test(FRONT_MATTER.exec(text)?.[0] ?? "");
    return /\.qmd$/i.test(file) || (/\.md$/i.test(file) && isMyst()) ? "jupytext" : undefined;
}
/** By the starter or the solution in `folder`. A document of which there is no copy is taken to be a notebook. */
function readerIn(folder, file = "") {
    if (!mayBeTextNotebook(file))
        return undefined;
    const texts = [file, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .SOLUTION */ .iZ, file)].flatMap((path) => notebookTextAt((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path)) ?? []);
    if (texts.length === 0)
        return isScriptName(file) ? undefined : "jupytext";
    return texts.map((text) => readerOf(file, text)).find(Boolean);
}
/** The files that the instructor keeps as text notebooks, each with its reader. */
function textNotebooksOf({ tasks }) {
    const users = tasks.flatMap((task) => [task, ...task.manual]);
    return new Map(users.flatMap(({ file, reader }) => (file && reader ? [[file, reader]] : [])));
}
/** Whether the exercise could do without the notebook's reader, by running `file` as a plain script. */
function worksAsScript(manifest, file) {
    const tasks = manifest.tasks.filter((task) => task.file === file);
    const manual = manifest.tasks.flatMap((task) => task.manual).filter((each) => each.file === file);
    const namesCells = [...(0,_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .checksIn */ .Jr)({ ...manifest, tasks }), ...manual].some(namesCell);
    return isScriptName(file) && !namesCells && tasks.every(({ answer }) => answer.length === 0);
}
const namesCell = (check) => (check.after ?? check.before ?? check.cell) !== undefined;


/***/ }),

/***/ 90859:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ refusePythonSpellings),
/* harmony export */   _: () => (/* binding */ TUPLE_ADVICE)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44124);
// Python's spellings that YAML reads as something else, which would fail every right answer.

const TUPLE_ADVICE = "YAML has no tuples. Write them with square brackets, as in `[[1, 2], [3, 4]]`";
const LITERAL = /'[^']*'|"[^"]*"|\b(?:True|False|None)\b|[-+]?\.?\d[\d.]*(?:e[-+]?\d+)?/g;
function wordSpelling(text) {
    if (text === "None")
        return "null";
    const special = /^(-?)(?:(?:np|numpy|math)\.|float\(["'](-?))?(nan|inf)(?:["']\))?$/.exec(text);
    if (special)
        return `${special[1]}${special[2] ?? ""}.${special[3]}`;
    return /^-?\d{1,3}(_\d{3})+(\.\d+)?$/.test(text) ? text.replaceAll("_", "") : undefined;
}
/** For a tuple of literals, an array of them, or the empty set. */
function callSpelling(text) {
    if (text === "set()")
        return "[]";
    const inner = /^(?:np\.|numpy\.)?array\((\[.*\])\)$/s.exec(text)?.[1];
    // `(1,2)` and `(1,000)` are as likely to be text.
    const isTuple = /^\(.*,[\s)].*(?<=\))$/s.test(text) || /^\(\d+,\d{1,2}(,\d+)*\)$/.test(text);
    const source = inner ?? (isTuple ? text : undefined);
    if (source === undefined || !/^[\s,()[\]]*$/.test(source.replace(LITERAL, "")))
        return undefined;
    return source.replace(/'[^']*'|"[^"]*"|\(|,?\)|None/g, (token) => {
        if (/^['"]/.test(token))
            return token;
        return token === "None" ? "null" : token === "(" ? "[" : "]";
    });
}
const depthOf = (text) => text.split("(").length - text.split(")").length;
/** Between `[ ]` or `{ }`, YAML cuts `(1, 2)` at its comma. Returns the pieces joined again. */
function cutTuple(pieces) {
    const start = pieces.findIndex((piece) => /^[\w.]*\(+[^()]/.test(piece) && depthOf(piece) > 0);
    if (start < 0)
        return undefined;
    let depth = 0;
    for (let end = start; end < pieces.length; end++) {
        depth += depthOf(pieces[end]);
        if (depth <= 0)
            return pieces.slice(start, end + 1).join(", ");
    }
    return undefined;
}
const plainText = (entry) => (entry.isPlain ? entry.text : "");
const isAbsent = ({ content }) => "scalar" in content && content.isAbsent === true;
function containerError(entry) {
    const bare = entry.fields.filter(([, field]) => isAbsent(field)).map(([key]) => key);
    const pieces = entry.fields.flatMap(([key, field]) => (isAbsent(field) ? [key] : [key, plainText(field)]));
    const tuple = cutTuple(bare.length > 0 ? pieces : entry.items.map(plainText));
    if (tuple) {
        const asText = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(JSON.stringify(tuple));
        const asList = callSpelling(tuple.replace(", )", ",)"));
        const isKey = bare.some((key) => tuple.startsWith(key)) && bare.length < entry.fields.length;
        const fix = isKey
            ? `As a key, it needs quotes: ${asText}`
            : asList
                ? `Write ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(asList)} for the tuple, or ${asText} for the text`
                : `${TUPLE_ADVICE}, or write ${asText} for the text`;
        return `YAML cuts ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(tuple)} into pieces at each comma. ${fix}.`;
    }
    if (bare.length === 0)
        return undefined;
    if (bare.length < entry.fields.length)
        return `YAML reads ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(bare[0])} as a key without a value. Put \`: \` and a value after it, or put quotes around text that has a comma.`;
    if (bare.some((key) => key.includes(":")))
        return `YAML reads ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(bare.find((key) => key.includes(":")))} as one key. Put a space after the colon.`;
    const sorted = bare.toSorted((a, b) => Number(a) - Number(b) || (a < b ? -1 : 1));
    return `YAML reads ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(`{${bare.join(", ")}}`)} as keys without values. Write a set as a sorted list: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(`[${sorted.join(", ")}]`)}.`;
}
function refusePythonSpellings(entry, mayBeText) {
    const text = plainText(entry);
    const meant = (!mayBeText.wordsMayBeText && wordSpelling(text)) || (!mayBeText.callsMayBeText && callSpelling(text));
    const error = meant
        ? `YAML reads ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(text)} as text. Write ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(meant)} for Python's ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(text)}, or ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(JSON.stringify(text))} for the text.`
        : containerError(entry);
    if (error)
        entry.refuse(error);
    else
        for (const part of entry.parts)
            refusePythonSpellings(part, mayBeText);
}


/***/ }),

/***/ 26465:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bj: () => (/* binding */ verbatim),
/* harmony export */   Nx: () => (/* binding */ capital),
/* harmony export */   Pl: () => (/* binding */ after),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   VH: () => (/* binding */ unstopped),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   dh: () => (/* binding */ brief),
/* harmony export */   ee: () => (/* binding */ bytes),
/* harmony export */   p_: () => (/* binding */ list)
/* harmony export */ });
/* harmony import */ var _base_language_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90111);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97240);
// The formats that a message can give an argument, as in `{name, code}`. None of them holds a word.
// Every case of a `select` is worked out, so each format must also take an argument that is absent.



/**
 * Outside English `1,500` can mean one and a half, and `1.500` does in Python. A space is clear everywhere.
 * Decimals keep their point in every language, since they stand beside Python's own.
 */
const grouped = (figure, language) => language === _base_language_js__WEBPACK_IMPORTED_MODULE_0__/* .ENGLISH */ .VJ ? figure : figure.replaceAll(",", "\u00a0");
const count = (amount, language) => grouped((0,_base_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .formatCount */ .B4)(amount), language);
const bytes = (amount, language) => language === _base_language_js__WEBPACK_IMPORTED_MODULE_0__/* .ENGLISH */ .VJ ? (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(amount) : grouped((0,_base_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(amount), language).replace(/bytes?$/, "B");
const code = (text = "") => (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(text);
/** `{source, brief, 80}` quotes at most 80 characters. */
const brief = (text = "", _language = "", most = "120") => code((0,_base_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(text, Number(most)));
/** Text that is not ours, such as an instructor's title. */
const verbatim = (text) => text;
/** For a noun that starts its sentence. */
const capital = (noun) => String(noun).replace(/^\p{Ll}/u, (first) => first.toUpperCase());
/** `{part, after, de el=del}` puts "de" before a noun, and joins it with the article "el". The build writes these. */
function after(noun = "", _language = "", rule = "") {
    const [word = "", ...forms] = rule.split(" ");
    const [article, ...rest] = String(noun).split(" ");
    const joined = forms.find((form) => form.startsWith(`${article}=`))?.split("=")[1];
    if (!joined)
        return `${word} ${noun}`;
    return [word === word.toLowerCase() ? joined : capital(joined), ...rest].join(" ");
}
/** A sentence without its full stop. */
const unstopped = (sentence = "") => sentence.replace(/\.$/, "");
/** `{names, list, or}` gives "a, b or c". */
const list = (items = [], _language = "", word = "") => (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(items, word);


/***/ }),

/***/ 51655:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r4: () => (/* binding */ inWords),
  KT: () => (/* binding */ named),
  wf: () => (/* binding */ storedLanguage),
  vE: () => (/* binding */ translated),
  ok: () => (/* binding */ useLanguage),
  aL: () => (/* binding */ words)
});

// UNUSED EXPORTS: currentLanguage, gapInEnglish, inEnglish

// EXTERNAL MODULE: ./.compiled/base/language.js + 1 modules
var base_language = __webpack_require__(90111);
// EXTERNAL MODULE: ./.compiled/base/message.js
var base_message = __webpack_require__(41496);
// EXTERNAL MODULE: ./.compiled/report/messages/formats.js
var formats = __webpack_require__(26465);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./node_modules/@messageformat/runtime/esm/runtime.js
var runtime = __webpack_require__(6412);
// EXTERNAL MODULE: ./node_modules/make-plural/plurals.mjs
var plurals = __webpack_require__(51884);
;// CONCATENATED MODULE: ./.compiled/report/messages/en.generated.js
// @ts-nocheck



/* harmony default export */ const en_generated = ({
    "missing/misspelt": (d) => "Your code has " + (0,formats/* brief */.dh)(d.near, "en") + ". If that is your answer, rename it to " + (0,formats/* brief */.dh)(d.name, "en") + "; the spelling must match exactly.",
    "missing/inside": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " defines " + (0,formats/* code */.aY)(d.name, "en") + " inside " + d.owner + ", so the name exists only there. The check looks for it at the top level, outside any function or class.",
    "missing/not-run": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " defines " + (0,formats/* code */.aY)(d.name, "en") + ", but the check found no such name. Does that line run?" + (0,runtime/* select */.Lt)(d.isNotebook, { true: "", other: " Lines under `if __name__ == \"__main__\":` do not run for this check." }),
    "missing/not-a-member": (d) => (0,runtime/* select */.Lt)(d.isMethod, { true: (0,formats/* capital */.Nx)(d.line, "en") + " defines " + (0,formats/* code */.aY)(d.name, "en") + ", but not as a method. Its `def` must be inside the class, indented like the other methods.", other: (0,formats/* capital */.Nx)(d.line, "en") + " sets a local variable " + (0,formats/* code */.aY)(d.name, "en") + ". An attribute needs `self.` in front of its name." }),
    "missing/other-name": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " defines " + (0,formats/* code */.aY)(d.other, "en") + ". If that is your answer, rename it to " + (0,formats/* code */.aY)(d.name, "en") + ". If not, " + (0,formats/* code */.aY)(d.name, "en") + " is still to be written.",
    "missing/import": (d) => "The check uses " + (0,formats/* code */.aY)(d.name, "en") + ". Add " + (0,formats/* code */.aY)(d.statement, "en") + " at the top of your code.",
    "missing/definition": (d) => "Write " + (0,formats/* brief */.dh)(d.name, "en") + ". If you have, check that it is at the top level, not inside a function" + (0,runtime/* select */.Lt)(d.isNotebook, { true: "", other: " or under `if __name__ == \"__main__\":`" }) + ".",
    "submission/similar-name": (d) => "There is " + (0,formats/* brief */.dh)(d.near, "en") + ". If that is your answer, " + (0,runtime/* select */.Lt)(d.isMoved, { true: "move", other: "rename" }) + " it to " + (0,formats/* brief */.dh)(d.file, "en") + ".",
    "submission/other-form": (d) => "There is " + (0,formats/* brief */.dh)(d.other, "en") + ", but this task needs " + (0,runtime/* select */.Lt)(d.isScript, { true: "a script", other: "a notebook" }) + ", named " + (0,formats/* brief */.dh)(d.file, "en") + ".",
    "submission/absent": () => "Check that the file has exactly this name, and that it was committed and pushed.",
    "submission/copy": (d) => "If your work is in " + (0,formats/* brief */.dh)(d.copy, "en") + ", save it as " + (0,formats/* brief */.dh)(d.file, "en") + ". Only that is checked.",
    "written/backslash": (d) => "Your code wrote a file named " + (0,formats/* brief */.dh)(d.near, "en") + ".",
    "written/similar-name": (d) => "Your code wrote " + (0,formats/* brief */.dh)(d.near, "en") + " instead. The name and the folder must match exactly.",
    "written/other-files": (d) => "Your code wrote " + d.files + ".",
    "output/not-called": (d) => "The output shows " + (0,formats/* code */.aY)(d.name, "en") + " itself, which was never called. Write " + (0,formats/* code */.aY)(d.example, "en") + ", with brackets.",
    "output/returns-instead": (d) => (0,formats/* code */.aY)(d.name, "en") + " returns a value but prints nothing. This task asks you to `print` it.",
    "output/no-message": (d) => "Give the exception its text in brackets, as in " + (0,formats/* code */.aY)(d.example, "en") + ".",
    "output/empty-cell": () => "This cell has no answer yet. Only this cell counts here, so write your code in it and not in a new one.",
    "output/cell-value": () => "Jupyter shows a cell's last value, but that is not printed output. Use `print`.",
    "output/nothing-printed": () => "A script shows only what it prints, and a function runs only when it is called. If you wrote `main`, call it under `if __name__ == \"__main__\":`.",
    "output/cell-sets-value": (d) => "This check runs the cell with its own value of " + (0,formats/* code */.aY)(d.name, "en") + ", but your cell sets " + (0,formats/* code */.aY)(d.name, "en") + " again. Remove that line, so that the cell works for any value.",
    "output/printed-prompt": () => "The end is right. If the text before it asks for input, write it as `input(\"Question: \")`; a prompt given there does not count as output.",
    "notebook/answer-too-late": (d) => "Cell " + d.cell + " has code for " + (0,formats/* code */.aY)(d.name, "en") + ", but this check looks at your work right after cell " + d.ran + ". Put your answer in cell " + d.ran + ".",
    "notebook/text-cell": (d) => "Your code for " + (0,formats/* code */.aY)(d.name, "en") + " is in cell " + d.cell + ", which is a text cell, so Python never runs it. " + (0,runtime/* select */.Lt)(d.isText, { true: "Move it into a code cell, written like the other code cells of this file.", other: "Change that cell's type from Markdown to Code." }),
    "notebook/commented-out": (d) => "In cell " + d.cell + ", the line that sets " + (0,formats/* code */.aY)(d.key, "en") + " starts with `#`, so Python skips it. Remove the `#` and the space after it, and complete the line.",
    "notebook/defined-later": (d) => (0,formats/* code */.aY)(d.name, "en") + " is defined only further down, in cell " + d.cell + ". Move that part up.",
    "notebook/placeholder-replaces": (d) => "You defined " + (0,formats/* code */.aY)(d.name, "en") + " further up, in cell " + d.cell + ", but this placeholder runs afterwards and replaces it. Move your code here.",
    "notebook/method-outside-class": (d) => "In cell " + d.cell + ", " + (0,formats/* code */.aY)(d.name, "en") + " stands outside the class. Put it inside " + (0,formats/* code */.aY)(d.owner, "en") + ", indented like the other methods.",
    "notebook/failed-download": (d) => "Cell " + d.cell + " tries to download files, but checks run without a network. Put the file into the exercise's folder, and hand it in with your code.",
    "notebook/tries-exception": (d) => "If " + (0,formats/* brief */.dh)(d.statement, "en") + " in cell " + d.cell + " only tries out this exception, delete that line, or put it in `try` and `except`.",
    "tag/misspelt": (d) => "One cell has " + (0,formats/* brief */.dh)(d.near, "en") + ". Change that to " + (0,formats/* brief */.dh)(d.after, "en") + ".",
    "tag/absent": (d) => "The starter's cell was probably deleted or replaced. Add the tag " + (0,formats/* brief */.dh)(d.after, "en") + " to the cell with your answer, or copy your work into a fresh starter.",
    "notebook/run-order": () => "The run order saved in the notebook differs from the order on the page. The checker runs the cells from top to bottom, so a name from a later or deleted cell does not exist. Restart the kernel and run all cells to see what the checker sees.",
    "difference/index-column": () => "The column without a name is probably the DataFrame's index. `index=False` leaves it out.",
    "difference/no-header": () => "The first row holds numbers, where the names of the columns are expected.",
    "difference/float-key": (d) => (0,formats/* code */.aY)(d.float, "en") + " is a float, and the whole number is expected. Convert it with `int()`.",
    "difference/other-names": (d) => "Rename " + d.near + " to " + d.name + "; the spelling must match exactly.",
    "difference/number-as-text": () => "The digits are there, but as text. Convert text with `float()` or `int()`, and do not format a number that is a result.",
    "difference/text-as-number": () => "Text is expected here. `str()` or an f-string turns a number into text.",
    "difference/constant-as-text": (d) => "Write " + d.value + " without quotation marks; with them it is text.",
    "difference/no-f-string": (d) => (0,formats/* code */.aY)(d.field, "en") + " was not filled in. Put an `f` in front of the opening quotation mark.",
    "difference/slash-n": () => "A line break is written `\\n`, with a backslash, not `/n`.",
    "difference/json-twice": () => "This was turned into JSON twice. Use `json.dump` or `json.dumps` on the value itself, not one after the other.",
    "difference/nan-in-table": () => "A cell is empty or `nan`. If it is calculated, mind that one `nan` makes a whole sum or mean `nan`.",
    "difference/nan": () => "One `nan` in the data makes a whole sum or mean `nan`. If values are missing, use `np.nanmean`, `np.nansum` and the like, which leave them out.",
    "difference/transposed": () => "Rows and columns are swapped. Swap the two indexes, or transpose the array with `.T`.",
    "difference/decimal-comma": (d) => "A comma makes two numbers of it. Python writes decimals with a point: " + (0,formats/* code */.aY)(d.number, "en") + ".",
    "difference/wrapped-in-series": () => "The right value is there, but inside a Series of one item. `.iloc[0]` takes it out.",
    "difference/wrapped": () => "The right value is there, but inside a list or array of one item. `[0]` takes it out.",
    "difference/nesting": () => "The items and their order are right; only the way they are grouped differs.",
    "difference/reversed": () => "The items are right, but in reverse order.",
    "difference/order": () => "The items are right, but in the wrong order.",
    "difference/spacing": () => "Only the spaces or line breaks differ.",
    "difference/case": () => "Only upper and lower case differ.",
    "scale/sign": () => "Only the sign is wrong. Look for a subtraction the wrong way round, or a lost minus.",
    "scale/percent": () => "That is 100 times too large. Check the unit: a percentage is 100 times the fraction, for example.",
    "scale/power-of-ten": (d) => (0,runtime/* select */.Lt)(d.isSingle, { true: "That is", other: "The wrong numbers are all" }) + " " + (0,runtime/* select */.Lt)(d.isHuge, { true: "10^" + d.power, other: (0,formats/* count */.U9)(d.factor, "en") }) + " times too " + (0,runtime/* select */.Lt)(d.isSmall, { true: "small", other: "large" }) + ". A unit that was not converted can cause this, and so can a wrong or missing factor.",
    "scale/kelvin": (d) => (0,runtime/* select */.Lt)(d.isSingle, { true: "That is", other: "The wrong numbers are all" }) + " off by 273.15, the difference between kelvin and degrees Celsius.",
    "scale/rounded": (d) => (0,runtime/* select */.Lt)(d.isSingle, { true: "That is", other: "The wrong numbers are all" }) + " right but rounded. Keep all the digits; round only where the task asks for it.",
    "scale/truncated": () => "The part after the decimal point is lost. `//`, `int()` and `round()` without digits give whole numbers; `/` keeps that part.",
    "none/from-print": () => "`print` only shows a value, and gives `None`.",
    "none/in-place-call": (d) => (0,runtime/* select */.Lt)(d.isOfList, { true: "", other: "With `inplace=True`, " }) + (0,formats/* code */.aY)(d.method, "en") + " changes the object itself and gives `None`. Call it on a line of its own, without using its result.",
    "placeholder/function": (d) => (0,formats/* code */.aY)(d.name, "en") + " has no code of yours yet. Replace its placeholder with your solution, then save and hand in the file.",
    "result/prints-instead": (d) => (0,formats/* code */.aY)(d.name, "en") + " prints, but does not return its result. `print` only shows a value; `return` gives it to the caller.",
    "result/no-return": (d) => (0,formats/* code */.aY)(d.name, "en") + " has no `return` of its own with a value, so it gives `None`. End it with `return` and the result.",
    "result/returns-none-call": (d) => "The `None` comes from " + d.line + ".",
    "result/returns-none": (d) => "This call ended on " + d.line + ", which gives `None`.",
    "result/reaches-end": (d) => "This call reached the end of " + (0,formats/* code */.aY)(d.name, "en") + " without meeting a `return`, and so gave `None`. Every path through the function needs one.",
    "result/unused-parameter": (d) => (0,formats/* code */.aY)(d.name, "en") + " never uses its parameter " + (0,formats/* code */.aY)(d.unusedParameter, "en") + ", so what the check passes in has no effect.",
    "result/global-for-parameter": (d) => "Line " + d.line + " reads " + (0,formats/* code */.aY)(d.name, "en") + ", a variable from outside the function. Work with " + (0,formats/* code */.aY)(d.unusedParameter, "en") + " there.",
    "placeholder/value": () => "`...` is the placeholder from the starter. Replace it with your answer.",
    "result/not-called": (d) => "That is the " + (0,runtime/* select */.Lt)(d.type, { "function": "function", other: "method" }) + " itself, which was never called. Brackets after its name call it" + (0,runtime/* select */.Lt)(d.call, { undefined: "", other: ", as in " + d.call }) + ".",
    "result/defined-as-function": (d) => "`def` made " + (0,formats/* code */.aY)(d.name, "en") + " a function, but the check asks for a value with that name. Store the value with `=`.",
    "result/complex": () => "The `j` marks a complex number. `**` gives one when it raises a negative number to a power that is not whole.",
    "result/list-for-generator": () => "A function gives a generator when it produces its items with `yield`, not in a list.",
    "endless/change-after-loop": (d) => (0,formats/* capital */.Nx)(d.line, "en") + ", comes after the loop. To be part of it, it must be indented further.",
    "endless/no-exit": () => "This `while` loop has no `break` or `return`, so it never ends.",
    "endless/nothing-changes": (d) => "No line in this `while` loop changes " + (0,formats/* list */.p_)(d.names, "en", (" or").trim()) + ", so its condition stays true.",
    "endless/change-skipped": (d) => "This `while` loop was still running. What its condition reads changes only on " + d.lines + ", and a pass can skip " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "that line", other: "those lines" }) + ".",
    "endless/get-closer": () => "Check that every pass gets closer to the end.",
    "endless/while": (d) => "This `while` loop was still running. Check that it can end: " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { "0": "does it ever reach a `break` or `return`?", other: "print " + (0,formats/* list */.p_)(d.names, "en", (" and").trim()) + " in each pass, and see whether the condition gets closer to being false." }),
    "timeout/sleep": () => "It was waiting in `sleep`. Shorten or remove the pause.",
    "endless/list-grows": (d) => "This loop goes through " + (0,formats/* code */.aY)(d.source, "en") + " while " + d.line + ", makes it longer, so it never gets to the end. Add the items to another list.",
    "timeout/general": () => "Look for a loop that never ends, or for work that is repeated far more often than needed.",
    "limit/deadline": () => "Speed up the slowest parts of your code first; this part may well be right.",
    "limit/memory": () => "Look for a list or array that grows without end, or that is far larger than you meant.",
    "limit/output": () => "Look for a `print` inside a loop that runs very often or never ends.",
    "limit/disk": () => "Look for a write inside a loop that runs very often or never ends.",
    "limit/processes": () => "Use a pool with a few workers, and start it only once.",
    "checker/unavailable": () => "This is not a mistake in your work. Your instructor's run will check it.",
    "checker/failed": () => "This is probably not your mistake, so show it to your instructor. It can also happen if your code replaces parts of Python or of a library.",
    "crash/segfault": () => "Very deep recursion or a fault inside a compiled library can cause this.",
    "crash/exit": () => "Look for a call of `os._exit()`, which ends Python at once.",
    "text/case-or-spacing": (d) => d.text + " is there with other capitals or spacing. Both must match exactly.",
    "text/look-alike": (d) => d.text + " seems to be there.",
    "output/in-prompt": (d) => "The expected text is in the prompt " + (0,formats/* brief */.dh)(d.prompt, "en") + " of `input()`, and this check does not count prompts as output. Show that text with `print`.",
    "output/on-stderr": () => "The expected text went to standard error, as that of `sys.exit(text)` does. Show it with a plain `print`.",
    "output/on-stdout": () => "The expected text was printed as ordinary output. Use `print(text, file=sys.stderr)`, or `sys.exit(text)` to end with it.",
    "noun/characters": (d) => (0,runtime/* select */.Lt)(d.kind, { space: "a space", invisible: "an invisible character", other: (0,formats/* code */.aY)(d.text, "en") }) + " (" + (0,formats/* verbatim */.Bj)(d.codes, "en") + ")",
    "look-alike/pair": (d) => "Here " + d.found + " stands in place of " + d.wanted + ". It looks alike, but it is another character.",
    "look-alike/invisible": (d) => "The two look alike, but only one has " + d.characters + ".",
    "look-alike/copy": () => "Copy the text from the task.",
    "remedy/membership": (d) => "`in` goes through " + (0,formats/* brief */.dh)(d.name, "en") + " item by item, every time. Keep those items in a `set`, which finds one in a single step.",
    "remedy/list-search": (d) => "`count` and `index` go through " + (0,formats/* brief */.dh)(d.name, "en") + " item by item, every time. Go through it once, and keep the counts or positions in a `dict`.",
    "remedy/list-remove": (d) => "`remove` searches " + (0,formats/* brief */.dh)(d.name, "en") + " and moves its later items, every time. Build a new list of the items to keep.",
    "remedy/list-slice": (d) => "A slice of the list " + (0,formats/* brief */.dh)(d.name, "en") + " is a copy, made again every time. Keep the list whole, and work with a position in it.",
    "remedy/list-front": (d) => "Adding or removing at the front of the list " + (0,formats/* brief */.dh)(d.name, "en") + " moves all its other items. Work at its end, or use a `collections.deque`.",
    "remedy/list-copy": (d) => "`+` copies the whole of " + (0,formats/* brief */.dh)(d.name, "en") + " every time. Use its `append` or `extend` method; to add at the front, append and reverse it once at the end.",
    "remedy/array-copy": (d) => "This copies the whole of " + (0,formats/* brief */.dh)(d.name, "en") + " every time. Collect the pieces in a list, and join them once after the loop.",
    "remedy/array-delete": (d) => "Taking out one item copies the whole of " + (0,formats/* brief */.dh)(d.name, "en") + " every time. Select the items to keep all at once, as in `a[a > 0]`.",
    "remedy/listed-keys": (d) => "This makes a list from " + (0,formats/* brief */.dh)(d.name, "en") + " and goes through it, every time. Use `in` on the dictionary itself, which finds a key in a single step.",
    "remedy/repeated-calls": (d) => (0,formats/* brief */.dh)(d.name, "en") + " calculates the same results again and again. Keep them, with `@functools.cache` or a `dict`, or build them up in a loop.",
    "remedy/array-loop": (d) => "The loop takes the array " + (0,formats/* brief */.dh)(d.name, "en") + " one item at a time. Use an array operation, so that NumPy works on all of it at once.",
    "remedy/row-loop": (d) => "This takes " + (0,formats/* brief */.dh)(d.name, "en") + " one row at a time. Calculate with whole columns, as in `table[\"a\"] * table[\"b\"]`, so that pandas works on all rows at once.",
    "remedy/item-call": (d) => "Python's own `sum`, `min`, `max` and `map` take the array " + (0,formats/* brief */.dh)(d.name, "en") + " one item at a time, and so does `np.vectorize`. Calculate with the whole array, as in `a * 2` or `a.sum()`.",
    "remedy/rescan": (d) => "This looks like one step, but goes through all of " + (0,formats/* brief */.dh)(d.name, "en") + " every time. Carry a running result from one pass to the next, or sort or select once, outside the loop.",
    "remedy/same-result": (d) => (0,formats/* brief */.dh)(d.name, "en") + " goes through all the items on every pass, and gives the same result each time. Calculate it once, before the loop.",
    "remedy/table-filter": (d) => "This compares all of " + (0,formats/* brief */.dh)(d.name, "en") + " for each value that you look for. `groupby` or `merge` handles all the values at once.",
    "remedy/whole-file": (d) => (0,formats/* brief */.dh)(d.name, "en") + " holds the whole file at once. Loop over the open file itself, as in `for line in file:`, which reads one line at a time.",
    "remedy/throwaway-list": (d) => "This list is built only for " + (0,formats/* brief */.dh)(d.name, "en") + " to go through once. Use a generator or the `range` itself, which gives one item at a time.",
    "blame/repeated-calls": (d) => d.source + " repeats calls that were made before.",
    "blame/busiest": (d) => "The busiest line is " + d.source + ".",
    "blame/slowest": (d) => (0,runtime/* plural */.LS)(d.n, 0, plurals.en, { "0": "", other: "At n = " + (0,formats/* count */.U9)(d.n, "en") + ", " }) + d.source + " takes " + d.percent + " % of the time.",
    "blame/most-items": (d) => "The line that " + (0,runtime/* select */.Lt)(d.how, { copied: "copies", other: "reads" }) + " the most items is " + d.source + ".",
    "blame/most-memory": (d) => "The line that uses the most memory is " + d.source + ".",
    "remedy/huge-result": () => "This builds something far larger than its input, such as a table of every pair of items. Find a way that does not need it.",
    "blame/allocates": (d) => d.source + " allocates " + (0,formats/* bytes */.ee)(d.size, "en") + " of that.",
    "noun/measured-amount": (d) => (0,runtime/* select */.Lt)(d.isCutShort, { true: "more than ", other: "" }) + (0,runtime/* select */.Lt)(d.unit, { bytes: (0,formats/* bytes */.ee)(d.amount, "en"), seconds: (0,prose/* formatSeconds */.Xo)(d.amount, "en"), exactBytes: (0,formats/* count */.U9)(d.amount, "en") + " " + (0,runtime/* plural */.LS)(d.amount, 0, plurals.en, { one: "byte", other: "bytes" }), other: (0,formats/* count */.U9)(d.amount, "en") }),
    "noun/growth": (d) => (0,runtime/* select */.Lt)(d.isBeyond, { true: "`n^4` or worse", other: (0,formats/* brief */.dh)(d.growth, "en", (" 500").trim()) }),
    "budget/steps": (d) => (0,runtime/* select */.Lt)(d.actor, { undefined: "It", other: d.actor + " gives the right result, but it" }) + " ran " + (0,runtime/* select */.Lt)(d.isCutShort, { true: "more than ", other: "" }) + (0,formats/* count */.U9)(d.amount, "en") + " " + (0,runtime/* plural */.LS)(d.amount, 0, plurals.en, { one: "line", other: "lines" }) + " of your code; the budget allows " + (0,formats/* count */.U9)(d.allowed, "en") + ".",
    "budget/steps-symptom": () => "ran too many lines",
    "budget/memory": (d) => (0,runtime/* select */.Lt)(d.actor, { undefined: "It", other: d.actor + " gives the right result, but it" }) + " held " + d.peak + " of memory at its peak; the budget allows " + d.allowed + ".",
    "budget/memory-symptom": () => "used too much memory",
    "budget/speedup": (d) => (0,runtime/* select */.Lt)(d.actor, { undefined: "It", other: d.actor + " gives the right result, but it" }) + " runs at " + (0,runtime/* select */.Lt)(d.isCutShort, { true: "less than ", other: "" }) + d.factor + " times the speed of " + (0,formats/* brief */.dh)(d.over, "en") + "; the budget asks for " + d.atLeast + " times.",
    "budget/speedup-times": (d) => "It took " + d.own + ", and " + (0,formats/* brief */.dh)(d.over, "en") + " took " + d.theirs + ".",
    "budget/speedup-symptom": () => "not fast enough",
    "budget/growth-figures": (d) => "From n = " + (0,formats/* count */.U9)(d.from, "en") + " to n = " + (0,formats/* count */.U9)(d.to, "en") + ", the " + (0,runtime/* select */.Lt)(d.axis, { steps: "lines run", copies: "items copied", scans: "items gone through", bytes: "memory filled", other: "CPU time" }) + " went from " + d.first + " to " + d.last + "; growth like " + (0,formats/* code */.aY)(d.allowed, "en") + " would give about " + d.expected + ".",
    "budget/growth": (d) => (0,runtime/* select */.Lt)(d.actor, { undefined: "Its", other: d.actor + " gives the right result, but its" }) + " work grows like " + d.measured + "; the budget allows " + (0,formats/* code */.aY)(d.allowed, "en") + ".",
    "budget/growth-symptom": (d) => "grows like " + d.measured,
    "budget/unfinished": (d) => (0,runtime/* select */.Lt)(d.actor, { undefined: "It", other: d.actor + " gives the right result, but it" }) + " was still running after " + (0,prose/* formatSeconds */.Xo)(d.time, "en") + " with n = " + (0,formats/* count */.U9)(d.n, "en") + ", so growth like " + (0,formats/* code */.aY)(d.allowed, "en") + " could not be confirmed.",
    "budget/unfinished-symptom": () => "too slow at the larger sizes",
    "noun/measured-again": (d) => (0,runtime/* select */.Lt)(d.part, { setup: "the preparation of " + d.actor, baseline: "the baseline for " + d.actor, other: d.actor }) + ", run again to measure its cost,",
    "noun/measured-at-size": (d) => (0,runtime/* select */.Lt)(d.part, { setup: "the preparation of " + d.actor, baseline: "the baseline for " + d.actor, other: d.actor }) + ", measured with n = " + (0,formats/* count */.U9)(d.n, "en") + ",",
    "budget/baseline-failed": () => "The baseline is part of the exercise, so tell your instructor.",
    "budget/not-measured": (d) => d.actor + " gives the right result, but its cost could not be measured: " + (0,runtime/* select */.Lt)(d.blindSpot, { tracer: "it switches off or replaces the tracing that measures it", processes: "it does its work in other processes", other: "no figure came back" }) + ".",
    "budget/without-tracer": () => "Remove `sys.settrace`, `tracemalloc` and profilers from the code that this check calls.",
    "budget/without-processes": () => "Do this task without `multiprocessing`.",
    "budget/not-measured-symptom": () => "could not be measured",
    "cohort/graded-commit": (d) => "Graded commit " + (0,formats/* code */.aY)(d.commit, "en") + ".",
    "cohort/late-commit": (d) => "Commit " + (0,formats/* code */.aY)(d.commit, "en") + " came late, and would earn no more.",
    "cohort/commit-in-time": (d) => "Commit " + (0,formats/* code */.aY)(d.commit, "en") + " was in time, and would earn no more.",
    "cohort/worse-commit": (d) => "Commit " + (0,formats/* code */.aY)(d.commit, "en") + " is newer, but would earn less.",
    "cohort/later-work": () => "Later commits change the answers, but came after the deadline and were not graded.",
    "return/title": (d) => "Your grade" + (0,runtime/* select */.Lt)(d.title, { undefined: "", other: " for " + (0,formats/* verbatim */.Bj)(d.title, "en") }),
    "return/of-record": () => "This is the grade that your instructor has recorded. It can differ from the automatic feedback on your pushes.",
    "return/group": () => "It is the grade of your group. A mark or a comment for one member alone is never shown here.",
    "cohort/not-graded": () => "This submission could not be graded automatically, so it has no score yet.",
    "cohort/absent": () => "No submission was found. If you handed one in, tell your instructor.",
    "cohort/no-commit": () => "The repository has no commit.",
    "cohort/none-in-time": (d) => "There is no commit before " + (0,formats/* verbatim */.Bj)(d.before, "en") + ".",
    "cohort/handed-in-late": (d) => "It was handed in at " + (0,formats/* verbatim */.Bj)(d.submitted, "en") + ", not before " + (0,formats/* verbatim */.Bj)(d.before, "en") + ".",
    "cohort/large-files": () => "Files kept in Git LFS were not fetched.",
    "cohort/unpacked": (d) => "Unpacked " + d.archives + ".",
    "cohort/not-unpacked": (d) => (0,formats/* brief */.dh)(d.name, "en", (" 100").trim()) + " was not unpacked: " + d.refusal + ".",
    "reason/archive-password": () => "it has a password",
    "reason/no-archive": () => "it is neither a zip nor a tar file",
    "reason/archive-files": (d) => "it holds more than " + (0,formats/* count */.U9)(d.most, "en") + " files",
    "reason/archive-size": (d) => "it holds more than " + (0,formats/* bytes */.ee)(d.most, "en"),
    "reason/damaged-archive": () => "it is damaged, or packed in a way that Python cannot read",
    "cohort/many-archives": (d) => "At most " + (0,formats/* count */.U9)(d.most, "en") + " archives are unpacked.",
    "cohort/renamed": (d) => "Graded " + (0,formats/* brief */.dh)(d.from, "en", (" 100").trim()) + " as " + (0,formats/* code */.aY)(d.file, "en") + ".",
    "cohort/graded-folder": (d) => "Graded the folder " + (0,formats/* code */.aY)(d.path, "en") + ".",
    "cohort/no-folder": (d) => "The submission has no folder " + (0,formats/* code */.aY)(d.path, "en") + ".",
    "cohort/empty": () => "The submission is empty.",
    "noun/line-of-cell": (d) => "line " + d.line + " of cell " + d.cell,
    "noun/line-in-task": (d) => "line " + d.line,
    "noun/line-in-other-file": (d) => "line " + d.line + " of " + (0,formats/* code */.aY)(d.file, "en"),
    "noun/line-with-source": (d) => d.line + ", " + (0,formats/* brief */.dh)(d.source, "en", (" 80").trim()) + ",",
    "edit/one-change": (d) => "One small change at " + d.line + (0,runtime/* select */.Lt)(d.other, { undefined: "", other: ", or at " + d.other + "," }) + " would give the expected result" + (0,runtime/* select */.Lt)(d.isComplete, { true: "", other: " here, though other cases would still fail" }) + ".",
    "edit/after-repair": (d) => "This still fails once " + (0,formats/* code */.aY)(d.source, "en") + " is right.",
    "trace/loop-ended": (d) => "The loop on line " + d.line + " ended after " + (0,formats/* count */.U9)(d.passes, "en") + " " + (0,runtime/* plural */.LS)(d.passes, 0, plurals.en, { one: "pass", other: "passes" }) + ".",
    "trace/loop-did-not-run": (d) => "The loop on line " + d.line + " did not run at all" + (0,runtime/* select */.Lt)(d.empty, { undefined: "", other: ", because " + d.empty + " is empty" }) + ".",
    "trace/none-stored": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " is where the `None` came from: " + (0,formats/* code */.aY)(d.method, "en") + " changes its object and gives `None`. Call it on a line of its own.",
    "trace/not-called": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " names a function or method without calling it.",
    "trace/reached-end": (d) => (0,runtime/* select */.Lt)(d.isAfterLoop, { true: "Then ", other: "" }) + (0,formats/* code */.aY)(d.name, "en") + " reached its end without meeting a `return`, so it gave `None`.",
    "trace/first-pass-exit": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " ended " + (0,runtime/* select */.Lt)(d.isReturn, { true: "the function in the loop's", other: "the loop in its" }) + " first pass" + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { "0": "", other: ", with " + (0,formats/* list */.p_)(d.values, "en", (" and").trim()) }) + ".",
    "trace/items-not-seen": () => "The other items were never looked at.",
    "trace/no-second-pass": () => "The loop can never reach a second pass.",
    "trace/changed-in-loop": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " changed " + (0,formats/* code */.aY)(d.over, "en") + " while the loop on line " + d.loopLine + " was going over it. The loop then skipped items: it saw only " + d.passes + " of the " + d.items + ".",
    "trace/stub": (d) => "Your code calls " + (0,formats/* code */.aY)(d.name, "en") + ", which gives " + (0,formats/* code */.aY)(d.value, "en") + " whatever its arguments are. Is that function finished?",
    "edit/deciding-condition": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " was " + (0,runtime/* select */.Lt)(d.wasTrue, { true: "true", other: "false" }) + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { "0": "", other: ", with " + (0,formats/* list */.p_)(d.values, "en", (" and").trim()) }) + ". If it had been " + (0,runtime/* select */.Lt)(d.wasTrue, { true: "false", other: "true" }) + ", this check would have passed.",
    "edit/tested-value": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " decided that answer.",
    "edit/condition-or-value": () => "The mistake may be in this condition, in a value that it tests, or in a case that is missing.",
    "trace/still-none": (d) => (0,formats/* code */.aY)(d.name, "en") + " still has the `None` that it got at " + d.line + ".",
    "trace/answer-elsewhere": (d) => (0,runtime/* select */.Lt)(d.kind, { compared: (0,formats/* capital */.Nx)(d.line, "en") + " only compares; a single `=` stores a value.", earlier: "That line runs after " + d.line + " and replaces its value.", later: (0,formats/* capital */.Nx)(d.line, "en") + " did not change that: it never ran, or it is inside a function.", other: (0,formats/* capital */.Nx)(d.line, "en") + " sets a similar name. If that is your answer, rename it to " + (0,formats/* code */.aY)(d.name, "en") + "." }),
    "trace/no-branch-taken": () => "No branch handled this input.",
    "trace/no-branch": (d) => "No branch handled this input: " + d.line + " was false, and so was any `elif` under it. There is no `else`.",
    "trace/wrong-file": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " writes that file once more, after an earlier line did.",
    "trace/reordered": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " affects the order of the items.",
    "trace/never-changed": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " never let the lines under it run, so " + (0,formats/* code */.aY)(d.name, "en") + " kept its first value.",
    "trace/replaced": (d) => "In an earlier pass of the loop, " + (0,formats/* code */.aY)(d.name, "en") + " had the expected value. " + (0,formats/* capital */.Nx)(d.line, "en") + " replaced it in a later pass.",
    "trace/origin": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " " + (0,runtime/* select */.Lt)(d.isTest, { true: "decided which steps led to", other: "made" }) + " " + (0,runtime/* select */.Lt)(d.isPrinted, { true: "that part of the output", other: "this value" }) + ".",
    "trace/there-or-missing": () => "The mistake may be there, or a step may be missing.",
    "trace/idle-call": (d) => "The call of " + (0,formats/* code */.aY)(d.name, "en") + " ended at " + d.line + " without changing " + (0,formats/* brief */.dh)(d.expression, "en", (" 60").trim()) + ". Should it change that?",
    "trace/unchanged": (d) => "No later line changed " + (0,formats/* code */.aY)(d.name, "en") + " before it was used.",
    "trace/skipped": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " has the expected words, but never ran.",
    "noun/lines-of-cell": (d) => "lines " + (0,formats/* list */.p_)(d.lines, "en", (" and").trim()) + " of cell " + d.cell,
    "noun/line-range": (d) => d.first + " to " + d.last,
    "trace/other-numbers": (d) => "The result also depends on code in " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "line", other: "lines" }) + " " + (0,formats/* list */.p_)(d.lines, "en", (" and").trim()) + ".",
    "trace/other-lines": (d) => "The result also depends on " + (0,formats/* list */.p_)(d.lines, "en", (" and").trim()) + ".",
    "trace/any-or-missing": () => "The mistake may be in any of these lines, or a step may be missing.",
    "bad-value/replaced": (d) => (0,formats/* code */.aY)(d.name, "en") + " was " + (0,runtime/* select */.Lt)(d.part, { "function": "a function", other: d.kind }) + " until " + d.line + " gave that name another value. " + (0,formats/* capital */.Nx)(d.user, "en") + " still uses it in the old way.",
    "bad-value/key-lost": (d) => (0,formats/* code */.aY)(d.name, "en") + " had the column or key " + (0,formats/* code */.aY)(d.part, "en") + " until " + d.line + " ran. " + (0,formats/* capital */.Nx)(d.user, "en") + " asks for it after that.",
    "bad-value/misread": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " read this table, and named its first column " + (0,formats/* code */.aY)(d.part, "en") + ". Look at the top of the file: which sign separates the values, and which line holds the names?",
    "bad-value/emptied": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " selected nothing, so " + (0,formats/* code */.aY)(d.name, "en") + " is empty. Compare what it looks for with the values that are there.",
    "bad-value/path": (d) => "That path comes from " + d.line + " and " + d.user + " only uses it.",
    "bad-value/never-set": (d) => "No branch of " + d.line + " gave " + (0,formats/* code */.aY)(d.name, "en") + " a value for this input, and " + d.user + " needs one.",
    "trace/wording": (d) => (0,runtime/* select */.Lt)(d.kind, { words: "The wording at " + d.line + " differs from the expected text", digits: (0,formats/* capital */.Nx)(d.line, "en") + " shows the right number, but with more or fewer digits than expected", other: (0,formats/* capital */.Nx)(d.line, "en") + " has the right words and numbers, but its spaces, punctuation or capitals differ from the expected text" }) + ".",
    "trace/unprintable": (d) => "No line of your code can print " + (0,formats/* code */.aY)(d.word, "en") + ".",
    "trace/printed-instead": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " printed " + (0,formats/* brief */.dh)(d.text, "en", (" 60").trim()) + " for this input.",
    "trace/output-ends": (d) => "The output ends with what " + d.line + " printed.",
    "trace/missing-before": (d) => (0,runtime/* select */.Lt)(d.isEmpty, { true: "An empty line", other: "A line" }) + " is missing before what " + d.line + " printed.",
    "trace/empty-line": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " printed an empty line where none is expected.",
    "trace/led-there": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " begins the tests that led there.",
    "trace/similar-text": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " has the most similar text.",
    "trace/needs-branch": () => "Does this input need a branch of its own?",
    "trace/surplus-output": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " printed something that is not asked for. Without it, the output would be right. Should that line run here?",
    "trace/other-name": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " uses the name " + (0,formats/* code */.aY)(d.near, "en") + ", but the check looks for " + (0,formats/* code */.aY)(d.name, "en") + ".",
    "trace/set-elsewhere": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " sets " + (0,formats/* code */.aY)(d.name, "en") + ", but the value that the check looks at does not have it. Is that the right variable, and is it replaced later?",
    "trace/never-set": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " made this value, which has no column or key " + (0,formats/* code */.aY)(d.name, "en") + ". The mistake may be there or earlier, or a step may be missing.",
    "trace/wrong-element": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " was the last to write the wrong element " + (0,formats/* code */.aY)(d.path, "en") + " of " + (0,formats/* code */.aY)(d.name, "en") + ".",
    "trace/surplus-columns": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " " + (0,runtime/* select */.Lt)(d.isAdded, { true: "added the column " + (0,formats/* code */.aY)(d.column, "en") + ", which", other: "built the table, and its column " + (0,formats/* code */.aY)(d.column, "en") }) + " is not asked for.",
    "edit/none-stored": (d) => (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + " changes its object and gives `None`, and this line uses that `None`.",
    "edit/result-dropped": (d) => (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + " gives a result, but this line does nothing with it.",
    "edit/print-for-return": () => "`print` only shows a value; `return` hands it to the caller.",
    "edit/missing-self": (d) => (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + " is a local variable there, so the object does not keep its value.",
    "edit/shared-value": (d) => "Python makes " + (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + " only once there, so every use shares it, with all that was put into it.",
    "edit/return-value": () => "What should the function return in this case?",
    "edit/missing-return": () => "What should the function return when it gets past this line?",
    "edit/missing-call": (d) => (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + " is not a call: a call needs round brackets.",
    "edit/mask-not-applied": (d) => (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + " only gives `True` or `False` for each item. Nothing uses that to select the items.",
    "edit/item-for-list": (d) => "In " + (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + ", check which value is a single item and which is a list.",
    "edit/overwritten": (d) => "That line overwrites " + (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + ", and the next line still needs the old value.",
    "edit/copy": (d) => "This line uses " + (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + " itself, not a copy, so changing one changes the other.",
    "edit/comparison": (d) => "The change is in the comparison " + (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + ".",
    "edit/empty-test": (d) => (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + " does not recognise every empty value, such as the one here.",
    "edit/dedent": () => "The change is to that line's indentation. Does it belong inside the block that it is in?",
    "edit/indent": () => "The change is to that line's indentation. Does it belong inside the block above it?",
    "edit/missing-else": () => "That line runs whether the `if` above it is true or false. Should it?",
    "edit/move-before-loop": () => "That line runs again in every pass of its loop. How often should it run?",
    "edit/move-into-loop": () => "That line runs only once before the loop below it. How often should it run?",
    "edit/exception-class": (d) => "That line catches only " + (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + ". What else can be raised there?",
    "edit/argument": (d) => "The change is in the options of the call: " + (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + ".",
    "edit/print-space": () => "`print` puts a space between values that are separated by a comma.",
    "edit/function": (d) => "Does " + (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + " do what you need here?",
    "edit/brackets": (d) => "The change is in the order in which Python works out " + (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + ".",
    "edit/off-by-one": (d) => "Is a number in " + (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + " off by one?",
    "edit/old-value-lost": () => "That line replaces the old value. Is the old value still needed?",
    "edit/operator": (d) => "The change is to an operator in " + (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + ".",
    "edit/logic": (d) => "The change is in the logic of " + (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + ". When should it be true?",
    "edit/variable": (d) => "Is " + (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + " the value that you mean here?",
    "edit/constant": (d) => "The change is to the fixed value in " + (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + ".",
    "edit/keyword": (d) => "Does " + (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + " do what you need here?",
    "edit/conversion": (d) => "Does " + (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + " need to be converted or prepared before it is used here?",
    "edit/operand-order": (d) => "The change is to the order of the values in " + (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + ".",
    "edit/statement-order": () => "The change is to the order of this statement and the next.",
    "edit/surplus-part": (d) => "Is every part of " + (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + " needed?",
    "edit/missing-update": () => "What inside this loop should bring its condition closer to false?",
    "edit/missing-break": () => "The loop goes on after this line. Should it?",
    "edit/surplus-statement": () => "Is this statement needed?",
    "edit/empty-case": (d) => "What should happen when " + (0,formats/* brief */.dh)(d.part, "en") + " is empty or zero, as it is here?",
    "noun/quoted-line": (d) => "line " + d.line + ", " + (0,formats/* brief */.dh)(d.source, "en", (" 60").trim()),
    "noun/line-numbers": (d) => (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "line", other: "lines" }) + " " + (0,formats/* list */.p_)(d.lines, "en", (" and").trim()),
    "noun/kind-of-operand": (d) => (0,runtime/* select */.Lt)(d.type, { list: "a list", tuple: "a tuple", dict: "a dictionary", set: "a set", str: "text", ndarray: "an array", Series: "a Series", DataFrame: "a DataFrame", range: "a range", other: "of type " + (0,formats/* code */.aY)(d.type, "en") }),
    "noun/some-number": () => "a number",
    "noun/this-number": (d) => "the number " + (0,formats/* code */.aY)(d.value, "en"),
    "advice/set-on-line": (d) => "It is set on " + d.line + ".",
    "attribute/use-len": () => "To count its items, use `len(...)`.",
    "attribute/use-append": () => "To add an item to a list, use `.append(...)`.",
    "attribute/use-add": () => "To add an item to a set, use `.add(...)`.",
    "attribute/use-function": () => "That is a function: the list goes between its brackets.",
    "attribute/use-array": () => "NumPy arrays have one, and `np.array(...)` makes an array of a list.",
    "attribute/misspelt-init": () => "The method that sets up an object must be spelt `__init__`, with two underscores on each side.",
    "attribute/no-method": (d) => "Define " + (0,formats/* code */.aY)(d.name, "en") + " with `def`, indented inside the class.",
    "attribute/not-set": (d) => "An attribute exists only once a line such as " + (0,formats/* code */.aY)(d.example, "en") + " has run. If a method sets it, that method must be called first.",
    "attribute/parent-not-initialised": (d) => "This attribute is set in the `__init__` of " + (0,formats/* code */.aY)(d.base, "en") + ", and the subclass's own `__init__` replaces that one. Call it there, with `super().__init__(...)`.",
    "attribute/private-elsewhere": (d) => d.short + " can be reached only inside the class " + (0,formats/* code */.aY)(d.home, "en") + ". Elsewhere, use a property or a method of that class.",
    "attribute/private": (d) => "The class " + (0,formats/* code */.aY)(d.home, "en") + " keeps this value as " + d.short + ", with two underscores.",
    "advice/did-you-mean": (d) => "Did you mean " + (0,formats/* code */.aY)(d.near, "en") + "?",
    "attribute/assigned-backwards": (d) => "`=` stores from right to left, so write " + (0,formats/* code */.aY)(d.example, "en") + ".",
    "attribute/unchangeable": (d) => (0,formats/* code */.aY)(d.operand, "en") + " is " + d.kind + " here, which cannot be changed, so it has no " + (0,formats/* code */.aY)(d.name, "en") + ". A list can: " + (0,formats/* code */.aY)(d.example, "en") + " makes one with the same items.",
    "attribute/other-type": (d) => (0,formats/* code */.aY)(d.operand, "en") + " is " + d.kind + " here, which has no " + (0,formats/* code */.aY)(d.name, "en") + ".",
    "call/column-is-method": (d) => (0,formats/* code */.aY)(d.method, "en") + " is a method of every DataFrame. For your column, write " + (0,formats/* code */.aY)(d.example, "en") + ".",
    "call/assigned-without-call": (d) => (0,formats/* code */.aY)(d.source, "en") + " is a function here, because " + d.line + ", does not call it.",
    "call/add-brackets": (d) => "To get its result, write " + (0,formats/* code */.aY)(d.example, "en") + ".",
    "call/def-does-not-fit": () => "The parameters in your `def` line do not fit this call. Compare their number, order and names with the task.",
    "call/removed-keyword": (d) => "The option " + (0,formats/* code */.aY)(d.keyword, "en") + " has been removed from " + (0,formats/* code */.aY)(d.name, "en") + ", though older tutorials still show it. " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { "0": "Leave it out.", other: "Use " + (0,formats/* list */.p_)(d.replacements, "en", (" or").trim()) + " instead." }),
    "call/unknown-keyword": (d) => "The function that this line calls has no option " + (0,formats/* code */.aY)(d.keyword, "en") + " in the version that is installed here. Look up its options with `help` or in its documentation.",
    "call/library-does-not-fit": (d) => "This call does not fit the library's function. Look up its parameters with `help` or in its documentation." + (0,runtime/* select */.Lt)(d.isTooMany, { true: " Some options must be given by name, as in `name=value`.", other: "" }),
    "call/arguments-do-not-fit": () => "This call does not fit the function's parameters. Compare their number, order and names with its `def` line.",
    "call/square-brackets": (d) => (0,formats/* code */.aY)(d.operand, "en") + " is a function, and round brackets call it: " + (0,formats/* code */.aY)(d.example, "en") + ". Square brackets pick an item.",
    "call/not-called": () => "A function or method is used here without being called. If you mean its result, put round brackets after its name, as in `values.mean()`. If you mean a variable, give that a name of its own and a value first.",
    "call/round-brackets": (d) => (0,formats/* code */.aY)(d.operand, "en") + " is " + d.kind + ", and round brackets call a function. To pick an item, use square brackets: " + (0,formats/* code */.aY)(d.example, "en") + ".",
    "call/number": (d) => (0,formats/* code */.aY)(d.operand, "en") + " is " + d.kind + " here, and brackets after it try to call it. To multiply, write `*`. If you mean a function of that name, rename the variable.",
    "call/general": () => "Round brackets call a function, and the value before them is not one. An attribute such as `.shape` needs no brackets, an item needs square ones, and a product needs `*`.",
    "call/endless-recursion": () => "The function keeps calling itself. It needs a case that returns without another call, and every call must get closer to that case.",
    "class/no-operator": (d) => "For this, " + (0,formats/* code */.aY)(d.owner, "en") + " needs a method " + (0,formats/* code */.aY)(d.method, "en") + ". If you wrote it, check that it has two underscores on each side, and is indented inside the class.",
    "class/no-self": (d) => "Python passes a method its object as the first argument. Add `self` as the first parameter: " + (0,formats/* code */.aY)(d.example, "en") + ".",
    "class/self-passed-to-super": () => "`super()` passes `self` on by itself. Leave it out of the call.",
    "class/super-not-called": () => "`super` needs brackets of its own: `super().__init__(...)`.",
    "class/no-init": (d) => (0,formats/* code */.aY)(d.name, "en") + " has no `__init__` method to take the arguments. Check its spelling, with two underscores on each side, and that it is indented inside the class.",
    "class/no-object": () => "The method was called on the class itself. Make an object first, with brackets after the class's name.",
    "class/str-not-text": (d) => (0,formats/* code */.aY)(d.example, "en") + " must `return` text, not print it.",
    "class/no-setter": (d) => "If this property is yours, it needs a method under " + (0,formats/* code */.aY)(d.example, "en") + ", which must be named " + (0,formats/* code */.aY)(d.name, "en") + " too.",
    "class/property-calls-itself": () => "A property that uses its own name calls itself without end. Keep the value under another name, such as `self._value`.",
    "empty/other-type": (d) => "Line " + d.line + " compares " + (0,formats/* code */.aY)(d.tested, "en") + " with " + (0,formats/* code */.aY)(d.against, "en") + ", but " + (0,formats/* code */.aY)(d.value, "en") + " is not equal to " + (0,formats/* code */.aY)(d.against, "en") + ". " + (0,formats/* code */.aY)(d.example, "en") + " is true for both.",
    "empty/in-recursion": () => "The function called itself with it, so check the case in which it stops calling itself.",
    "empty/handle-before-line": () => "Find out why it is empty. If it may be empty, handle the empty case before this line uses it.",
    "advice/takes-items-out": (d) => (0,formats/* capital */.Nx)(d.line, "en") + ", takes items out of it.",
    "empty/check-loop": (d) => "Check how often the loop on line " + d.loopLine + " runs.",
    "list/item-for-list": (d) => (0,formats/* code */.aY)(d.operator, "en") + " joins " + (0,runtime/* select */.Lt)(d.type, { tuple: "a tuple only with another tuple", other: "a list only with another list" }) + ", and " + (0,formats/* code */.aY)(d.item, "en") + " is " + (0,runtime/* select */.Lt)(d.kind, { undefined: "a single value", other: d.kind }) + ".",
    "list/write-tuple": (d) => "A tuple of one item needs a comma: " + (0,formats/* code */.aY)(d.example, "en") + ".",
    "list/write-append": (d) => "To add one item, write " + (0,formats/* code */.aY)(d.example, "en") + ".",
    "list/write-list": (d) => "To make a list of one item, write " + (0,formats/* code */.aY)(d.example, "en") + ".",
    "unpack/dictionary": (d) => "A loop over a dictionary gives only its keys. For keys and values, loop over " + (0,formats/* code */.aY)(d.example, "en") + ".",
    "list/number-for-list": (d) => (0,formats/* code */.aY)(d.operand, "en") + " is " + d.kind + " here, and line " + d.line + " uses it as if it had items, like a list.",
    "empty/no-extreme": (d) => (0,formats/* code */.aY)(d.items, "en") + " is empty here, so it has no " + (0,runtime/* select */.Lt)(d.name, { max: "largest", other: "smallest" }) + " item.",
    "empty/no-extreme-here": (d) => "What " + (0,runtime/* select */.Lt)(d.name, { max: "`max()` gets here is empty, so it has no largest", other: "`min()` gets here is empty, so it has no smallest" }) + " item. Find out why it is empty, or handle the empty case first.",
    "empty/pop": (d) => (0,formats/* code */.aY)(d.operand, "en") + " is empty here, so there is nothing to take out.",
    "list/item-not-found": (d) => (0,formats/* code */.aY)(d.name, "en") + " looks for an item by its value, and " + (0,formats/* code */.aY)(d.value, "en") + " is not in " + (0,formats/* code */.aY)(d.operand, "en") + ", which is " + (0,formats/* code */.aY)(d.items, "en") + " here.",
    "list/item-not-found-here": () => "`remove` and `index` look for an item by its value, and this one is not there. `in` tests for that.",
    "list/with-tuple": (d) => "A list and a tuple cannot be joined, and " + (0,formats/* code */.aY)(d.operand, "en") + " is " + d.kind + " here. Use square brackets for both, or round ones for both.",
    "list/arithmetic": (d) => (0,formats/* code */.aY)(d.list, "en") + " is a list and " + (0,formats/* code */.aY)(d.operand, "en") + " is " + d.kind + ", so " + (0,formats/* code */.aY)(d.name, "en") + " cannot combine them.",
    "list/use-loop-or-array": () => "To calculate with every item, use a loop or a NumPy array. To get one number, pick an item or use a function such as `sum`.",
    "list/extend-with-item": () => "`extend` and `list()` need several items. To add one item to a list, use `append`.",
    "loop/over-number": (d) => "A `for` loop needs items to go through, and " + (0,formats/* code */.aY)(d.operand, "en") + " is " + d.kind + ". To count up to it, loop over " + (0,formats/* code */.aY)(d.example, "en") + ".",
    "loop/range-of-list": (d) => "`range` needs a number, and " + (0,formats/* code */.aY)(d.operand, "en") + " is " + d.kind + ". For its positions, write " + (0,formats/* code */.aY)(d.example, "en") + " there.",
    "loop/over-type": (d) => (0,formats/* code */.aY)(d.type, "en") + " is the name of a type, not one of your variables.",
    "loop/name-of-parameter": (d) => "Your parameter is called " + (0,formats/* code */.aY)(d.name, "en") + ".",
    "loop/changes-its-items": () => "The loop changes what it is looping over. Loop over a copy, such as `list(items)`.",
    "unpack/general": () => "The number of names on the left of `=`, or after `for`, must equal the number of values.",
    "list/general": () => "This line needs several items, such as a list, and gets a single number.",
    "file/chdir": () => "That folder does not exist here. Remove this line, and use paths within the exercise.",
    "file/no-folder": () => "The folder to write in does not exist; git does not keep empty folders. Create it in your code, with `os.makedirs(folder, exist_ok=True)`.",
    "file/absolute-path": (d) => "That path exists only " + (0,runtime/* select */.Lt)(d.isColab, { true: "in Colab", other: "on your own computer" }) + ". Use a path within the exercise" + (0,runtime/* select */.Lt)(d.meant, { undefined: ", and hand the file in with your code", other: ": " + d.meant }) + ".",
    "file/backslash": (d) => "A backslash separates folders only on Windows; a forward slash works everywhere. Write " + d.path + ".",
    "file/other-case": (d) => "The file is called " + d.meant + ". Upper and lower case matter here, though they may not on your computer.",
    "file/similar-name": (d) => "Did you mean " + d.meant + "?",
    "file/closed": () => "The file is already closed here. A `with` block closes it at its end, so indent this line into the block.",
    "file/other-mode": () => "The file was opened in another mode: `\"r\"` reads, `\"w\"` overwrites and `\"a\"` appends.",
    "file/workbook-as-text": () => "A workbook is not a text file. Read it with `pd.read_excel`.",
    "file/other-encoding": () => "The file is saved in another encoding. Name it when opening the file, such as `encoding=\"cp1252\"`.",
    "file/no-sheet": () => "No sheet was written in this `with` block, most likely because a line in it failed first. Fix the other errors, then run the block's lines one by one.",
    "import/misspelt-folder": (d) => "There is the folder " + (0,formats/* brief */.dh)(d.folder, "en") + ". Its name must match the `import` exactly, in upper and lower case too.",
    "import/folder-elsewhere": (d) => "There is the folder " + (0,formats/* brief */.dh)(d.folder, "en") + ", but Python does not look there. Move it " + (0,runtime/* select */.Lt)(d.isTest, { true: "to the top of the exercise's folder", other: "into the same folder as " + (0,formats/* brief */.dh)(d.importer, "en") }) + ".",
    "import/from-inside-folder": (d) => "There is the folder " + (0,formats/* brief */.dh)(d.folder, "en") + ", but " + (0,formats/* brief */.dh)(d.importer, "en") + " runs from inside it, where Python does not see the folder itself.",
    "import/leave-out-folder": (d) => "To import a file of the same folder, leave out " + (0,formats/* code */.aY)(d.prefix, "en") + ".",
    "import/hidden-by-file": (d) => "Your file " + (0,formats/* brief */.dh)(d.file, "en") + " hides Python's own module " + (0,formats/* code */.aY)(d.name, "en") + ". Give your file another name.",
    "import/colab": () => "`google.colab` exists only in Colab. Remove these lines, and read files from the exercise's folder.",
    "import/with-ending": (d) => "An `import` leaves out the `.py`: write " + (0,formats/* code */.aY)(d.module, "en") + ".",
    "import/file-elsewhere": (d) => "There is " + (0,formats/* brief */.dh)(d.file, "en") + (0,runtime/* select */.Lt)(d.isSameName, { true: ", but Python does not look in that folder for this `import`.", other: ". If you mean that file, its name and the one in the `import` must match exactly." }),
    "import/not-installed": (d) => "The package " + (0,formats/* code */.aY)(d.name, "en") + " " + (0,runtime/* select */.Lt)(d.hasRequirements, { true: "is not among this exercise's requirements, so it is not installed here", other: "is not installed in the Python that ran this check" }) + ". Do without it, or ask your instructor to add it. If it is a file of your own, hand it in too.",
    "index/item-as-position": (d) => "The loop gives " + (0,formats/* code */.aY)(d.index, "en") + " each item of " + (0,formats/* code */.aY)(d.items, "en") + ", not its position. Here " + (0,formats/* code */.aY)(d.index, "en") + " is " + (0,formats/* code */.aY)(d.value, "en") + ", so use it as it is. For positions, loop over " + (0,formats/* code */.aY)(d.example, "en") + ".",
    "noun/number-of-items": (d) => (0,formats/* count */.U9)(d.length, "en") + " " + (0,runtime/* select */.Lt)(d.unit, { row: (0,runtime/* plural */.LS)(d.length, 0, plurals.en, { one: "row", other: "rows" }), str: (0,runtime/* plural */.LS)(d.length, 0, plurals.en, { one: "character", other: "characters" }), other: (0,runtime/* plural */.LS)(d.length, 0, plurals.en, { one: "item", other: "items" }) }),
    "index/list-shrank": (d) => (0,formats/* capital */.Nx)(d.line, "en") + ", makes the list shorter while the loop on line " + d.loopLine + " goes on counting. Now " + (0,formats/* code */.aY)(d.items, "en") + " has " + d.size + ", and position " + d.position + " does not exist. Collect the items that you want to keep in a new list.",
    "index/past-the-end": (d) => (0,formats/* code */.aY)(d.items, "en") + " has " + d.size + ", so " + (0,runtime/* select */.Lt)(d.isFromEnd, { true: "counting from the end goes down to " + d.last, other: "its last position is " + d.last }) + ", but " + (0,runtime/* select */.Lt)(d.index, { undefined: "this line asks for position " + d.position, other: d.index + " is " + d.position + " here" }) + ".",
    "index/starts-at-zero": () => "Positions start at 0.",
    "index/check-loop-end": (d) => "Check where the loop on line " + d.loopLine + " ends.",
    "index/pop-takes-position": (d) => "`pop` takes a position, not an item: " + (0,formats/* code */.aY)(d.items, "en") + " has " + d.size + ", and " + (0,formats/* code */.aY)(d.index, "en") + " is " + d.position + " here. To take out an item by its value, use `remove`.",
    "key/misspelt": (d) => "There is no such key or column here. Did you mean " + (0,formats/* code */.aY)(d.near, "en") + "? If your spelling is right, an earlier line dropped it or never set it.",
    "index/empty": (d) => (0,formats/* code */.aY)(d.items, "en") + " is empty here, so it has no item at any position.",
    "index/general": () => "This line asks for a position that does not exist. The last position is the length minus 1, so print both the position and the length.",
    "index/not-a-position": (d) => (0,formats/* code */.aY)(d.operand, "en") + " is " + d.kind + ", so its items are picked by a whole number, but " + (0,formats/* code */.aY)(d.other, "en") + " is " + d.otherKind + ".",
    "key/first-use": (d) => (0,formats/* code */.aY)(d.owner, "en") + " has no entry for " + (0,formats/* code */.aY)(d.value, "en") + " yet, and this line reads the old value before it changes it. Give a new key a first value.",
    "key/position-for-label": (d) => "Square brackets on " + (0,runtime/* select */.Lt)(d.type, { Series: "a Series look for a label, and " + (0,formats/* code */.aY)(d.owner, "en") + " has no label", other: "a DataFrame look for a label, and " + (0,formats/* code */.aY)(d.owner, "en") + " has no column" }) + " " + (0,formats/* code */.aY)(d.key, "en") + ". To pick by position, use `.iloc[...]`.",
    "key/absent": (d) => (0,formats/* code */.aY)(d.owner, "en") + " is " + (0,formats/* code */.aY)(d.value, "en") + " here, which has no key " + (0,formats/* code */.aY)(d.key, "en") + ". Check the lines that store and remove its keys, and which key is asked for.",
    "key/general": () => "There is no such key or column. Print the ones that exist, and compare the spelling and the capitals.",
    "unbound/read-too-early": (d) => (0,formats/* code */.aY)(d.name, "en") + " is read before it has a value.",
    "unbound/empty-loop": (d) => (0,formats/* code */.aY)(d.name, "en") + " gets its value only in the loop on line " + d.loopLine + ", and that loop did not run: " + (0,formats/* code */.aY)(d.items, "en") + " is empty here.",
    "unbound/handle-empty": () => "Handle the empty case before the loop.",
    "unbound/hides-function": (d) => "This function has a variable " + (0,formats/* code */.aY)(d.name, "en") + ", which hides the function of that name. Give the variable another name.",
    "unbound/compared": (d) => "`==` only compares. To give " + (0,formats/* code */.aY)(d.name, "en") + " a value, write a single `=`.",
    "unbound/own-loop-variable": (d) => (0,formats/* code */.aY)(d.name, "en") + " is this loop's own variable, so it has no value yet in the part after `in`.",
    "unbound/global": (d) => "The function assigns to it on " + d.lines + ", so it is a new variable, not the " + (0,formats/* code */.aY)(d.name, "en") + " from outside. Give it a first value in the function, or pass it in as an argument.",
    "unbound/not-reached": (d) => "It is set on " + d.lines + ", which this call did not run. It needs a value on every path through the function.",
    "unbound/no-first-value": (d) => "Give it a first value " + (0,runtime/* select */.Lt)(d.loopLine, { undefined: "above this line", other: "before the loop on line " + d.loopLine }) + ".",
    "check-name/not-visible": (d) => (0,formats/* code */.aY)(d.name, "en") + " is a variable of the check, and your code cannot see it.",
    "check-name/for-self": (d) => "Inside a method, the object is called `self`: write `self` in place of " + (0,formats/* code */.aY)(d.name, "en") + ".",
    "check-name/for-parameter": (d) => "Your function gets that value as its parameter " + (0,formats/* list */.p_)(d.parameters, "en", (" or").trim()) + ", so write " + (0,formats/* list */.p_)(d.parameters, "en", (" or").trim()) + " here.",
    "check-name/not-imported": (d) => "The check imports " + (0,formats/* code */.aY)(d.name, "en") + " for itself, but your file needs its own import. Add " + (0,formats/* code */.aY)(d.importLine, "en") + " at the top of your code.",
    "name/unused-parameter": (d) => "Nothing is called " + (0,formats/* code */.aY)(d.name, "en") + " here, and the " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "parameter " + (0,formats/* list */.p_)(d.unused, "en", (" and").trim()) + " is", other: "parameters " + (0,formats/* list */.p_)(d.unused, "en", (" and").trim()) + " are" }) + " never used. Did you mean " + (0,formats/* list */.p_)(d.unused, "en", (" or").trim()) + "?",
    "name/unused-loop-variable": (d) => "Nothing is called " + (0,formats/* code */.aY)(d.name, "en") + " here, and the " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "loop variable " + (0,formats/* list */.p_)(d.unused, "en", (" and").trim()) + " is", other: "loop variables " + (0,formats/* list */.p_)(d.unused, "en", (" and").trim()) + " are" }) + " never used. Did you mean " + (0,formats/* list */.p_)(d.unused, "en", (" or").trim()) + "?",
    "name/get-ipython": () => "This line is left from a notebook, and works only there. Remove it from your script.",
    "name/no-self": () => "`self` exists only inside a method, and must be that method's first parameter: `def name(self, ...)`.",
    "name/constant": (d) => "Python writes it " + (0,formats/* code */.aY)(d.constant, "en") + ".",
    "name/on-self": (d) => (0,formats/* code */.aY)(d.name, "en") + " belongs to the object, so write " + (0,formats/* code */.aY)(d.example, "en") + ".",
    "name/not-imported": (d) => "Add " + (0,formats/* code */.aY)(d.statement, "en") + " at the top of your code.",
    "name/method-as-function": (d) => (0,formats/* code */.aY)(d.name, "en") + " is a method. Write the value first, then a dot: " + (0,formats/* code */.aY)(d.example, "en") + ".",
    "name/no-such-function": (d) => "There is no function " + (0,formats/* code */.aY)(d.name, "en") + " when this line runs. Define it in your file, or import it. A function that you wrote somewhere else is not available here.",
    "name/unquoted-text": (d) => "If you mean the text " + (0,formats/* code */.aY)(d.example, "en") + ", put it in quotation marks. Without them, it is the name of a variable.",
    "check-name/other": () => "A function gets its values from its parameters.",
    "name/local-elsewhere": (d) => (0,formats/* code */.aY)(d.name, "en") + " is a variable of the function " + (0,formats/* code */.aY)(d.localOf, "en") + ", and exists only inside it. Values go into a function as arguments, and come out with `return`.",
    "name/set-later": (d) => (0,formats/* code */.aY)(d.name, "en") + " is set on line " + d.line + ", which has not run at this point.",
    "name/undefined": (d) => "Nothing has given " + (0,formats/* code */.aY)(d.name, "en") + " a value when this line runs.",
    "name/hides-builtin": (d) => "You gave the name " + (0,formats/* code */.aY)(d.name, "en") + " to a value of your own, which hides Python's " + (0,formats/* code */.aY)(d.example, "en") + ". Give your variable another name.",
    "none/from-get": () => "`.get()` gives `None` for a key that is not there.",
    "none/from-search": () => "A pattern that does not match gives `None`.",
    "none/from-function": () => "A function gives `None` when it ends without a `return` that has a value.",
    "none/assigned-in-place-call": (d) => (0,formats/* code */.aY)(d.source, "en") + " is `None` because of " + d.line + ".",
    "none/assigned-result": (d) => (0,formats/* code */.aY)(d.source, "en") + " is `None`, which is what " + (0,formats/* code */.aY)(d.value, "en") + " returned on line " + d.line + ".",
    "none/passed-in": () => "A value here is `None`, which this check passes in. See what the task says about that case.",
    "none/variable": (d) => (0,formats/* code */.aY)(d.operand, "en") + " is `None` here.",
    "none/parameter": () => "The function was called that way. See what the task says about that case.",
    "none/part": () => "Find out why. If it may be `None`, handle that case before this line.",
    "none/find-source": () => "Find out where it gets that value.",
    "none/call-result": (d) => (0,formats/* code */.aY)(d.call, "en") + " returned `None`.",
    "none/general": () => "A value here is `None`. A function without `return` gives that, and so do methods such as `.sort()` and `.append()`.",
    "program/runs-at-import": () => "Your file is imported, which runs every line outside a function. Move such lines under `if __name__ == \"__main__\":`.",
    "placeholder/top-level": () => "This line is the placeholder from the starter. Replace it with your solution.",
    "class/calls-abstract": (d) => "The base class's " + (0,formats/* code */.aY)(d.name, "en") + " only raises this error. Calculate the result in your own " + (0,formats/* code */.aY)(d.name, "en") + ", without calling it.",
    "class/not-overridden": (d) => (0,formats/* code */.aY)(d.owner, "en") + " does not override " + d.name + ", so the base class's method ran. Do not change that one; define " + d.name + " in the subclass, with exactly this name.",
    "placeholder/comparison": () => "If this line is a placeholder, replace it with your solution. To refuse a comparison, write `return NotImplemented`, without `raise` or `Error`.",
    "placeholder/raises": (d) => (0,formats/* code */.aY)(d.name, "en") + " has no code of yours yet, or none that returns before this placeholder. Replace this line with your solution, then save and hand in the file.",
    "raise/not-implemented": () => "`NotImplemented` is a value, not an exception. Write `return NotImplemented`.",
    "raise/not-a-class": (d) => (0,formats/* code */.aY)(d.name, "en") + " is not an exception. Define it as a class that inherits from one, as in " + (0,formats/* code */.aY)(d.example, "en") + ".",
    "raise/bare-text": () => "`raise` needs an exception, with the text inside it: `raise ValueError(\"text\")`.",
    "input/too-often-at-import": () => "Your file calls `input()` more often than the check has answers. Ask only for what the task names. Lines that only try out your functions belong under `if __name__ == \"__main__\":`.",
    "input/at-import": () => "`input()` runs before any check, when nobody can answer.",
    "input/loop-goes-on": (d) => "Your code calls `input()` more often than the check has answers. Should the loop on line " + d.line + " have ended by then, or does your code ask for something that the task does not name?",
    "input/too-often": () => "Your code calls `input()` more often than the check has answers. Ask only for what the task names; a function gets its values from its parameters.",
    "program/exit": () => "`exit()` ends the whole program. To leave a function, use `return`.",
    "program/missing-argument": () => "The program was started with fewer arguments than this line reads. `sys.argv[1]` is the first.",
    "program/name-as-argument": () => "`sys.argv[0]` is the name of the script. The first argument is `sys.argv[1]`.",
    "program/late-magic": () => "A magic with `%%` must be the very first line of its cell, above any comment.",
    "machine/no-network": () => "Checks run without a network, so nothing can be downloaded here. Read the data from a file in the exercise's folder. If the task asks for a download, tell your instructor.",
    "machine/no-screen": () => "The checker has no screen for a window. Open it only under `if __name__ == \"__main__\":`, and keep your calculations in functions that need none.",
    "machine/no-locale": () => "The computer that checks your work does not have this locale. Leave the call out, and write the format of your numbers and dates yourself.",
    "advice/removed": (d) => (0,formats/* code */.aY)(d.old, "en") + " has been removed, though older tutorials still show it. Use " + (0,formats/* list */.p_)(d.replacements, "en", (" or").trim()) + " instead.",
    "syntax/merge-conflict": () => "This line is left from a git merge conflict. Keep the version that you want, and delete the lines with `<<<<<<<`, `=======` and `>>>>>>>`.",
    "syntax/console-prompt": () => "`>>>` is the prompt of Python's console. Leave it out of your file.",
    "syntax/magic": () => "Lines that start with `!` or `%` work only in a notebook. Remove this one from your script.",
    "syntax/pip-command": () => "This is a command for the terminal, not Python. Remove it; the exercise installs its packages itself.",
    "syntax/backslash": () => "In text, a backslash starts a special character. Write paths with forward slashes, as in `data/flow.csv`.",
    "syntax/encoding": () => "Save the file with the encoding UTF-8; your editor offers that under Save As or in its status bar.",
    "syntax/curly-quotes": () => "These curly quotation marks come from a word processor. Type plain ones: `\"` or `'`.",
    "syntax/strange-character": () => "This character is not part of Python, and probably came in by copying. Type the line again by hand.",
    "syntax/tabs": () => "Some lines are indented with tabs and some with spaces. Use four spaces for every level.",
    "syntax/no-block": () => "After a line that ends in `:`, at least one line must be indented further. Write `pass` there if nothing should happen yet.",
    "syntax/extra-indent": () => "This line starts further right than the one before it. Start it at the same place as the lines around it.",
    "syntax/uneven-indent": () => "This line must start exactly below the start of an earlier line of its block.",
    "syntax/open-quote": (d) => (0,runtime/* select */.Lt)(d.isTriple, { true: "These triple quotation marks have no partner. The missing or extra ones can be further up.", other: "A quotation mark is opened here and never closed. Text must end with the same mark that it starts with." }),
    "syntax/open-bracket": () => "A bracket is opened here and never closed. Count the opening and closing brackets from this line on.",
    "syntax/extra-bracket": () => "This closing bracket has no opening bracket of its kind. Count the brackets up to here.",
    "syntax/print-statement": () => "`print` needs brackets: `print(\"text\")`.",
    "syntax/else-if": () => "Python writes `elif`.",
    "syntax/else-condition": () => "`else` takes no condition. For another condition, write `elif`.",
    "syntax/assignment-in-condition": () => "`=` assigns a value. To compare, write `==`.",
    "syntax/no-colon": () => "A line that starts a block, such as `def`, `if` or `for`, must end with a colon.",
    "syntax/c-operators": () => "Python writes `and` and `or`, not `&&` and `||`.",
    "syntax/no-value": () => "Nothing follows the `=` yet. Write the value after it.",
    "syntax/note": () => "If this line is a note and not code, put `#` in front of it.",
    "syntax/number-touches-name": () => "A number touches a name here. Multiply with `*`, as in `2 * x`; a name cannot start with a digit.",
    "syntax/no-comma": () => "Two values follow each other with nothing between them. A comma or an operator is missing.",
    "syntax/outside-function": () => "This line must be inside a function. Indent it under its `def`.",
    "syntax/default-first": () => "Put the parameters with a default value after those without one.",
    "syntax/keyword-first": () => "In a call, put the arguments written as `name=value` last.",
    "syntax/bad-target": () => "The name goes on the left of `=` and the calculation on the right. A name cannot hold spaces or `-`.",
    "type/is-text": (d) => (0,formats/* code */.aY)(d.operand, "en") + " is the text " + (0,formats/* code */.aY)(d.value, "en") + ".",
    "type/typed-number": (d) => (0,formats/* code */.aY)(d.operand, "en") + " is the text " + (0,formats/* code */.aY)(d.value, "en") + ", because " + d.line + ", gives text even if a number is typed. To calculate with it, convert it with `int()` or `float()`.",
    "type/caret-for-power": () => "In Python, a power is written `**`, not `^`.",
    "type/text-and-number": () => "Text and a number are mixed here.",
    "type/convert-or-format": () => "To calculate with text, convert it with `float()` or `int()`. To put a number into text, use an f-string.",
    "type/both-text": () => "Both values are still text. Convert them to numbers or dates before you calculate with them.",
    "type/text-multiplied": () => "Text and lists can be multiplied only by a whole number, which repeats them.",
    "type/convert-first": () => "To calculate, convert text with `float()`, and a list with `np.array()`.",
    "type/number-for-text": () => "`join` and `write` take only text. Turn each number into text first, with `str()` or an f-string.",
    "type/write-like-print": () => "Unlike `print`, `write` takes a single text. Join the parts with `+` or an f-string.",
    "type/append-several": () => "`append` adds one item. To add a pair as one item, give it brackets of its own: `append((a, b))`.",
    "type/math-on-array": () => "The functions of `math` take one number. For a whole array or column, use NumPy's, such as `np.sqrt`.",
    "type/float-for-int": () => "A whole number is needed here. `/` always gives a float; `//` or `int()` gives a whole number.",
    "type/unchangeable": (d) => (0,runtime/* select */.Lt)(d.type, { str: "Text", other: "A tuple" }) + " cannot be changed in place. Build a new one instead.",
    "type/list-as-key": () => "A list cannot be a dictionary's key or an item of a set. A tuple can.",
    "type/not-json": () => "JSON takes only plain Python values. Convert with `float()`, `int()`, `str()` or `.tolist()` first.",
    "array/known-shapes": (d) => (0,formats/* code */.aY)(d.operand, "en") + " has shape " + (0,formats/* code */.aY)(d.shape, "en") + ", and " + (0,formats/* code */.aY)(d.other, "en") + " has shape " + (0,formats/* code */.aY)(d.otherShape, "en") + ".",
    "array/print-shapes": () => "Print `.shape` of each, and check the axis.",
    "convert/decimal-comma": () => "This number has a decimal comma. Replace it with a point first, or give pandas `decimal=\",\"`.",
    "convert/decimal-to-int": () => "This text holds a decimal number. Convert it with `float()`.",
    "convert/not-a-number": (d) => "This text is not a number. " + (0,runtime/* select */.Lt)(d.source, { typed: "It is what was typed at `input()`; see what the task says about such an answer.", file: "If it comes from a file, look for a header line, an empty field or the wrong separator.", other: "Find out how this text got here. Then take out what is not part of the number, or handle such a text." }),
    "array/truth-value": () => "`if`, `and` and `or` need one truth value, and here there are many. Combine conditions as `(a > 0) & (b > 0)`, or use `.any()` or `.all()`.",
    "array/shapes": () => "The shapes of the arrays do not fit together.",
    "math/domain": () => "A function got a number that it is not defined for, such as a negative one for a root or logarithm, or one above 1 for `acos`.",
    "zero/empty-length": (d) => (0,formats/* code */.aY)(d.source, "en") + " is empty here, so this line divides by 0.",
    "zero/divisor": (d) => (0,formats/* code */.aY)(d.source, "en") + " is " + (0,formats/* code */.aY)(d.shown, "en") + " here. Find out where that comes from, or handle that case before dividing.",
    "zero/general": () => "The divisor is zero here. Find out where that comes from, or handle that case before dividing.",
    "failure/not-run": (d) => (0,formats/* capital */.Nx)(d.actor, "en") + " could not be run.",
    "failure/input": () => "What was typed in",
    "symptom/not-run": () => "did not run",
    "noun/importing": (d) => "importing " + (0,formats/* brief */.dh)(d.file, "en"),
    "noun/testing": (d) => "testing with " + (0,formats/* brief */.dh)(d.tests, "en"),
    "noun/loading-tests": (d) => "loading the tests in " + (0,formats/* brief */.dh)(d.tests, "en"),
    "noun/reading": (d) => "reading " + d.actor,
    "noun/cell": (d) => "cell " + d.cell,
    "noun/setup": (d) => "the setup for " + d.actor,
    "noun/your-code": () => "your code",
    "exception/raised": (d) => (0,formats/* capital */.Nx)(d.actor, "en") + " raised " + d.exception + ".",
    "exception/another": (d) => (0,formats/* capital */.Nx)(d.actor, "en") + " raised " + d.exception + "; expected it to raise " + (0,formats/* brief */.dh)(d.raises, "en") + ".",
    "exception/by-chance": (d) => (0,formats/* capital */.Nx)(d.actor, "en") + " raised " + d.exception + "; that is not the reason that this check is about.",
    "symptom/raised": (d) => "raised " + (0,formats/* code */.aY)(d.type, "en") + (0,runtime/* select */.Lt)(d.source, { undefined: "", other: " at " + d.source }),
    "exception/syntax": (d) => "Python cannot read " + (0,runtime/* select */.Lt)(d.line, { undefined: "", other: "line " + d.line + " of " }) + d.where + ": " + d.exception + ".",
    "exception/syntax-title": () => "Where Python stopped reading",
    "exception/no-member": (d) => (0,runtime/* select */.Lt)(d.actor, { undefined: "", other: (0,formats/* capital */.Nx)(d.actor, "en") + " could not run: " }) + (0,formats/* brief */.dh)(d.owner, "en") + " has no " + (0,runtime/* select */.Lt)(d.kind, { method: "method", other: "attribute" }) + " " + (0,formats/* brief */.dh)(d.name, "en") + ".",
    "exception/undefined": (d) => (0,runtime/* select */.Lt)(d.actor, { undefined: (0,formats/* capital */.Nx)(d.file, "en"), other: (0,formats/* capital */.Nx)(d.actor, "en") + " could not run: " + d.file }) + " does not define " + (0,formats/* brief */.dh)(d.name, "en") + ".",
    "symptom/missing": (d) => d.name + " is missing",
    "failed-cell/never-defined": (d) => d.name + " was never defined, because cell " + d.cell + " failed" + (0,runtime/* select */.Lt)(d.root, { undefined: "", other: ", which goes back to cell " + d.root }) + ".",
    "failed-cell/needed": (d) => "Cell " + d.needing + " needs " + d.name + ", which was never defined, because cell " + d.cell + " failed" + (0,runtime/* select */.Lt)(d.root, { undefined: "", other: ", which goes back to cell " + d.root }) + ".",
    "failed-cell/left-none": (d) => "Cell " + d.needing + " uses a value that is still `None`, because cell " + d.cell + " failed" + (0,runtime/* select */.Lt)(d.root, { undefined: "", other: ", which goes back to cell " + d.root }) + ".",
    "failed-cell/half-done": (d) => "That is probably because cell " + d.cell + " failed" + (0,runtime/* select */.Lt)(d.root, { undefined: "", other: ", which goes back to cell " + d.root }) + ".",
    "obstacle/no-file": (d) => "There is no file " + d.name + ".",
    "obstacle/unusable": (d) => d.name + " cannot be used: " + d.reason + ".",
    "symptom/cannot-be-used": (d) => d.name + " cannot be used",
    "obstacle/no-cell": (d) => d.name + " has no cell with the tag or id " + d.tag + ", after which this check looks at your work.",
    "symptom/no-cell": (d) => "the cell " + d.tag + " is missing",
    "stopped/time": (d) => (0,formats/* capital */.Nx)(d.actor, "en") + " was still running after " + (0,prose/* formatSeconds */.Xo)(d.limit, "en") + " and was stopped.",
    "symptom/time": (d) => "was still running after " + (0,prose/* formatSeconds */.Xo)(d.limit, "en") + " and was stopped",
    "stopped/deadline": (d) => (0,formats/* capital */.Nx)(d.actor, "en") + " could not finish, because the " + (0,prose/* formatSeconds */.Xo)(d.limit, "en") + " allowed for all checks together ran out.",
    "symptom/deadline": (d) => "could not finish, because the " + (0,prose/* formatSeconds */.Xo)(d.limit, "en") + " allowed for all checks together ran out",
    "stopped/memory": (d) => (0,formats/* capital */.Nx)(d.actor, "en") + " needed more than " + (0,formats/* bytes */.ee)(d.limit, "en") + " of memory and was stopped.",
    "symptom/memory": (d) => "needed more than " + (0,formats/* bytes */.ee)(d.limit, "en") + " of memory and was stopped",
    "stopped/output": (d) => (0,formats/* capital */.Nx)(d.actor, "en") + " printed more than " + (0,formats/* bytes */.ee)(d.limit, "en") + " and was stopped.",
    "symptom/output": (d) => "printed more than " + (0,formats/* bytes */.ee)(d.limit, "en") + " and was stopped",
    "stopped/disk": (d) => (0,formats/* capital */.Nx)(d.actor, "en") + " wrote more than " + (0,formats/* bytes */.ee)(d.limit, "en") + " to files and was stopped.",
    "symptom/disk": (d) => "wrote more than " + (0,formats/* bytes */.ee)(d.limit, "en") + " to files and was stopped",
    "stopped/processes": (d) => (0,formats/* capital */.Nx)(d.actor, "en") + " started more than " + (0,formats/* count */.U9)(d.limit, "en") + " processes and was stopped.",
    "symptom/processes": (d) => "started more than " + (0,formats/* count */.U9)(d.limit, "en") + " processes and was stopped",
    "stopped/unavailable": (d) => (0,formats/* capital */.Nx)(d.actor, "en") + " could not be run on this computer: " + d.reason + ".",
    "symptom/unavailable": (d) => "could not be run on this computer: " + d.reason,
    "stopped/checker": (d) => (0,formats/* capital */.Nx)(d.actor, "en") + " could not be checked, because the checker itself failed (" + (0,formats/* code */.aY)(d.error, "en") + ").",
    "symptom/checker": (d) => "could not be checked, because the checker itself failed (" + (0,formats/* code */.aY)(d.error, "en") + ")",
    "stopped/crash": (d) => (0,formats/* capital */.Nx)(d.actor, "en") + " did not finish, because Python itself ended abruptly" + (0,runtime/* select */.Lt)(d.ending, { undefined: "", other: " (" + d.ending + ")" }) + ".",
    "symptom/crash": (d) => "did not finish, because Python itself ended abruptly" + (0,runtime/* select */.Lt)(d.ending, { undefined: "", other: " (" + d.ending + ")" }),
    "noun/signal": (d) => "signal " + (0,formats/* code */.aY)(d.signal, "en"),
    "noun/exit-code": (d) => "exit code " + (0,formats/* verbatim */.Bj)(d.exit, "en"),
    "skipped/not-reached": () => "This is checked once the checks above it in its task pass.",
    "symptom/not-reached": () => "an earlier check failed",
    "skipped/needs": (d) => "This builds on the task " + (0,formats/* code */.aY)(d.task, "en") + ", so it is checked once that passes.",
    "symptom/needs": (d) => "needs " + (0,formats/* code */.aY)(d.task, "en"),
    "follow-through/heading": () => "Follow-through points",
    "follow-through/summary": (d) => "The score includes " + d.points + " for work that fails only because of a mistake in another task.",
    "follow-through/earned": (d) => (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "This check fails only because of a mistake in another task. It passes when that mistake is corrected, so your work here counts.", other: "These checks fail only because of a mistake in another task. They pass when that mistake is corrected, so your work here counts." }),
    "follow-through/possible": (d) => (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "This check may yet earn points when your instructor grades, if it fails only because of a mistake in another task.", other: "These checks may yet earn points when your instructor grades, if they fail only because of a mistake in another task." }) + " To be sure, fix the earlier task first.",
    "note/follow-through-deadline": () => "The time ran out before every failed check was tried for follow-through points.",
    "action/in-cell": (d) => "In cell " + d.cell + (0,runtime/* select */.Lt)(d.line, { undefined: "", other: ", line " + d.line }) + ":",
    "action/failed": (d) => "Failed: " + (0,formats/* verbatim */.Bj)(d.name, "en"),
    "action/cell-failed": () => "A cell failed",
    "action/pass-mark": (d) => "The score is " + (0,formats/* verbatim */.Bj)(d.score, "en") + " (" + d.percent + " %), and " + d.passMark + " % is needed to pass.",
    "action/trial-merge": (d) => "What was checked is this commit merged with " + (0,runtime/* select */.Lt)(d.branch, { undefined: "the base branch", other: (0,formats/* code */.aY)(d.branch, "en") }) + ", so newer changes there count too.",
    "action/earlier-manifest": () => "Your instructor has updated this exercise, and this commit has an earlier version of it. Run `git pull` before you submit again. If this note stays, tell your instructor.",
    "action/not-checked": () => "Not checked",
    "action/set-up-wrongly": () => "The exercise or its workflow is not set up correctly, so there is no score. This is not a mistake in your answers. Show this message to your instructor.",
    "action/checker-failed": () => "The checker could not finish, so there is no score. This is not a mistake in your answers. Run the job again, and tell your instructor if it still fails.",
    "action/commit": (d) => "Commit " + (0,formats/* code */.aY)(d.sha, "en"),
    "action/log": () => "Log",
    "action/comment-at": (d) => "The feedback is at " + (0,formats/* verbatim */.Bj)(d.url, "en"),
    "action/superseded": () => "A newer run has already commented on the pull request, so its comment stays.",
    "pull-request/title": () => "Feedback",
    "pull-request/body": () => "Each push to this repository is checked, and the feedback appears below. Keep this pull request open, and do not merge it.",
    "no-comment/no-pull-request": (d) => "The pull request's comment was not written: there is no open pull request " + (0,runtime/* select */.Lt)(d.branch, { undefined: "at the commit " + (0,formats/* code */.aY)(d.commit, "en"), other: "from the branch " + (0,formats/* code */.aY)(d.branch, "en") }) + ". Open or reopen one to get this feedback as a comment.",
    "no-comment/rate-limit": () => "The pull request's comment was not written: the token has reached GitHub's rate limit. Run the job again later.",
    "no-comment/failing": (d) => "The pull request's comment was not written: GitHub kept failing (" + d.said + "). Run the job again later.",
    "no-comment/locked": () => "The pull request's comment was not written: the pull request is locked. Unlock its conversation.",
    "no-comment/bad-token": () => "The pull request's comment was not written: GitHub did not accept the `token`. Check that it has not expired.",
    "no-comment/empty-token": () => "The pull request's comment was not written: the `token` input is empty. Leave it out to use the workflow's own.",
    "no-comment/refused": (d) => "The pull request's comment was not written: GitHub refused it (" + d.said + ").",
    "no-comment/fork": () => "The pull request's comment was not written: a fork's pull request gets a read-only token. To comment, pass the `report` to a `workflow_run` workflow.",
    "no-comment/may-not-write": (d) => "The pull request's comment was not written: the token may not write to pull requests (" + d.said + "). Add `pull-requests: write` under `permissions:` in the workflow.",
    "no-comment/may-not-open": (d) => "The pull request's comment was not written: the token may not open pull requests (" + d.said + "). Add `pull-requests: write` under `permissions:` in the workflow.",
    "no-comment/may-not-branch": (d) => "The pull request's comment was not written: the token may not create the branch " + (0,formats/* code */.aY)(d.branch, "en") + ". Add `contents: write` under `permissions:` in the workflow. If that is there, create the branch yourself: " + (0,formats/* code */.aY)(d.command, "en") + ".",
    "no-comment/no-work": () => "The pull request's comment was not written: there is no work yet to open a pull request with. It opens on the next push.",
    "no-comment/opening-is-off": () => "The pull request's comment was not written: workflows may not open pull requests here. In the settings of the organisation, and then of the repository, turn on Actions → General → \"Allow GitHub Actions to create and approve pull requests\".",
    "no-comment/closed": (d) => "The pull request's comment was not written: the Feedback pull request, number " + d.number + ", is closed. Reopen it, or open another.",
    "noun/wrong-form": (d) => d.thing + " that does not have the required form",
    "noun/without-rows": (d) => d.thing + " that has no rows, and lacks " + d.columns,
    "symptom/without-rows": (d) => "has no rows, and lacks " + d.columns,
    "schema/count": (d) => "There are " + (0,formats/* count */.U9)(d.count, "en") + " problems in all.",
    "schema/unwanted-key": (d) => (0,formats/* capital */.Nx)(d.part, "en") + " has the key " + d.key + ", which is not allowed.",
    "schema/missing-key": (d) => (0,formats/* capital */.Nx)(d.part, "en") + " lacks the key " + d.key + (0,runtime/* select */.Lt)(d.near, { undefined: "", other: "; it has " + d.near + " instead" }) + ".",
    "schema/repeated": (d) => (0,formats/* capital */.Nx)(d.part, "en") + " holds " + d.value + " twice, as its " + d.first + " and " + d.second + " item; all must differ.",
    "schema/size": (d) => (0,formats/* capital */.Nx)(d.part, "en") + " has " + (0,formats/* count */.U9)(d.count, "en") + " " + (0,runtime/* select */.Lt)(d.isList, { true: (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "item", other: "items" }), other: (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "key", other: "keys" }) }) + "; it must have " + (0,runtime/* select */.Lt)(d.isLeast, { true: "at least", other: "at most" }) + " " + (0,formats/* count */.U9)(d.limit, "en") + ".",
    "schema/choice": (d) => (0,formats/* capital */.Nx)(d.part, "en") + " is " + d.value + "; it must be " + (0,formats/* list */.p_)(d.allowed, "en", (" or").trim()) + (0,runtime/* select */.Lt)(d.note, { undefined: "", other: " (" + d.note + ")" }) + ".",
    "schema/bound": (d) => (0,formats/* capital */.Nx)(d.part, "en") + " is " + d.value + "; it must be " + (0,runtime/* select */.Lt)(d.keyword, { least: "at least", most: "at most", more: "more than", less: "less than", other: "a multiple of" }) + " " + d.limit + ".",
    "schema/pattern": (d) => (0,formats/* capital */.Nx)(d.part, "en") + " is " + d.value + "; it must match the pattern " + (0,formats/* brief */.dh)(d.pattern, "en") + (0,runtime/* select */.Lt)(d.note, { undefined: "", other: " (" + d.note + ")" }) + ".",
    "schema/format": (d) => (0,formats/* capital */.Nx)(d.part, "en") + " is " + d.value + "; it must be " + (0,runtime/* select */.Lt)(d.kind, { date: "a date such as `2024-03-02`", time: "a time with its zone, such as `14:30:00+00:00`", dateTime: "a date and time with its zone, such as `2024-03-02T14:30:00+00:00`", isoDateTime: "a date and time such as `2024-03-02T14:30:00`", email: "an email address", uri: "an address that starts with a scheme such as `https://`", other: "in the format " + (0,formats/* brief */.dh)(d.format, "en") }) + ".",
    "schema/too-short": (d) => (0,formats/* capital */.Nx)(d.part, "en") + " is " + d.value + "; it must " + (0,runtime/* plural */.LS)(d.limit, 0, plurals.en, { one: "not be empty", other: "have at least " + (0,formats/* count */.U9)(d.limit, "en") + " characters" }) + ".",
    "schema/too-long": (d) => (0,formats/* capital */.Nx)(d.part, "en") + " is " + d.value + "; it must have at most " + (0,formats/* count */.U9)(d.limit, "en") + " " + (0,runtime/* plural */.LS)(d.limit, 0, plurals.en, { one: "character", other: "characters" }) + ".",
    "schema/contains": (d) => (0,formats/* capital */.Nx)(d.part, "en") + " is " + d.value + "; it must hold at least " + (0,formats/* count */.U9)(d.least, "en") + " " + (0,runtime/* plural */.LS)(d.least, 0, plurals.en, { one: "item", other: "items" }) + (0,runtime/* select */.Lt)(d.most, { undefined: "", other: " and at most " + d.most }) + " of the required kind" + (0,runtime/* select */.Lt)(d.note, { undefined: "", other: " (" + d.note + ")" }) + ".",
    "schema/several-forms": (d) => (0,formats/* capital */.Nx)(d.part, "en") + " is " + d.value + "; it must fit only one of the allowed forms, and fits several" + (0,runtime/* select */.Lt)(d.note, { undefined: "", other: " (" + d.note + ")" }) + ".",
    "schema/no-form": (d) => (0,formats/* capital */.Nx)(d.part, "en") + " is " + d.value + "; it fits none of the allowed forms" + (0,runtime/* select */.Lt)(d.note, { undefined: "", other: " (" + d.note + ")" }) + ".",
    "schema/forbidden": (d) => (0,formats/* capital */.Nx)(d.part, "en") + " is " + d.value + "; it is not allowed here" + (0,runtime/* select */.Lt)(d.note, { undefined: "", other: " (" + d.note + ")" }) + ".",
    "noun/json-type": (d) => (0,runtime/* select */.Lt)(d.type, { null: "`None`", boolean: "`True` or `False`", integer: "a whole number", number: "a number", string: "text", array: "a list", other: "a dictionary" }),
    "noun/other-choices": (d) => "one of " + (0,formats/* count */.U9)(d.count, "en") + " others",
    "dialogue/screen": (d) => "The screen up to there" + (0,runtime/* select */.Lt)(d.hasTyped, { true: ", with what was typed between « and »", other: "" }),
    "noun/empty-line": () => "an empty line",
    "dialogue/asked-again": (d) => (0,runtime/* select */.Lt)(d.typed, { undefined: "", other: "After " + d.typed + " was typed, " }) + d.actor + " asked for more input; expected it to end.",
    "symptom/asked-again": () => "asked once too often",
    "dialogue/asked-again-advice": () => "Look at when your program stops asking.",
    "dialogue/input-loop": () => "This line reads until the input ends, but the input stays open here. Leave the loop after the last line that you need, or read one line at a time with `input()`.",
    "dialogue/ended": (d) => (0,runtime/* select */.Lt)(d.typed, { undefined: d.actor + " ended; expected it to ask for input", other: "After " + d.typed + " was typed, " + d.actor + " ended; expected it to ask again" }) + (0,runtime/* select */.Lt)(d.next, { undefined: "", other: ", so that " + d.next + " could be typed" }) + ".",
    "symptom/ended": () => "ended too early",
    "dialogue/ask-again": () => "To ask again, `input()` must be reached once more, as in a `while` loop.",
    "dialogue/ask": () => "Ask with `input()`. If that is inside a function, the program must also call the function.",
    "given/smallest": (d) => "This is the smallest of the " + (0,formats/* count */.U9)(d.total, "en") + " generated inputs that fails. The larger ones were not tried.",
    "given/at-least": (d) => "At least " + (0,formats/* count */.U9)(d.failed, "en") + " of the " + (0,formats/* count */.U9)(d.total, "en") + " generated inputs fail. This is the smallest.",
    "given/only": (d) => "This is the only one of " + (0,formats/* count */.U9)(d.total, "en") + " generated " + (0,runtime/* plural */.LS)(d.total, 0, plurals.en, { one: "input", other: "inputs" }) + " that fails.",
    "given/all": (d) => "All " + (0,formats/* count */.U9)(d.total, "en") + " generated inputs fail. This is the smallest.",
    "given/some": (d) => (0,formats/* count */.U9)(d.failed, "en") + " of " + (0,formats/* count */.U9)(d.total, "en") + " generated inputs fail. This is the smallest.",
    "given/whole-call": () => "The whole call",
    "given/after-call": (d) => "This call passes when it is the first one, but fails after " + (0,runtime/* select */.Lt)(d.earlier, { undefined: "calls with other inputs", other: d.earlier }) + ".",
    "given/remembers": () => "Your code remembers something from one call to the next. Look for a list or dictionary that is a default argument, as in `def f(items=[])`, or that is made outside the function and changed inside it.",
    "given/both-calls": () => "To see it, run",
    "symptom/after-call": () => "fails only after earlier calls",
    "source/no-scope": (d) => (0,formats/* brief */.dh)(d.file, "en") + " has no function or class " + d.actor + ".",
    "source/required": (d) => "In this task, " + d.actor + " must " + d.action + ". It does not yet.",
    "source/forbidden": (d) => "In this task, " + d.actor + " must not " + d.action + ". " + (0,runtime/* select */.Lt)(d.lines, { undefined: "That could not be checked.", other: "It does in " + d.lines + "." }),
    "symptom/rule": (d) => "broke the rule: " + (0,runtime/* select */.Lt)(d.isForbidden, { true: "must not", other: "must" }) + " " + d.action,
    "noun/action": (d) => (0,runtime/* select */.Lt)(d.construct, { loop: "use a `for` or `while` loop", comprehension: "use a comprehension, such as `[x * 2 for x in values]`", lambda: "use a `lambda`", generator: "use a generator, as `yield` makes one", decorator: "use a decorator, written `@name` above a `def`", recursion: "use recursion, where a function calls itself", "with": "use a `with` block", "try": "use `try` and `except`", docstring: "have a docstring: a description in `\"\"\"` as its first statement", import: "import", call: "call", inherits: "inherit from", other: "use " + (0,formats/* code */.aY)(d.construct, "en") }) + (0,runtime/* select */.Lt)(d.name, { undefined: "", other: " " + d.name }),
    "noun/line-in-cell": (d) => (0,runtime/* select */.Lt)(d.cell, { undefined: "", other: "cell " + d.cell + " " }) + "line " + d.line,
    "noun/equal-formula": (d) => d.formula + ", or a formula that equals it",
    "noun/formula": (d) => "the formula " + d.formula + ", which still has symbols",
    "library/only-for-positive": () => "The two formulas agree where every symbol is positive, but not everywhere. Look at roots, logarithms and absolute values.",
    "library/rounded-formula": () => "The two formulas are close, but not equal. If you typed a rounded number, use the exact one, such as `Rational(1, 3)` or `pi`.",
    "noun/without-unit": (d) => d.value + ", which has no unit",
    "library/keep-unit": () => "The answer needs its unit. Give each number a unit where it enters the calculation, and keep the unit to the end.",
    "library/other-dimension": (d) => "Your unit cannot be converted to " + (0,formats/* brief */.dh)(d.unit, "en") + ", so it measures something else. Follow the units through each step of the calculation.",
    "library/cycles": (d) => "Hertz counts whole cycles, while radians and revolutions measure an angle. One cycle is 2π radians, and Pint leaves out that factor when it converts. Check which of the two the task asks for, and give your answer in " + (0,formats/* brief */.dh)(d.unit, "en") + ".",
    "library/no-unit": () => "The answer is a plain number, without a unit.",
    "noun/converted": (d) => d.quantity + ", which " + (0,runtime/* select */.Lt)(d.unit, { undefined: "as a plain number", other: "in " + (0,formats/* brief */.dh)(d.unit, "en") }) + " " + (0,runtime/* select */.Lt)(d.place, { undefined: "is " + d.number, other: "has " + d.number + " at " + (0,formats/* code */.aY)(d.place, "en") }),
    "noun/with-dims": (d) => "an array with the " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "dimension", other: "dimensions" }) + " " + d.names,
    "noun/without-dims": (d) => d.value + ", which has no named dimensions",
    "library/keep-dims": () => "The answer is a DataArray of xarray. `.values` and `.to_numpy()` drop its dimensions and coordinates.",
    "noun/without-coordinate": (d) => "an array without labels for " + (0,formats/* brief */.dh)(d.name, "en"),
    "noun/labels": (d) => (0,formats/* count */.U9)(d.count, "en") + " " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "label", other: "labels" }) + ", " + d.labels,
    "noun/with-coordinate": (d) => "an array whose coordinate " + (0,formats/* brief */.dh)(d.name, "en") + " has " + d.labels,
    "noun/with-label": (d) => "an array whose " + d.position + " label for " + (0,formats/* brief */.dh)(d.name, "en") + " is " + d.label,
    "library/coordinate-order": (d) => "The labels for " + (0,formats/* brief */.dh)(d.name, "en") + " are right, but in another order. `sortby` puts them in order.",
    "noun/with-value-at": (d) => "an array in which " + (0,formats/* count */.U9)(d.count, "en") + " of " + (0,formats/* count */.U9)(d.total, "en") + " values " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "differs", other: "differ" }) + ", and the one at " + (0,formats/* brief */.dh)(d.place, "en", (" 200").trim()) + " is " + d.value,
    "reason/lazy-frame": () => "a LazyFrame is a query that has not run yet",
    "library/collect": () => "Call `.collect()` on it, to run the query and get a DataFrame.",
    "noun/not-sorted": (d) => d.thing + " with the right rows, but in another order",
    "library/sorted-by": (d) => "The order comes from " + d.columns + ". There the " + d.position + " row has " + d.found + "; expected " + d.expected + ".",
    "library/other-direction": () => "Your rows are sorted in the opposite direction.",
    "lint/found": (d) => (0,formats/* verbatim */.Bj)(d.tool, "en") + " found " + (0,formats/* count */.U9)(d.count, "en") + " " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "thing", other: "things" }) + " to fix.",
    "lint/each": (d) => (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "It costs", other: "Each costs" }) + " " + d.each + " " + (0,runtime/* plural */.LS)(d.each, 0, plurals.en, { one: "point", other: "points" }) + ".",
    "lint/all-or-nothing": () => "This check gives its points once nothing is left to fix.",
    "lint/blocked": (d) => (0,formats/* verbatim */.Bj)(d.tool, "en") + " could not check your code. Fix this first.",
    "lint/silenced": (d) => "In this task, comments such as " + (0,runtime/* select */.Lt)(d.tool, { mypy: "`# type: ignore`", other: "`# noqa`" }) + " do not hide anything from " + (0,formats/* verbatim */.Bj)(d.tool, "en") + ".",
    "lint/at": (d) => "In " + d.places + ":",
    "lint/rule": (d) => "(" + (0,formats/* verbatim */.Bj)(d.rule, "en") + ")",
    "lint/more": (d) => (0,formats/* count */.U9)(d.count, "en") + " more " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "is", other: "are" }) + " shown once you have fixed these.",
    "lint/annotation": (d) => (0,formats/* verbatim */.Bj)(d.name, "en") + " (" + (0,formats/* verbatim */.Bj)(d.rule, "en") + ")",
    "noun/linted-line": (d) => (0,runtime/* select */.Lt)(d.file, { undefined: "", other: (0,formats/* brief */.dh)(d.file, "en") + " " }) + (0,runtime/* select */.Lt)(d.cell, { undefined: "", other: "cell " + d.cell + " " }) + "line " + d.line,
    "reason/no-code": () => "it holds no Python code yet",
    "symptom/lint": (d) => (0,formats/* verbatim */.Bj)(d.tool, "en") + " found mostly " + (0,formats/* code */.aY)(d.rule, "en"),
    "lint/tools-own": (d) => (0,formats/* verbatim */.Bj)(d.text, "en"),
    "lint/unused-import": (d) => (0,formats/* brief */.dh)(d.name, "en") + " is imported but never used. Remove that import.",
    "lint/star-import": (d) => (0,formats/* brief */.dh)(d.statement, "en") + " hides where names come from. Import the names that you use one by one.",
    "lint/from-star-import": (d) => (0,formats/* brief */.dh)(d.name, "en") + " may come from an `import *`, or may not exist. Import it by its name.",
    "lint/plain-f-string": () => "This string starts with `f` but has no braces to fill in. Add them, or remove the `f`.",
    "lint/is-with-value": () => "`is` asks whether two things are the very same object. Compare values with `==` or `!=`.",
    "lint/redefined": (d) => (0,formats/* brief */.dh)(d.name, "en") + " is defined again before its first definition was used. Remove or rename one of the two.",
    "lint/undefined": (d) => (0,formats/* brief */.dh)(d.name, "en") + " is not defined. Check its spelling, or define or import it first.",
    "lint/unused-variable": (d) => "The variable " + (0,formats/* brief */.dh)(d.name, "en") + " gets a value that is never used. Use it, or remove it.",
    "lint/mixed-indentation": () => "The indentation mixes tabs and spaces. Use only spaces.",
    "lint/several-imports": () => "Several modules are imported on one line. Give each its own line.",
    "lint/late-import": (d) => "This import comes after other code. Move it to the top of the " + (0,runtime/* select */.Lt)(d.top, { cell: "cell", other: "file" }) + ".",
    "lint/long-line": (d) => "The line is " + (0,formats/* count */.U9)(d.length, "en") + " characters long, and " + (0,formats/* count */.U9)(d.most, "en") + " are allowed. Split it, or shorten it.",
    "lint/code-after-colon": () => "There is code after the colon. Move it to an indented line of its own.",
    "lint/two-statements": () => "A semicolon joins two statements. Give each its own line.",
    "lint/semicolon": () => "The line ends with a semicolon, which Python does not need. Remove it.",
    "lint/equals-none": () => "Compare with `None` by writing `is None` or `is not None`.",
    "lint/equals-true": () => "There is no need to compare with `True` or `False`. Write `if ready:` or `if not ready:`. For an array or a column, write `mask` or `~mask`.",
    "lint/not-in": () => "Write `x not in items`, which is easier to read than `not x in items`.",
    "lint/equal-types": () => "Types are compared with `==` or `!=`. Write `isinstance(x, int)`, or compare them with `is`.",
    "lint/bare-except": () => "`except:` catches every error, so it hides your own mistakes too. Name the one that you expect, as in `except ValueError:`.",
    "lint/named-lambda": () => "A `lambda` is given a name. Define the function with `def`.",
    "lint/ambiguous-name": (d) => "The name " + (0,formats/* brief */.dh)(d.name, "en") + " is easy to mistake for a digit. Choose a name that says what it holds.",
    "lint/tabs": () => "The indentation has tabs. Use four spaces for each level.",
    "lint/trailing-space": () => "There are spaces or tabs at the end of the line. Remove them.",
    "lint/last-line": () => "The file does not end with a line break. Press Enter after its last line.",
    "lint/space-in-blank-line": () => "The line looks empty, but has spaces or tabs. Remove them.",
    "lint/unknown-escape": (d) => (0,formats/* brief */.dh)(d.escaped, "en") + " has no special meaning in a string. Write the backslash twice, or put `r` before the string.",
    "lint/hides-builtin": (d) => (0,formats/* brief */.dh)(d.name, "en") + " is one of Python's own names, and your variable hides it. Choose another name.",
    "lint/shared-default": () => "All calls share this default value, so a change to it stays for the next call. Make the default `None`, and create the value inside the function.",
    "lint/unused-loop-variable": (d) => "The loop never uses its variable " + (0,formats/* brief */.dh)(d.name, "en") + ". If that is what you mean, call it `_`.",
    "lint/unused-comparison": () => "The result of this comparison is not used. To give a variable a value, write one `=`.",
    "lint/unused-value": () => "This value is not used. Assign it, return it or print it, or else remove the line.",
    "lint/no-docstring": () => "This function has no docstring. Say what it does in triple quotes, right below the `def` line.",
    "lint/import-order": () => "The imports are not in the usual order or layout. Put Python's own modules first, then libraries, then yours. Sort each group, and leave an empty line after it.",
    "lint/capitals": (d) => "The name " + (0,formats/* brief */.dh)(d.name, "en") + " has capital letters. Use small letters and underscores, as in `total_cost`.",
    "lint/no-hints": (d) => (0,runtime/* select */.Lt)(d.lacks, { result: "This function has no type hint for its result. Add one, such as `-> float`, or `-> None` if it returns nothing.", parameter: "A parameter of this function has no type hint. Add one, as in `count: int`.", other: "This function has no type hints. Add them, as in `def half(n: int) -> float:`." }),
    "lint/return-type": (d) => "This returns a value of type " + (0,formats/* brief */.dh)(d.actual, "en") + ", but the function's type hint says " + (0,formats/* brief */.dh)(d.wanted, "en") + ".",
    "lint/no-return": () => "This function can reach its end without a `return`, but its type hint promises a value.",
    "lint/argument-type": (d) => (0,formats/* brief */.dh)(d.name, "en") + " is given a value of type " + (0,formats/* brief */.dh)(d.actual, "en") + ", where it expects " + (0,formats/* brief */.dh)(d.wanted, "en") + ".",
    "lint/variable-type": (d) => "A value of type " + (0,formats/* brief */.dh)(d.actual, "en") + " is put into a variable of type " + (0,formats/* brief */.dh)(d.wanted, "en") + ". A variable keeps the type of its hint, or else of its first value.",
    "lint/operand-types": (d) => (0,formats/* code */.aY)(d.operator, "en") + " does not work between the types " + (0,formats/* brief */.dh)(d.left, "en") + " and " + (0,formats/* brief */.dh)(d.right, "en") + ".",
    "lint/may-be-none": (d) => "This value may be `None`, which has no " + (0,formats/* brief */.dh)(d.name, "en") + ". Test for `None` first.",
    "lint/returns-none": (d) => (0,formats/* brief */.dh)(d.name, "en") + " always returns `None`, but its result is used here.",
    "lint/no-module": (d) => "The module " + (0,formats/* brief */.dh)(d.name, "en") + " is neither among your files nor among this exercise's packages. Check its name.",
    "lint/unknown-items": (d) => "mypy cannot tell what " + (0,formats/* brief */.dh)(d.name, "en") + " will hold. Give it a type hint, as in `names: list[str] = []`.",
    "mismatch/expected": (d) => (0,runtime/* select */.Lt)(d.typed, { undefined: "", other: "After " + d.typed + " was typed, " }) + (0,runtime/* select */.Lt)(d.file, { undefined: (0,runtime/* select */.Lt)(d.how, { is: d.actor + " is", printed: d.actor + " printed", stderr: d.actor + " wrote to standard error", message: d.actor + " raised its exception with the message", showed: d.actor + " showed", drew: d.actor + " drew", gave: d.actor + " gave", other: d.actor + " returned" }), other: "After " + d.actor + " ran, " + d.file + " held" }) + " " + d.found + "; expected " + d.expected + ".",
    "mismatch/found": (d) => (0,runtime/* select */.Lt)(d.typed, { undefined: "", other: "After " + d.typed + " was typed, " }) + (0,runtime/* select */.Lt)(d.file, { undefined: (0,runtime/* select */.Lt)(d.how, { is: d.actor + " is", printed: d.actor + " printed", stderr: d.actor + " wrote to standard error", message: d.actor + " raised its exception with the message", showed: d.actor + " showed", drew: d.actor + " drew", gave: d.actor + " gave", other: d.actor + " returned" }), other: "After " + d.actor + " ran, " + d.file + " held" }) + " " + d.found + ".",
    "symptom/found": (d) => (0,runtime/* select */.Lt)(d.file, { undefined: (0,runtime/* select */.Lt)(d.how, { is: "is", printed: "printed", stderr: "wrote to standard error", message: "raised its exception with the message", showed: "showed", drew: "drew", gave: "gave", other: "returned" }), other: d.file + " held" }) + " " + d.found,
    "symptom/verbatim": (d) => d.text,
    "symptom/sentence": (d) => (0,formats/* unstopped */.VH)(d.sentence, "en"),
    "noun/it": () => "it",
    "noun/nothing": () => "nothing",
    "noun/kind": (d) => (0,runtime/* select */.Lt)(d.kind, { ndarray: "an array", list: "a list", tuple: "a tuple", set: "a set", range: "a range", generator: "a generator", DataFrame: "a DataFrame", Series: "a Series", text: "text", table: "a table", figure: "a figure", dictionary: "a dictionary", number: "a number", boolean: "a boolean", None: "a None", other: "a value" }),
    "noun/object": (d) => "an object of class " + (0,formats/* brief */.dh)(d.type, "en"),
    "noun/kind-and-value": (d) => d.thing + ", " + d.value,
    "noun/the-kind": (d) => "the " + (0,runtime/* select */.Lt)(d.kind, { number: "number", text: "text", list: "list", other: "dictionary" }) + " " + d.value,
    "noun/of-type": (d) => (0,runtime/* select */.Lt)(d.value, { undefined: "a value", other: d.value + "," }) + " of type " + (0,formats/* code */.aY)(d.type, "en"),
    "noun/type": (d) => "type " + (0,formats/* brief */.dh)(d.type, "en"),
    "noun/duration": (d) => "a duration of " + d.seconds + " seconds",
    "noun/give-or-take": (d) => d.value + ", give or take " + (0,formats/* verbatim */.Bj)(d.margin, "en"),
    "noun/holder": (d) => "a value that holds " + d.thing,
    "noun/incomparable": (d) => d.thing + ", which cannot be compared: " + d.reason,
    "reason/no-attributes": () => "it has no public attributes",
    "reason/no-value": () => "no value came back",
    "mismatch/opaque-advice": () => "If the task asks for such an object, tell your instructor.",
    "noun/no-answer": () => "`...`, which is no answer",
    "mismatch/no-value": (d) => d.actor + " gave no value.",
    "symptom/no-value": () => "gave no value",
    "noun/not-compared": (d) => "something that could not be compared with what is expected: " + d.reason,
    "reason/too-large": () => "it is too large",
    "reason/too-slow": (d) => "it took more than " + d.seconds + " s",
    "mismatch/not-compared-advice": () => "Look for output that is much longer than the task asks for. If yours seems right, tell your instructor.",
    "symptom/not-compared": () => "could not be compared",
    "noun/row": (d) => "the " + d.row + " row",
    "noun/labelled-row": (d) => "the row " + (0,formats/* code */.aY)(d.label, "en"),
    "noun/table-cell": (d) => (0,runtime/* select */.Lt)(d.isNamed, { true: "column " + d.column, other: "the " + d.column + " cell" }) + " of " + d.row + (0,runtime/* select */.Lt)(d.inner, { undefined: "", other: ", at " + d.inner + "," }),
    "noun/plots": () => "the list of plots",
    "noun/plot": (d) => "the " + d.plot + " plot",
    "noun/series": (d) => "the " + d.series + " series in " + d.plot,
    "noun/box-number": (d) => "the " + (0,runtime/* plural */.LS)(d.position, 0, plurals.en, { "0": "end of the lower whisker", "1": "lower quartile", "2": "median", "3": "upper quartile", other: "end of the upper whisker" }) + " of " + d.whole,
    "noun/grid-side": (d) => "the list of " + (0,runtime/* select */.Lt)(d.side, { x: "columns", other: "rows" }) + " of " + d.whole,
    "noun/slice": (d) => "the " + (0,runtime/* select */.Lt)(d.isShare, { true: "share", other: "name" }) + " of the " + d.slice + " slice of " + d.whole,
    "noun/part-of": (d) => (0,formats/* code */.aY)(d.part, "en") + " of " + d.whole,
    "mismatch/part": (d) => (0,formats/* capital */.Nx)(d.part, "en") + " is " + d.found + "; expected " + d.expected + ".",
    "symptom/part": (d) => d.part + " is " + d.found,
    "noun/other-values": (d) => d.thing + " in which " + (0,formats/* count */.U9)(d.count, "en") + " of " + (0,formats/* count */.U9)(d.total, "en") + " values " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "differs", other: "differ" }),
    "noun/other-value": (d) => d.thing + " that differs from the expected one",
    "mismatch/extent": (d) => (0,formats/* count */.U9)(d.count, "en") + " of " + (0,formats/* count */.U9)(d.total, "en") + " " + (0,runtime/* plural */.LS)(d.total, 0, plurals.en, { one: "value", other: "values" }) + " differ.",
    "mismatch/first-missing": (d) => "The first missing one is " + d.value + ".",
    "mismatch/first-extra": (d) => "The first extra one is " + d.value + ".",
    "mismatch/size": (d) => (0,formats/* capital */.Nx)(d.part, "en") + " has " + (0,formats/* count */.U9)(d.count, "en") + " " + (0,runtime/* select */.Lt)(d.isTable, { true: (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "row", other: "rows" }), other: (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "item", other: "items" }) }) + "; expected " + (0,formats/* count */.U9)(d.expected, "en") + ".",
    "noun/with-size": (d) => d.thing + " that has " + (0,formats/* count */.U9)(d.count, "en") + " " + (0,runtime/* select */.Lt)(d.isTable, { true: (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "row", other: "rows" }), other: (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "item", other: "items" }) }),
    "noun/count": (d) => (0,formats/* count */.U9)(d.count, "en"),
    "mismatch/shape": (d) => (0,formats/* capital */.Nx)(d.part, "en") + " has shape " + (0,formats/* code */.aY)(d.shape, "en") + "; expected shape " + (0,formats/* code */.aY)(d.expected, "en") + ".",
    "noun/with-shape": (d) => d.thing + " that has shape " + (0,formats/* code */.aY)(d.shape, "en"),
    "noun/shape": (d) => "shape " + (0,formats/* code */.aY)(d.shape, "en"),
    "mismatch/names": (d) => (0,formats/* capital */.Nx)(d.part, "en") + " " + (0,runtime/* select */.Lt)(d.missing, { undefined: "", other: "lacks " + d.missing + (0,runtime/* select */.Lt)(d.extra, { undefined: "", other: ", and " }) }) + (0,runtime/* select */.Lt)(d.extra, { undefined: "", other: "has " + d.extra }) + ".",
    "noun/with-names": (d) => d.thing + " that " + (0,runtime/* select */.Lt)(d.missing, { undefined: "", other: "lacks " + d.missing + (0,runtime/* select */.Lt)(d.extra, { undefined: "", other: ", and " }) }) + (0,runtime/* select */.Lt)(d.extra, { undefined: "", other: "has " + d.extra }),
    "noun/names": (d) => "the " + (0,runtime/* select */.Lt)(d.isExtra, { true: "unexpected ", other: "" }) + (0,runtime/* select */.Lt)(d.kind, { label: (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "label", other: "labels" }), attribute: (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "attribute", other: "attributes" }), column: (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "column", other: "columns" }), other: (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "key", other: "keys" }) }) + " " + d.names,
    "noun/unlabelled": (d) => d.thing + ", which has no row labels",
    "noun/labelled": () => "a Series or a DataFrame",
    "noun/reordered": (d) => d.thing + " with the right labels and values, but in another order",
    "noun/reordered-rows": () => "the rows in another order",
    "mismatch/order": (d) => "The expected order is " + d.order + ".",
    "noun/items": (d) => (0,runtime/* select */.Lt)(d.kind, { line: "text with " + (0,formats/* count */.U9)(d.count, "en") + " " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "line", other: "lines" }), number: "text with " + (0,formats/* count */.U9)(d.count, "en") + " " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "number", other: "numbers" }), row: "a table of " + (0,formats/* count */.U9)(d.count, "en") + " " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "row", other: "rows" }), other: "a collection of " + (0,formats/* count */.U9)(d.count, "en") + " " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "item", other: "items" }) }),
    "noun/other-items": (d) => d.items + ", but not the expected ones" + (0,runtime/* select */.Lt)(d.isOrderFree, { true: ", in any order", other: "" }),
    "noun/count-in-any-order": (d) => (0,formats/* count */.U9)(d.count, "en") + ", in any order",
    "mismatch/missing-items": (d) => "Missing" + (0,runtime/* select */.Lt)(d.isPartial, { true: ", perhaps among others", other: "" }) + ": " + d.items + ".",
    "mismatch/extra-items": (d) => "Not expected, or there too often: " + d.items + ".",
    "noun/other-text": (d) => "text that differs from the expected text, first in line " + (0,formats/* count */.U9)(d.line, "en"),
    "mismatch/diff-title": (d) => "Expected (-) and yours (+)" + (0,runtime/* select */.Lt)(d.hasSpace, { true: "; · is a space", other: "" }) + (0,runtime/* select */.Lt)(d.hasTab, { true: "; → is a tab", other: "" }) + (0,runtime/* select */.Lt)(d.hasEmptyLine, { true: "; ↵ is an empty line", other: "" }),
    "noun/text-containing": (d) => "text that contains " + d.parts,
    "noun/text-without": (d) => "text without " + d.parts,
    "noun/text-matching": (d) => "text that matches the pattern " + (0,formats/* brief */.dh)(d.pattern, "en", (" 200").trim()),
    "noun/no-number": () => "no number",
    "noun/text-with-number": (d) => "text whose " + (0,runtime/* select */.Lt)(d.position, { undefined: "", other: d.position + " " }) + "number is " + d.number,
    "noun/text-with-numbers": (d) => "text with " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { "0": "no number", one: "1 number, " + d.numbers, other: (0,formats/* count */.U9)(d.count, "en") + " numbers, " + d.numbers }),
    "noun/numbers": (d) => (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { "0": "no number", other: (0,formats/* count */.U9)(d.count, "en") + ": " + d.numbers }),
    "mismatch/number": (d) => "The " + d.position + " number is " + d.number + "; expected " + d.expected + ".",
    "mismatch/not-run": (d) => d.actor + " did not run.",
    "noun/json": () => "JSON",
    "noun/not-json": () => "something other than JSON",
    "mismatch/not-json": (d) => "What " + d.actor + " " + (0,runtime/* select */.Lt)(d.how, { stderr: "wrote to standard error", message: "raised its exception with the message", showed: "showed", other: "printed" }) + " cannot be read as JSON: " + d.reason + ".",
    "mismatch/json-advice": () => "Print one JSON value, with `print(json.dumps(value))`, and nothing else.",
    "mismatch/not-written": (d) => d.actor + " did not write " + d.name + ".",
    "symptom/not-written": (d) => "did not write " + d.name,
    "mismatch/handed-in-file": (d) => "The " + d.name + " that you handed in does not count: your code must write it each time it runs.",
    "mismatch/unusable-file": (d) => "After " + d.actor + " ran, " + d.name + " could not be read: " + d.reason + ".",
    "symptom/unusable": (d) => d.name + " is unusable",
    "noun/sheet": (d) => "sheet " + d.sheet + " of " + (0,formats/* brief */.dh)(d.file, "en"),
    "mismatch/no-sheet": (d) => d.actor + " wrote " + (0,formats/* brief */.dh)(d.file, "en") + ", but " + d.reason + ".",
    "mismatch/unreadable-file": (d) => d.actor + " wrote " + (0,formats/* brief */.dh)(d.file, "en") + ", but it cannot be read as " + (0,runtime/* select */.Lt)(d.format, { json: "JSON", table: "a table", workbook: "a workbook", database: "a database", other: "text" }) + ": " + d.reason + ".",
    "symptom/unreadable": (d) => (0,formats/* brief */.dh)(d.file, "en") + " is unreadable",
    "mismatch/no-plot": (d) => d.actor + " drew no plot with Matplotlib, Plotly or turtle.",
    "symptom/no-plot": () => "drew no plot",
    "mismatch/plot-kinds": (d) => d.actor + " drew " + (0,formats/* list */.p_)(d.found, "en", (" and").trim()) + (0,runtime/* select */.Lt)(d.plot, { undefined: "", other: " in the " + d.plot + " plot" }) + "; expected " + (0,formats/* list */.p_)(d.expected, "en", (" and").trim()) + ".",
    "symptom/plot-kinds": () => "drew other kinds of series",
    "noun/nothing-drawn": () => "empty axes",
    "noun/drawn": (d) => (0,runtime/* select */.Lt)(d.kind, { line: (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "a line", other: (0,formats/* count */.U9)(d.count, "en") + " lines" }), scatter: (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "a set of points", other: (0,formats/* count */.U9)(d.count, "en") + " sets of points" }), bar: (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "a set of bars", other: (0,formats/* count */.U9)(d.count, "en") + " sets of bars" }), histogram: (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "a histogram", other: (0,formats/* count */.U9)(d.count, "en") + " histograms" }), hline: (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "a horizontal line", other: (0,formats/* count */.U9)(d.count, "en") + " horizontal lines" }), vline: (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "a vertical line", other: (0,formats/* count */.U9)(d.count, "en") + " vertical lines" }), box: (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "a box plot", other: (0,formats/* count */.U9)(d.count, "en") + " box plots" }), image: (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "an image or heat map", other: (0,formats/* count */.U9)(d.count, "en") + " images or heat maps" }), contour: (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "a contour plot", other: (0,formats/* count */.U9)(d.count, "en") + " contour plots" }), pie: (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "a pie chart", other: (0,formats/* count */.U9)(d.count, "en") + " pie charts" }), area: (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "a filled area", other: (0,formats/* count */.U9)(d.count, "en") + " filled areas" }), other: (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "a series of another kind", other: (0,formats/* count */.U9)(d.count, "en") + " series of another kind" }) }),
    "mismatch/not-raised": (d) => d.actor + " ended without an exception; expected it to raise " + (0,formats/* brief */.dh)(d.raises, "en") + ".",
    "symptom/not-raised": (d) => "did not raise " + (0,formats/* brief */.dh)(d.raises, "en"),
    "mismatch/returned-exception": () => "Write `raise` in place of `return`.",
    "mismatch/exit": (d) => d.actor + " " + (0,runtime/* select */.Lt)(d.found, { undefined: "did not reach its end", other: "ended with exit code " + d.found }) + "; expected " + (0,runtime/* select */.Lt)(d.expected, { undefined: "another exit code, to show that it failed", "0": "exit code 0, which means success", other: "exit code " + d.expected }) + ".",
    "symptom/exit": (d) => (0,runtime/* select */.Lt)(d.found, { undefined: "did not reach its end", other: "ended with exit code " + d.found }),
    "mismatch/last-message": (d) => "Its last message was " + (0,formats/* brief */.dh)(d.text, "en", (" 300").trim()) + ".",
    "mismatch/exit-advice": (d) => "A script sets its exit code with " + (0,formats/* code */.aY)(d.call, "en") + ".",
    "noun/expected-raise": (d) => "it to raise " + (0,formats/* brief */.dh)(d.raises, "en"),
    "noun/expected-output": (d) => "output " + d.value,
    "noun/expected-numbers": (d) => (0,runtime/* select */.Lt)(d.isOutput, { true: "output", other: "text" }) + " with the numbers " + d.numbers,
    "noun/expected-parts": (d) => (0,runtime/* select */.Lt)(d.isOutput, { true: "output", other: "text" }) + " with " + (0,formats/* list */.p_)(d.parts, "en", (" and").trim()),
    "noun/list": (d) => (0,formats/* list */.p_)(d.items, "en", (" and").trim()),
    "noun/more": (d) => (0,formats/* count */.U9)(d.count, "en") + " more",
    "noun/ordinal": (d) => (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: (0,formats/* count */.U9)(d.count, "en") + "st", two: (0,formats/* count */.U9)(d.count, "en") + "nd", few: (0,formats/* count */.U9)(d.count, "en") + "rd", other: (0,formats/* count */.U9)(d.count, "en") + "th" }, 1),
    "noun/as-it-is": (d) => (0,formats/* verbatim */.Bj)(d.text, "en"),
    "noun/size": (d) => (0,formats/* bytes */.ee)(d.size, "en"),
    "sealed/wrong": () => "That is not the right answer. This check does not show what it expects.",
    "sealed/digits": (d) => "Numbers are rounded to " + (0,formats/* count */.U9)(d.digits, "en") + " significant " + (0,runtime/* plural */.LS)(d.digits, 0, plurals.en, { one: "digit", other: "digits" }) + " before they are compared.",
    "bonus/heading": () => "Bonus",
    "bonus/optional": () => "These are optional. Leaving them out costs you nothing.",
    "bonus/summary": (d) => (0,runtime/* select */.Lt)(d.hasEarned, { true: "The score includes a bonus of " + d.earned + ", out of " + d.offered + ".", other: "The optional bonus is worth " + d.offered + ", and the score includes none of it." }),
    "bonus/score": (d) => (0,formats/* verbatim */.Bj)(d.score, "en") + " bonus",
    "bonus/name": (d) => (0,formats/* verbatim */.Bj)(d.name, "en") + " (" + (0,runtime/* select */.Lt)(d.isEarned, { true: "bonus", other: "bonus, not earned" }) + ")",
    "bonus/mark": () => "Bonus",
    "bonus/given": (d) => d.points + " extra",
    "bonus/open": (d) => "a bonus of " + d.points + ", " + (0,runtime/* select */.Lt)(d.status, { undefined: "marked by hand", other: "not marked yet" }),
    "bonus/pass-mark": (d) => "The score is " + (0,formats/* verbatim */.Bj)(d.score, "en") + ". To pass, every check must pass, and bonus points do not replace that.",
    "later/score": (d) => (0,formats/* verbatim */.Bj)(d.score, "en") + " points so far",
    "later/hidden": (d) => "Your final grade will also count " + (0,formats/* count */.U9)(d.count, "en") + " hidden " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "check", other: "checks" }) + ", worth " + d.points + (0,runtime/* select */.Lt)(d.bonus, { undefined: "", other: " and a bonus of " + d.bonus }) + ". Only your instructor runs " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "it", other: "them" }) + ".",
    "later/marks": () => "Those marks will count in your final grade.",
    "reason/large-file": (d) => "it is larger than " + (0,formats/* bytes */.ee)(d.most, "en"),
    "reason/empty": () => "it is empty",
    "reason/many-cells": (d) => "it has more than " + d.millions + " million cells",
    "reason/same-column-name": (d) => "its first row names two columns " + d.name,
    "reason/unnamed-columns": () => "its first row leaves several columns without a name",
    "read/name-each-column": () => "The first row should give each column a name of its own, with no title above it.",
    "reason/uneven-row": (d) => "the first line names " + (0,formats/* count */.U9)(d.columns, "en") + " " + (0,runtime/* plural */.LS)(d.columns, 0, plurals.en, { one: "column", other: "columns" }) + ", but the " + d.nth + " row below it has " + (0,formats/* count */.U9)(d.cells, "en") + " " + (0,runtime/* plural */.LS)(d.cells, 0, plurals.en, { one: "cell", other: "cells" }) + ": " + (0,formats/* brief */.dh)(d.row, "en"),
    "read/fill-each-row": () => "Every row needs one cell for each column, with the same separator between them.",
    "reason/open-quote": () => "a quotation mark is never closed",
    "reason/stray-quote": (d) => "a quotation mark is out of place near line " + (0,formats/* count */.U9)(d.line, "en"),
    "read/let-csv-quote": () => "The `csv` module and pandas' `to_csv` put the quotation marks right for you.",
    "read/python-for-json": () => "This is how Python shows a value, with its own quotes and words. `json.dumps(value)` turns it into JSON.",
    "read/unfinished-json": () => "It stops half-way. Is everything written, and is the file closed?",
    "read/several-json-values": () => "Several values follow each other. JSON is one value: collect them in a list and write that once.",
    "reason/deeply-nested": (d) => "it is nested more than " + d.levels + " levels deep",
    "reason/starts-with": (d) => "it starts with " + (0,formats/* brief */.dh)(d.text, "en"),
    "reason/goes-wrong": (d) => "it goes wrong in line " + (0,formats/* count */.U9)(d.line, "en") + ", at " + (0,formats/* brief */.dh)(d.text, "en"),
    "reason/large-archive": (d) => "it unpacks to more than " + (0,formats/* bytes */.ee)(d.most, "en"),
    "reason/no-workbook": () => "it is not a complete Excel file",
    "read/save-workbook": () => "Write it with `to_excel` or openpyxl, and close or save it. Giving text the ending `.xlsx` does not make it a workbook.",
    "reason/no-sheet": (d) => "it has no sheet " + d.sheet + ", only " + d.sheets,
    "read/rename-sheet": (d) => "Rename the sheet " + d.near + " to " + d.sheet + ".",
    "reason/no-database": () => "it is not a complete SQLite file",
    "read/save-database": () => "Write it with `sqlite3`, and call `commit()` and `close()` on the connection.",
    "reason/no-table": (d) => "it has no table " + d.table + (0,runtime/* select */.Lt)(d.tables, { undefined: "", other: ", only " + d.tables }),
    "read/commit": () => "A table of the database is empty or missing. Changes are saved only when you call `commit()` on the connection. Call `close()` after that.",
    "noun/in-database": (d) => (0,runtime/* select */.Lt)(d.part, { undefined: "", other: d.part + " in " }) + "the table " + d.table,
    "noun/database-table": (d) => "table " + d.table + " of " + (0,formats/* brief */.dh)(d.file, "en"),
    "noun/points": (d) => d.points + " " + (0,runtime/* plural */.LS)(d.points, 0, plurals.en, { one: "point", other: "points" }),
    "noun/failures": (d) => (0,formats/* count */.U9)(d.count, "en") + " " + (0,runtime/* select */.Lt)(d.kind, { hidden: (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "hidden check", other: "hidden checks" }), test: (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "test", other: "tests" }), other: (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "check", other: "checks" }) }),
    "noun/questions": (d) => (0,formats/* count */.U9)(d.count, "en") + " " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "question", other: "questions" }) + " worth " + d.points,
    "noun/cell-number": (d) => "cell " + d.cell,
    "noun/line-number": (d) => "line " + d.line,
    "report/outcome": (d) => (0,runtime/* select */.Lt)(d.outcome, { passed: "passed", wrong: "wrong result", error: "stopped with an error", missing: "not found", timeout: "ran out of time", memory: "ran out of memory", outputLimit: "too much output", crashed: "Python crashed", overBudget: "right, but over budget", other: "skipped" }),
    "report/score": (d) => (0,formats/* verbatim */.Bj)(d.score, "en") + " points",
    "report/all-tasks": () => "All tasks",
    "report/no-score": () => "No score yet",
    "report/some-passed": (d) => (0,formats/* count */.U9)(d.passed, "en") + " of " + (0,formats/* count */.U9)(d.count, "en") + " " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "check", other: "checks" }) + " passed.",
    "report/all-passed": (d) => (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { "0": "Nothing here is checked automatically.", one: "The check passed.", other: "All " + (0,formats/* count */.U9)(d.count, "en") + " checks passed." }),
    "report/graded-commit": () => "Graded commit",
    "report/fixed": () => "Fixed since last time:",
    "report/broken": () => "Newly broken:",
    "report/start-with": () => "Fix this first:",
    "report/unconfined": (d) => "Your code ran " + (0,runtime/* select */.Lt)(d.level, { none: "unconfined", other: "only partly confined" }) + " on this system",
    "report/cell-counting": () => "Cells are counted from the top of the notebook, text cells included.",
    "report/rows-left-out": (d) => "… and " + (0,formats/* count */.U9)(d.count, "en") + " more",
    "report/lines-left-out": (d) => "… " + (0,runtime/* select */.Lt)(d.count, { undefined: "lines", other: (0,formats/* count */.U9)(d.count, "en") + " " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "line", other: "lines" }) }) + " left out …",
    "report/problems": (d) => (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "What to fix", other: "Fix this first" }),
    "report/later-problems": () => "After that",
    "report/more-problems": (d) => (0,formats/* count */.U9)(d.count, "en") + " more " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "problem", other: "problems" }) + ", explained once those above are fixed",
    "report/failed-cells": (d) => (0,runtime/* select */.Lt)(d.hasProblems, { true: "Other cells", other: "Cells" }) + " that failed",
    "report/notes": () => "Notes",
    "report/folded-notes": (d) => (0,formats/* count */.U9)(d.count, "en") + " " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "note", other: "notes" }),
    "report/overview": () => "Overview",
    "report/passes": (d) => (0,formats/* count */.U9)(d.count, "en") + " " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "check", other: "checks" }) + " passed",
    "report/task-passes": (d) => (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { "0": "by hand", other: d.passed + " of " + d.count }),
    "report/to-do": (d) => (0,runtime/* select */.Lt)(d.isUntouched, { true: "What to do", other: "Still to do" }),
    "report/begin": () => "The checks are working, and you can begin.",
    "report/to-do-advice": () => "Take these tasks one at a time: put your code in place of the placeholder, save, and check again.",
    "report/part-of": (d) => "part of " + (0,formats/* verbatim */.Bj)(d.check, "en") + " (" + (0,formats/* verbatim */.Bj)(d.score, "en") + ")",
    "report/all-skipped": (d) => d.failures + " skipped",
    "report/syntax-stops": (d) => "A syntax error stops " + d.failures,
    "report/cost": (d) => "costs " + d.points + (0,runtime/* select */.Lt)(d.failures, { undefined: "", other: " in " + d.failures }),
    "report/followers": (d) => d.names + " " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "is", other: "are" }) + " computed from " + (0,formats/* code */.aY)(d.source, "en") + ", so fix this first.",
    "report/members": (d) => (0,runtime/* select */.Lt)(d.isWhole, { true: "Stopped by this", other: "Also failing for this reason" }),
    "report/hint": () => "Hint:",
    "report/hidden-check-advice": () => "A hidden check shows only its outcome. Test your code on other inputs too.",
    "report/hidden-check-waits": () => "A hidden check, too, runs only once the tasks that it builds on pass.",
    "report/line-count": (d) => "(" + (0,formats/* count */.U9)(d.count, "en") + " " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "line", other: "lines" }) + ")",
    "report/source": (d) => (0,runtime/* select */.Lt)(d.line, { undefined: "The line", other: (0,runtime/* select */.Lt)(d.isDefinition, { true: "Defined on line", other: "Line" }) + " " + d.line }),
    "report/frame": (d) => (0,runtime/* select */.Lt)(d.name, { undefined: "Top level", other: "In " + (0,formats/* brief */.dh)(d.name, "en", (" 500").trim()) }),
    "report/frame-variables": (d) => "with " + (0,formats/* verbatim */.Bj)(d.variables, "en"),
    "report/recursion": (d) => "… " + (0,formats/* count */.U9)(d.count, "en") + " more recursive " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "call", other: "calls" }) + " …",
    "report/variables": () => "Variables at that moment:",
    "report/calls": () => "The calls that led there",
    "report/setup": () => "The check's setup",
    "report/fix": () => "A change that gives the expected result",
    "report/stdout": () => "Your code printed",
    "report/stderr": () => "Warnings and error output",
    "marks/heading": () => "Marked by your instructor",
    "marks/apart": (d) => "Your instructor marks " + d.questions + " by hand, apart from this score.",
    "marks/awaited": (d) => "Your instructor has yet to mark " + d.questions + ".",
    "marks/changed": (d) => "Your instructor gave you " + d.points + " " + (0,runtime/* select */.Lt)(d.isMore, { true: "more", other: "less" }) + " than the checks gave.",
    "marks/given": (d) => "Your instructor marked " + (0,formats/* count */.U9)(d.count, "en") + " " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "question", other: "questions" }) + " by hand, and gave you " + (0,formats/* verbatim */.Bj)(d.score, "en") + " points there.",
    "marks/late": (d) => "The work was " + (0,formats/* count */.U9)(d.days, "en") + " " + (0,runtime/* plural */.LS)(d.days, 0, plurals.en, { one: "day", other: "days" }) + " late" + (0,runtime/* select */.Lt)(d.penalty, { undefined: "", other: ", which cost " + d.penalty }) + ".",
    "marks/open": (d) => d.points + ", " + (0,runtime/* select */.Lt)(d.status, { undefined: "marked by hand", other: "not marked yet" }),
    "marks/adjusted": (d) => (0,formats/* verbatim */.Bj)(d.score, "en") + ", " + d.points + " " + (0,runtime/* select */.Lt)(d.isMore, { true: "more", other: "less" }) + " than the checks gave",
    "report/marked-table": () => "Your table, with ✗ at each value that differs:",
    "steps/heading": () => "What your code did, step by step",
    "steps/call": () => "called",
    "steps/true": () => "true",
    "steps/false": () => "false",
    "steps/pass": (d) => "pass " + d.count,
    "steps/loop-end": (d) => (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { "0": "does not run", one: "ends after " + (0,formats/* count */.U9)(d.count, "en") + " pass", other: "ends after " + (0,formats/* count */.U9)(d.count, "en") + " passes" }),
    "steps/return": (d) => "returns " + (0,formats/* brief */.dh)(d.value, "en", (" 500").trim()),
    "steps/end": () => "ends without `return`",
    "steps/raise": (d) => "raises " + (0,formats/* brief */.dh)(d.value, "en", (" 500").trim()),
    "steps/gap": (d) => "… " + (0,formats/* count */.U9)(d.count, "en") + " " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "step", other: "steps" }) + " left out …",
    "steps/stopped": () => "is stopped",
    "steps/prints": (d) => "prints " + (0,formats/* brief */.dh)(d.text, "en", (" 500").trim()),
    "steps/read": (d) => "with " + (0,formats/* verbatim */.Bj)(d.variables, "en"),
    "steps/cell": (d) => (0,formats/* code */.aY)(d.name, "en") + " gets " + (0,formats/* code */.aY)(d.value, "en") + " in row " + (0,formats/* code */.aY)(d.row, "en") + ", column " + (0,formats/* code */.aY)(d.column, "en"),
    "steps/stack": () => "Calls:",
    "steps/table": (d) => (0,formats/* code */.aY)(d.name, "en") + (0,runtime/* select */.Lt)(d.hasChanged, { true: " (the cells that changed are marked)", other: "" }),
    "steps/runs": () => "runs",
    "steps/position": (d) => "Step " + d.number + " of " + d.count + (0,runtime/* select */.Lt)(d.place, { undefined: "", other: " · " + (0,formats/* verbatim */.Bj)(d.place, "en") }) + ":",
    "steps/variables": () => "Variables:",
    "steps/slider": () => "Step",
    "steps/back": () => "Back",
    "steps/next": () => "Next",
    "page/title": () => "Feedback",
    "page/plots": () => "Your plots",
    "page/other-plots": () => "Your other plots",
    "page/plot": (d) => "Plot " + d.number,
    "page/see-plot": (d) => "This is about plot " + d.number + ", which is shown above.",
    "page/code": () => "Your code",
    "page/heat": () => "Colour shows the largest share that a line took of any one run's time.",
    "page/first-lines": (d) => (0,formats/* verbatim */.Bj)(d.place, "en") + ", first " + d.count + " lines",
    "usage/heading": () => "Time and memory",
    "usage/profile": (d) => (0,runtime/* select */.Lt)(d.check, { undefined: "Where the time and memory go", other: "Profile of " + (0,formats/* verbatim */.Bj)(d.check, "en") }),
    "usage/growth": (d) => "The work grows like " + d.measured + "; the budget allows " + (0,formats/* brief */.dh)(d.allowed, "en", (" 500").trim()) + ".",
    "usage/interpreted": (d) => "Python interprets these instructions one by one each time the line runs, checking types as it goes, so a loop pays for all of them on every pass" + (0,runtime/* select */.Lt)(d.compiledHelps, { true: "; a built-in or NumPy function loops in compiled code instead", other: "" }) + ".",
    "usage/inside-instruction": (d) => "Here that is the smaller part: most of the " + (0,prose/* formatSeconds */.Xo)(d.each, "en") + " that one run takes is spent inside an instruction, such as a call or a search through a list.",
    "usage/bytecode": () => "What Python does on the hottest line (`dis`)",
    "usage/steps": (d) => "Ran " + (0,formats/* count */.U9)(d.count, "en") + " " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "line", other: "lines" }) + " of your code",
    "usage/peak": (d) => (0,formats/* bytes */.ee)(d.peak, "en") + " allocated at the peak",
    "usage/speedup": (d) => d.factor + " times the speed of " + (0,formats/* brief */.dh)(d.over, "en", (" 500").trim()),
    "usage/at-size": (d) => "At n = " + (0,formats/* count */.U9)(d.n, "en") + ":",
    "usage/unknown": () => "unknown",
    "usage/hot-lines": () => "Hot lines of",
    "usage/cells": () => "Each cell",
    "usage/checks": () => "Each check",
    "curve/allowed": (d) => "budget: " + (0,formats/* verbatim */.Bj)(d.allowed, "en"),
    "curve/measure": (d) => (0,runtime/* select */.Lt)(d.measure, { steps: "lines run", seconds: "CPU time", copies: "items copied", scans: "items gone through", other: "memory filled" }),
    "curve/size": () => "size n",
    "curve/label": (d) => "Growth curve: " + d.measured + " measured, " + (0,formats/* verbatim */.Bj)(d.allowed, "en") + " allowed",
    "curve/caption": () => "Work as a multiple of that at the smallest size shown.",
    "column/task": () => "Task",
    "column/checks": () => "Checks",
    "column/points": () => "Points",
    "column/line": () => "Line",
    "column/event": () => "What happened",
    "column/time": () => "Time",
    "column/runs": () => "Runs",
    "column/size": () => "Size n",
    "column/steps": () => "Lines run",
    "column/seconds": () => "CPU time",
    "column/copies": () => "Items copied",
    "column/scans": () => "Items gone through",
    "column/bytes": () => "Memory filled",
    "column/function": () => "Function",
    "column/calls": () => "Calls",
    "column/total-time": () => "Total time",
    "column/own-time": () => "Own time",
    "column/allocated": () => "Allocated",
    "column/peak": () => "Peak memory",
    "column/file": () => "File",
    "column/cell": () => "Cell",
    "column/check": () => "Check",
    "reason/outside-link": () => "it is a link that leads outside the exercise",
    "reason/lost-link": () => "it is a link that leads nowhere",
    "reason/folder": () => "it is a folder",
    "reason/special-file": () => "it is not an ordinary file",
    "reason/unreadable": () => "it cannot be read",
    "reason/many-files": (d) => "its folder holds more than " + (0,formats/* count */.U9)(d.most, "en") + " files",
    "reason/large-folder": (d) => "its folder holds more than " + (0,formats/* bytes */.ee)(d.most, "en"),
    "unusable/shrink-folder": () => "Remove what the exercise does not need, such as large data or installed packages.",
    "reason/utf-16": () => "it is saved as UTF-16, which Python cannot read",
    "unusable/save-as-utf-8": () => "Save it again with the encoding UTF-8.",
    "reason/not-utf-8": () => "it is not UTF-8",
    "unusable/save-with-that": () => "Save it again with that encoding.",
    "unusable/clear-outputs": () => "Clear its outputs in Jupyter and save it again.",
    "reason/merge-conflict": () => "it holds the markers of a merge conflict",
    "unusable/merge-conflict": () => "Git could not merge two versions. Open the file in a text editor, keep one version at each `<<<<<<<`, delete the marker lines, and commit it.",
    "reason/lfs-pointer": () => "it is only a Git LFS pointer to the notebook",
    "unusable/lfs-pointer": () => "Commit the notebook itself, without Git LFS.",
    "reason/web-page": () => "it is a web page, not a notebook",
    "unusable/web-page": () => "Download the raw .ipynb file and commit that.",
    "reason/damaged-json": () => "it is damaged or cut off, so it is no longer valid JSON",
    "unusable/damaged-json": () => "Go back to the last version that Jupyter can open, and commit that.",
    "reason/plain-text": () => "it is plain text with a notebook's name",
    "reason/damaged-cell": (d) => "its cell " + d.cell + " is damaged",
    "reason/no-cells": () => "it has no list of cells, so it is not a notebook",
    "reason/long-notebook": (d) => "it has more than " + d.most + " cells",
    "reason/text-notebook": (d) => "it cannot be divided into cells, because of line " + d.line + ": " + (0,formats/* brief */.dh)(d.problem, "en", (" 120").trim()),
    "reason/long-text-notebook": () => "it has too many cells and lines for a notebook",
    "unusable/save-again": () => "Open it in Jupyter, save it as a notebook (.ipynb), and commit it again.",
    "reason/text-cell": (d) => "its cell " + d.cell + " is a text cell, and this check runs it as code",
    "unusable/text-cell": () => "Change the type of that cell to Code, and run it.",
    "unusable/because": (d) => d.reason + ".",
    "reason/no-bash": () => "it needs Bash, which you get by installing Git for Windows",
    "reason/opaque": (d) => "the " + (0,formats/* verbatim */.Bj)(d.name, "en") + " of " + (0,formats/* verbatim */.Bj)(d.library, "en") + " is not plain data, such as a number or a list",
    "reason/endless": (d) => "it is endless, or holds more than " + (0,formats/* count */.U9)(d.count, "en") + " items",
    "reason/circular": () => "it contains itself",
    "reason/deep": (d) => "it is nested more than " + d.count + " levels deep",
    "reason/same-keys": (d) => "two of its keys both read " + (0,formats/* verbatim */.Bj)(d.name, "en") + " as text",
    "reason/not-data": (d) => "it is a " + (0,runtime/* select */.Lt)(d.name, { undefined: "class", other: (0,formats/* verbatim */.Bj)(d.name, "en") }) + ", not data",
    "note/deadline": (d) => "The run reached its deadline of " + (0,prose/* formatSeconds */.Xo)(d.deadline, "en") + ", so not every check could run.",
    "note/some-tasks": (d) => "Only " + d.count + " of the " + d.total + " tasks " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "was", other: "were" }) + " checked.",
    "note/replaced-tests": (d) => "The exercise's copy of " + (0,formats/* brief */.dh)(d.path, "en") + " was used, not yours. If you were asked to write these tests, tell your instructor: the task's `file` must name them.",
    "note/no-profile": (d) => "The profile of " + (0,runtime/* select */.Lt)(d.what, { lines: "lines and functions", other: "memory" }) + " is left out, because " + (0,runtime/* select */.Lt)(d.cause, { slow: "tracing the call took too long", tracer: "the code uses a tracer of its own", processes: "the code runs in several processes", other: "the call failed when it was traced" }) + ".",
    "note/empty-picture": () => "`savefig` saved an empty picture. Call it after drawing, and before `plt.show()`.",
    "note/plotly-not-shown": () => "A Plotly figure counts once it is shown with `fig.show()`, saved or returned.",
    "note/unreadable-plots": () => "The plots could not be read: they hold too many points, or values of an unusual kind.",
    "note/debugger": (d) => "The debugger " + (0,runtime/* select */.Lt)(d.line, { undefined: "", other: "at " + (0,runtime/* select */.Lt)(d.cell, { undefined: (0,formats/* code */.aY)(d.name, "en"), other: "cell " + d.cell }) + ", line " + d.line + " " }) + "was passed over, since nobody can type into it here.",
    "note/absent-program": () => "The command needs a program that this computer may lack. That is not your mistake.",
    "note/before-load": () => "The exercise's `before-load` failed.",
    "note/install": () => "A line that installs packages was skipped: the exercise's requirements are installed beforehand.",
    "note/exit": (d) => "`exit()` ended cell " + d.cell + ". In Jupyter it would stop the later cells too.",
    "note/magic-caught": (d) => "A magic in cell " + d.cell + " caught " + (0,formats/* code */.aY)(d.name, "en") + ", so part of that cell did not run.",
    "input/endless": () => "`input()` has no answers left and raises `EOFError`, but your code catches that and asks again. Catch only what you expect, as in `except ValueError:`.",
    "gap/files": () => "Student code could read and write the files of the user who ran the checker.",
    "gap/signals": () => "Student code could send signals to other programs of the user who ran the checker.",
    "gap/network": () => "Student code could use the network and local sockets.",
    "gap/processes": () => "Processes were not counted, and one that detached itself may be left running.",
    "task/unknown": (d) => "There is no task " + (0,formats/* code */.aY)(d.task, "en") + ".",
    "task/known": (d) => "The tasks are " + (0,formats/* list */.p_)(d.tasks, "en", (" and").trim()) + ".",
    "watch/checked": (d) => "Checked at " + (0,formats/* verbatim */.Bj)(d.time, "en") + ". Save a file to check again, or press Ctrl-C to stop.",
    "watch/again": () => "Checking again…",
    "saved/during-check": (d) => (0,formats/* code */.aY)(d.file, "en") + " was saved at " + (0,formats/* verbatim */.Bj)(d.time, "en") + ", after this check began. Check again.",
    "saved/checked": (d) => "Checked " + (0,formats/* code */.aY)(d.file, "en") + " as saved at " + (0,formats/* verbatim */.Bj)(d.time, "en") + ", " + (0,runtime/* select */.Lt)(d.unit, { day: d.count + " " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "day", other: "days" }) + " ago", hour: d.count + " " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "hour", other: "hours" }) + " ago", minute: d.count + " " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "minute", other: "minutes" }) + " ago", second: d.count + " " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "second", other: "seconds" }) + " ago", other: "just now" }) + ".",
    "saved/unsaved": () => "You have run changes that are not saved.",
    "saved/save-first": () => "Save the notebook, then check again.",
    "saved/other-notebook": (d) => "This notebook, " + (0,formats/* code */.aY)(d.file, "en") + ", is not one that these tasks check.",
    "magic/purpose": () => "Checks your work as it was last saved.",
    "magic/usage": () => "`%check` checks all tasks. `%check density` checks one task, or several, by the id in exercise.yml.",
    "magic/options": () => "Options of `exercise-checker check` may follow, such as `--no-install`.",
    "magic/no-exercise": (d) => "There is no exercise.yml in " + (0,formats/* verbatim */.Bj)(d.folder, "en") + " or above it. Open the notebook in its exercise's folder.",
    "fault/not-yours": () => "Your work could not be checked. This is not a mistake in your answers. Show the message below to your instructor.",
    "install/waiting": () => "Waiting for another run that installs the same packages",
    "install/restored": () => "Restored the environment from the cache",
    "install/uv": () => "Fetching the installer uv",
    "install/pip": () => "Installing with pip",
    "install/begun": (d) => "Installing the exercise's packages for Python " + (0,formats/* verbatim */.Bj)(d.version, "en") + "; later runs reuse this",
    "install/compiling": () => "Compiling bytecode",
    "install/done": (d) => "Installed " + (0,formats/* count */.U9)(d.count, "en") + " " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "package", other: "packages" }) + " in " + (0,formats/* verbatim */.Bj)(d.seconds, "en"),
    "noun/claimed": (d) => (0,runtime/* select */.Lt)(d.claim, { unequal: "something other than " + d.other, identical: "the very same object as " + d.other, less: "less than " + d.other, atMost: "at most " + d.other, more: "more than " + d.other, atLeast: "at least " + d.other, subset: "all of its items to be in " + d.other, superset: "it to contain every item of " + d.other, within: "it to be in " + d.other, notWithin: "it not to be in " + d.other, contains: "it to contain " + d.other, lacks: "it not to contain " + d.other, true: "it to be true", false: "it to be false", other: d.other }),
    "assertion/needs": (d) => (0,runtime/* select */.Lt)(d.claim, { equal: "The two should be equal.", close: "The two should be nearly equal.", unequal: "The two should differ.", identical: "The two should be the very same object.", less: "The first should be less than the second.", atMost: "The first should be at most the second.", more: "The first should be more than the second.", atLeast: "The first should be at least the second.", subset: "Every item of the first should be in the second.", superset: "Every item of the second should be in the first.", within: "The first should be in the second.", other: "The first should not be in the second." }),
    "assertion/differ-at": (d) => "At " + d.path + ", the first has " + d.first + " and the second has " + d.second + ".",
    "assertion/not-raised": (d) => "It expected " + (0,formats/* brief */.dh)(d.raises, "en") + " to be raised, but nothing was.",
    "assertion/other-message": (d) => "The exception's message is " + (0,formats/* brief */.dh)(d.found, "en") + "; expected it to match " + (0,formats/* brief */.dh)(d.pattern, "en") + ".",
    "assertion/says": (d) => "The test says: " + (0,formats/* verbatim */.Bj)(d.text, "en") + ".",
    "assertion/reported": () => "What the test reported",
    "noun/the-test": () => "the test",
    "test/failed": (d) => (0,formats/* capital */.Nx)(d.test, "en") + " failed.",
    "symptom/test-failed": (d) => (0,formats/* capital */.Nx)(d.test, "en") + " failed",
    "test/unfinished": (d) => (0,formats/* capital */.Nx)(d.test, "en") + " did not run to its end.",
    "symptom/unfinished-test": () => "did not reach its end",
    "test/line": (d) => "The test's line " + d.line + " in " + (0,formats/* code */.aY)(d.file, "en"),
    "test/around": () => "The test that ran this line",
    "test/not-run": (d) => d.test + " did not run to its end, so it earns nothing.",
    "test/skipped": (d) => d.test + " was skipped, so it earns nothing" + (0,runtime/* select */.Lt)(d.reason, { undefined: "", other: ": " + d.reason }) + ".",
    "test/may-fail": (d) => d.test + " is marked as a test that may fail. It did not pass, so it earns nothing.",
    "symptom/test-skipped": () => "was skipped",
    "test/stopped": (d) => d.test + " failed: " + (0,runtime/* select */.Lt)(d.reason, { memory: "it used more memory than is allowed", output: "it printed more than is allowed", disk: "it wrote more to disk than is allowed", processes: "it started more processes than are allowed", crash: "Python itself stopped while it ran", other: "it was still running when its time was up" }) + ".",
    "test/failed-because": (d) => d.test + " failed" + (0,runtime/* select */.Lt)(d.reason, { mustFail: ": it is marked as a test that must fail, but it passed", noFixture: ": it needs " + (0,formats/* brief */.dh)(d.fixture, "en") + ", which no test file or plugin provides", endedRun: ": it ended the whole test run", inSetup: " before the test itself ran", inTeardown: " after the test itself had run", other: "" }) + ".",
    "test/low-score": (d) => d.test + " failed: it gave your answer " + d.score + " out of " + d.weight + ".",
    "tests/summary": (d) => (0,formats/* count */.U9)(d.passed, "en") + " of " + (0,formats/* count */.U9)(d.total, "en") + " " + (0,runtime/* plural */.LS)(d.total, 0, plurals.en, { one: "test", other: "tests" }) + " in " + (0,formats/* brief */.dh)(d.target, "en") + " passed; " + (0,formats/* list */.p_)(d.tally, "en", (" and").trim()) + ".",
    "noun/test-tally": (d) => (0,formats/* count */.U9)(d.count, "en") + " " + (0,runtime/* select */.Lt)(d.status, { failed: "failed", skipped: "skipped", other: "not run" }),
    "symptom/not-passed": (d) => (0,formats/* brief */.dh)(d.test, "en") + " did not pass",
    "tests/none": (d) => "No test was found in " + (0,formats/* brief */.dh)(d.target, "en") + ", so there is nothing that could pass.",
    "symptom/no-test": () => "no test ran",
    "tests/example-rule": () => "Examples are docstring lines that start with `>>> `.",
    "tests/name-rule": () => "Tests are functions whose names start with `test`.",
    "tests/write-one": () => "Write one like `def test_total():`, with an `assert` in it.",
    "tests/restore": () => "If you changed or moved the test files, restore them.",
    "tests/exit": (d) => "The tests in " + (0,formats/* brief */.dh)(d.target, "en") + " passed, but pytest ended with exit code " + d.exit + ".",
    "symptom/pytest-exit": (d) => "pytest ended with exit code " + d.exit,
    "own-tests/fail-on-right": (d) => "Your tests must pass on right code before they earn anything. They do not pass on the right version " + (0,formats/* brief */.dh)(d.version, "en") + ".",
    "own-tests/mistaken": () => "The mistake is in the test. Check what it expects against the task, and use only the names and behaviour that the task describes.",
    "symptom/fails-on-right": () => "a test fails on right code",
    "own-tests/none-passed": (d) => "Your tests must pass on right code before they earn anything. On the right version " + (0,formats/* brief */.dh)(d.version, "en") + ", no test ran to its end and passed.",
    "own-tests/skipped": () => "A skipped test earns nothing.",
    "own-tests/not-run": (d) => "The tests did not run on " + (0,formats/* brief */.dh)(d.version, "en") + ".",
    "own-tests/missed": (d) => "Your tests caught " + (0,formats/* count */.U9)(d.caught, "en") + " of " + (0,formats/* count */.U9)(d.total, "en") + " " + (0,runtime/* plural */.LS)(d.total, 0, plurals.en, { one: "wrong version", other: "wrong versions" }) + ". None of them fails on " + (0,formats/* list */.p_)(d.names, "en", (" and").trim()) + ", although " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "it has", other: "each has" }) + " a bug.",
    "own-tests/add-one": (d) => "Add a test that passes on right code and fails on " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { one: "that version", other: "one of those" }) + ". A test can only fail where it has an `assert`, or where the code raises.",
    "symptom/missed-versions": (d) => "did not catch " + (0,formats/* list */.p_)(d.names, "en", (" and").trim()),
    "example/failed": (d) => d.call + " " + (0,runtime/* select */.Lt)(d.actual, { undefined: "gave `None` and printed nothing", other: (0,runtime/* select */.Lt)(d.hasRaised, { true: "raised", other: "gave" }) + " " + d.actual }) + "; expected " + (0,runtime/* select */.Lt)(d.expected, { undefined: "no output", other: (0,runtime/* select */.Lt)(d.mustRaise, { true: "it to raise ", other: "" }) + d.expected }) + ".",
    "symptom/example": (d) => (0,runtime/* select */.Lt)(d.call, { undefined: "", other: d.call + " " }) + (0,runtime/* select */.Lt)(d.actual, { undefined: "gave `None` and printed nothing", other: (0,runtime/* select */.Lt)(d.hasRaised, { true: "raised", other: "gave" }) + " " + d.actual }),
    "example/other-output": (d) => d.call + " gave other output than the example shows.",
    "symptom/other-output": (d) => d.call + " gave other output than the example shows",
    "example/expects": (d) => "The example expects " + (0,formats/* brief */.dh)(d.exception, "en") + ".",
    "example/earlier": () => "The examples before it",
    "example/also-failing": (d) => "Also failing: " + d.examples + ".",
    "example/numpy-type": () => "The value is right, but NumPy writes its own types in another way. Convert it with `float()`, `int()` or `bool()`.",
    "example/extra-quotes": () => "The quotes show that a string was returned. The example shows printed text, or a value that is no string.",
    "example/missing-quotes": () => "The quotes in the example mean that a string is returned. Printed text and numbers have none.",
    "example/single-quotes": () => "Python shows this string with single quotes, and doctest compares the text exactly.",
    "example/equal-numbers": () => "The numbers are equal, but doctest compares them as text. `/` always gives a float, and `//` keeps whole numbers whole.",
    "example/in-docstring": (d) => "This example is in the docstring of " + (0,formats/* brief */.dh)(d.name, "en") + ". Either the code or the example is wrong.",
    "example/rule": (d) => (0,runtime/* select */.Lt)(d.fault, { uneven: "Its `...` lines must start in the same column as its `>>>`.", noSpace: "A space must follow `>>>` and `...`.", outdented: "Its expected output must not start further left than its `>>>`.", other: "doctest has no directive " + (0,formats/* brief */.dh)(d.directive, "en", (" 80").trim()) + "." }),
    "example/unreadable": (d) => "doctest cannot read the example " + (0,formats/* brief */.dh)(d.line, "en") + " in the docstring of " + (0,formats/* brief */.dh)(d.name, "en") + ".",
    "symptom/unreadable-example": () => "has an unreadable example",
    "example/too-few": (d) => d.owner + " has " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { "0": "no docstring example", one: "1 docstring example", other: (0,formats/* count */.U9)(d.count, "en") + " docstring examples" }) + "; expected at least " + d.atLeast + ".",
    "symptom/examples": (d) => "has " + (0,runtime/* plural */.LS)(d.count, 0, plurals.en, { "0": "no example", one: "1 docstring example", other: (0,formats/* count */.U9)(d.count, "en") + " docstring examples" }),
    "example/how-to-write": () => "Write examples in the docstring, the text in triple quotes right below the `def` line: a line with `>>> ` and a call, then a line with its result.",
    "example/not-counted": () => "Imports, assignments and copies do not count.",
    "example/unused": (d) => "No example in " + d.owner + " uses " + (0,formats/* brief */.dh)(d.name, "en") + ".",
    "symptom/no-example-uses": () => "has no example that uses it",
    "hidden/check": (d) => "Hidden check " + d.number,
    "hidden/test": (d) => "Hidden test " + d.number,
    "hidden/test-failed": () => "A hidden test shows only its outcome. Test your code on other inputs too.",
    "symptom/hidden-test": () => "a hidden test failed",
    "title/run": (d) => "run " + (0,formats/* verbatim */.Bj)(d.program, "en") + (0,runtime/* select */.Lt)(d.typed, { undefined: "", other: ", typing " + (0,formats/* verbatim */.Bj)(d.typed, "en") }),
    "title/own-tests": (d) => "the tests in " + (0,formats/* verbatim */.Bj)(d.target, "en") + " " + (0,runtime/* select */.Lt)(d.hasWrong, { true: "catch the wrong versions", other: "pass on right code" }),
    "title/source": (d) => "source of " + (0,formats/* verbatim */.Bj)(d.scope, "en"),
    "title/lint": (d) => (0,runtime/* select */.Lt)(d.tool, { ruff: "style", other: "types" }) + " of " + (0,formats/* list */.p_)(d.paths, "en", (" and").trim()),
    "title/examples": (d) => "the examples in " + (0,formats/* verbatim */.Bj)(d.scope, "en"),
    "title/statements": (d) => (0,formats/* verbatim */.Bj)(d.first, "en") + " (and " + d.count + " more)",
    "title/repeated": (d) => d.title + " (" + d.use + ")",
    "unnoticed/swallowed-error": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " raised " + d.exception + ". The `except` on " + d.handler + " caught that error" + (0,runtime/* select */.Lt)(d.unset, { undefined: "", other: ", so " + d.unset + " never got a value" }) + ".",
    "unnoticed/let-through": (d) => (0,runtime/* select */.Lt)(d.isExit, { true: "An `except` that names no class also catches the exit, so the program goes on.", other: "This check expects the error to reach the code that called your function." }),
    "unnoticed/went-on": () => "After the `except` block, Python goes on with the next line. Should it?",
    "unnoticed/compared-not-set": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " only compares, so " + (0,formats/* code */.aY)(d.first, "en") + " keeps its old value. A single `=` sets a value.",
    "unnoticed/text-and-number": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " compares the text " + (0,formats/* code */.aY)(d.first, "en") + " with the number " + (0,formats/* code */.aY)(d.second, "en") + ". Text never equals a number, even if both look the same.",
    "unnoticed/ordered-as-text": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " compares texts, not numbers. Texts are ordered character by character, so " + (0,formats/* code */.aY)(d.first, "en") + " comes before " + (0,formats/* code */.aY)(d.second, "en") + ".",
    "unnoticed/chained-assignment": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " changes only " + (0,formats/* code */.aY)(d.first, "en") + ", which is a copy. The table itself stays as it was. Assign to the table in one step, as in `table[column] = values` or `table.loc[rows, column] = value`.",
    "unnoticed/column-as-attribute": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " does not make a column, because " + (0,formats/* code */.aY)(d.first, "en") + " can only reach one that exists. A new column needs square brackets: " + (0,formats/* code */.aY)(d.second, "en") + ".",
    "unnoticed/copy-dropped": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " works out a new value, but nothing keeps it. " + (0,formats/* code */.aY)(d.first, "en") + " itself stays as it was.",
    "unnoticed/defined-again": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " uses the name " + (0,formats/* code */.aY)(d.first, "en") + " again, and so replaces what had that name before. The check passes with the earlier one. Should this function have another name?",
    "unnoticed/warning": (d) => "The library warned about this line: " + (0,formats/* brief */.dh)(d.warning, "en", (" 160").trim()) + ".",
    "unnoticed/no-number": (d) => (0,formats/* capital */.Nx)(d.line, "en") + " made a `nan` or an `inf`, with the warning " + (0,formats/* brief */.dh)(d.warning, "en", (" 160").trim()) + ". Look at the values that this line was given.",
    "edit/compared-not-set": (d) => (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + " only compares. A single `=` sets a value.",
    "edit/text-and-number": (d) => (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + " compares text with a number.",
    "edit/ordered-as-text": (d) => (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + " compares texts, not numbers.",
    "edit/chained-assignment": (d) => (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + " changes only a copy of a part of the table.",
    "edit/column-as-attribute": (d) => (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + " does not make a new column.",
    "edit/copy-dropped": (d) => (0,formats/* brief */.dh)(d.part, "en", (" 80").trim()) + " works out a new value, but nothing keeps it.",
    "edit/defined-again": (d) => "The function there replaces an earlier " + (0,formats/* code */.aY)(d.part, "en") + ".",
    "edit/swallowed-error": () => "An `except` catches an error there that should not be caught."
});

;// CONCATENATED MODULE: ./.compiled/report/messages/translations.generated.js
const TRANSLATIONS = new Map([["es", () => __webpack_require__.e(/* import() */ 862).then(__webpack_require__.bind(__webpack_require__, 19862))], ["pt", () => __webpack_require__.e(/* import() */ 642).then(__webpack_require__.bind(__webpack_require__, 22642))]]);

;// CONCATENATED MODULE: ./.compiled/report/messages/words.js
// Turns messages into text. A command has one language, which it sets with `useLanguage` once it knows it.




const english = { language: base_language/* ENGLISH */.VJ, catalogue: en_generated };
let current = english;
/** A stored report may come from a release with more languages. What this one adds to it is then in English. */
async function useLanguage(language = base_language/* ENGLISH */.VJ) {
    const translation = await TRANSLATIONS.get(language)?.();
    current = translation ? { language, catalogue: { ...english.catalogue, ...translation.default } } : english;
}
const currentLanguage = () => current.language;
/** For a stored field. It is absent for English, as in the releases that had no other language. */
const storedLanguage = () => (current === english ? undefined : current.language);
/** For what only the instructor reads. `write` must not wait for anything. */
function inEnglish(write) {
    const before = current;
    current = english;
    try {
        return write();
    }
    finally {
        current = before;
    }
}
function filled(argument) {
    if (Array.isArray(argument))
        return argument.map(filled);
    return typeof argument === "object" && argument !== null ? inWords(argument) : argument;
}
function inWords(sentences) {
    if (!("id" in sentences))
        return sentences.flatMap((each) => (each && inWords(each)) || []).join(" ");
    const args = Object.entries(sentences.args ?? {}).map(([name, argument]) => [name, filled(argument)]);
    return String(current.catalogue[sentences.id](Object.fromEntries(args)));
}
/** One message as text, for the renderers. */
const words = (...message) => inWords((0,base_message/* msg */.a)(...message));
/** Nothing in English, where the caller has a text of its own, such as the `name` that identifies a check. */
const translated = (message) => message && storedLanguage() && inWords(message);
/** A report's `name` is the same in every language, and students read the `title`. */
const named = (name) => ({
    name: inEnglish(() => inWords(name)),
    title: translated(name),
});
/** The English for a sentence of `confinement.gaps`, which a report holds only as text. */
function gapInEnglish(gap) {
    const ids = Object.keys(english.catalogue);
    const id = ids.find((id) => id.startsWith("gap/") && inWords({ id }) === gap);
    return id ? inEnglish(() => inWords({ id })) : gap;
}


/***/ }),

/***/ 579:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Df: () => (/* binding */ withoutCommands),
/* harmony export */   RK: () => (/* binding */ visible),
/* harmony export */   g$: () => (/* binding */ printable)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83688);

const UNSEEN = /[^\P{Cc}\n\t]|[\p{Cs}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}\ufff9-\ufffb\ufffe\uffff]/gu;
/** Emoji and several scripts need joiners and variation selectors. */
const JOINED = /[^\0-\x7f](?<=[\p{L}\p{M}\p{Extended_Pictographic}\p{Emoji_Modifier}])(?:\u200c|\u200d|\ufe0e|\ufe0f)$/u;
/** Writes control, direction and other invisible characters as Python would. Tabs and line ends stay. */
function visible(text) {
    const lines = text.replaceAll("\r\n", "\n");
    return lines.replace(UNSEEN, (character, at) => JOINED.test(lines.slice(Math.max(at - 2, 0), at + character.length))
        ? character
        : (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeCharacter */ .Vg)(character));
}
/**
 * Breaks the runner's `::command` at the start of a line and `##[command]` anywhere with a backslash.
 * The runner's culture-sensitive comparison ignores some non-ASCII characters, so all of them are ignored here.
 */
function withoutCommands(text) {
    return text
        .replace(/^[ \t\u0080-\u2027\u202a-\uffff]*(?=:[\u0080-\uffff]*:)/gm, "$&\\")
        .replace(/#[\u0080-\uffff]*#[\u0080-\uffff]*(?=\[)/g, "$&\\");
}
/** Text that is safe in a terminal or a workflow's log. Apply it to whole lines, after joining them. */
function printable(text) {
    return withoutCommands(visible(text));
}


/***/ }),

/***/ 5610:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HD: () => (/* binding */ shownName),
/* harmony export */   MO: () => (/* binding */ reachesMaximum),
/* harmony export */   Pc: () => (/* binding */ hasPassed),
/* harmony export */   Uu: () => (/* binding */ sumOfPoints),
/* harmony export */   VU: () => (/* binding */ requiredOf),
/* harmony export */   X5: () => (/* binding */ total),
/* harmony export */   XK: () => (/* binding */ manualChecksOf),
/* harmony export */   Xf: () => (/* binding */ formatPoints),
/* harmony export */   ej: () => (/* binding */ pointsOfTask),
/* harmony export */   ek: () => (/* binding */ reachesPassMark),
/* harmony export */   iv: () => (/* binding */ isUnmarked),
/* harmony export */   kK: () => (/* binding */ BONUS_POSITION),
/* harmony export */   pR: () => (/* binding */ percentOf),
/* harmony export */   qi: () => (/* binding */ samePoints),
/* harmony export */   tI: () => (/* binding */ bonusOf),
/* harmony export */   tg: () => (/* binding */ checksOf),
/* harmony export */   vw: () => (/* binding */ followThroughPointsOf),
/* harmony export */   wk: () => (/* binding */ isEarned),
/* harmony export */   y: () => (/* binding */ formatScore),
/* harmony export */   yx: () => (/* binding */ tidyPoints)
/* harmony export */ });
/* unused harmony exports allPassed, hasEveryPoint, roundDown, shareOf */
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


/***/ }),

/***/ 21267:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Al: () => (/* binding */ openNotebook),
/* harmony export */   JJ: () => (/* binding */ notebookText),
/* harmony export */   _U: () => (/* binding */ UnusableFile),
/* harmony export */   cA: () => (/* binding */ textNotebookAt),
/* harmony export */   cL: () => (/* binding */ readNotebook),
/* harmony export */   cP: () => (/* binding */ hasName),
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   gl: () => (/* binding */ withoutPadding),
/* harmony export */   iU: () => (/* binding */ isRunnable),
/* harmony export */   r7: () => (/* binding */ scriptText),
/* harmony export */   tJ: () => (/* binding */ isNotebookText),
/* harmony export */   u3: () => (/* binding */ findCell)
/* harmony export */ });
/* unused harmony exports fieldsOf, allCells */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25024);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41496);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83688);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18702);
/* harmony import */ var _text_notebook_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93116);





class UnusableFile extends _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .ExplainedError */ .h {
}
const MOST_CELLS = 20_000;
const SAVE_AGAIN = (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("unusable/save-again");
const fieldsOf = (json) => typeof json === "object" && json !== null ? json : {};
const lineAt = (text, offset) => text.slice(0, offset).split("\n").length;
const mergeConflictAt = (text, offset) => new UnusableFile((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/merge-conflict"), (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("unusable/merge-conflict"), lineAt(text, offset));
function whyNotJson(text, error) {
    const conflict = text.search(/^(?:<{7}|>{7})(?: |\r?$)|^={7}\r?$/m);
    if (conflict >= 0)
        return mergeConflictAt(text, conflict);
    if (!text.trim())
        return new UnusableFile((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/empty"), SAVE_AGAIN);
    if (text.startsWith("version https://git-lfs")) {
        return new UnusableFile((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/lfs-pointer"), (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("unusable/lfs-pointer"));
    }
    if (/^\s*</.test(text)) {
        return new UnusableFile((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/web-page"), (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("unusable/web-page"));
    }
    if (!/^\s*\{/.test(text))
        return new UnusableFile((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/plain-text"), SAVE_AGAIN);
    const offset = /position (\d+)/.exec((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error))?.[1];
    return new UnusableFile((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/damaged-json"), (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("unusable/damaged-json"), offset ? lineAt(text, Number(offset)) : undefined);
}
function parse(text) {
    try {
        return fieldsOf(JSON.parse(text));
    }
    catch (error) {
        // Python writes `NaN` into stored outputs, and Jupyter reads it.
        const lenient = /NaN|Infinity/.test(text) ? (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessItThrows */ .td)(() => (0,_base_value_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(text)) : undefined;
        if (lenient !== undefined)
            return fieldsOf(lenient);
        throw whyNotJson(text, error);
    }
}
function readCell(json, index) {
    const { cell_type, source, input, id, metadata, execution_count, prompt_number } = fieldsOf(json);
    const isCode = cell_type === "code";
    const parts = [source ?? input ?? ""].flat();
    if (typeof cell_type !== "string" || (isCode && parts.some((part) => typeof part !== "string"))) {
        throw new UnusableFile((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/damaged-cell", { cell: index + 1 }), SAVE_AGAIN);
    }
    // The oldest files of format 3 store lines without their ends.
    const joint = source === undefined && !/[\r\n]$/.test(String(parts[0])) ? "\n" : "";
    const { tags, id: colabId, nbgrader, editable } = fieldsOf(metadata);
    const { grade_id: gradeId, grade, solution, locked } = fieldsOf(nbgrader);
    const count = execution_count ?? prompt_number;
    return {
        cell: index + 1,
        isCode,
        source: parts.join(joint).replace(/\r\n?/g, "\n"),
        id: [id, colabId].find((name) => typeof name === "string"),
        gradeId: typeof gradeId === "string" ? gradeId : undefined,
        tags: Array.isArray(tags) ? tags.filter((tag) => typeof tag === "string") : [],
        isLocked: !solution && (editable === false || grade === true || locked === true),
        isTest: !solution && grade === true,
        executionCount: Number.isInteger(count) ? count : undefined,
    };
}
const allCells = ({ cells, worksheets = [] }) => cells ?? worksheets.flatMap((sheet) => sheet?.cells ?? []);
/** The one reader of `.ipynb` files, of formats 3 and 4. It is lenient: only the cells' text must be sound. Throws `UnusableFile`. */
function openNotebook(bytes) {
    const stored = parse((0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(bytes).text);
    if (!Array.isArray(stored.cells ?? stored.worksheets))
        throw new UnusableFile((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/no-cells"), SAVE_AGAIN);
    const listed = allCells(stored);
    if (listed.length > MOST_CELLS)
        throw new UnusableFile((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/long-notebook", { most: MOST_CELLS }));
    return { stored, cells: listed.map(readCell) };
}
const readNotebook = (bytes) => openNotebook(bytes).cells;
/** Bounds the blank lines that `textNotebookAt` adds. */
const MOST_PADDING = 20_000_000;
/**
 * The cells of a notebook that is kept as text, once `divideTexts` has seen it. Throws `UnusableFile`.
 * A blank line stands for each line above a code cell, so that every line has the number that it has in the file.
 */
function textNotebookAt(path, file = path) {
    const { text = "", result } = (0,_text_notebook_js__WEBPACK_IMPORTED_MODULE_4__/* .dividedTextAt */ .ce)(path, file) ?? {};
    if (!result)
        return undefined;
    const conflict = text.search(/^<{7} /m);
    if (conflict >= 0 && /^>{7} /m.test(text))
        throw mergeConflictAt(text, conflict);
    if ("error" in result) {
        const { error: problem, line = 1 } = result;
        throw new UnusableFile((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/text-notebook", { line, problem }), undefined, line);
    }
    if (result.cells.reduce((sum, { line }) => sum + line, 0) > MOST_PADDING)
        throw new UnusableFile((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/long-text-notebook"));
    return result.cells.map((stored, index) => {
        const cell = readCell(stored, index);
        return cell.isCode ? { ...cell, source: "\n".repeat(stored.line - 1) + cell.source } : cell;
    });
}
/** A cell's text as a person would copy it. */
const withoutPadding = (source) => source.replace(/^\n+/, "");
/** Whether `notebookText` wrote this. It can stand in for a notebook of any format. */
const isNotebookText = (text) => text.startsWith('{"nbformat":4,');
/** A file that `readNotebook` reads as these cells. */
function notebookText(cells) {
    const stored = cells.map(({ isCode, source, id, tags, gradeId, isTest, isLocked }) => {
        const nbgrader = gradeId === undefined ? undefined : { grade_id: gradeId, grade: isTest };
        const kind = isCode
            ? { cell_type: "code", outputs: [], execution_count: null }
            : { cell_type: "markdown" };
        return { ...kind, id, source, metadata: { tags, nbgrader, editable: !isLocked } };
    });
    return JSON.stringify({ nbformat: 4, nbformat_minor: 5, metadata: {}, cells: stored });
}
/** The cells as a script, for a notebook that is one too. Magics become comments, as jupytext writes them. */
const scriptText = (cells) => cells
    .filter(isRunnable)
    .map(({ source }) => `${source.replace(/^[ \t]*(?=(?:%%?|!)[a-z])/gim, "$&# ")}\n`)
    .join("");
const namesOf = ({ id, gradeId, tags }) => [id, gradeId, ...tags].flatMap((name) => name || []);
const hasName = ({ id, gradeId, tags }, name) => id === name || gradeId === name || tags.includes(name);
const isRunnable = ({ isCode, source, tags }) => isCode && source.trim() !== "" && !tags.includes("skip-execution");
/** A copied cell keeps its tags and ids, and the later copy is the one whose work stands. */
function findCell(cells, name) {
    return cells.findLast((cell) => hasName(cell, name));
}


/***/ }),

/***/ 93116:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ys: () => (/* binding */ divideTexts),
  ce: () => (/* binding */ dividedTextAt),
  mV: () => (/* binding */ givenTexts)
});

// UNUSED EXPORTS: canDivide

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/locations.js
var locations = __webpack_require__(31655);
// EXTERNAL MODULE: ./.compiled/base/stored.js
var stored = __webpack_require__(29744);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
;// CONCATENATED MODULE: ./.compiled/base/temporary-folder.js



/** Gives `work` a new folder in `parent`, and removes it again. */
async function inTemporaryFolder(work, parent) {
    const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(parent ?? (0,external_node_fs_.realpathSync)((0,external_node_os_.tmpdir)()), "exercise-"));
    try {
        return await work(folder);
    }
    finally {
        (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
    }
}

// EXTERNAL MODULE: ./.compiled/environment/program.js
var program = __webpack_require__(98311);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest_manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/manifest/text-notebooks.js
var text_notebooks = __webpack_require__(16811);
;// CONCATENATED MODULE: ./.compiled/run/submission/text-notebook.js
// Has jupytext or marimo divide a text into cells. That takes a process, so it is done before the cells are asked for.









/** By content, so that a cohort's copies of the starter are read once. */
const divided = new Map();
const extensionOf = (file) => (0,external_node_path_.extname)(file).toLowerCase();
const keyOf = (file, text) => (0,stored/* digestOf */.ol)([extensionOf(file), text]);
/** Nothing unless `divideTexts` took the file for a notebook. */
function dividedTextAt(path, file = path) {
    const text = divided.size > 0 ? (0,text_notebooks/* notebookTextAt */.Gr)(path) : undefined;
    const result = text === undefined ? undefined : divided.get(keyOf(file, text));
    return text === undefined || !result ? undefined : { text, result };
}
/** Without these packages, a `.py` notebook is a plain script. */
const canDivide = (reader, { packages }) => [reader, "ipython"].every((name) => Object.hasOwn(packages, name));
async function askReaders(texts, { environment, signal }) {
    return inTemporaryFolder(async (folder) => {
        const [request, reply] = [(0,external_node_path_.join)(folder, "request.json"), (0,external_node_path_.join)(folder, "reply.json")];
        (0,external_node_fs_.writeFileSync)(request, JSON.stringify(texts));
        const script = (0,locations/* shippedPath */.xd)("probe/notebook/read_text.py");
        const { ok, output } = await (0,program/* runProgram */.mB)([environment.python, "-E", script, request, reply], { signal });
        if (!ok)
            throw new errors/* CheckerError */.ux(`The reader of text notebooks failed.\n${output.trim()}`);
        return JSON.parse((0,external_node_fs_.readFileSync)(reply, "utf8"));
    });
}
/** `files` pairs each name in the exercise with a path. Without a text notebook among them, no process starts. */
async function divideTexts(files, dividing) {
    const { manifest, environment } = dividing;
    const given = (0,text_notebooks/* textNotebooksOf */.NC)(manifest);
    const wanted = new Map();
    for (const [file, path] of files) {
        const text = given.has(file) || (0,text_notebooks/* isScriptName */.xs)(file) ? (0,text_notebooks/* notebookTextAt */.Gr)(path) : undefined;
        if (text === undefined)
            continue;
        // jupytext finds the cells of a student who deleted the header, too.
        const reader = (0,text_notebooks/* readerOf */.TC)(file, text) ?? (given.get(file) === "jupytext" ? "jupytext" : undefined);
        if (!reader || !canDivide(reader, environment))
            continue;
        const key = keyOf(file, text);
        if (!divided.has(key))
            wanted.set(key, { reader, extension: extensionOf(file), text });
    }
    if (wanted.size === 0)
        return;
    const results = await askReaders([...wanted.values()], dividing);
    for (const [index, key] of [...wanted.keys()].entries())
        divided.set(key, results[index]);
}
/** The instructor's text notebooks in the manifest's folder, in the solution and in `folders`. */
function givenTexts(manifest, folders = []) {
    return [...(0,text_notebooks/* textNotebooksOf */.NC)(manifest).keys()].flatMap((file) => [manifest.folder, (0,external_node_path_.join)(manifest.folder, manifest_manifest/* SOLUTION */.iZ), ...folders].map((folder) => [
        file,
        (0,external_node_path_.join)(folder, file),
    ]));
}


/***/ })

};
