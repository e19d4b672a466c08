export const id = 630;
export const ids = [630];
export const modules = {

/***/ 8551:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EQ: () => (/* binding */ realLocation),
/* harmony export */   T9: () => (/* binding */ portablePath),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   a5: () => (/* binding */ isAtOrBelow)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);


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

/***/ 7502:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aj: () => (/* binding */ isNotebook),
/* harmony export */   GL: () => (/* binding */ pathOfTarget),
/* harmony export */   Jr: () => (/* binding */ checksIn),
/* harmony export */   MH: () => (/* binding */ isTestCode),
/* harmony export */   _m: () => (/* binding */ isCode),
/* harmony export */   bz: () => (/* binding */ isProtected),
/* harmony export */   iZ: () => (/* binding */ SOLUTION),
/* harmony export */   kH: () => (/* binding */ MISTAKES),
/* harmony export */   qc: () => (/* binding */ expectedFiles)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8551);

/** The instructor's folders beside the manifest. */
const SOLUTION = "solution";
const MISTAKES = "mistakes";
function isNotebook(file) {
    return file.toLowerCase().endsWith(".ipynb");
}
function checksIn({ tasks }) {
    return tasks.flatMap((task) => task.checks);
}
/** The file or folder of a pytest target, without its `::TEST`. */
function pathOfTarget(target) {
    return target.split("::")[0] ?? "";
}
function expectedFiles(check) {
    return ("expect" in check && check.expect.files) || {};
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


/***/ }),

/***/ 7630:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderComment: () => (/* binding */ renderComment)
});

// EXTERNAL MODULE: ./.compiled/base/prose.js
var base_prose = __webpack_require__(7240);
// EXTERNAL MODULE: ./.compiled/report/document/describe.js + 1 modules
var describe = __webpack_require__(9416);
// EXTERNAL MODULE: ./.compiled/report/document/document.js
var document_document = __webpack_require__(7707);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/report/document/spans.js
var document_spans = __webpack_require__(3593);
// EXTERNAL MODULE: ./.compiled/report/html/escape.js
var html_escape = __webpack_require__(2045);
// EXTERNAL MODULE: ./.compiled/report/printable.js
var printable = __webpack_require__(579);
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
    for (const span of (0,document_spans/* spansOf */.L)(prose)) {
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
function urlOf({ file, cell, line }, blobUrl) {
    const parts = (0,printable/* visible */.RK)(file).split("/");
    if (file.length > 500 || /^<.*>$/.test(file) || parts.some((part) => /^\.{0,2}$/.test(part)))
        return undefined;
    const anchor = line && cell === undefined && !(0,manifest/* isNotebook */.Aj)(file) ? `#L${line}` : "";
    return linkTarget(`${blobUrl.replace(/\/$/, "")}/${parts.map(encodeURIComponent).join("/")}${anchor}`);
}
/** Markdown is not read inside `<summary>`, so that one line is written as HTML. */
function inlineOf(part, blobUrl, asHtml) {
    if (typeof part === "string")
        return asHtml ? (0,html_escape/* spansHtml */.fk)(inertSpans(part)) : escapeMarkdown(part);
    if ("share" in part)
        return (0,base_prose/* code */.aY)((0,document_document/* textBar */.Bh)(part.share));
    const text = inlineOf(part.text, blobUrl, asHtml);
    const url = part.url ? linkTarget(part.url) : part.place && blobUrl && urlOf(part.place, blobUrl);
    if (url)
        return asHtml ? `<a href="${(0,html_escape/* escapeHtml */.ZD)(url)}">${text}</a>` : `[${text}](${url})`;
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
            const cells = block.rows.map((row) => row.map((line) => write(line).replaceAll("|", "\\|")));
            const rule = block.columns.map(({ numeric }) => (numeric ? "--:" : ":--"));
            return [block.columns.map(({ title }) => title), rule, ...cells]
                .map((row) => `| ${row.join(" | ")} |`)
                .join("\n");
        }
        case "card":
            return `${write(block.line)}\n\n${writeMarkdown(block.blocks, blobUrl)}`;
        case "fold":
            return `<details><summary>${write(block.line, true)}</summary>\n\n${writeMarkdown(block.blocks, blobUrl)}\n\n</details>`;
        case "curve":
            return "";
    }
}
/** `blobUrl` is the address of the exercise folder at the graded commit. */
function writeMarkdown(blocks, blobUrl) {
    // A rule ends a card. A block quote would grey out the text that matters most.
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
    return (0,document_document/* present */.Eb)(names.length > 0 && (0,document_document/* paragraph */.FY)((0,document_document/* strong */.ko)(label), (0,base_prose/* listedUpTo */.MH)(names, 4)));
}
/** The feedback as GitHub's Markdown. Whatever the report holds, it fits the limit. */
function renderComment(report, options = {}) {
    const { marker, commit, blobUrl, changes, notices = [], limit = LIMIT } = options;
    const graded = (0,document_document/* present */.Eb)(commit && ["Graded commit", { text: (0,base_prose/* code */.aY)(commit.sha.slice(0, 7)), url: commit.url }]);
    const news = (0,document_document/* present */.Eb)(changed("Fixed since last time:", changes?.fixed), changed("Newly broken:", changes?.broken), notices.map((notice) => (0,document_document/* paragraph */.FY)(notice)));
    const write = (blocks) => `${(0,document_document/* present */.Eb)(marker, writeMarkdown(blocks, blobUrl)).join("\n")}\n`;
    const fits = (comment) => Buffer.byteLength(comment) <= limit;
    let blocks = [];
    for (const scope of SCOPES) {
        blocks = (0,describe/* describe */.q0)(report, scope, { graded, news });
        const comment = write(blocks);
        if (fits(comment))
            return comment;
    }
    while (blocks.length > 1 && (blocks.at(-1)?.kind === "heading" || !fits(write(blocks))))
        blocks.pop();
    return write(blocks);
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


/***/ })

};
