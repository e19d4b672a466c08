export const id = 2493;
export const ids = [2493];
export const modules = {

/***/ 12493:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderComment: () => (/* binding */ renderComment)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97240);
/* harmony import */ var _judge_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66109);
/* harmony import */ var _document_describe_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39416);
/* harmony import */ var _document_document_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87707);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49319);
/* harmony import */ var _messages_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51655);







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
    const named = (0,_judge_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .firstFew */ .Dt)(names, (text) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/as-it-is", { text }), names.length > 4 ? 3 : 4);
    return (0,_document_document_js__WEBPACK_IMPORTED_MODULE_3__/* .present */ .Eb)(names.length > 0 && (0,_document_document_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)((0,_document_document_js__WEBPACK_IMPORTED_MODULE_3__/* .strong */ .ko)(label), (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_5__/* .inWords */ .r4)(named)));
}
/** The feedback as GitHub's Markdown. Whatever the report holds, it fits the limit. */
function renderComment(report, options = {}) {
    const { marker, commit, blobUrl, changes, notices = [], isTimed, limit = LIMIT } = options;
    const graded = (0,_document_document_js__WEBPACK_IMPORTED_MODULE_3__/* .present */ .Eb)(commit && [(0,_messages_words_js__WEBPACK_IMPORTED_MODULE_5__.words)("report/graded-commit"), { text: (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(commit.sha.slice(0, 7)), url: commit.url }]);
    const news = (0,_document_document_js__WEBPACK_IMPORTED_MODULE_3__/* .present */ .Eb)(changed((0,_messages_words_js__WEBPACK_IMPORTED_MODULE_5__.words)("report/fixed"), changes?.fixed), changed((0,_messages_words_js__WEBPACK_IMPORTED_MODULE_5__.words)("report/broken"), changes?.broken), notices.map((notice) => (0,_document_document_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)(notice)));
    const write = (blocks) => `${(0,_document_document_js__WEBPACK_IMPORTED_MODULE_3__/* .present */ .Eb)(marker, (0,_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .writeMarkdown */ .p)(blocks, blobUrl)).join("\n")}\n`;
    const fits = (comment) => Buffer.byteLength(comment) <= limit;
    let blocks = [];
    for (const scope of SCOPES) {
        blocks = (0,_document_describe_js__WEBPACK_IMPORTED_MODULE_2__/* .describe */ .q0)(report, scope, { graded, news, isTimed });
        const comment = write(blocks);
        if (fits(comment))
            return comment;
    }
    while (blocks.length > 1 && (blocks.at(-1)?.kind === "heading" || !fits(write(blocks))))
        blocks.pop();
    return write(blocks);
}


/***/ }),

/***/ 39416:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  eW: () => (/* binding */ FULL),
  q0: () => (/* binding */ describe),
  MX: () => (/* binding */ noteSection),
  VH: () => (/* binding */ scoreLine),
  sv: () => (/* binding */ tallyOf)
});

// EXTERNAL MODULE: ./.compiled/base/message.js
var message = __webpack_require__(41496);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/report/messages/words.js + 2 modules
var words = __webpack_require__(51655);
// EXTERNAL MODULE: ./.compiled/report/problems.js
var report_problems = __webpack_require__(19266);
// EXTERNAL MODULE: ./.compiled/report/score.js
var report_score = __webpack_require__(5610);
// EXTERNAL MODULE: ./.compiled/report/document/abridge.js
var abridge = __webpack_require__(45642);
// EXTERNAL MODULE: ./.compiled/report/document/bonus.js
var bonus = __webpack_require__(8531);
// EXTERNAL MODULE: ./.compiled/report/document/document.js
var document_document = __webpack_require__(87707);
// EXTERNAL MODULE: ./.compiled/report/document/explanation.js
var explanation = __webpack_require__(71087);
// EXTERNAL MODULE: ./.compiled/report/document/failure.js
var failure = __webpack_require__(90026);
// EXTERNAL MODULE: ./.compiled/report/document/follow-through.js
var follow_through = __webpack_require__(89939);
// EXTERNAL MODULE: ./.compiled/report/document/marks.js
var marks = __webpack_require__(9562);
// EXTERNAL MODULE: ./.compiled/judge/wording.js
var wording = __webpack_require__(66109);
// EXTERNAL MODULE: ./.compiled/report/document/wording.js
var document_wording = __webpack_require__(95520);
;// CONCATENATED MODULE: ./.compiled/report/document/performance.js







const TOP = 8;
/** A line's code and where it is. The file is named only where there are several. */
function located(place, among, text = place.source?.trim()) {
    const isClear = among.every(({ file }) => file === place.file) && (0,document_wording/* positionWords */.Bh)(place);
    return (0,document_document/* present */.Eb)(text && (0,document_wording/* printableCode */.xS)(text), isClear ? { text: isClear, place, style: "quiet" } : (0,document_wording/* placeLink */.aE)(place));
}
function lineTable(lines) {
    const hasHits = lines.some(({ hits }) => hits !== undefined);
    return (0,document_document/* table */.tp)((0,document_document/* present */.Eb)("column/line", "column/time", hasHits && "column/runs"), lines.map((line) => [
        located(line, lines),
        [{ share: line.share }, (0,document_wording/* percentWords */.XU)(line.share)],
        ...(hasHits ? [[(0,document_wording/* countWords */.rj)(line.hits ?? 0)]] : []),
    ]), 2);
}
const FORMATS = {
    steps: document_wording/* countWords */.rj,
    seconds: prose/* formatSeconds */.Xo,
    copies: document_wording/* countWords */.rj,
    scans: document_wording/* countWords */.rj,
    bytes: document_wording/* byteWords */.G4,
};
function growthBlocks(growth) {
    const { points, measured, allowed } = growth;
    const measures = Object.keys(FORMATS);
    const taken = measures.filter((key) => points.some((point) => point[key] !== undefined));
    const rows = points.map((point) => [
        [(0,document_wording/* countWords */.rj)(point.n)],
        ...taken.map((key) => (0,document_document/* present */.Eb)(point[key] !== undefined && FORMATS[key](point[key]))),
    ]);
    return [
        (0,document_document/* paragraph */.FY)((0,words.words)("usage/growth", { measured: (0,wording/* growthNoun */.K$)(measured), allowed })),
        { kind: "curve", growth },
        ...(0,document_document/* table */.tp)(["column/size", ...taken.map((key) => `column/${key}`)], rows, 0),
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
    return (0,words/* inWords */.r4)([
        // A faster loop does not change how the work grows.
        (0,message/* msg */.a)("usage/interpreted", { compiledHelps: !isInside && !growth }),
        isInside && (0,message/* msg */.a)("usage/inside-instruction", { each }),
    ]);
}
function bytecodeBlocks(bytecode, profile) {
    const blocks = [
        (0,document_document/* paragraph */.FY)(located(bytecode, [bytecode])),
        { kind: "code", language: "text", text: bytecode.listing },
        (0,document_document/* paragraph */.FY)(costWords(profile, bytecode.listing)),
    ];
    return (0,document_document/* fold */.AU)([(0,words.words)("usage/bytecode")], blocks, true);
}
function profileBlocks(profile) {
    const { steps, peakAllocated, speedup, functions = [], lines = [], allocations = [] } = profile;
    const smallest = profile.growth?.points[0];
    const figures = (0,document_document/* dotted */.Bs)(steps !== undefined && (0,words.words)("usage/steps", { count: steps }), peakAllocated !== undefined && (0,words.words)("usage/peak", { peak: peakAllocated }), speedup && (0,words.words)("usage/speedup", { ...speedup, factor: Number(speedup.factor.toPrecision(3)) }));
    return (0,document_document/* present */.Eb)(profile.growth && growthBlocks(profile.growth), figures.length > 0 && (0,document_document/* paragraph */.FY)(smallest && (0,document_document/* strong */.ko)((0,words.words)("usage/at-size", smallest)), figures), lineTable(lines.slice(0, TOP)), (0,document_document/* table */.tp)(["column/function", "column/calls", "column/total-time", "column/own-time"], functions
        .slice(0, TOP)
        .map((cost) => [
        located(cost, functions, cost.name),
        [(0,document_wording/* countWords */.rj)(cost.calls)],
        [(0,prose/* formatSeconds */.Xo)(cost.seconds)],
        [(0,prose/* formatSeconds */.Xo)(cost.ownSeconds)],
    ])), (0,document_document/* table */.tp)(["column/line", "column/allocated"], allocations.slice(0, TOP).map((line) => [located(line, allocations), [(0,document_wording/* byteWords */.G4)(line.bytes)]])), profile.bytecode && bytecodeBlocks(profile.bytecode, profile));
}
function usageTable(title, measured) {
    return (0,document_document/* table */.tp)([title, "column/time", "column/peak"], measured.map(({ name, usage: { seconds, peakMemory } }) => [
        [name],
        [(0,prose/* formatSeconds */.Xo)(seconds)],
        [peakMemory > 0 ? (0,document_wording/* byteWords */.G4)(peakMemory) : (0,words.words)("usage/unknown")],
    ]));
}
/** Time and peak memory of every file, cell and check, and the hot lines of the `most` slowest. */
function usageBlocks(report, most) {
    const files = report.files.map(({ file, usage }) => ({ name: (0,document_wording/* printableCode */.xS)(file), usage }));
    const cells = report.files.flatMap(({ file, cells = [] }) => cells.map(({ cell, usage }) => ({ name: (0,document_wording/* placeWords */.fp)({ file, cell }), usage })));
    const checks = (0,report_score/* checksOf */.tg)(report).flatMap((check) => check.usage ? [{ name: (0,report_score/* shownName */.HD)(check), usage: check.usage }] : []);
    const hotLines = (measured, count) => measured
        .filter(({ usage }) => usage.hotLines.length > 0)
        .sort((one, other) => other.usage.seconds - one.usage.seconds)
        .slice(0, count)
        .flatMap(({ name, usage }) => [
        (0,document_document/* paragraph */.FY)((0,document_document/* quiet */.jQ)((0,words.words)("usage/hot-lines")), (0,document_document/* strong */.ko)(name), (0,document_document/* quiet */.jQ)(`(${(0,prose/* formatSeconds */.Xo)(usage.seconds)})`)),
        ...lineTable(usage.hotLines.slice(0, 3)),
    ]);
    return (0,document_document/* present */.Eb)(usageTable("column/file", files), hotLines([...files, ...checks], most), (0,document_document/* fold */.AU)([(0,words.words)("usage/cells")], [...usageTable("column/cell", cells), ...hotLines(cells, most)], true), (0,document_document/* fold */.AU)([(0,words.words)("usage/checks")], usageTable("column/check", checks), true));
}

// EXTERNAL MODULE: ./.compiled/report/document/to-do.js
var to_do = __webpack_require__(50073);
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
        ? (0,words.words)((0,marks/* countsMoreLater */.kM)(report) ? "later/score" : "report/score", { score: (0,report_score/* formatScore */.y)(report) })
        : (0,words.words)("report/no-score");
    return (0,document_document/* dotted */.Bs)({ text: `${(0,document_wording/* signOf */.rL)(standing)} ${score}`, style: STYLES[standing] }, report.title);
}
function tallyOf(report) {
    const checks = (0,report_score/* requiredOf */.VU)((0,report_score/* checksOf */.tg)(report));
    const [passed, count] = [checks.filter(report_score/* hasPassed */.Pc).length, checks.length];
    const tally = passed < count ? (0,message/* msg */.a)("report/some-passed", { passed, count }) : (0,message/* msg */.a)("report/all-passed", { count });
    return (0,words/* inWords */.r4)([
        (count > 0 || (0,report_score/* checksOf */.tg)(report).length === 0) && tally,
        (0,bonus/* bonusSummary */.Qp)(report),
        (0,follow_through/* followThroughSummary */.Tu)(report),
        (0,marks/* marksSummary */.Xg)(report),
    ]);
}
function profileFold({ profile }, check) {
    return profile ? (0,document_document/* fold */.AU)([(0,words.words)("usage/profile", { check })], profileBlocks(profile)) : [];
}
function problemSection(problems, most) {
    const explained = problems.slice(0, most).map((problem, index) => {
        const blocks = [...(0,failure/* problemBlocks */.O)(problem), ...profileFold(problem[0].check)];
        const isOpen = index < OPEN && problem[0].check.outcome !== "skipped";
        return { kind: isOpen || blocks.length === 0 ? "card" : "fold", line: (0,failure/* titleOf */.G)(problem), blocks, problem };
    });
    const rest = problems.slice(most);
    return (0,document_document/* present */.Eb)(explained.length > 0 && [
        (0,document_document/* heading */.R_)((0,words.words)("report/problems", { count: problems.length })),
        ...explained.slice(0, 1),
    ], problems.length > 1 && [(0,document_document/* heading */.R_)((0,words.words)("report/later-problems")), ...explained.slice(1)], (0,document_document/* fold */.AU)([(0,words.words)("report/more-problems", { count: rest.length })], (0,document_document/* list */.p_)(rest.map(failure/* titleOf */.G))));
}
function cellSection(report, problems, most) {
    const cells = (0,report_problems/* unreportedCells */.s0)(report, problems).map((feedback) => ({
        line: (0,document_document/* dotted */.Bs)(feedback.place && (0,document_wording/* placeLink */.aE)(feedback.place), feedback.symptom),
        feedback,
    }));
    return (0,document_document/* present */.Eb)(cells.length > 0 && (0,document_document/* heading */.R_)((0,words.words)("report/failed-cells", { hasProblems: problems.length > 0 })), cells.slice(0, most).flatMap(({ line, feedback }) => (0,document_document/* fold */.AU)(line, (0,explanation/* explanation */.Q)(feedback))), (0,document_document/* list */.p_)(cells.slice(most).map(({ line }) => line)));
}
function noteSection(report) {
    const notes = new Map(report.notes.map((note) => [note, [note]]));
    const sources = [
        ...report.files.map(({ file, notes }) => ({ name: (0,document_wording/* placeWords */.fp)({ file }), notes })),
        ...(0,report_score/* checksOf */.tg)(report).map((check) => ({ name: (0,report_score/* shownName */.HD)(check), notes: check.notes })),
    ];
    for (const { name, notes: own = [] } of sources) {
        for (const note of own)
            if (!notes.has(note))
                notes.set(note, [`${name}:`, note]);
    }
    const items = (0,document_document/* list */.p_)([...notes.values()]);
    if (notes.size > 4)
        return (0,document_document/* fold */.AU)([(0,words.words)("report/folded-notes", { count: notes.size })], items);
    return (0,document_document/* present */.Eb)(notes.size > 0 && (0,document_document/* heading */.R_)((0,words.words)("report/notes")), items);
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
            [`${(0,document_wording/* signOf */.rL)(standingOf(task, [task]))} ${task.title ?? task.id}`],
            [(0,words.words)("report/task-passes", { passed: checks.filter(report_score/* isEarned */.wk).length, count: checks.length })],
            hasScore(task, task.checks) || isBonus
                ? [(0,document_wording/* scoreWords */.gu)({ ...task, maxScore: isBonus ? bonus.maxScore : task.maxScore, bonus: isBonus })]
                : [],
        ];
    });
    return (0,document_document/* table */.tp)(["column/task", "column/checks", "column/points"], rows);
}
function overviewSection(report, problems, most, isTimed) {
    const passes = (0,report_score/* checksOf */.tg)(report).filter(report_score/* hasPassed */.Pc);
    const passLines = passes.map((check) => (0,document_document/* dotted */.Bs)(`${(0,document_wording/* signOf */.rL)("passed")} ${(0,report_score/* shownName */.HD)(check)}`, (0,document_wording/* scoreWords */.gu)(check)));
    const explained = new Set(problems.map(([first]) => first.check));
    const profiled = (0,report_score/* checksOf */.tg)(report).filter((check) => check.profile && !explained.has(check));
    const blocks = (0,document_document/* present */.Eb)(taskTable(report), (0,document_document/* fold */.AU)([(0,words.words)("report/passes", { count: passes.length })], (0,document_document/* list */.p_)(passLines)), profiled.slice(0, most).flatMap((check) => profileFold(check, (0,report_score/* shownName */.HD)(check))), isTimed && (0,document_document/* fold */.AU)([(0,words.words)("usage/heading")], usageBlocks(report, Math.min(most, 5))));
    return (0,document_document/* present */.Eb)(blocks.length > 0 && (0,document_document/* heading */.R_)((0,words.words)("report/overview")), blocks);
}
function footer({ confinement: { level, gaps }, checker, python, seconds, files }, isTimed) {
    const warning = (0,words.words)("report/unconfined", { level });
    const versions = (0,document_document/* present */.Eb)(`exercise-checker ${checker.version}`, `Python ${python.version}`, isTimed && (0,prose/* formatSeconds */.Xo)(seconds));
    return (0,document_document/* present */.Eb)(level !== "full" &&
        (gaps.length > 0 ? (0,document_document/* fold */.AU)([warning], (0,document_document/* list */.p_)(gaps.map((gap) => [gap]))) : (0,document_document/* paragraph */.FY)(`${warning}.`)), files.some(({ cells }) => cells) && (0,document_document/* paragraph */.FY)((0,document_document/* quiet */.jQ)((0,words.words)("report/cell-counting"))), (0,document_document/* paragraph */.FY)((0,document_document/* quiet */.jQ)(versions.join(" · "))));
}
/** All of the feedback, most important first. */
function describe(report, scope = FULL, { graded, news, isTimed = true } = {}) {
    const all = (0,report_problems/* problemsOf */.GW)(report);
    const { toDo, problems } = (0,to_do/* splitOffToDo */.G)(report, all);
    const blocks = (0,document_document/* present */.Eb)({ kind: "heading", level: 1, line: scoreLine(report) }, (0,document_document/* paragraph */.FY)(tallyOf(report), graded), news, problemSection(problems, scope.problems), (0,follow_through/* followThroughSection */.wJ)(report), toDo, cellSection(report, all, scope.problems), (0,bonus/* bonusSection */.tb)((0,report_problems/* problemsOf */.GW)(report, { ofBonus: true }), scope.problems), (0,marks/* marksSection */.kT)(report), noteSection(report), overviewSection(report, problems, scope.problems, isTimed), footer(report, isTimed));
    return (0,abridge/* abridge */.p)(blocks, scope);
}


/***/ }),

/***/ 22045:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZD: () => (/* binding */ escapeHtml),
/* harmony export */   b3: () => (/* binding */ htmlWords),
/* harmony export */   fk: () => (/* binding */ spansHtml),
/* harmony export */   pA: () => (/* binding */ proseHtml)
/* harmony export */ });
/* harmony import */ var _document_spans_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63593);
/* harmony import */ var _messages_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51655);
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(579);



const ENTITIES = {
    "&": "&amp;",
    "<": "&lt;",
    ">": "&gt;",
    '"': "&quot;",
    "'": "&#39;",
};
/** Safe as the text of an element or a quoted attribute, in HTML and in XML. */
function escapeHtml(text) {
    return (0,_printable_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .RK)(text).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}
function spansHtml(spans) {
    return spans
        .map(({ text, isCode }) => (isCode ? `<code>${escapeHtml(text)}</code>` : escapeHtml(text)))
        .join("");
}
function proseHtml(prose) {
    return spansHtml((0,_document_spans_js__WEBPACK_IMPORTED_MODULE_0__/* .spansOf */ .L)(prose));
}
const htmlWords = (...message) => escapeHtml((0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)(...message));


/***/ }),

/***/ 49319:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ writeMarkdown)
/* harmony export */ });
/* unused harmony export escapeMarkdown */
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97240);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7502);
/* harmony import */ var _document_document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87707);
/* harmony import */ var _document_spans_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63593);
/* harmony import */ var _html_escape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22045);
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(579);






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
    for (const span of (0,_document_spans_js__WEBPACK_IMPORTED_MODULE_2__/* .spansOf */ .L)(prose)) {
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
    const parts = inertSpans(prose).map(({ text, isCode }) => isCode ? (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(text) : text.replace(/[\\`*_~[\]<>&#]|!(?=--|$)/g, "\\$&").replaceAll("|", "&#124;"));
    const line = parts.join("").replace(/^[-+=:]/, "\\$&");
    return (0,_printable_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutCommands */ .Df)(line.replace(/^(\d+)([.)])(?=\s|$)/, "$1\\$2"));
}
/** Without the characters that would end a link, a tag or a table's cell. */
function linkTarget(url) {
    return url.replace(/[^\w%#&+,./:;=?@~-]/gu, (character) => Buffer.from(character).toString("hex").toUpperCase().replace(/../g, "%$&"));
}
function urlOf({ file, line }, blobUrl) {
    const parts = (0,_printable_js__WEBPACK_IMPORTED_MODULE_4__/* .visible */ .RK)(file).split("/");
    if (file.length > 500 || /^<.*>$/.test(file) || parts.some((part) => /^\.{0,2}$/.test(part)))
        return undefined;
    const anchor = line && !(0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .isNotebook */ .Aj)(file) ? `${/\.q?md$/i.test(file) ? "?plain=1" : ""}#L${line}` : "";
    return linkTarget(`${blobUrl.replace(/\/$/, "")}/${parts.map(encodeURIComponent).join("/")}${anchor}`);
}
/** Markdown is not read inside `<summary>`, so that one line is written as HTML. */
function inlineOf(part, blobUrl, asHtml) {
    if (typeof part === "string")
        return asHtml ? (0,_html_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .spansHtml */ .fk)(inertSpans(part)) : escapeMarkdown(part);
    if ("share" in part)
        return (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)((0,_document_document_js__WEBPACK_IMPORTED_MODULE_1__/* .textBar */ .Bh)(part.share));
    const text = inlineOf(part.text, blobUrl, asHtml);
    const url = part.url ? linkTarget(part.url) : part.place && blobUrl && urlOf(part.place, blobUrl);
    if (url)
        return asHtml ? `<a href="${(0,_html_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .escapeHtml */ .ZD)(url)}">${text}</a>` : `[${text}](${url})`;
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
            const text = quotable((0,_printable_js__WEBPACK_IMPORTED_MODULE_4__/* .visible */ .RK)(block.text));
            const fence = (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .fenceFor */ .Lt)(text, 3);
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
    return (0,_printable_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutCommands */ .Df)(written.filter(Boolean).join("\n\n"));
}


/***/ })

};
