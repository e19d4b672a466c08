export const id = 803;
export const ids = [803];
export const modules = {

/***/ 5891:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ whyFailed),
/* harmony export */   X: () => (/* binding */ prepareTrials)
/* harmony export */ });
/* harmony import */ var _check_submission_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(440);
/* harmony import */ var _environment_prepare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8156);
/* harmony import */ var _exercise_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7012);
/* harmony import */ var _temporary_folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6977);




async function prepareTrials(manifest, options) {
    const environment = await (0,_environment_prepare_js__WEBPACK_IMPORTED_MODULE_1__/* .prepareEnvironment */ .z)({ ...options, manifest });
    return (overlay, further) => (0,_temporary_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .inTemporaryFolder */ .P)((folder) => {
        (0,_exercise_files_js__WEBPACK_IMPORTED_MODULE_2__/* .layOut */ .v8)(manifest, folder, overlay);
        return (0,_check_submission_js__WEBPACK_IMPORTED_MODULE_0__/* .checkSubmission */ .j)({ folder, manifest, environment, signal: options.signal, ...further });
    });
}
function whyFailed({ outcome, feedback }) {
    return feedback ? `${outcome}: ${feedback.message}` : outcome;
}


/***/ }),

/***/ 2803:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  verify: () => (/* binding */ verify)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(7240);
// EXTERNAL MODULE: ./.compiled/base/stored.js
var stored = __webpack_require__(9744);
// EXTERNAL MODULE: ./.compiled/manifest/load.js + 8 modules
var load = __webpack_require__(4452);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest_manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/report/comment.js + 1 modules
var comment = __webpack_require__(7630);
// EXTERNAL MODULE: ./.compiled/report/score.js
var report_score = __webpack_require__(5610);
// EXTERNAL MODULE: ./.compiled/authoring/exercise-files.js
var exercise_files = __webpack_require__(7012);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./.compiled/base/files.js
var files = __webpack_require__(8320);
// EXTERNAL MODULE: ./.compiled/manifest/document.js + 2 modules
var manifest_document = __webpack_require__(1518);
// EXTERNAL MODULE: ./.compiled/manifest/mistakes.js
var mistakes = __webpack_require__(7090);
;// CONCATENATED MODULE: ./.compiled/authoring/known-mistakes.js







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
    entry.refuse(`There is no task or check ${(0,mistakes/* quoted */.TL)(entry.text)}. ${(0,mistakes/* didYouMean */.au)(entry.text, known)}`);
    return [];
}
function readStatement(root, manifest) {
    for (const [key, field] of root.fields) {
        if (!KEYS.includes(key))
            field.refuse(`${(0,mistakes/* quoted */.TL)(key)} is not a key here. ${(0,mistakes/* didYouMean */.au)(key, KEYS)}`);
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
    const parent = (0,external_node_path_.join)(manifest.folder, manifest_manifest/* MISTAKES */.kH);
    const entries = (0,external_node_fs_.existsSync)(parent) ? (0,external_node_fs_.readdirSync)(parent, { withFileTypes: true }) : [];
    const names = entries
        .filter((entry) => entry.isDirectory() && !/^(\.|__)/.test(entry.name))
        .map(({ name }) => name);
    const errors = new mistakes/* Mistakes */.So();
    const known = names.sort().flatMap((name) => {
        const path = (0,external_node_path_.join)(parent, name, exercise_files/* STATEMENT */.UM);
        if (!(0,external_node_fs_.existsSync)(path)) {
            errors.add(path, 1, `This file is missing. It states which checks the mistake loses: ${EXAMPLE}.`);
            return [];
        }
        const root = (0,manifest_document/* readDocument */.u)(path, errors);
        if ((0,files/* filesIn */.nG)((0,external_node_path_.join)(parent, name)).length === 1)
            root.refuse("This mistake has no code. Put its files beside this one.");
        return [{ name, ...readStatement(root, manifest) }];
    });
    errors.throwIfAny();
    return known;
}

// EXTERNAL MODULE: ./.compiled/authoring/release/withheld.js
var withheld = __webpack_require__(6682);
// EXTERNAL MODULE: ./.compiled/authoring/trial.js
var authoring_trial = __webpack_require__(5891);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/authoring/release/mentions.js
var mentions = __webpack_require__(7946);
;// CONCATENATED MODULE: ./.compiled/authoring/unprotected.js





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
    const notRead = [...checks.flatMap((check) => Object.keys((0,manifest_manifest/* expectedFiles */.qc)(check))), ...(0,mentions/* pytestPaths */.aB)(checks)];
    const args = checks.flatMap((check) => (check.kind === "run" ? check.args : []));
    return handedOut.filter((file) => (namesFile(text, file) || args.includes(file)) &&
        !(0,manifest_manifest/* isProtected */.bz)(manifest, file) &&
        !(0,mentions/* isStudents */.r3)(manifest, file) &&
        !notRead.some((path) => (0,paths/* isAtOrBelow */.a5)(file, path)));
}

;// CONCATENATED MODULE: ./.compiled/authoring/verify.js












function resultsOf({ unredacted }) {
    return unredacted.tasks.flatMap((task) => task.checks.map((check) => ({ label: labelOf(task, check), check })));
}
/** A cell that fails without costing points still tells of missing data or packages. */
function failedCells({ unredacted }) {
    return unredacted.files.flatMap(({ file, cells = [] }) => cells.flatMap(({ cell, feedback }) => (feedback ? `${file}, cell ${cell}: ${feedback.message}` : [])));
}
async function solutionFinding(trial) {
    let score = "";
    let failed = [];
    for (const run of ["solution", "solution, passed once and run again"]) {
        const checked = await trial(manifest_manifest/* SOLUTION */.iZ);
        const lost = resultsOf(checked).filter(({ check }) => !(0,report_score/* hasPassed */.Pc)(check));
        score = (0,report_score/* formatScore */.y)(checked.unredacted);
        failed = failedCells(checked);
        if (lost.length === 0)
            continue;
        const details = lost.map(({ label, check }) => `${label} (${(0,authoring_trial/* whyFailed */.K)(check)})`);
        return { level: "failure", summary: `${run}: ${score}, but it must pass every check`, details };
    }
    const summary = `solution: ${score}, twice`;
    if (failed.length === 0)
        return { level: "ok", summary, details: [] };
    return {
        level: "warning",
        summary: `${summary}, but with ${(0,prose/* counted */.hS)(failed.length, "failing cell")}`,
        details: failed,
    };
}
function starterFinding(checked) {
    const { score, maxScore } = checked.unredacted;
    const results = resultsOf(checked);
    const passed = results.filter(({ check }) => (0,report_score/* hasPassed */.Pc)(check) || check.score > 0);
    const details = passed.map(({ label, check }) => ((0,report_score/* hasPassed */.Pc)(check) ? label : `${label} (in part)`));
    const summary = `starter: ${(0,report_score/* formatScore */.y)(checked.unredacted)}`;
    if (maxScore > 0 ? (0,report_score/* samePoints */.qi)(score, maxScore) : passed.length === results.length) {
        return { level: "failure", summary: `${summary}, full marks for no work`, details };
    }
    if (passed.length === 0)
        return { level: "ok", summary, details };
    return {
        level: "warning",
        summary: `${summary}; it already passes ${(0,prose/* counted */.hS)(passed.length, "check")}`,
        details,
    };
}
function mistakeFinding({ name, about, loses }, checked) {
    const details = resultsOf(checked).flatMap(({ label, check }) => {
        if ((0,report_score/* hasPassed */.Pc)(check))
            return loses.has(label) ? [`passes, but should lose: ${label}`] : [];
        return loses.has(label) ? [] : [`also loses: ${label} (${(0,authoring_trial/* whyFailed */.K)(check)})`];
    });
    const summary = `${manifest_manifest/* MISTAKES */.kH}/${name}: ${(0,report_score/* formatScore */.y)(checked.unredacted)}`;
    if (details.length === 0)
        return { level: "ok", summary: `${summary}, as stated`, details };
    return { level: "failure", summary: `${summary}, not as stated${about && ` (${about})`}`, details };
}
/** Tries the solution, the starter and each known mistake, and tells of each as soon as it has run. */
async function* verify(folder, options) {
    const { manifest } = await (0,load/* readManifest */.W)({ folder });
    (0,exercise_files/* requireSolution */.$E)(manifest);
    const mistakes = readKnownMistakes(manifest);
    const { handedOut, warnings } = await (0,withheld/* selectFiles */.AL)(manifest);
    for (const summary of warnings)
        yield { level: "failure", summary, details: [] };
    const inputs = unprotectedInputs(manifest, handedOut);
    if (inputs.length > 0) {
        const summary = "`grade` would take these from each submission, where they may be edited or absent. List them under `protected`.";
        yield { level: "warning", summary, details: inputs };
    }
    const trial = await (0,authoring_trial/* prepareTrials */.X)(manifest, options);
    async function commented(overlay) {
        const checked = await trial(overlay);
        if (options.comments) {
            const path = (0,external_node_path_.join)(options.comments, (0,external_node_path_.basename)(manifest.folder), `${overlay ?? "starter"}.md`);
            (0,stored/* writeAtomically */.vK)(path, (0,comment.renderComment)(checked.report));
        }
        return checked;
    }
    yield await solutionFinding(trial);
    yield starterFinding(await commented());
    for (const mistake of mistakes)
        yield mistakeFinding(mistake, await commented(`${manifest_manifest/* MISTAKES */.kH}/${mistake.name}`));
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
