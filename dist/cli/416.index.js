export const id = 416;
export const ids = [416];
export const modules = {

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

/***/ 9416:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  eW: () => (/* binding */ FULL),
  q0: () => (/* binding */ describe),
  MX: () => (/* binding */ noteSection),
  VH: () => (/* binding */ scoreLine),
  sv: () => (/* binding */ tallyOf)
});

// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(7240);
// EXTERNAL MODULE: ./.compiled/report/problems.js
var report_problems = __webpack_require__(9266);
// EXTERNAL MODULE: ./.compiled/report/score.js
var report_score = __webpack_require__(5610);
// EXTERNAL MODULE: ./.compiled/report/document/abridge.js
var abridge = __webpack_require__(5642);
// EXTERNAL MODULE: ./.compiled/report/document/document.js
var document_document = __webpack_require__(7707);
// EXTERNAL MODULE: ./.compiled/report/document/explanation.js
var explanation = __webpack_require__(1087);
// EXTERNAL MODULE: ./.compiled/report/document/failure.js
var failure = __webpack_require__(26);
// EXTERNAL MODULE: ./.compiled/report/document/wording.js
var wording = __webpack_require__(5520);
;// CONCATENATED MODULE: ./.compiled/report/document/performance.js




const TOP = 8;
const figure = (title) => ({ title, numeric: true });
/** A line's code and where it is. The file is named only where there are several. */
function located(place, among, text = place.source?.trim()) {
    const isClear = among.every(({ file }) => file === place.file) && (0,wording/* positionWords */.Bh)(place);
    return (0,document_document/* present */.Eb)(text && (0,wording/* quoted */.TL)(text), isClear ? { text: isClear, place, style: "quiet" } : (0,wording/* placeLink */.aE)(place));
}
function lineTable(lines) {
    const hasHits = lines.some(({ hits }) => hits !== undefined);
    return (0,document_document/* table */.tp)((0,document_document/* present */.Eb)({ title: "Line" }, { title: "Time" }, hasHits && figure("Runs")), lines.map((line) => [
        located(line, lines),
        [{ share: line.share }, (0,wording/* percentWords */.XU)(line.share)],
        ...(hasHits ? [[(0,prose/* formatCount */.B4)(line.hits ?? 0)]] : []),
    ]));
}
function growthBlocks(growth) {
    return [
        (0,document_document/* paragraph */.FY)(`The work grows like ${(0,wording/* quoted */.TL)(growth.measured)}; the budget allows ${(0,wording/* quoted */.TL)(growth.allowed)}.`),
        { kind: "curve", growth },
        ...(0,document_document/* table */.tp)([figure("Size n"), figure("Lines run"), figure("CPU time")], growth.points.map(({ n, steps, seconds }) => [
            [(0,prose/* formatCount */.B4)(n)],
            (0,document_document/* present */.Eb)(steps !== undefined && (0,prose/* formatCount */.B4)(steps)),
            (0,document_document/* present */.Eb)(seconds !== undefined && (0,prose/* formatSeconds */.Xo)(seconds)),
        ])),
    ];
}
/** Far more than interpreting takes, even under the tracer. */
const INTERPRETING_SECONDS = { line: 1e-6, instruction: 50e-9 };
/** Only a line whose time goes into interpreting gains from a loop in compiled code. */
function costWords({ lines: [hottest] = [], functions = [], growth }, listing) {
    const total = functions.reduce((sum, { ownSeconds }) => sum + ownSeconds, 0);
    const each = hottest ? (hottest.share * total) / Math.max(hottest.hits, 1) : 0;
    const interpreted = "Python interprets these instructions one by one each time the line runs, checking types as it goes, " +
        "so a loop pays for all of them on every pass";
    const { line, instruction } = INTERPRETING_SECONDS;
    if (each > line + instruction * listing.split("\n").length)
        return (`${interpreted}. Here that is the smaller part: most of the ${(0,prose/* formatSeconds */.Xo)(each)} that one run takes ` +
            "is spent inside an instruction, such as a call or a search through a list.");
    // A faster loop grows no differently.
    return growth
        ? `${interpreted}.`
        : `${interpreted}; a built-in or NumPy function loops in compiled code instead.`;
}
function bytecodeBlocks(bytecode, profile) {
    const blocks = [
        (0,document_document/* paragraph */.FY)(located(bytecode, [bytecode])),
        { kind: "code", language: "text", text: bytecode.listing },
        (0,document_document/* paragraph */.FY)(costWords(profile, bytecode.listing)),
    ];
    return (0,document_document/* fold */.AU)([`What Python does on the hottest line (${(0,wording/* quoted */.TL)("dis")})`], blocks, true);
}
function profileBlocks(profile) {
    const { steps, peakAllocated, speedup, functions = [], lines = [], allocations = [] } = profile;
    const smallest = profile.growth?.points[0];
    const figures = (0,document_document/* dotted */.Bs)(steps !== undefined && `Ran ${(0,prose/* counted */.hS)(steps, "line")} of your code`, peakAllocated !== undefined && `${(0,prose/* formatBytes */.z3)(peakAllocated)} allocated at the peak`, speedup && `${Number(speedup.factor.toPrecision(3))} times the speed of ${(0,wording/* quoted */.TL)(speedup.over)}`);
    return (0,document_document/* present */.Eb)(profile.growth && growthBlocks(profile.growth), figures.length > 0 && (0,document_document/* paragraph */.FY)(smallest && (0,document_document/* strong */.ko)(`At n = ${(0,prose/* formatCount */.B4)(smallest.n)}:`), figures), lineTable(lines.slice(0, TOP)), (0,document_document/* table */.tp)([{ title: "Function" }, figure("Calls"), figure("Total time"), figure("Own time")], functions
        .slice(0, TOP)
        .map((cost) => [
        located(cost, functions, cost.name),
        [(0,prose/* formatCount */.B4)(cost.calls)],
        [(0,prose/* formatSeconds */.Xo)(cost.seconds)],
        [(0,prose/* formatSeconds */.Xo)(cost.ownSeconds)],
    ])), (0,document_document/* table */.tp)([{ title: "Line" }, figure("Allocated")], allocations.slice(0, TOP).map((line) => [located(line, allocations), [(0,prose/* formatBytes */.z3)(line.bytes)]])), profile.bytecode && bytecodeBlocks(profile.bytecode, profile));
}
function usageTable(title, measured) {
    return (0,document_document/* table */.tp)([{ title }, figure("Time"), figure("Peak memory")], measured.map(({ name, usage: { seconds, peakMemory } }) => [
        [name],
        [(0,prose/* formatSeconds */.Xo)(seconds)],
        [peakMemory > 0 ? (0,prose/* formatBytes */.z3)(peakMemory) : "unknown"],
    ]));
}
/** Time and peak memory of every file, cell and check, and the hot lines of the `most` slowest. */
function usageBlocks(report, most) {
    const files = report.files.map(({ file, usage }) => ({ name: (0,wording/* quoted */.TL)(file), usage }));
    const cells = report.files.flatMap(({ file, cells = [] }) => cells.map(({ cell, usage }) => ({ name: (0,wording/* placeWords */.fp)({ file, cell }), usage })));
    const checks = (0,report_score/* checksOf */.tg)(report).flatMap(({ name, usage }) => (usage ? [{ name, usage }] : []));
    const hotLines = (measured, count) => measured
        .filter(({ usage }) => usage.hotLines.length > 0)
        .sort((one, other) => other.usage.seconds - one.usage.seconds)
        .slice(0, count)
        .flatMap(({ name, usage }) => [
        (0,document_document/* paragraph */.FY)((0,document_document/* quiet */.jQ)("Hot lines of"), (0,document_document/* strong */.ko)(name), (0,document_document/* quiet */.jQ)(`(${(0,prose/* formatSeconds */.Xo)(usage.seconds)})`)),
        ...lineTable(usage.hotLines.slice(0, 3)),
    ]);
    return (0,document_document/* present */.Eb)(usageTable("File", files), hotLines([...files, ...checks], most), (0,document_document/* fold */.AU)(["Each cell"], [...usageTable("Cell", cells), ...hotLines(cells, most)], true), (0,document_document/* fold */.AU)(["Each check"], usageTable("Check", checks), true));
}

;// CONCATENATED MODULE: ./.compiled/report/document/describe.js









/** Beyond any real report, but finite. */
const FULL = { problems: 500, rows: 1000, characters: 4000 };
/** More open problems than this would be a wall of text. */
const OPEN = 4;
const heading = (text) => ({ kind: "heading", level: 2, line: [text] });
function scoreLine(report) {
    const passed = (0,report_score/* allPassed */.OE)(report);
    const score = `${(0,wording/* markOf */.Fg)(passed ? "passed" : "wrong")} ${(0,report_score/* formatScore */.y)(report)} points`;
    return (0,document_document/* dotted */.Bs)({ text: score, style: passed ? "good" : "bad" }, report.title);
}
function tallyOf(report) {
    const checks = (0,report_score/* checksOf */.tg)(report);
    const passed = checks.filter(report_score/* hasPassed */.Pc).length;
    if (passed === checks.length)
        return passed === 1 ? "The check passed." : `All ${(0,prose/* counted */.hS)(passed, "check")} passed.`;
    return `${(0,prose/* formatCount */.B4)(passed)} of ${(0,prose/* counted */.hS)(checks.length, "check")} passed.`;
}
function profileFold({ name, profile }, title = `Profile of ${name}`) {
    return profile ? (0,document_document/* fold */.AU)([title], profileBlocks(profile)) : [];
}
function problemSection(problems, most) {
    const told = problems.slice(0, most).map((problem, index) => {
        const blocks = [
            ...(0,failure/* problemBlocks */.O)(problem),
            ...profileFold(problem[0].check, "Where the time and memory go"),
        ];
        const isOpen = index < OPEN && problem[0].check.outcome !== "skipped";
        return { kind: isOpen || blocks.length === 0 ? "card" : "fold", line: (0,failure/* titleOf */.G)(problem), blocks };
    });
    const rest = problems.slice(most);
    return (0,document_document/* present */.Eb)(told.length > 0 && [heading(problems.length > 1 ? "Fix this first" : "What to fix"), ...told.slice(0, 1)], problems.length > 1 && [heading("After that"), ...told.slice(1)], (0,document_document/* fold */.AU)([`${(0,prose/* counted */.hS)(rest.length, "more problem")}, explained once those above are fixed`], (0,document_document/* list */.p_)(rest.map(failure/* titleOf */.G))));
}
function cellSection(report, problems, most) {
    const cells = (0,report_problems/* untoldCells */.u2)(report, problems).map((feedback) => ({
        line: (0,document_document/* dotted */.Bs)(feedback.place && (0,wording/* placeLink */.aE)(feedback.place), feedback.symptom),
        feedback,
    }));
    return (0,document_document/* present */.Eb)(cells.length > 0 && heading(problems.length > 0 ? "Other cells that failed" : "Cells that failed"), cells.slice(0, most).flatMap(({ line, feedback }) => (0,document_document/* fold */.AU)(line, (0,explanation/* explanation */.Q)(feedback))), (0,document_document/* list */.p_)(cells.slice(most).map(({ line }) => line)));
}
function noteSection(report) {
    const notes = new Map(report.notes.map((note) => [note, [note]]));
    const sources = [
        ...report.files.map(({ file, notes }) => ({ name: (0,wording/* placeWords */.fp)({ file }), notes })),
        ...(0,report_score/* checksOf */.tg)(report),
    ];
    for (const { name, notes: own = [] } of sources) {
        for (const note of own)
            if (!notes.has(note))
                notes.set(note, [`${name}:`, note]);
    }
    const items = (0,document_document/* list */.p_)([...notes.values()]);
    if (notes.size > 4)
        return (0,document_document/* fold */.AU)([(0,prose/* counted */.hS)(notes.size, "note")], items);
    return (0,document_document/* present */.Eb)(notes.size > 0 && heading("Notes"), items);
}
function taskTable({ tasks }) {
    if (tasks.length < 2)
        return [];
    const rows = tasks.map((task) => {
        const passed = task.checks.filter(report_score/* hasPassed */.Pc).length;
        const isDone = passed === task.checks.length;
        const isWaiting = task.checks.every(({ outcome }) => outcome === "skipped");
        const mark = (0,wording/* markOf */.Fg)(isDone ? "passed" : isWaiting ? "skipped" : "wrong");
        return [
            [`${mark} ${task.title ?? task.id}`],
            [`${passed} of ${task.checks.length}`],
            [(0,report_score/* formatScore */.y)(task)],
        ];
    });
    return (0,document_document/* table */.tp)([{ title: "Task" }, { title: "Checks", numeric: true }, { title: "Points", numeric: true }], rows);
}
function overviewSection(report, problems, most) {
    const passes = (0,report_score/* checksOf */.tg)(report).filter(report_score/* hasPassed */.Pc);
    const passLines = passes.map((check) => (0,document_document/* dotted */.Bs)(`${(0,wording/* markOf */.Fg)("passed")} ${check.name}`, (0,report_score/* formatScore */.y)(check)));
    const told = new Set(problems.map(([first]) => first.check));
    const profiled = (0,report_score/* checksOf */.tg)(report).filter((check) => check.profile && !told.has(check));
    const blocks = (0,document_document/* present */.Eb)(taskTable(report), (0,document_document/* fold */.AU)([`${(0,prose/* counted */.hS)(passes.length, "check")} passed`], (0,document_document/* list */.p_)(passLines)), profiled.slice(0, most).flatMap((check) => profileFold(check)), (0,document_document/* fold */.AU)(["Time and memory"], usageBlocks(report, Math.min(most, 5))));
    return (0,document_document/* present */.Eb)(blocks.length > 0 && heading("Overview"), blocks);
}
function footer({ confinement: { level, gaps }, checker, python, seconds, files }) {
    const words = `Your code ran ${level === "none" ? "unconfined" : "only partly confined"} on this system`;
    const versions = [
        `exercise-checker ${checker.version}`,
        `Python ${python.version}`,
        (0,prose/* formatSeconds */.Xo)(seconds),
    ];
    return (0,document_document/* present */.Eb)(level !== "full" &&
        (gaps.length > 0 ? (0,document_document/* fold */.AU)([words], (0,document_document/* list */.p_)(gaps.map((gap) => [gap]))) : (0,document_document/* paragraph */.FY)(`${words}.`)), files.some(({ cells }) => cells) &&
        (0,document_document/* paragraph */.FY)((0,document_document/* quiet */.jQ)("Cells are counted from the top of the notebook, text cells included.")), (0,document_document/* paragraph */.FY)((0,document_document/* quiet */.jQ)(versions.join(" · "))));
}
/** Everything that a student is told, most important first. */
function describe(report, scope = FULL, { graded, news } = {}) {
    const problems = (0,report_problems/* problemsOf */.GW)(report);
    const blocks = (0,document_document/* present */.Eb)({ kind: "heading", level: 1, line: scoreLine(report) }, (0,document_document/* paragraph */.FY)(tallyOf(report), graded), news, problemSection(problems, scope.problems), cellSection(report, problems, scope.problems), noteSection(report), overviewSection(report, problems, scope.problems), footer(report));
    return (0,abridge/* abridge */.p)(blocks, scope);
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


/***/ })

};
