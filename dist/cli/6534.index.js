export const id = 6534;
export const ids = [6534,6160];
export const modules = {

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
/* harmony import */ var _manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94703);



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

/***/ 40562:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dI: () => (/* binding */ nameWithBonus),
/* harmony export */   h0: () => (/* binding */ plainLine),
/* harmony export */   kY: () => (/* binding */ failureText),
/* harmony export */   wh: () => (/* binding */ plainText)
/* harmony export */ });
/* unused harmony export fullName */
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(97240);
/* harmony import */ var _document_abridge_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45642);
/* harmony import */ var _document_bonus_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8531);
/* harmony import */ var _document_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90026);
/* harmony import */ var _document_follow_through_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89939);
/* harmony import */ var _document_spans_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63593);
/* harmony import */ var _messages_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51655);
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(579);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(19266);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5610);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(79437);
// One check at a time as plain text, for the platforms that list every check.











/** One short line without backticks. */
function plainLine(prose) {
    const spans = (0,_document_spans_js__WEBPACK_IMPORTED_MODULE_4__/* .spansOf */ .L)((0,_base_prose_js__WEBPACK_IMPORTED_MODULE_9__/* .shorten */ .ml)(prose, 500));
    return (0,_printable_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutCommands */ .Df)(spans.map(({ text }) => text).join(""));
}
/** With its task, since two tasks can have checks of the same name. */
function fullName(task, check) {
    return `${plainLine(task.title ?? task.id)}: ${plainLine((0,_score_js__WEBPACK_IMPORTED_MODULE_10__/* .shownName */ .HD)(check))}`;
}
/** For formats that know only passed and failed, and in which a missed bonus must not fail. */
function nameWithBonus(task, check) {
    const name = fullName(task, check);
    return check.bonus ? (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_5__.words)("bonus/name", { name, isEarned: (0,_score_js__WEBPACK_IMPORTED_MODULE_10__/* .hasPassed */ .Pc)(check) || check.score > 0 }) : name;
}
function plainText(blocks) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_8__/* .writeText */ .x)((0,_document_abridge_js__WEBPACK_IMPORTED_MODULE_0__/* .abridge */ .p)(blocks, { characters: 2000, rows: 60 }), { color: false, width: 100 });
}
/** Empty for a check that passed. */
function failureText(task, check) {
    const failures = (0,_problems_js__WEBPACK_IMPORTED_MODULE_7__/* .failuresOf */ .dJ)(task, check).slice(0, 50);
    const cardOf = (one) => ({
        kind: "card",
        line: (check.bonus ? _document_bonus_js__WEBPACK_IMPORTED_MODULE_1__/* .bonusTitle */ .KJ : _document_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .titleOf */ .G)([one]),
        blocks: (0,_document_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .problemBlocks */ .O)([one]),
    });
    return plainText([...(0,_document_follow_through_js__WEBPACK_IMPORTED_MODULE_3__/* .followThroughRemark */ .Pr)(check), ...failures.map(cardOf)]);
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

/***/ 53987:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderGradescope: () => (/* binding */ renderGradescope)
/* harmony export */ });
/* harmony import */ var _check_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40562);
/* harmony import */ var _document_describe_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39416);
/* harmony import */ var _document_document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87707);
/* harmony import */ var _document_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90026);
/* harmony import */ var _document_marks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9562);
/* harmony import */ var _messages_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51655);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(19266);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5610);








/** Gradescope's `results.json`. It takes fractions, so the points are the report's own. */
function renderGradescope(report) {
    const [first] = (0,_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .problemsOf */ .GW)(report);
    const overview = (0,_document_document_js__WEBPACK_IMPORTED_MODULE_2__/* .present */ .Eb)((0,_document_document_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)((0,_document_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .scoreLine */ .VH)(report)), (0,_document_document_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)((0,_document_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .tallyOf */ .sv)(report)), first && (0,_document_document_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)((0,_messages_words_js__WEBPACK_IMPORTED_MODULE_5__.words)("report/start-with"), (0,_document_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .titleOf */ .G)(first)), (0,_document_marks_js__WEBPACK_IMPORTED_MODULE_4__/* .marksSection */ .kT)(report), (0,_document_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .noteSection */ .MX)(report));
    const results = {
        score: report.score,
        execution_time: Math.ceil(report.seconds),
        output: (0,_check_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plainText */ .wh)(overview),
        // The default at this level would read a student's text as HTML.
        output_format: "text",
        tests: report.tasks.flatMap((task, position) => task.checks.map((check, index) => ({
            number: `${position + 1}.${index + 1}`,
            name: (0,_check_text_js__WEBPACK_IMPORTED_MODULE_0__/* .nameWithBonus */ .dI)(task, check),
            score: check.score,
            max_score: check.bonus ? 0 : check.maxScore,
            status: (0,_score_js__WEBPACK_IMPORTED_MODULE_7__/* .hasPassed */ .Pc)(check) || check.bonus ? "passed" : "failed",
            output: (0,_check_text_js__WEBPACK_IMPORTED_MODULE_0__/* .failureText */ .kY)(task, check),
            output_format: "text",
            visibility: "visible",
        }))),
    };
    return `${JSON.stringify(results, null, 2)}\n`;
}


/***/ }),

/***/ 79437:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ writeText)
/* harmony export */ });
/* harmony import */ var _document_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87707);
/* harmony import */ var _document_spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63593);
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(579);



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
        return [{ text: (0,_document_document_js__WEBPACK_IMPORTED_MODULE_0__/* .textBar */ .Bh)(part.share), width: 10 }];
    const words = [];
    let word = { text: "", width: 0 };
    for (const { text, isCode } of (0,_document_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .spansOf */ .L)(part.text)) {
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
            return (0,_printable_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .RK)(block.text)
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
function writeText(blocks, options) {
    const written = blocks.map((block) => rowsOf(block, options).join("\n"));
    return (0,_printable_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutCommands */ .Df)(written.filter(Boolean).join("\n\n"));
}


/***/ })

};
