export const id = 8169;
export const ids = [8169];
export const modules = {

/***/ 44011:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ browserScript)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _locations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31655);


/** Modules as one script for a page, by their paths from `src/`. `tsconfig.browser.json` checks these files. */
function browserScript(...paths) {
    const text = paths.map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_locations_js__WEBPACK_IMPORTED_MODULE_1__/* .shippedPath */ .xd)(path), "utf8")).join("\n");
    // A browser hashes the script with `\n` line ends, whatever git has checked out.
    return text.replaceAll("\r\n", "\n").replace(/^import [^;]+;$|^export /gm, "");
}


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

/***/ 48169:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderHtml: () => (/* binding */ renderHtml),
  reportFragment: () => (/* binding */ reportFragment)
});

// EXTERNAL MODULE: ./.compiled/base/browser-script.js
var browser_script = __webpack_require__(44011);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/report/document/describe.js + 1 modules
var describe = __webpack_require__(39416);
// EXTERNAL MODULE: ./.compiled/report/html/blocks.js + 1 modules
var html_blocks = __webpack_require__(2113);
// EXTERNAL MODULE: ./.compiled/report/document/document.js
var document_document = __webpack_require__(87707);
// EXTERNAL MODULE: ./.compiled/report/document/wording.js
var wording = __webpack_require__(95520);
// EXTERNAL MODULE: ./.compiled/report/messages/words.js + 2 modules
var words = __webpack_require__(51655);
// EXTERNAL MODULE: ./.compiled/report/picture-file.js
var picture_file = __webpack_require__(14961);
// EXTERNAL MODULE: ./.compiled/report/html/escape.js
var html_escape = __webpack_require__(22045);
;// CONCATENATED MODULE: ./.compiled/report/html/gallery.js





/** The student's plots. Each is shown once: with the first problem that is about it, or else after the feedback. */
class Gallery {
    #pictures;
    #write;
    /** In the order of the page, which numbers them. */
    #shown = new Set();
    constructor(pictures, write) {
        this.#pictures = pictures;
        this.#write = write;
    }
    #html(picture) {
        const { title, call, place } = picture;
        const isKnown = this.#shown.has(picture);
        const number = [...this.#shown.add(picture)].indexOf(picture) + 1;
        if (isKnown)
            return `<p><a href="#plot-${number}">${(0,html_escape/* htmlWords */.b3)("page/see-plot", { number })}</a></p>`;
        const name = (0,words.words)("page/plot", { number });
        const caption = (0,document_document/* dotted */.Bs)((0,document_document/* strong */.ko)(name), title && (0,wording/* printableCode */.xS)(title), call, place && (0,wording/* placeLink */.aE)(place));
        const { type, data } = (0,picture_file/* pictureFile */.D)(picture);
        const image = `<img src="data:${type};base64,${(0,html_escape/* escapeHtml */.ZD)(data)}" alt="${(0,html_escape/* escapeHtml */.ZD)(title || name)}">`;
        return `<figure id="plot-${number}">${image}<figcaption>${this.#write(caption)}</figcaption></figure>`;
    }
    beside([{ task, check }]) {
        const isAbout = ({ checks }) => checks.some((each) => each.task === task.id && task.checks[each.index] === check);
        return this.#pictures.flatMap((picture) => (isAbout(picture) ? this.#html(picture) : [])).join("\n");
    }
    /** Call it last. */
    others() {
        const hasShown = this.#shown.size > 0;
        const figures = this.#pictures.flatMap((picture) => this.#shown.has(picture) ? [] : this.#html(picture));
        const heading = `<h2>${(0,html_escape/* htmlWords */.b3)(hasShown ? "page/other-plots" : "page/plots")}</h2>`;
        return figures.length > 0 ? [heading, ...figures].join("\n") : "";
    }
}

// EXTERNAL MODULE: ./.compiled/report/problems.js
var report_problems = __webpack_require__(19266);
// EXTERNAL MODULE: ./.compiled/report/score.js
var score = __webpack_require__(5610);
;// CONCATENATED MODULE: ./.compiled/report/html/heat-map.js






const MOST_LINES = 5000;
const keyOf = ({ file, cell, line }) => JSON.stringify([file, cell, line]);
/** A line's largest share of any one run, so that a slow check does not hide the hot lines of the others. */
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
    const reported = [...problems.map(([first]) => first.feedback), ...(0,report_problems/* unreportedCells */.s0)(report, problems)];
    return new Set(reported.flatMap((feedback) => (feedback?.place ? keyOf(feedback.place) : [])));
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
        // In a text notebook, blank lines stand for all that is above the cell.
        const above = cell === undefined ? 0 : text.search(/[^\n]/);
        const lines = text
            .slice(above)
            .trimEnd()
            .split(/\r\n?|\n/);
        const rows = lines
            .slice(0, MOST_LINES)
            .map((line, index) => rowOf({ file, cell, line: above + index + 1 }, line));
        const place = (0,wording/* placeWords */.fp)({ file, cell });
        const title = lines.length > MOST_LINES ? (0,words.words)("page/first-lines", { place, count: MOST_LINES }) : place;
        const caption = `<figcaption>${(0,html_escape/* proseHtml */.pA)(title)}</figcaption>`;
        const table = `<div class="scroll"><table class="source">${rows.join("\n")}</table></div>`;
        return `<figure id="${idOf({ file, cell })}">${caption}${table}</figure>`;
    });
    const legend = `<p class="quiet">${(0,html_escape/* htmlWords */.b3)("page/heat")}</p>`;
    return {
        html: listings.length > 0
            ? [`<h2>${(0,html_escape/* htmlWords */.b3)("page/code")}</h2>`, heat.size > 0 ? legend : "", ...listings].join("\n")
            : "",
        anchors: (place) => ids.get(keyOf(place)),
    };
}

// EXTERNAL MODULE: ./.compiled/report/html/page.js + 1 modules
var page = __webpack_require__(68913);
// EXTERNAL MODULE: ./.compiled/report/html/stepper.js
var stepper = __webpack_require__(77589);
;// CONCATENATED MODULE: ./.compiled/report/html.js










/** One report's feedback. Without exhibits it has no ids, so a page can hold many. */
function reportFragment(report, exhibits, scope = describe/* FULL */.eW) {
    const { html, anchors } = heatMap(report, exhibits?.sources ?? []);
    const blocks = (0,describe/* describe */.q0)(report, scope);
    const footer = blocks.splice(-1);
    const gallery = new Gallery(exhibits?.pictures ?? [], (line) => (0,html_blocks/* lineHtml */.Or)(line, anchors));
    const parts = [
        (0,html_blocks/* writeHtml */.Tn)(blocks, exhibits && { anchors, sources: exhibits.sources, gallery }),
        gallery.others(),
        html,
        (0,html_blocks/* writeHtml */.Tn)(footer),
    ];
    return parts.filter(Boolean).join("\n");
}
/** One self-contained page: the feedback, the student's plots and a heat map of their code. */
function renderHtml(report, exhibits) {
    const title = `${(0,score/* formatScore */.y)(report)} · ${(0,prose/* shorten */.ml)(report.title ?? (0,words.words)("page/title"), 200)}`;
    const body = reportFragment(report, exhibits);
    const hasTrace = (0,score/* checksOf */.tg)(report).some(({ feedback }) => feedback?.trace);
    const script = hasTrace ? (0,browser_script/* browserScript */.W)("report/html/stepper.browser.js") : undefined;
    return (0,page/* htmlPage */.X)({
        title,
        body,
        script,
        language: (0,words/* currentLanguage */.aS)(),
        styles: hasTrace ? stepper/* STEPPER_STYLES */.R : "",
    });
}


/***/ }),

/***/ 2113:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d7: () => (/* binding */ barHtml),
  Or: () => (/* binding */ lineHtml),
  Tn: () => (/* binding */ writeHtml)
});

// EXTERNAL MODULE: ./.compiled/judge/wording.js
var wording = __webpack_require__(66109);
// EXTERNAL MODULE: ./.compiled/run/measure/trend.js
var trend = __webpack_require__(58343);
// EXTERNAL MODULE: ./.compiled/report/check-text.js
var check_text = __webpack_require__(40562);
// EXTERNAL MODULE: ./.compiled/report/document/wording.js
var document_wording = __webpack_require__(95520);
// EXTERNAL MODULE: ./.compiled/report/messages/words.js + 2 modules
var words = __webpack_require__(51655);
// EXTERNAL MODULE: ./.compiled/report/html/escape.js
var html_escape = __webpack_require__(22045);
;// CONCATENATED MODULE: ./.compiled/report/html/curve.js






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
    const growth = Object.hasOwn(trend/* CLASSES */.Nv, allowed) ? trend/* CLASSES */.Nv[allowed] : undefined;
    const series = [
        {
            name: "allowed",
            label: `┅ ${(0,words.words)("curve/allowed", { allowed })}`,
            points: relative(sizes.map(({ n }) => [n, growth?.at(n)])),
        },
        ...["steps", "seconds", ...(count ? [count] : [])].map((measure) => ({
            name: measure,
            label: `● ${(0,words.words)("curve/measure", { measure })}`,
            points: relative(sizes.map((point) => [point.n, point[measure]])),
        })),
    ].filter((one) => one.points.length > 0);
    const all = series.flatMap((one) => one.points);
    const widest = Math.max(...all.map(([n]) => n), 1);
    const highest = Math.max(...all.map(([, work]) => work), 2);
    if (all.length === 0 || !Number.isFinite(highest))
        return "";
    const left = 20 + DIGIT_WIDTH * Math.min((0,document_wording/* countWords */.rj)(Math.round(highest)).length, 15);
    const x = (n) => Math.round(left + ((RIGHT - left) * n) / widest);
    const y = (work) => Math.round(BOTTOM - ((BOTTOM - TOP) * work) / highest);
    const shapes = [
        ...ticksUpTo(highest).flatMap((work) => [
            `<line x1="${left}" x2="${RIGHT}" y1="${y(work)}" y2="${y(work)}"/>`,
            `<text x="${left - 6}" y="${y(work) + 4}" text-anchor="end">${(0,document_wording/* countWords */.rj)(work)}×</text>`,
        ]),
        ...ticksUpTo(widest).map((n) => `<text x="${x(n)}" y="${BOTTOM + 18}" text-anchor="middle">${(0,document_wording/* countWords */.rj)(n)}</text>`),
        `<text x="${(left + RIGHT) / 2}" y="${BOTTOM + 36}" text-anchor="middle">${(0,html_escape/* htmlWords */.b3)("curve/size")}</text>`,
        ...series.map(({ name, points }) => {
            const line = `<polyline points="${points.map(([n, work]) => `${x(n)},${y(work)}`).join(" ")}"/>`;
            const dots = name === "allowed" ? [] : points.map(([n, work]) => `<circle cx="${x(n)}" cy="${y(work)}" r="3"/>`);
            return `<g class="${name}">${line}${dots.join("")}</g>`;
        }),
    ];
    const label = (0,html_escape/* escapeHtml */.ZD)((0,check_text/* plainLine */.h0)((0,words.words)("curve/label", { measured: (0,wording/* growthNoun */.K$)(measured), allowed })));
    const legend = series.map(({ name, label }) => `<span class="${name}">${(0,html_escape/* escapeHtml */.ZD)(label)}</span>`);
    return `<figure><svg class="curve" viewBox="0 0 384 222" role="img" aria-label="${label}">${shapes.join("")}</svg>
<figcaption>${(0,html_escape/* htmlWords */.b3)("curve/caption")}<br>${legend.join(" &nbsp; ")}</figcaption></figure>`;
}

// EXTERNAL MODULE: ./.compiled/report/html/stepper.js
var stepper = __webpack_require__(77589);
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
const lineHtml = (line, anchors) => line.map((part) => inlineHtml(part, anchors)).join(" ");
/** A problem's plots follow its explanation, and come before what is folded away. */
function contentHtml({ blocks, problem }, page) {
    const parts = blocks.map((block) => blockHtml(block, page));
    const plots = problem && page?.gallery.beside(problem);
    const firstFold = blocks.findIndex(({ kind }) => kind === "fold");
    if (plots)
        parts.splice(firstFold < 0 ? parts.length : firstFold, 0, plots);
    return parts.join("\n");
}
function blockHtml(block, page) {
    const write = (line) => lineHtml(line, page?.anchors);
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
            const classOf = (index) => (block.columns[index]?.numeric ? ' class="numeric"' : "");
            const row = (tag, cells) => cells.map((cell, index) => `<${tag}${classOf(index)}>${write(cell)}</${tag}>`).join("");
            const titles = block.columns.map(({ title }) => [title]);
            const rows = [row("th", titles), ...block.rows.map((cells) => row("td", cells))];
            return `<div class="scroll"><table>${rows.map((cells) => `<tr>${cells}</tr>`).join("")}</table></div>`;
        }
        case "card":
            return `<section class="card"><p>${write(block.line)}</p>\n${contentHtml(block, page)}</section>`;
        case "fold": {
            const open = block.blocks.some(({ kind }) => kind === "curve") ? " open" : "";
            return `<details${open}><summary>${write(block.line)}</summary>\n${contentHtml(block, page)}</details>`;
        }
        case "curve":
            return curveHtml(block.growth);
        case "stepper":
            return page ? (0,stepper/* stepperHtml */.H)(block.steps, page.sources) : "";
    }
}
function writeHtml(blocks, page) {
    return blocks.map((block) => blockHtml(block, page)).join("\n");
}


/***/ }),

/***/ 68913:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X: () => (/* binding */ htmlPage)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./.compiled/report/html/escape.js
var html_escape = __webpack_require__(22045);
;// CONCATENATED MODULE: ./.compiled/report/html/styles.js
/** Shared by every page. Nothing is styled by attribute, which the pages' policy forbids. */
const PAGE_STYLES = `
:root {
  color-scheme: light dark;
  --page: #fff; --panel: #f5f6f8; --text: #1b1f27; --quiet: #586070; --rule: #d8dce3;
  --link: #0b5cc4; --good: #17743a; --bad: #c0262d; --heat: 234 108 0;
  font: 16px/1.5 system-ui, sans-serif;
}
@media screen and (prefers-color-scheme: dark) {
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
code, pre, .source, .listing { font-family: ui-monospace, Menlo, Consolas, monospace; font-size: .875em; }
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
.source, .listing { background: var(--panel); border-radius: 6px; tab-size: 4; }
:is(.source, .listing) td { border: 0; padding: 0 .5rem; min-width: 0; white-space: pre; }
:is(.source, .listing) td:first-child { min-width: 3.2em; }
:is(.source, .listing) td.numeric { width: 1%; color: var(--quiet); user-select: none; }
.source tr { scroll-margin-top: 30vh; }
.source :target { outline: 2px solid var(--link); outline-offset: -2px; }
.heat-1 { background: rgb(var(--heat) / .08); }
.heat-2 { background: rgb(var(--heat) / .16); }
.heat-3 { background: rgb(var(--heat) / .26); }
.heat-4 { background: rgb(var(--heat) / .38); }
@media screen and (max-width: 30rem) {
  :root { font-size: 15px; }
  main { padding-inline: .6rem; }
  .card { padding-inline: .6rem; }
  details > :not(summary) { margin-left: 0; }
  th, td { padding-inline: .3rem; font-size: .85rem; }
}
.source .heat-3 td, .source .heat-4 td { color: var(--text); }
/* Paper can neither unfold nor scroll. */
@media print {
  @page { margin: 12mm; }
  :root { color-scheme: light; font-size: 10pt; print-color-adjust: exact; }
  main { max-width: none; padding: 0; }
  details::details-content { content-visibility: visible; }
  summary { list-style: none; }
  .scroll, pre { overflow: visible; }
  pre, :is(.source, .listing) td:not(.numeric) { white-space: pre-wrap; overflow-wrap: anywhere; }
  td:not(.numeric) { overflow-wrap: anywhere; }
  h2, h3, summary, figcaption:first-child { break-after: avoid; }
  tr, figure:has(img, svg) { break-inside: avoid; }
  img { max-height: 11cm; }
  .stepper { display: none; }
  :root .stepper:not([hidden]) + .scroll { display: block; }
}
`;

;// CONCATENATED MODULE: ./.compiled/report/html/page.js



function hashOf(source) {
    return `'sha256-${(0,external_node_crypto_.createHash)("sha256").update(source).digest("base64")}'`;
}
/** A page that needs no other file. Its policy lets nothing load, and only `script` run. */
function htmlPage({ title, body, styles = "", script, language = "en", framesItself }) {
    const css = PAGE_STYLES + styles;
    const policy = [
        "default-src 'none'",
        "base-uri 'none'",
        "form-action 'none'",
        "img-src data:",
        `style-src ${hashOf(css)}`,
        ...(script ? [`script-src ${hashOf(script)}`] : []),
        ...(framesItself ? ["frame-src 'self' file:"] : []),
    ];
    return `<!doctype html>
<html lang="${language}">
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


/***/ }),

/***/ 77589:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ stepperHtml),
/* harmony export */   R: () => (/* binding */ STEPPER_STYLES)
/* harmony export */ });
/* harmony import */ var _judge_failures_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57863);
/* harmony import */ var _document_trace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48009);
/* harmony import */ var _document_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95520);
/* harmony import */ var _messages_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51655);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22045);
// Lets a student step through a trace. Every step is in the page already; the script only chooses one.





const STEPPER_STYLES = `
.stepper:not([hidden]) + .scroll { display: none; }
.stepper .controls { display: flex; gap: .5rem; align-items: center; }
.stepper input { flex: 1; min-width: 0; }
.stepper button { font: inherit; padding: .3rem .8rem; }
.stepper .scroll { position: relative; max-height: 18rem; overflow-y: auto; }
.stepper .current { background: rgb(var(--heat) / .3); }
.stepper .step { min-height: 7.5rem; }
.stepper .grid { width: auto; font: .85em ui-monospace, monospace; }
.stepper .grid :is(td, th) { text-align: right; white-space: pre; }
.stepper mark { color: inherit; background: rgb(var(--heat) / .3); font-weight: bold; padding: .1rem .2rem; }
`;
/** A longer stretch of lines that did not run is left out. */
const MOST_IDLE_LINES = 6;
/** The lines that ran, with those between them where the page has the source. */
function rowsOf(steps, sources) {
    const ran = [...new Map(steps.map((step) => [(0,_judge_failures_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .placeKey */ .r4)(step), step])).values()]
        .filter(({ line }) => line !== undefined)
        .sort((a, b) => a.file.localeCompare(b.file) || (a.cell ?? 0) - (b.cell ?? 0) || (a.line ?? 0) - (b.line ?? 0));
    return ran.flatMap(({ file, cell, line = 0, source = "" }, index) => {
        const lines = sources.find((each) => each.file === file && each.cell === cell)?.text.split(/\r?\n/);
        const before = ran[index - 1];
        const isSamePiece = before?.file === file && before.cell === cell;
        const next = (before?.line ?? 0) + 1;
        const first = lines && isSamePiece && line - next <= MOST_IDLE_LINES ? next : line;
        const rows = Array.from({ length: line - first + 1 }, (_, offset) => ({
            key: (0,_judge_failures_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .placeKey */ .r4)({ file, cell, line: first + offset }),
            label: `${first + offset}`,
            text: lines?.[first + offset - 1] ?? source,
        }));
        const heading = cell === undefined ? `# ${file}` : `# ${(0,_messages_words_js__WEBPACK_IMPORTED_MODULE_3__.words)("noun/cell-number", { cell })}`;
        return isSamePiece ? rows : [{ key: "", label: "", text: heading }, ...rows];
    });
}
const labelled = (label, text) => text && `<p><span class="quiet">${(0,_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .htmlWords */ .b3)(label)}</span> ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .proseHtml */ .pA)(text)}</p>`;
function gridHtml({ name, grid }) {
    if (!grid)
        return "";
    const { columns, labels, cells, marked = [] } = grid;
    const rows = cells.map((texts, row) => {
        const written = texts.map((text, column) => {
            const isMarked = marked.some(([atRow, atColumn]) => atRow === row && atColumn === column);
            return `<td>${isMarked ? `<mark>${(0,_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .escapeHtml */ .ZD)(text)}</mark>` : (0,_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .escapeHtml */ .ZD)(text)}</td>`;
        });
        return `<tr><th>${(0,_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .escapeHtml */ .ZD)(labels[row] ?? "")}</th>${written.join("")}</tr>`;
    });
    const caption = (0,_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .proseHtml */ .pA)((0,_messages_words_js__WEBPACK_IMPORTED_MODULE_3__.words)("steps/table", { name, hasChanged: marked.length > 0 }));
    const titles = columns.map((title) => `<th>${(0,_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .escapeHtml */ .ZD)(title)}</th>`).join("");
    return `<p class="quiet">${caption}</p><div class="scroll"><table class="grid"><tr><td></td>${titles}</tr>${rows.join("")}</table></div>`;
}
function stepperHtml(steps, sources) {
    const rows = rowsOf(steps, sources);
    const panels = steps.map((step, index) => {
        const { event, scope = [], stack = [], variables = [], read = [] } = step;
        const place = event === "gap" ? undefined : (0,_document_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .placeWords */ .fp)(step);
        const position = (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_3__.words)("steps/position", { number: index + 1, count: steps.length, place });
        const row = event === "gap" ? -1 : rows.findIndex(({ key }) => key === (0,_judge_failures_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .placeKey */ .r4)(step));
        return `<div class="step" data-row="${row}" hidden>
<p><span class="quiet">${(0,_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .proseHtml */ .pA)(position)}</span> ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .proseHtml */ .pA)((0,_document_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .whatHappened */ .ez)(step) || (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_3__.words)("steps/runs"))}</p>
${labelled("steps/stack", stack.map(_document_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .printableCode */ .xS).join(" › "))}${labelled("steps/variables", (0,_document_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .variablesText */ .li)(scope))}${[...variables, ...read].map(gridHtml).join("")}</div>`;
    });
    const code = rows.map(({ label, text }) => `<tr><td class="numeric">${label}</td><td>${(0,_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .escapeHtml */ .ZD)(text)}</td></tr>`);
    return `<div class="stepper" hidden>
<div class="scroll"><table class="listing">${code.join("")}</table></div>
<p class="controls"><button type="button" data-move="-1">${(0,_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .htmlWords */ .b3)("steps/back")}</button><input type="range" aria-label="${(0,_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .htmlWords */ .b3)("steps/slider")}" min="0" max="${steps.length - 1}" value="0"><button type="button" data-move="1">${(0,_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .htmlWords */ .b3)("steps/next")}</button></p>
<div aria-live="polite">${panels.join("\n")}</div></div>`;
}


/***/ }),

/***/ 14961:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ pictureFile)
/* harmony export */ });
/* harmony import */ var _html_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22045);

const MARGIN = 12;
const LONGEST_SIDE = 600;
/** About how wide a letter is, as a share of its size. */
const LETTER_WIDTH = 0.65;
/** Tk has these names, and browsers do not. */
const TK_COLOURS = new Map([
    ["navyblue", "navy"],
    ["lightgoldenrod", "#eedd82"],
    ["lightslateblue", "#8470ff"],
    ["violetred", "#d02090"],
]);
/** Tk's shades, such as `red3`, are shown as their plain colour. */
function webColour(tkColour) {
    const name = tkColour.toLowerCase().replace(/[^#\w]/g, "");
    const [, gray] = /^gr[ae]y(\d+)$/.exec(name) ?? [];
    if (gray)
        return `rgb(${gray}%,${gray}%,${gray}%)`;
    if (name.startsWith("#"))
        return name.replace(/^#(..).(..).(..).$|^#(..)..(..)..(..)..$/, "#$1$2$3$4$5$6");
    const plain = name.replace(/\d$/, "");
    return TK_COLOURS.get(plain) ?? (plain || "none");
}
function element({ points, stroke, fill, size, text, anchor }) {
    const paint = `stroke="${webColour(stroke)}" fill="${webColour(fill ?? "")}"`;
    if (text === undefined)
        return `<${fill === undefined ? "polyline" : "polygon"} points="${points.join(" ")}" ${paint} stroke-width="${size}"/>`;
    const [x = 0, y = 0] = points;
    // XML allows no control characters. Tk places text by the bottom of its last line.
    const lines = text.split("\n").map((line) => (0,_html_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeHtml */ .ZD)(line.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ")));
    const rows = lines.map((line, row) => `<tspan x="${x}" y="${y - size * (lines.length - row - 0.8)}">${line}</tspan>`);
    return `<text ${paint} font-size="${size}" text-anchor="${anchor ?? "start"}">${rows.join("")}</text>`;
}
/** Points, x and y by turns, that together enclose the mark. */
function cornersOf({ points, size, text, anchor }) {
    if (text === undefined)
        return [-size / 2, size / 2].flatMap((side) => points.map((each) => each + side));
    const [x = 0, y = 0] = points;
    const lines = text.split("\n");
    const width = Math.max(...lines.map(({ length }) => length)) * size * LETTER_WIDTH;
    const left = x - { start: 0, middle: width / 2, end: width }[anchor ?? "start"];
    return [left, y - size * lines.length, left + width, y];
}
function extent(corners, axis) {
    const places = corners.filter((_, index) => index % 2 === axis);
    const start = places.reduce((least, each) => Math.min(least, each), places[0] ?? 0) - MARGIN;
    return [start, places.reduce((most, each) => Math.max(most, each), start) + MARGIN - start];
}
function svgOf({ background, marks }) {
    const corners = marks.flatMap(cornersOf);
    const [[x, width], [y, height]] = [extent(corners, 0), extent(corners, 1)];
    const scale = Math.min(1, LONGEST_SIDE / Math.max(width, height));
    return [
        `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${x} ${y} ${width} ${height}" width="${width * scale}" height="${height * scale}"`,
        ' stroke-linecap="round" stroke-linejoin="round" fill-rule="evenodd" font-family="sans-serif">',
        `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${webColour(background || "white")}"/>`,
        ...marks.map(element),
        "</svg>",
    ].join("");
}
function pictureFile({ png = "", sketch }) {
    return sketch
        ? { type: "image/svg+xml", data: Buffer.from(svgOf(sketch)).toString("base64") }
        : { type: "image/png", data: png };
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
