export const id = 154;
export const ids = [154];
export const modules = {

/***/ 7240:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B4: () => (/* binding */ formatCount),
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   Lt: () => (/* binding */ fenceFor),
/* harmony export */   MH: () => (/* binding */ listedUpTo),
/* harmony export */   Xo: () => (/* binding */ formatSeconds),
/* harmony export */   aY: () => (/* binding */ code),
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

/***/ 6722:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TT: () => (/* binding */ TEST_NOT_RUN),
/* harmony export */   VQ: () => (/* binding */ isCausedBy),
/* harmony export */   Z7: () => (/* binding */ sharedCause)
/* harmony export */ });
/** The symptom of a test that an earlier stop kept from running. */
const TEST_NOT_RUN = "did not run";
/** The `cause` of every failure of this kind that has the same `origin`. */
function sharedCause(kind, ...origin) {
    return [kind, ...origin].map(String).join(":");
}
function isCausedBy(feedback, ...kinds) {
    return kinds.some((kind) => feedback?.cause.startsWith(`${kind}:`));
}


/***/ }),

/***/ 562:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fq: () => (/* binding */ fullName),
/* harmony export */   h0: () => (/* binding */ plainLine),
/* harmony export */   kY: () => (/* binding */ failureText),
/* harmony export */   wh: () => (/* binding */ plainText)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7240);
/* harmony import */ var _document_abridge_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5642);
/* harmony import */ var _document_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26);
/* harmony import */ var _document_spans_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3593);
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(579);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9266);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9437);
// One check at a time as plain text, for the platforms that list every check.







/** One short line without the marks of code. */
function plainLine(prose) {
    const spans = (0,_document_spans_js__WEBPACK_IMPORTED_MODULE_2__/* .spansOf */ .L)((0,_base_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(prose, 500));
    return (0,_printable_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutCommands */ .Df)(spans.map(({ text }) => text).join(""));
}
/** With its task, since names need not differ from one task to the next. */
function fullName(task, check) {
    return `${plainLine(task.title ?? task.id)}: ${plainLine(check.name)}`;
}
function plainText(blocks) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .writeText */ .x)((0,_document_abridge_js__WEBPACK_IMPORTED_MODULE_0__/* .abridge */ .p)(blocks, { characters: 2000, rows: 60 }), { color: false, width: 100 });
}
/** Empty for a check that passed. */
function failureText(task, check) {
    const failures = (0,_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .failuresOf */ .dJ)(task, check).slice(0, 50);
    return plainText(failures.map((one) => ({ kind: "card", line: (0,_document_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .titleOf */ .G)([one]), blocks: (0,_document_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .problemBlocks */ .O)([one]) })));
}


/***/ }),

/***/ 8154:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   classroom50Identity: () => (/* binding */ classroom50Identity),
/* harmony export */   renderClassroom50: () => (/* binding */ renderClassroom50)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5024);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7240);
/* harmony import */ var _check_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(562);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5610);




const REQUIRED = ["CLASSROOM", "ASSIGNMENT", "OWNER", "SUBMISSION_TAG", "COMMIT_URL", "RELEASE_URL"];
const LARGEST_FACTOR = 100;
/** Whose submission this is. Throws a `UsageError` outside Classroom 50's runner. */
function classroom50Identity(env) {
    const absent = REQUIRED.filter((name) => !env[name]);
    if (absent.length > 0) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`--classroom50 needs ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(absent)} in the environment. Classroom 50 sets them when it runs autograder.py.`);
    }
    return {
        classroom: env.CLASSROOM,
        assignment: env.ASSIGNMENT,
        assignment_type: env.ASSIGNMENT_TYPE || "individual",
        owner: env.OWNER,
        submission: env.SUBMISSION_TAG,
        commit: env.COMMIT_URL,
        release: env.RELEASE_URL,
        review: env.REVIEW_URL || env.COMMIT_URL,
    };
}
/** The smallest factor that makes every maximum whole. It depends on the manifest alone, so a cohort shares it. */
function factorFor(checks) {
    const isWhole = (points) => (0,_score_js__WEBPACK_IMPORTED_MODULE_3__/* .samePoints */ .qi)(points, Math.round(points));
    let factor = 1;
    while (factor < LARGEST_FACTOR && !checks.every(({ maxScore }) => isWhole(maxScore * factor)))
        factor++;
    return factor;
}
function wholePoints(check, factor) {
    const most = check.maxScore > 0 ? Math.max(Math.round(check.maxScore * factor), 1) : 0;
    const part = Math.min((0,_score_js__WEBPACK_IMPORTED_MODULE_3__/* .roundDown */ .Hg)(check.score * factor), Math.max(most - 1, 0));
    return { score: (0,_score_js__WEBPACK_IMPORTED_MODULE_3__/* .hasPassed */ .Pc)(check) ? most : part, "max-score": most };
}
/** Classroom 50's `result.json`, in whole points. */
function renderClassroom50(report, env) {
    const factor = factorFor((0,_score_js__WEBPACK_IMPORTED_MODULE_3__/* .checksOf */ .tg)(report));
    const tests = report.tasks.flatMap((task) => task.checks.map((check) => ({
        "test-name": (0,_check_text_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(task, check),
        passed: (0,_score_js__WEBPACK_IMPORTED_MODULE_3__/* .hasPassed */ .Pc)(check),
        ...wholePoints(check, factor),
    })));
    const result = {
        schema: "classroom50/result/v1",
        ...classroom50Identity(env),
        // The runner replaces this with the date of the commit.
        datetime: new Date().toISOString().replace(/\.\d+Z$/, "Z"),
        score: (0,_score_js__WEBPACK_IMPORTED_MODULE_3__/* .total */ .X5)(tests.map((test) => test.score)),
        "max-score": (0,_score_js__WEBPACK_IMPORTED_MODULE_3__/* .total */ .X5)(tests.map((test) => test["max-score"])),
        tests,
    };
    return `${JSON.stringify(result, null, 2)}\n`;
}


/***/ }),

/***/ 5642:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ abridge)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7240);
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(579);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7707);
/* harmony import */ var _spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3593);




/** Shortens the quoted values first, so that the sentence around them survives. */
function shortProse(prose, most) {
    if (prose.length <= most)
        return prose;
    const spans = (0,_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .spansOf */ .L)((0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(prose, 20_000));
    const parts = spans.map(({ text, isCode }) => (isCode ? (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)((0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(text, Math.floor(most / 3))) : text));
    return (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(parts.join(""), most);
}
/** Keeps both ends: output tends to go wrong at its end, a diff at its start. */
function shortListing(text, { characters, rows }) {
    const lines = (0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)((0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(text, characters * 4)).split("\n");
    const half = Math.max(Math.floor(rows / 2), 3);
    if (lines.length <= half * 2 + 1)
        return lines.join("\n");
    const gap = text.length > characters * 4 ? "lines" : (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(lines.length - half * 2, "line");
    return [...lines.slice(0, half), `… ${gap} left out …`, ...lines.slice(-half)].join("\n");
}
/** The same document within bounds. It is cut before it is written, so never inside markup. */
function abridge(blocks, bounds) {
    const inline = (part) => {
        if (typeof part === "string")
            return shortProse(part, bounds.characters);
        return "text" in part ? { ...part, text: shortProse(part.text, bounds.characters) } : part;
    };
    const line = (parts) => parts.map(inline);
    const rest = ({ length }) => length > bounds.rows ? [[(0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .quiet */ .jQ)(`… and ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(length - bounds.rows)} more`)]] : [];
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
                return { ...block, line: line(block.line), blocks: abridge(block.blocks, bounds) };
            case "curve":
                return block;
            default:
                return { ...block, line: line(block.line) };
        }
    });
}


/***/ }),

/***/ 7707:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ fold),
/* harmony export */   Bh: () => (/* binding */ textBar),
/* harmony export */   Bs: () => (/* binding */ dotted),
/* harmony export */   Eb: () => (/* binding */ present),
/* harmony export */   FY: () => (/* binding */ paragraph),
/* harmony export */   jQ: () => (/* binding */ quiet),
/* harmony export */   ko: () => (/* binding */ strong),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   tp: () => (/* binding */ table)
/* harmony export */ });
function present(...parts) {
    return parts.flatMap((part) => part || []);
}
const strong = (text) => ({ text, style: "strong" });
const quiet = (text) => ({ text, style: "quiet" });
/** `one · two · three`. */
function dotted(...parts) {
    return present(...parts).flatMap((part, index) => (index > 0 ? [quiet("·"), part] : [part]));
}
function paragraph(...parts) {
    return { kind: "paragraph", line: present(...parts) };
}
function list(items) {
    return items.length > 0 ? [{ kind: "list", items }] : [];
}
function table(columns, rows) {
    return rows.length > 0 ? [{ kind: "table", columns, rows }] : [];
}
function fold(line, blocks, minor = false) {
    return blocks.length > 0 ? [{ kind: "fold", line, blocks, minor }] : [];
}
/** Ten cells of text for a share. */
function textBar(share) {
    return "█".repeat(Math.round(Math.min(Math.max(share, 0), 1) * 10)).padEnd(10, "░");
}


/***/ }),

/***/ 1087:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ explanation),
/* harmony export */   c: () => (/* binding */ hintBlocks)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7240);
/* harmony import */ var _judge_cause_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6722);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7707);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5520);




/** More lines than fit beside an explanation on a phone. */
const LONG = 8;
function listing(title, text, language = "text") {
    if (!text?.trim())
        return [];
    const block = { kind: "code", language, text: text.replace(/\r?\n$/, "") };
    const lines = block.text.split("\n").length;
    const isLong = lines > (language === "text" ? LONG : LONG * 2) || text.length > 1000;
    if (isLong)
        return (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)([title, (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .quiet */ .jQ)(`(${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(lines, "line")})`)], [block]);
    const label = (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .quiet */ .jQ)(`${title.replace(/:$/, "")}:`);
    // A phone wraps a short line within a sentence, but scrolls a block sideways.
    const isShort = /^\S.{0,100}$/.test(block.text) && block.text === block.text.trim();
    return isShort ? [(0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)(label, (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(block.text))] : [(0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)(label), block];
}
/** A hint may have paragraphs and fenced code. */
function hintBlocks(hint) {
    const parts = hint.split(/^ {0,3}```\w* *\r?$/m, 20).flatMap((part, index) => {
        if (index % 2)
            return [{ kind: "code", language: "python", text: part.replace(/^\n|\r?\n$/g, "") }];
        return part
            .split(/\n\r?\n|\n(?=[-*] |\d\. )/, 20)
            .flatMap((text) => (text.trim() ? (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)(text) : []));
    });
    const [first, ...rest] = parts;
    const label = (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .strong */ .ko)("Hint:");
    return first?.kind === "paragraph" ? [(0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)(label, first.line), ...rest] : [(0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)(label), ...parts];
}
function sourceBlocks({ place, blocks = [], details = [] }) {
    const source = place?.source?.trim() ?? "";
    const isInBlock = blocks.some(({ text }) => text.split("\n", LONG).some((line) => line.trim() === source));
    // A wrong result points at its function, whose first line is seldom the faulty one.
    const label = /^(async def|def|class) /.test(source) ? "Defined on line" : "Line";
    return isInBlock || details.some((detail) => detail.includes((0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(source)))
        ? []
        : listing(place?.line ? `${label} ${place.line}` : "The line", source, "python");
}
function variablesOf({ variables }) {
    return variables.map(({ name, value }) => (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(`${name}=${value}`)).join(", ");
}
function frameLines(frame) {
    const name = frame.function === "<module>" ? "Top level" : `In ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(frame.function)}`;
    const source = frame.source?.trim();
    const variables = variablesOf(frame);
    return (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .present */ .Eb)([(0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .present */ .Eb)((0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .dotted */ .Bs)(name, (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .placeLink */ .aE)(frame), source && (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(source)), variables && ["with", variables])], !!frame.omitted && [[(0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .quiet */ .jQ)(`… ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(frame.omitted, "more recursive call")} …`)]]);
}
/** The innermost variables are in plain sight; the calls that led there fold away. */
function frameBlocks(feedback) {
    const { frames = [], place } = feedback;
    const last = frames.at(-1);
    if (!last || (0,_judge_cause_js__WEBPACK_IMPORTED_MODULE_3__/* .isCausedBy */ .VQ)(feedback, "stub"))
        return [];
    const isShown = last.file === place?.file && last.cell === place.cell && last.line === place.line;
    const variables = isShown && variablesOf(last);
    return (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .present */ .Eb)(variables && (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)((0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .quiet */ .jQ)("Variables at that moment:"), variables), (frames.length > 1 || !isShown || !!last.omitted) &&
        (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(["The calls that led there"], (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(frames.flatMap(frameLines))));
}
/** What ran, what happened, where and what to try; then the evidence. */
function explanation(feedback, { setup, hint } = {}) {
    const where = [...sourceBlocks(feedback), ...frameBlocks(feedback)];
    // Advice on an exception speaks of its line; any other continues the message.
    const wasUnderWay = !!feedback.frames?.length;
    return (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .present */ .Eb)(listing("The check's setup", setup, "python"), (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)(feedback.message), (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)((feedback.details ?? []).map((detail) => [detail])), wasUnderWay && where, feedback.blocks?.slice(0, 10).flatMap(({ title, text, language }) => listing(title, text, language)), feedback.suggestion && (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)(feedback.suggestion), !wasUnderWay && where, hint && hintBlocks(hint), listing("Your code printed", feedback.stdout), listing("Warnings and error output", feedback.stderr));
}


/***/ }),

/***/ 26:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ titleOf),
/* harmony export */   O: () => (/* binding */ problemBlocks)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7240);
/* harmony import */ var _judge_cause_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6722);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5610);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7707);
/* harmony import */ var _explanation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1087);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5520);






function nameOf({ check, test }) {
    return test === undefined ? check.name : (0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(test);
}
function costOf({ check, test }) {
    return test === undefined ? (0,_score_js__WEBPACK_IMPORTED_MODULE_2__/* .formatScore */ .y)(check) : `part of ${check.name} (${(0,_score_js__WEBPACK_IMPORTED_MODULE_2__/* .formatScore */ .y)(check)})`;
}
function nounFor(failures) {
    if (failures.every(({ check }) => check.hidden))
        return "hidden check";
    return failures.every(({ test }) => test !== undefined) ? "test" : "check";
}
/** A name for several failures, where that of the first would point the wrong way. */
function sharedName(problem) {
    const [{ check, feedback }] = problem;
    if (problem.length === 1)
        return undefined;
    if (check.outcome === "skipped")
        return `${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(problem.length, nounFor(problem))} skipped`;
    if ((0,_judge_cause_js__WEBPACK_IMPORTED_MODULE_4__/* .isCausedBy */ .VQ)(feedback, "syntax"))
        return `A syntax error stops ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(problem.length, nounFor(problem))}`;
    return feedback ? undefined : (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(problem.length, nounFor(problem));
}
/** The name, the cost and the place. */
function titleOf(problem) {
    const [first] = problem;
    const { check, feedback, task } = first;
    const isSkipped = check.outcome === "skipped";
    const shared = sharedName(problem);
    const lost = `costs ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .pointWords */ .sy)((0,_score_js__WEBPACK_IMPORTED_MODULE_2__/* .total */ .X5)(problem.map((failure) => failure.lost)))}`;
    const place = feedback?.place ?? (feedback && task.file && !isSkipped && { file: task.file });
    return (0,_document_js__WEBPACK_IMPORTED_MODULE_5__/* .dotted */ .Bs)({ text: `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .markOf */ .Fg)(check.outcome)} ${shared ?? nameOf(first)}`, style: isSkipped ? "strong" : "bad" }, problem.length === 1
        ? (0,_document_js__WEBPACK_IMPORTED_MODULE_5__/* .present */ .Eb)(costOf(first), (!feedback || isSkipped) && _wording_js__WEBPACK_IMPORTED_MODULE_1__/* .outcomeWords */ .wX[check.outcome])
        : `${lost}${shared ? "" : ` in ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(problem.length, nounFor(problem))}`}`, place && (0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .placeLink */ .aE)(place));
}
/** The failures that the title does not name, each with its own hint. */
function membersOf(problem) {
    const [{ check, feedback }] = problem;
    const members = sharedName(problem) ? problem : problem.slice(1);
    // Hints on the finer points are noise to a student who has written nothing yet.
    const isBegun = !(0,_judge_cause_js__WEBPACK_IMPORTED_MODULE_4__/* .isCausedBy */ .VQ)(feedback, "stub");
    const hints = new Set([check.hint]);
    const items = members.map((failure) => {
        const { hint, outcome } = failure.check;
        const isNew = isBegun && Boolean(hint) && !hints.has(hint);
        hints.add(hint);
        return (0,_document_js__WEBPACK_IMPORTED_MODULE_5__/* .dotted */ .Bs)(nameOf(failure), costOf(failure), !feedback && _wording_js__WEBPACK_IMPORTED_MODULE_1__/* .outcomeWords */ .wX[outcome], isNew && `Hint: ${hint}`);
    });
    if (!feedback || check.outcome === "skipped" || items.length === 0)
        return (0,_document_js__WEBPACK_IMPORTED_MODULE_5__/* .list */ .p_)(items);
    const title = members === problem ? "Stopped by this" : "Also failing for this reason";
    return items.length > 3 ? (0,_document_js__WEBPACK_IMPORTED_MODULE_5__/* .fold */ .AU)([title], (0,_document_js__WEBPACK_IMPORTED_MODULE_5__/* .list */ .p_)(items)) : [(0,_document_js__WEBPACK_IMPORTED_MODULE_5__/* .paragraph */ .FY)((0,_document_js__WEBPACK_IMPORTED_MODULE_5__/* .quiet */ .jQ)(`${title}:`)), ...(0,_document_js__WEBPACK_IMPORTED_MODULE_5__/* .list */ .p_)(items)];
}
function problemBlocks(problem) {
    const [{ check, feedback }] = problem;
    if (feedback)
        return [...(0,_explanation_js__WEBPACK_IMPORTED_MODULE_0__/* .explanation */ .Q)(feedback, check), ...membersOf(problem)];
    const advice = check.outcome === "skipped"
        ? "A hidden check, too, runs only once the tasks that it builds on pass."
        : "A hidden check shows only its outcome. Test your code on other inputs too.";
    return (0,_document_js__WEBPACK_IMPORTED_MODULE_5__/* .present */ .Eb)(membersOf(problem), check.hidden && (0,_document_js__WEBPACK_IMPORTED_MODULE_5__/* .paragraph */ .FY)(advice), check.hint && (0,_explanation_js__WEBPACK_IMPORTED_MODULE_0__/* .hintBlocks */ .c)(check.hint));
}


/***/ }),

/***/ 3593:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ spansOf)
/* harmony export */ });
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(579);

const CODE_SPAN = /(?<!`)(`+)(?!`)(.+?)(?<!`)\1(?!`)/g;
/** Takes prose apart into text and code, on one line and with nothing invisible. */
function spansOf(prose) {
    const line = (0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(prose)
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


/***/ }),

/***/ 5520:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bh: () => (/* binding */ positionWords),
/* harmony export */   Fg: () => (/* binding */ markOf),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   XU: () => (/* binding */ percentWords),
/* harmony export */   aE: () => (/* binding */ placeLink),
/* harmony export */   fp: () => (/* binding */ placeWords),
/* harmony export */   sy: () => (/* binding */ pointWords),
/* harmony export */   wX: () => (/* binding */ outcomeWords)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7240);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5610);


const outcomeWords = {
    passed: "passed",
    wrong: "wrong result",
    error: "stopped with an error",
    missing: "not found",
    timeout: "ran out of time",
    memory: "ran out of memory",
    "output-limit": "too much output",
    crashed: "Python crashed",
    "over-budget": "right, but over budget",
    skipped: "skipped",
};
/** Code from a report, where a string can have any length. */
function quoted(text) {
    return (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)((0,_base_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(text, 500));
}
function markOf(outcome) {
    if (outcome === "skipped")
        return "○";
    return outcome === "passed" ? "✓" : "✗";
}
/** `cell 6, line 2`: a place within a file that is already named. */
function positionWords({ cell, line }) {
    return [cell && `cell ${cell}`, line && `line ${line}`].filter(Boolean).join(", ");
}
function placeWords(place) {
    return [quoted(place.file), positionWords(place)].filter(Boolean).join(", ");
}
function placeLink(place) {
    return { text: placeWords(place), place };
}
function pointWords(points) {
    return `${(0,_score_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPoints */ .Xf)(points)} ${(0,_score_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPoints */ .Xf)(points) === "1" ? "point" : "points"}`;
}
function percentWords(share) {
    return share > 0 && share < 0.005 ? "<1%" : `${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(share * 100)}%`;
}


/***/ }),

/***/ 9266:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ problemsOf),
/* harmony export */   dJ: () => (/* binding */ failuresOf),
/* harmony export */   u2: () => (/* binding */ untoldCells)
/* harmony export */ });
/* harmony import */ var _judge_cause_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6722);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5610);


function failuresOf(task, check) {
    if ((0,_score_js__WEBPACK_IMPORTED_MODULE_0__/* .hasPassed */ .Pc)(check))
        return [];
    const whole = { task, check, feedback: check.feedback, lost: check.maxScore - check.score };
    const failing = check.tests?.filter((test) => !test.passed) ?? [];
    const share = whole.lost / Math.max(failing.length, 1);
    // What stopped the test run is told once, in place of the tests that it kept from running.
    const wasStopped = check.outcome !== "wrong";
    const tests = failing
        .filter(({ feedback }) => feedback && !(wasStopped && feedback.symptom === _judge_cause_js__WEBPACK_IMPORTED_MODULE_1__/* .TEST_NOT_RUN */ .TT))
        .map(({ name, feedback }) => ({ task, check, test: name, feedback, lost: share }));
    if (!wasStopped && tests.length > 0 && tests.length === failing.length)
        return tests;
    return [{ ...whole, lost: Math.max(whole.lost - share * tests.length, 0) }, ...tests];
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
    if ((0,_judge_cause_js__WEBPACK_IMPORTED_MODULE_1__/* .isCausedBy */ .VQ)(feedback, "syntax"))
        return "syntax";
    // A part not yet begun must not push aside the one that the student is working on.
    if ((0,_judge_cause_js__WEBPACK_IMPORTED_MODULE_1__/* .isCausedBy */ .VQ)(feedback, "stub"))
        return "answer";
    const atImport = check.kind !== "run" && frames[0]?.function === "<module>";
    if (atImport || (0,_judge_cause_js__WEBPACK_IMPORTED_MODULE_1__/* .isCausedBy */ .VQ)(feedback, "file", "import", "cell") || cellCauses.has(cause))
        return "loading";
    return STOPPED.includes(check.outcome) || frames.length > 0 ? "stopped" : "answer";
}
/** One problem per cause, in the order in which to fix them. */
function problemsOf(report) {
    const cellCauses = new Set(failedCells(report).map((feedback) => feedback.cause));
    const failures = report.tasks
        .flatMap((task) => task.checks.flatMap((check) => failuresOf(task, check)))
        .map((failure) => ({ failure, rank: ORDER.indexOf(urgency(failure, cellCauses)) }))
        .sort((one, other) => one.rank - other.rank);
    const problems = new Map();
    for (const { failure, rank } of failures) {
        // Failures without an explanation share one entry, skipped ones another.
        const cause = failure.feedback?.cause ?? rank;
        const problem = problems.get(cause);
        if (problem)
            problem.push(failure);
        else
            problems.set(cause, [failure]);
    }
    return [...problems.values()];
}
/** The notebook cells that failed for a reason that no problem tells, one per cause. */
function untoldCells(report, problems) {
    const told = new Set(problems.map(([first]) => first.feedback?.cause));
    return failedCells(report).filter(({ cause }) => {
        const isNew = !told.has(cause);
        told.add(cause);
        return isNew;
    });
}


/***/ }),

/***/ 9437:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ writeText)
/* harmony export */ });
/* harmony import */ var _document_document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7707);
/* harmony import */ var _document_spans_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3593);
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(579);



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
        return [{ text: (0,_document_document_js__WEBPACK_IMPORTED_MODULE_2__/* .textBar */ .Bh)(part.share), width: 10 }];
    const words = [];
    let word = { text: "", width: 0 };
    for (const { text, isCode } of (0,_document_spans_js__WEBPACK_IMPORTED_MODULE_0__/* .spansOf */ .L)(part.text)) {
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
/** The first column wraps; the others hold short figures. */
function tableRows({ columns, rows }, options) {
    const all = [columns.map(({ title }) => [{ text: title, style: "quiet" }]), ...rows];
    const widest = (index, width) => Math.max(...all.flatMap((row) => wrap(row[index] ?? [], { ...options, width }).map((cell) => cell.width)));
    const figures = columns.slice(1).map((_, index) => widest(index + 1, Number.POSITIVE_INFINITY));
    const room = Math.max(options.width - figures.reduce((sum, width) => sum + width + 2, 0), 20);
    const widths = [Math.min(widest(0, room), room), ...figures];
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
            return (0,_printable_js__WEBPACK_IMPORTED_MODULE_1__/* .visible */ .RK)(block.text)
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
            return [];
    }
}
/** Blocks as plain or coloured text, safe for a terminal and for a workflow's log. */
function writeText(blocks, options) {
    const written = blocks.map((block) => rowsOf(block, options).join("\n"));
    return (0,_printable_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutCommands */ .Df)(written.filter(Boolean).join("\n\n"));
}


/***/ })

};
