export const id = 630;
export const ids = [630];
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

/***/ 7502:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aj: () => (/* binding */ isNotebook),
/* harmony export */   GL: () => (/* binding */ pathOfTarget),
/* harmony export */   Jr: () => (/* binding */ checksIn),
/* harmony export */   _m: () => (/* binding */ isCode),
/* harmony export */   qc: () => (/* binding */ expectedFiles)
/* harmony export */ });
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
