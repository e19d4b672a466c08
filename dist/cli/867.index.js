export const id = 867;
export const ids = [867];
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
const MEASURES = [
    { key: "steps", title: "Lines run", format: prose/* formatCount */.B4 },
    { key: "seconds", title: "CPU time", format: prose/* formatSeconds */.Xo },
    { key: "copies", title: "Items copied", format: prose/* formatCount */.B4 },
    { key: "scans", title: "Items gone through", format: prose/* formatCount */.B4 },
    { key: "bytes", title: "Memory filled", format: prose/* formatBytes */.z3 },
];
function growthBlocks(growth) {
    const taken = MEASURES.filter(({ key }) => growth.points.some((point) => point[key] !== undefined));
    return [
        (0,document_document/* paragraph */.FY)(`The work grows like ${(0,wording/* quoted */.TL)(growth.measured)}; the budget allows ${(0,wording/* quoted */.TL)(growth.allowed)}.`),
        { kind: "curve", growth },
        ...(0,document_document/* table */.tp)([figure("Size n"), ...taken.map(({ title }) => figure(title))], growth.points.map((point) => [
            [(0,prose/* formatCount */.B4)(point.n)],
            ...taken.map(({ key, format }) => (0,document_document/* present */.Eb)(point[key] !== undefined && format(point[key]))),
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

/***/ 2113:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ barHtml),
  T: () => (/* binding */ writeHtml)
});

// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(7240);
// EXTERNAL MODULE: ./.compiled/report/html/escape.js
var html_escape = __webpack_require__(2045);
;// CONCATENATED MODULE: ./.compiled/report/html/curve.js


const CLASSES = new Map([
    ["1", () => 1],
    ["log n", (n) => Math.log(Math.max(n, 2))],
    ["n", (n) => n],
    ["n log n", (n) => n * Math.log(Math.max(n, 2))],
    ["n^2", (n) => n ** 2],
    ["n^3", (n) => n ** 3],
]);
const COUNTS = { copies: "items copied", scans: "items gone through", bytes: "memory filled" };
const [RIGHT, TOP, BOTTOM] = [350, 12, 180];
const DIGIT_WIDTH = 8;
/** As multiples of the first, so that lines, seconds and the budget share one axis. */
function relative(points) {
    const known = points.filter((point) => point[0] >= 0 && (point[1] ?? 0) > 0);
    return known.length < 2 ? [] : known.map(([n, work]) => [n, work / (known[0]?.[1] ?? 1)]);
}
/** A round step that gives two to five ticks. */
function ticksUpTo(most) {
    const power = 10 ** Math.floor(Math.log10(Math.max(most / 2, 1)));
    const step = power * ([5, 2, 1].find((factor) => power * factor <= most / 2) ?? 1);
    return [0, 1, 2, 3, 4, 5].map((index) => index * step).filter((tick) => tick <= most);
}
/** The measured work against the size, beside the growth that the budget allows. */
function curveHtml({ allowed, measured, points }) {
    // These are counted at the largest sizes only, and all curves must start from the same size.
    const having = (key) => points.filter((point) => point[key]);
    const count = ["copies", "scans", "bytes"].find((key) => having(key).length > 1);
    const sizes = (count ? having(count) : points).slice(0, 50);
    const series = [
        {
            name: "allowed",
            label: `┅ budget: ${allowed}`,
            points: relative(sizes.map(({ n }) => [n, CLASSES.get(allowed)?.(n)])),
        },
        { name: "steps", label: "● lines run", points: relative(sizes.map(({ n, steps }) => [n, steps])) },
        { name: "seconds", label: "● CPU time", points: relative(sizes.map(({ n, seconds }) => [n, seconds])) },
        ...(count
            ? [
                {
                    name: count,
                    label: `● ${COUNTS[count]}`,
                    points: relative(sizes.map((point) => [point.n, point[count]])),
                },
            ]
            : []),
    ].filter((one) => one.points.length > 0);
    const all = series.flatMap((one) => one.points);
    const widest = Math.max(...all.map(([n]) => n), 1);
    const highest = Math.max(...all.map(([, work]) => work), 2);
    if (all.length === 0 || !Number.isFinite(highest))
        return "";
    const left = 20 + DIGIT_WIDTH * Math.min((0,prose/* formatCount */.B4)(Math.round(highest)).length, 15);
    const x = (n) => Math.round(left + ((RIGHT - left) * n) / widest);
    const y = (work) => Math.round(BOTTOM - ((BOTTOM - TOP) * work) / highest);
    const shapes = [
        ...ticksUpTo(highest).flatMap((work) => [
            `<line x1="${left}" x2="${RIGHT}" y1="${y(work)}" y2="${y(work)}"/>`,
            `<text x="${left - 6}" y="${y(work) + 4}" text-anchor="end">${(0,prose/* formatCount */.B4)(work)}×</text>`,
        ]),
        ...ticksUpTo(widest).map((n) => `<text x="${x(n)}" y="${BOTTOM + 18}" text-anchor="middle">${(0,prose/* formatCount */.B4)(n)}</text>`),
        `<text x="${(left + RIGHT) / 2}" y="${BOTTOM + 36}" text-anchor="middle">size n</text>`,
        ...series.map(({ name, points }) => {
            const line = `<polyline points="${points.map(([n, work]) => `${x(n)},${y(work)}`).join(" ")}"/>`;
            const dots = name === "allowed" ? [] : points.map(([n, work]) => `<circle cx="${x(n)}" cy="${y(work)}" r="3"/>`);
            return `<g class="${name}">${line}${dots.join("")}</g>`;
        }),
    ];
    const label = (0,html_escape/* escapeHtml */.ZD)(`Growth curve: ${measured} measured, ${allowed} allowed`);
    const legend = series.map(({ name, label }) => `<span class="${name}">${(0,html_escape/* escapeHtml */.ZD)(label)}</span>`);
    return `<figure><svg class="curve" viewBox="0 0 384 222" role="img" aria-label="${label}">${shapes.join("")}</svg>
<figcaption>Work as a multiple of that at the smallest size shown.<br>${legend.join(" &nbsp; ")}</figcaption></figure>`;
}

;// CONCATENATED MODULE: ./.compiled/report/html/blocks.js


function barHtml(share) {
    const width = Math.round(Math.min(Math.max(share, 0), 1) * 100);
    return `<svg class="bar" aria-hidden="true"><rect width="${width}%" height="100%"/></svg>`;
}
function inlineHtml(part, anchors) {
    if (typeof part === "string")
        return (0,html_escape/* proseHtml */.pA)(part);
    if ("share" in part)
        return barHtml(part.share);
    const id = part.place && anchors?.(part.place);
    if (id)
        return `<a href="#${id}">${(0,html_escape/* proseHtml */.pA)(part.text)}</a>`;
    return part.style ? `<span class="${part.style}">${(0,html_escape/* proseHtml */.pA)(part.text)}</span>` : (0,html_escape/* proseHtml */.pA)(part.text);
}
function blockHtml(block, anchors) {
    const write = (line) => line.map((part) => inlineHtml(part, anchors)).join(" ");
    switch (block.kind) {
        case "heading":
            return `<h${block.level}>${write(block.line)}</h${block.level}>`;
        case "paragraph":
            return `<p>${write(block.line)}</p>`;
        case "list":
            return `<ul>${block.items.map((item) => `<li>${write(item)}</li>`).join("")}</ul>`;
        case "code": {
            const text = (0,html_escape/* escapeHtml */.ZD)(block.text);
            const marked = () => text.replace(/^\+.*/gm, "<ins>$&</ins>").replace(/^-.*/gm, "<del>$&</del>");
            // A browser drops the first line end after `<pre>`.
            return `<pre class="${block.language}">\n${block.language === "diff" ? marked() : text}</pre>`;
        }
        case "table": {
            const row = (tag, cells) => cells
                .map((cell, index) => `<${tag}${block.columns[index]?.numeric ? ' class="numeric"' : ""}>${write(cell)}</${tag}>`)
                .join("");
            const titles = block.columns.map(({ title }) => [title]);
            const rows = [row("th", titles), ...block.rows.map((cells) => row("td", cells))];
            return `<div class="scroll"><table>${rows.map((cells) => `<tr>${cells}</tr>`).join("")}</table></div>`;
        }
        case "card":
            return `<section class="card"><p>${write(block.line)}</p>\n${writeHtml(block.blocks, anchors)}</section>`;
        case "fold": {
            const open = block.blocks.some(({ kind }) => kind === "curve") ? " open" : "";
            return `<details${open}><summary>${write(block.line)}</summary>\n${writeHtml(block.blocks, anchors)}</details>`;
        }
        case "curve":
            return curveHtml(block.growth);
    }
}
function writeHtml(blocks, anchors) {
    return blocks.map((block) => blockHtml(block, anchors)).join("\n");
}


/***/ }),

/***/ 2045:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZD: () => (/* binding */ escapeHtml),
/* harmony export */   fk: () => (/* binding */ spansHtml),
/* harmony export */   pA: () => (/* binding */ proseHtml)
/* harmony export */ });
/* harmony import */ var _document_spans_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3593);
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(579);


const ENTITIES = {
    "&": "&amp;",
    "<": "&lt;",
    ">": "&gt;",
    '"': "&quot;",
    "'": "&#39;",
};
/** Safe as the text of an element or a quoted attribute, in HTML and in XML. */
function escapeHtml(text) {
    return (0,_printable_js__WEBPACK_IMPORTED_MODULE_1__/* .visible */ .RK)(text).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}
function spansHtml(spans) {
    return spans
        .map(({ text, isCode }) => (isCode ? `<code>${escapeHtml(text)}</code>` : escapeHtml(text)))
        .join("");
}
function proseHtml(prose) {
    return spansHtml((0,_document_spans_js__WEBPACK_IMPORTED_MODULE_0__/* .spansOf */ .L)(prose));
}


/***/ }),

/***/ 4711:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ reportFragment)
});

// EXTERNAL MODULE: ./.compiled/report/document/describe.js + 1 modules
var describe = __webpack_require__(9416);
// EXTERNAL MODULE: ./.compiled/report/html/blocks.js + 1 modules
var html_blocks = __webpack_require__(2113);
// EXTERNAL MODULE: ./.compiled/report/html/escape.js
var html_escape = __webpack_require__(2045);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(7240);
// EXTERNAL MODULE: ./.compiled/report/document/wording.js
var wording = __webpack_require__(5520);
// EXTERNAL MODULE: ./.compiled/report/problems.js
var report_problems = __webpack_require__(9266);
// EXTERNAL MODULE: ./.compiled/report/score.js
var score = __webpack_require__(5610);
;// CONCATENATED MODULE: ./.compiled/report/html/heat-map.js





const MOST_LINES = 5000;
const keyOf = ({ file, cell, line }) => JSON.stringify([file, cell, line]);
/** A line's largest share of any one run, so that a slow check does not outshine the others. */
function heatOf(report) {
    const heat = new Map();
    const lines = [
        ...report.files.flatMap(({ usage }) => usage.hotLines),
        ...(0,score/* checksOf */.tg)(report).flatMap(({ profile, usage }) => profile?.lines ?? usage?.hotLines ?? []),
    ];
    for (const line of lines)
        heat.set(keyOf(line), Math.max(heat.get(keyOf(line)) ?? 0, line.share));
    return heat;
}
function failingLines(report) {
    const problems = (0,report_problems/* problemsOf */.GW)(report);
    const told = [...problems.map(([first]) => first.feedback), ...(0,report_problems/* untoldCells */.u2)(report, problems)];
    return new Set(told.flatMap((feedback) => (feedback?.place ? keyOf(feedback.place) : [])));
}
/** The student's code, each line coloured by its time, and the ids by which the feedback links to it. */
function heatMap(report, sources) {
    const [heat, failing] = [heatOf(report), failingLines(report)];
    const ids = new Map();
    const idOf = (place) => {
        const id = `code-${ids.size}`;
        ids.set(keyOf(place), id);
        return id;
    };
    const rowOf = (place, text) => {
        const share = heat.get(keyOf(place));
        const level = [0.005, 0.1, 0.25, 0.5].filter((least) => (share ?? 0) >= least).length;
        const mark = failing.has(keyOf(place)) ? '<span class="bad">✗</span> ' : "";
        const cells = [
            heat.size > 0 ? `<td class="numeric">${share ? (0,html_escape/* escapeHtml */.ZD)((0,wording/* percentWords */.XU)(share)) : ""}</td>` : "",
            `<td class="numeric">${mark}${place.line}</td>`,
            `<td>${(0,html_escape/* escapeHtml */.ZD)((0,prose/* shorten */.ml)(text, 500))}</td>`,
        ];
        return `<tr id="${idOf(place)}"${level ? ` class="heat-${level}"` : ""}>${cells.join("")}</tr>`;
    };
    const listings = sources
        .filter(({ text }) => text.trim())
        .map(({ file, cell, text }) => {
        const lines = text.trimEnd().split(/\r\n?|\n/);
        const rows = lines
            .slice(0, MOST_LINES)
            .map((line, index) => rowOf({ file, cell, line: index + 1 }, line));
        const cut = lines.length > MOST_LINES ? `, first ${MOST_LINES} lines` : "";
        const caption = `<figcaption>${(0,html_escape/* proseHtml */.pA)((0,wording/* placeWords */.fp)({ file, cell }))}${cut}</figcaption>`;
        const table = `<div class="scroll"><table class="source">${rows.join("\n")}</table></div>`;
        return `<figure id="${idOf({ file, cell })}">${caption}${table}</figure>`;
    });
    const legend = '<p class="quiet">Colour shows the largest share that a line took of any one run\'s time.</p>';
    return {
        html: listings.length > 0 ? ["<h2>Your code</h2>", heat.size > 0 ? legend : "", ...listings].join("\n") : "",
        anchors: (place) => ids.get(keyOf(place)),
    };
}

;// CONCATENATED MODULE: ./.compiled/report/html/fragment.js




function picturesHtml(pictures) {
    const figures = pictures.map(({ caption, png }) => {
        const image = `<img src="data:image/png;base64,${(0,html_escape/* escapeHtml */.ZD)(png)}" alt="${(0,html_escape/* escapeHtml */.ZD)(caption)}">`;
        return `<figure>${image}<figcaption>${(0,html_escape/* proseHtml */.pA)(caption)}</figcaption></figure>`;
    });
    return figures.length > 0 ? ["<h2>Your plots</h2>", ...figures].join("\n") : "";
}
/** One report's feedback. Without exhibits it has no ids, so a page can hold many. */
function reportFragment(report, exhibits, scope = describe/* FULL */.eW) {
    const { html, anchors } = heatMap(report, exhibits?.sources ?? []);
    const blocks = (0,describe/* describe */.q0)(report, scope);
    const footer = blocks.splice(-1);
    const parts = [(0,html_blocks/* writeHtml */.T)(blocks, anchors), picturesHtml(exhibits?.pictures ?? []), html, (0,html_blocks/* writeHtml */.T)(footer)];
    return parts.filter(Boolean).join("\n");
}


/***/ }),

/***/ 1294:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X: () => (/* binding */ htmlPage)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./.compiled/report/html/escape.js
var html_escape = __webpack_require__(2045);
;// CONCATENATED MODULE: ./.compiled/report/html/styles.js
/** Shared by every page. Nothing is styled by attribute, which the pages' policy forbids. */
const STYLES = `
:root {
  color-scheme: light dark;
  --page: #fff; --panel: #f5f6f8; --text: #1b1f27; --quiet: #586070; --rule: #d8dce3;
  --link: #0b5cc4; --good: #17743a; --bad: #c0262d; --heat: 234 108 0;
  font: 16px/1.5 system-ui, sans-serif;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #12151b; --panel: #1d222b; --text: #e6e9ef; --quiet: #a0a8b7; --rule: #353c49;
    --link: #7db4ff; --good: #5ccb80; --bad: #ff8b87; --heat: 240 130 30;
  }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); overflow-wrap: break-word; }
main { max-width: 54rem; margin: 0 auto; padding: 1rem 1rem 3rem; }
h1 { font-size: 1.6rem; line-height: 1.25; margin: 1rem 0 .25rem; }
h2 { font-size: 1.15rem; margin: 2rem 0 .5rem; }
p, ul, pre, figure, .scroll { margin: .6rem 0; }
ul { padding-left: 1.25rem; }
a { color: var(--link); display: inline-block; max-width: 100%; }
figcaption span { display: inline-block; }
.strong, .good, .bad { font-weight: 600; }
.good { color: var(--good); }
.bad { color: var(--bad); }
.quiet, figcaption, th { color: var(--quiet); }
code, pre, .source { font-family: ui-monospace, Menlo, Consolas, monospace; font-size: .875em; }
code { background: var(--panel); border-radius: 4px; padding: .1em .3em; white-space: pre-wrap; }
pre { background: var(--panel); border-radius: 6px; padding: .6rem .8rem; overflow-x: auto; tab-size: 4; }
pre.python { white-space: pre-wrap; }
ins, del { text-decoration: none; }
ins { color: var(--good); }
del { color: var(--bad); }
.card { border: 1px solid var(--rule); border-left: 4px solid var(--bad); border-radius: 6px; }
.card { margin: .8rem 0; padding: .2rem .9rem; }
details { margin: .3rem 0; }
details > :not(summary) { margin-left: .9rem; }
summary { cursor: pointer; padding: .3rem 0; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
th, td { padding: .3rem .5rem; text-align: left; vertical-align: baseline; border-bottom: 1px solid var(--rule); }
th { font-size: .85rem; font-weight: 600; }
td:first-child { overflow-wrap: anywhere; min-width: 7rem; }
td.numeric { white-space: nowrap; }
.numeric { text-align: right; }
.bar { width: clamp(2.5rem, 10vw, 6rem); height: .6rem; background: var(--rule); border-radius: 2px; }
.bar rect { fill: rgb(var(--heat)); }
img { display: block; max-width: 100%; background: #fff; border: 1px solid var(--rule); border-radius: 6px; }
figcaption { font-size: .9rem; }
.curve { display: block; width: 100%; max-width: 30rem; font-size: 13px; }
.curve text { fill: var(--quiet); }
.curve line { stroke: var(--rule); }
.curve polyline { fill: none; stroke: currentColor; stroke-width: 2; }
.curve circle { fill: currentColor; }
.curve .allowed { stroke-dasharray: 6 4; }
.allowed { color: var(--good); }
.seconds { color: rgb(var(--heat)); }
.steps { color: var(--link); }
.copies, .scans, .bytes { color: var(--bad); }
.source { background: var(--panel); border-radius: 6px; tab-size: 4; }
.source td { border: 0; padding: 0 .5rem; min-width: 0; white-space: pre; }
.source td:first-child { min-width: 3.2em; }
.source td.numeric { width: 1%; color: var(--quiet); user-select: none; }
.source tr { scroll-margin-top: 30vh; }
.source :target { outline: 2px solid var(--link); outline-offset: -2px; }
.heat-1 { background: rgb(var(--heat) / .08); }
.heat-2 { background: rgb(var(--heat) / .16); }
.heat-3 { background: rgb(var(--heat) / .26); }
.heat-4 { background: rgb(var(--heat) / .38); }
@media (max-width: 30rem) {
  :root { font-size: 15px; }
  main { padding-inline: .6rem; }
  .card { padding-inline: .6rem; }
  details > :not(summary) { margin-left: 0; }
  th, td { padding-inline: .3rem; font-size: .85rem; }
}
.source .heat-3 td, .source .heat-4 td { color: var(--text); }
`;

;// CONCATENATED MODULE: ./.compiled/report/html/page.js



function hashOf(source) {
    return `'sha256-${(0,external_node_crypto_.createHash)("sha256").update(source).digest("base64")}'`;
}
/** A page that needs no other file. Its policy lets nothing load, and only `script` run. */
function htmlPage({ title, body, styles = "", script }) {
    const css = STYLES + styles;
    const policy = [
        "default-src 'none'",
        "base-uri 'none'",
        "form-action 'none'",
        "img-src data:",
        `style-src ${hashOf(css)}`,
        ...(script ? [`script-src ${hashOf(script)}`] : []),
    ];
    return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${(0,html_escape/* escapeHtml */.ZD)(title)}</title>
<style>${css}</style>
</head>
<body>
<main>
${body}
</main>${script ? `\n<script>${script}</script>` : ""}
</body>
</html>
`;
}


/***/ })

};
