export const id = 444;
export const ids = [444];
export const modules = {

/***/ 20444:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  markingPage: () => (/* binding */ markingPage)
});

// EXTERNAL MODULE: ./.compiled/base/browser-script.js
var browser_script = __webpack_require__(44011);
// EXTERNAL MODULE: ./.compiled/base/stored.js
var stored = __webpack_require__(29744);
// EXTERNAL MODULE: ./.compiled/report/document/abridge.js
var abridge = __webpack_require__(45642);
// EXTERNAL MODULE: ./.compiled/report/document/failure.js
var document_failure = __webpack_require__(90026);
// EXTERNAL MODULE: ./.compiled/report/html/blocks.js + 1 modules
var blocks = __webpack_require__(2113);
// EXTERNAL MODULE: ./.compiled/report/html/escape.js
var html_escape = __webpack_require__(22045);
// EXTERNAL MODULE: ./.compiled/report/html/page.js + 1 modules
var html_page = __webpack_require__(68913);
// EXTERNAL MODULE: ./.compiled/report/printable.js
var printable = __webpack_require__(579);
// EXTERNAL MODULE: ./.compiled/report/problems.js
var problems = __webpack_require__(19266);
// EXTERNAL MODULE: ./.compiled/cohort/group-marks.js
var group_marks = __webpack_require__(59963);
// EXTERNAL MODULE: ./.compiled/cohort/marking/marks.browser.js
var marks_browser = __webpack_require__(27563);
;// CONCATENATED MODULE: ./.compiled/cohort/marking/page-layout.js
/** Where the page's title goes. */
const TITLE_PLACE = "<!--title-->";
const KEYS = [
    ["Enter", "next unmarked"],
    ["m", "maximum, and next"],
    ["↓ ↑", "next, previous"],
    ["n p", "other question"],
    ["Tab", "write a comment"],
    ["a … i", "tick, or reuse"],
    ["+", "new rubric item"],
    ["Space", "scroll the answer"],
    ["x", "mark one by one"],
    ["/", "search"],
    ["v", "hide names"],
    ["s l", "save, load"],
    ["Ctrl+Z", "undo"],
    ["Esc", "back to the points"],
];
const keyList = KEYS.map(([keys = "", what]) => `<div><dt>${keys.replace(/[^\s…]+/g, "<kbd>$&</kbd>")}</dt><dd>${what}</dd></div>`);
/** The parts of the marking page, which its script fills. */
const MARKING_LAYOUT = `<header>
<h1>${TITLE_PLACE}</h1><select id="questions" aria-label="Question"></select>
<span class="tools"><button id="undo">Undo</button><button id="open-others" hidden></button>
<button id="open-share"></button>
<button id="load">Load marks</button><input type="file" id="file" accept=".csv,.txt,.tsv" multiple hidden>
<button id="save"></button></span>
</header>
<p id="message" role="status"></p>
<nav aria-label="Answers">
<input type="search" id="search" placeholder="Search names, text, marks" aria-label="Search names, answers and marks">
<p id="filter" hidden><span id="found"></span> <button id="show-all">Show all</button></p>
<ol id="list" tabindex="-1"></ol>
<label><input type="checkbox" id="anonymous"> Hide names</label>
</nav>
<section id="reading" aria-label="The answer" tabindex="-1"><h2 id="who"></h2><div id="answer"></div></section>
<aside>
<h2 id="asked"></h2>
<p id="warning" class="bad"></p>
<div id="rivals" class="choices" role="group" aria-label="Marks to choose from"></div>
<p><label for="points">Points</label> <input id="points" inputmode="decimal" autocomplete="off" aria-describedby="error"> <span id="most"></span>
<button id="next" tabindex="-1">Next</button></p>
<p id="error" class="bad" role="alert"></p>
<p id="origin" class="quiet"></p>
<textarea id="comment" rows="2" placeholder="Comment for the student" aria-label="Comment for the student"></textarea>
<div id="rubric" class="choices" role="group" aria-label="Rubric"></div>
<div id="reusable" class="choices" role="group" aria-label="Comments to reuse"></div>
<div id="guide"></div>
<dl>${keyList.join("")}</dl>
</aside>
<dialog id="share" aria-label="Your name and share"><form method="dialog">
<p><label>Your name, which each of your marks bears<br><input id="marker" autocomplete="off"></label></p>
<fieldset id="my-questions"></fieldset>
<p><label>Your part of the class: <input id="my-part" type="number" min="1" required></label>
<label>of <input id="parts" type="number" min="1" max="99" required></label></p>
<p id="my-students" class="quiet"></p>
<button>Done</button></form></dialog>
<dialog id="item" aria-label="Rubric item"><form method="dialog">
<p><label>What the student reads<br><input id="item-text" autocomplete="off" required pattern=".*\\S.*"></label></p>
<p><label>Points, such as -1 for a deduction<br><input id="item-points" autocomplete="off" required pattern="[+\\-−]?(\\d+[.,]?\\d*|[.,]\\d+)"></label></p>
<p id="item-reach" class="quiet"></p>
<button value="keep">Keep</button> <button formnovalidate>Cancel</button></form></dialog>
<dialog id="others" aria-label="Other marks"><div id="other-marks"></div><form method="dialog"><button>Close</button></form></dialog>`;

// EXTERNAL MODULE: ./node_modules/markdown-it/dist/markdown-it.mjs + 7 modules
var markdown_it = __webpack_require__(9702);
// EXTERNAL MODULE: ./node_modules/temml/dist/temml.mjs
var temml = __webpack_require__(26631);
;// CONCATENATED MODULE: ./.compiled/cohort/marking/render.js
// Answers as HTML. A student's Markdown gives formatting and formulas, and never a tag, a link or a request.




const markdown = new markdown_it/* default */.A({ html: false }).disable(["link", "autolink", "image", "reference"]);
// The name of a code block's language would become an attribute.
markdown.renderer.rules.fence = (tokens, index) => `<pre>\n${(0,html_escape/* escapeHtml */.ZD)(tokens[index]?.content ?? "")}</pre>`;
/** Code and `\$` come first, so that they hide the dollars within them. `$5 or $6` is no formula. */
const FORMULA = new RegExp([
    /(?<!`)(?<ticks>`+)(?!`)[\s\S]{1,20000}?\k<ticks>|\\[$\\]/,
    /\$\$(?<block>[\s\S]{1,5000}?)\$\$/,
    /\\\[(?<bracketed>[\s\S]{1,5000}?)\\\]/,
    /(?<environment>\\begin\{(?<name>[a-z]+\*?)\}[\s\S]{1,5000}?\\end\{\k<name>\})/,
    /\\\((?<enclosed>.{1,1000}?)\\\)/,
    /\$(?!\d[^$\\^_=]*\s\$)(?<inline>(?:\\.|[^$`\\\n]|\n(?!\n)){1,1000})\$(?!\d)/,
]
    .map(({ source }) => source)
    .join("|"), "g");
/** A private character that keeps a formula's place while Markdown is read. */
const PLACE = "\ue000";
const MOST_FORMULAS = 2000;
function formulaHtml(written, tex, displayMode) {
    try {
        return temml/* default */.A.renderToString(tex, {
            displayMode,
            throwOnError: true,
            trust: false,
            maxExpand: 1000,
            maxSize: [20, 300],
        });
    }
    catch {
        return `<code>${(0,html_escape/* escapeHtml */.ZD)(written)}</code>`;
    }
}
function markdownHtml(text) {
    const formulas = [];
    const withPlaces = (0,printable/* visible */.RK)(text.replaceAll(PLACE, "")).replace(FORMULA, (written, ...rest) => {
        const { block, bracketed, environment, enclosed, inline } = rest.at(-1);
        const [displayed, inLine] = [block ?? bracketed ?? environment, enclosed ?? inline];
        const tex = displayed ?? inLine;
        if (tex === undefined || formulas.length >= MOST_FORMULAS)
            return written;
        return `${PLACE}${formulas.push(formulaHtml(written, tex, displayed !== undefined)) - 1}${PLACE}`;
    });
    const html = markdown
        .render(withPlaces)
        .replace(new RegExp(`${PLACE}(\\d+)${PLACE}`, "g"), (_, at) => formulas[at] ?? "");
    // The page's policy forbids the attribute `style`, so its script applies these. Ids are the page's own.
    return html.replace(/<[^>]+>/g, (tag) => tag.replace(/ (style|id|href)=/g, " data-$1="));
}
function partHtml(part) {
    if ("data" in part) {
        const address = (0,html_escape/* escapeHtml */.ZD)(`data:${part.type};base64,${part.data}`);
        if (part.kind === "image")
            return `<img src="${address}" alt="A picture in the answer">`;
        return `<p><a href="${address}" download="answer.pdf">Open the PDF</a> <kbd>o</kbd></p>`;
    }
    if (part.kind === "markdown")
        return `<div class="prose">${markdownHtml(part.text)}</div>`;
    if (part.kind === "note")
        return `<p class="quiet remark">${(0,html_escape/* proseHtml */.pA)(part.text)}</p>`;
    return `<pre class="${part.kind}">\n${(0,html_escape/* escapeHtml */.ZD)(part.text)}</pre>`;
}
const partsHtml = (parts) => parts.map(partHtml).join("\n");
/** The page's script numbers the lines, and finds the place of a failure by `data-file` and `data-cell`. */
function codeHtml(code) {
    const remark = (text) => partHtml({ kind: "note", text });
    if (!code)
        return remark("These results do not hold the code. Run `grade` again, or open the submission.");
    const listings = code.sources.map(({ file, cell = "", text }) => {
        const name = (0,html_escape/* escapeHtml */.ZD)(file);
        const heading = `<p class="quiet">${name}${cell && `, cell ${cell}`}</p>`;
        return `${heading}<pre data-file="${name}" data-cell="${cell}">\n${(0,html_escape/* escapeHtml */.ZD)(text)}</pre>`;
    });
    const end = code.isCut ? remark("The code is too long to show in full. Open it in the submission.") : "";
    return listings.join("\n") + end || remark("There is no code to show. Look in the submission.");
}

;// CONCATENATED MODULE: ./.compiled/cohort/marking/styles.js
/** What the marking page adds to the styles of every page. */
const MARKING_STYLES = `
main { max-width: none; height: 100dvh; padding: 0; display: grid; }
main { grid-template: auto auto minmax(0, 1fr) / 16rem minmax(0, 1fr) minmax(21rem, 30%); }
[hidden], :is(#error, #warning, #origin, #rivals, #rubric, #reusable):empty { display: none !important; }
header, #message { grid-column: 1 / -1; margin: 0; border-bottom: 1px solid var(--rule); }
header { display: flex; flex-wrap: wrap; align-items: center; gap: .4rem .8rem; padding: .4rem .6rem; background: var(--panel); }
header h1 { font-size: 1rem; margin: 0; max-width: 14.6rem; }
header h1, #open-share, select { overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
#questions { flex: 1 1 14rem; width: 0; font-weight: 600; }
.tools { display: flex; flex-wrap: wrap; gap: .4rem; font-size: .9rem; }
#open-share { max-width: 16rem; }
#message { padding: .3rem .6rem; font-size: .9rem; background: rgb(var(--heat) / .14); }
#message:empty { padding: 0; border: 0; }
button, input, textarea, select { font: inherit; color: inherit; max-width: 100%; }
button, input, textarea, select { background: var(--page); border: 1px solid var(--rule); border-radius: 6px; padding: .2rem .5rem; }
button { cursor: pointer; }
button:disabled { cursor: default; opacity: .5; }
button.urgent { background: var(--link); border-color: var(--link); color: var(--page); }
:focus-visible { outline: 2px solid var(--link); }
#reading:focus-visible { outline: 0; }
#list, #reading, aside { overflow-y: auto; }
nav { display: flex; flex-direction: column; min-height: 0; font-size: .85rem; border-right: 1px solid var(--rule); }
nav > :not(#list) { margin: .4rem .6rem; }
#list { flex: 1; margin: 0; padding: 0; list-style: none; border-block: 1px solid var(--rule); }
#list li { display: flex; gap: .4rem; padding: .25rem .6rem; cursor: pointer; line-height: 1.3; scroll-margin: 2rem; }
#list li[aria-current=true] { background: var(--panel); box-shadow: inset 3px 0 var(--link); }
#list li span { flex: 1; max-height: 3.9em; overflow: hidden; overflow-wrap: anywhere; }
#list li b:not(.bad) { color: var(--good); }
#list li i { color: var(--quiet); font-style: normal; }
#reading { padding: 0 1.2rem 2rem; }
#who { position: sticky; top: 0; z-index: 1; margin: 0; padding: .4rem 0; font-size: .9rem; color: var(--quiet); background: var(--page); }
#asked { margin: .25rem 0 0; font-size: .9rem; line-height: 1.3; }
#answer { max-width: 52rem; contain: paint; }
pre { white-space: pre-wrap; overflow-wrap: anywhere; }
#answer img { max-height: calc(100dvh - 10rem); cursor: zoom-in; }
#answer img.whole { max-height: none; cursor: zoom-out; }
pre[data-file] { counter-reset: line; margin-top: -.4rem; padding-left: 0; }
pre[data-file] span { display: block; min-height: 1lh; padding-left: 3.2em; position: relative; }
pre[data-file] span::before { counter-increment: line; content: counter(line); position: absolute; left: 0; width: 2.4em; text-align: right; color: var(--quiet); }
.blamed { background: rgb(var(--heat) / .2); }
aside { padding: .2rem .8rem; border-left: 1px solid var(--rule); display: flex; flex-direction: column; }
aside > * { flex: none; }
aside > p { margin: .3rem 0; }
aside label, aside summary { font-weight: 600; }
#origin { margin-top: 0; font-size: .85rem; }
#points { width: 4.5rem; margin: 0 .3rem; font-size: 1.25rem; text-align: right; }
#next { float: right; margin-top: .3rem; }
#comment { resize: vertical; field-sizing: content; min-height: 3.5rem; }
.conflict :is(#comment, #rubric, #reusable) { display: none; }
.choices { margin-top: .3rem; font-size: .9rem; line-height: 1.3; }
.choices div, .choices button { display: flex; align-items: baseline; gap: .35rem; }
.choices button { width: 100%; border: 0; padding: .2rem .3rem; text-align: left; outline-offset: -2px; overflow-wrap: anywhere; }
.choices button:hover { background: var(--panel); }
.choices button[aria-pressed=true] { background: rgb(var(--heat) / .2); box-shadow: inset 3px 0 rgb(var(--heat)); }
.choices :is(.holders, .edit) { flex: none; width: auto; padding-inline: .1rem; font-size: .8rem; color: var(--link); }
#rivals button { border: 1px solid var(--rule); margin-bottom: .3rem; }
#reusable { max-height: 10rem; overflow-y: auto; }
#guide { flex: 1 0 auto; font-size: .9rem; contain: paint; }
#guide details > :not(summary) { margin: 0 0 .4rem; }
dl { display: grid; grid-template-columns: 1fr 1fr; gap: .15rem .5rem; margin: .8rem 0 .4rem; font-size: .78rem; color: var(--quiet); }
dt, dd { display: inline; margin: 0 .3rem 0 0; }
kbd { flex: none; font: .75rem ui-monospace, monospace; border: 1px solid var(--rule); border-radius: 4px; padding: 0 .3rem; background: var(--panel); }
dialog { width: 36rem; color: inherit; background: var(--page); border: 1px solid var(--rule); border-radius: 8px; }
dialog::backdrop { background: rgb(0 0 0 / .4); }
dialog section { margin-bottom: .6rem; padding-bottom: .6rem; border-bottom: 1px solid var(--rule); }
fieldset { border: 1px solid var(--rule); border-radius: 6px; }
fieldset label { display: block; }
#marker, #item-text { width: 100%; }
input[type=number] { width: 4rem; }
.prose { overflow-x: auto; }
.prose > :first-child { margin-top: 0; }
.prose :is(h1, h2, h3) { font-size: 1.1rem; margin: .8rem 0 .3rem; }
.guide p { white-space: pre-wrap; }
hr { border: 0; border-top: 1px solid var(--rule); }
.prose table { width: auto; }
blockquote { margin: .6rem 0; padding-left: .8rem; border-left: 3px solid var(--rule); }
pre.text { white-space: pre-wrap; font: inherit; background: none; padding: 0; }
pre.output { background: none; border-left: 3px solid var(--rule); border-radius: 0; }
.remark { font-style: italic; }
math { font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math", "Noto Sans Math", "DejaVu Math TeX Gyre", math; font-size: 1.1em; }
math[display=block] { margin: .6rem 0; }
.tml-left { text-align: -webkit-left; }
.tml-right { text-align: -webkit-right; }
@media (max-width: 84rem) {
  header h1 { display: none; }
}
@media (max-width: 56rem) {
  main { grid-template: auto auto auto minmax(0, 1fr) fit-content(45%) / minmax(0, 1fr); }
  #asked, dl { display: none; }
  .tools { font-size: .8rem; }
  nav { border: 0; }
  #list { flex: none; max-height: 5.2rem; }
  nav:not(:focus-within) :is(#list, label) { display: none; }
  #reading { padding: 0 .8rem; }
  aside { border-left: 0; border-top: 1px solid var(--rule); }
}
`;

// EXTERNAL MODULE: ./.compiled/cohort/marking/targets.js
var targets = __webpack_require__(40165);
;// CONCATENATED MODULE: ./.compiled/cohort/marking/page.js















const CONTENT = "<!--content-->";
const MODULES = "marks csv places shelf store question view dialogs desk letters files marking";
/** The page holds the failures of a whole class. */
const FAILURE_BOUNDS = { tests: 5, rows: 20, characters: 1000 };
const script = () => (0,browser_script/* browserScript */.W)("report/html/searchable.browser.js", ...MODULES.split(" ").map((name) => `cohort/marking/${name}.browser.js`));
function guideHtml({ guide, prompt, solution }) {
    const fold = (title, html, state = "") => html ? `<details ${state}><summary>${title}</summary>${html}</details>` : "";
    return [
        fold("Guide", guide && `<div class="prose guide">${markdownHtml(guide)}</div>`, "open"),
        fold("Question", prompt && partsHtml(prompt), "open"),
        fold("Your solution", solution && partsHtml(solution)),
    ].join("");
}
function failuresHtml(failures) {
    const cards = failures.slice(0, FAILURE_BOUNDS.tests).map((failure) => ({
        kind: "card",
        line: (0,document_failure/* titleOf */.G)([failure]),
        blocks: (0,document_failure/* problemBlocks */.O)([failure]),
    }));
    return (0,blocks/* writeHtml */.Tn)((0,abridge/* abridge */.p)(cards, FAILURE_BOUNDS));
}
const firstWords = (text = "") => (0,printable/* visible */.RK)(text.slice(0, 200).replace(/^(.{60}).+/su, "$1…")).replace(/\s+/g, " ");
function startOf({ parts, isBlank }) {
    const texts = parts.flatMap((part) => ("text" in part && part.kind !== "note" ? part.text : []));
    return isBlank ? "No answer" : firstWords(texts[0]);
}
/** Results of release 1.1.0 hold only the marks that came of the rows. */
function markRowsOf({ markRows, marks = [] }, targets) {
    return (markRows ??
        marks.map(({ student, task, position, points = "", comment = "", answer = "", others }) => {
            const { check = "" } = targets.find((each) => each.task === task && each.position === position) ?? {};
            const row = { ...marks_browser/* BLANK_ROW */.WR, student, task, check, points: `${points}`, comment, answer, others };
            return (0,marks_browser/* markFromFile */.IW)((0,marks_browser/* withOwnColumnsRead */.gA)(row));
        }));
}
function classOf(run) {
    const enrolled = new Map(run.enrolled?.map((enrolment) => [enrolment.student, enrolment]));
    const all = run.roster.map((student) => enrolled.get(student) ?? { student });
    const groups = [...new Set(all.flatMap(({ group }) => group || []))];
    return {
        students: all.map((each) => ({
            id: each.student,
            name: each.name,
            aliases: (0,group_marks/* ownNamesOf */.gh)(each, run).slice(1),
            group: each.group && `group ${each.group}`,
        })),
        groups: groups.map((group) => ({
            id: `group ${group}`,
            aliases: [group, ...all.flatMap((each) => (each.group === group && each.submission) || [])],
        })),
    };
}
/** Collects the page's data, and the templates that it names. A template costs nothing until it is shown. */
class PageContent {
    #run;
    #targets;
    #questions = [];
    /** For each manual check in the manifest's order, and then for each file. */
    #answers;
    #files;
    #manualCount;
    /** For each task, those of its automatic checks. */
    #failures;
    #written = new Set();
    #pending = [];
    constructor(run) {
        this.#run = run;
        this.#targets = run.tasks.flatMap(targets/* markTargetsOf */.Z);
        this.#files = [...new Set(run.tasks.map(({ file = "" }) => file))];
        for (const { id, title = id, manual = [] } of run.tasks)
            for (const check of manual)
                this.#questions.push({
                    ...this.#heading(id, title, check),
                    answers: this.#questions.length,
                    guide: this.#template(guideHtml(check)),
                    rubric: check.rubric ?? [],
                });
        this.#manualCount = this.#questions.length;
        this.#answers = [...this.#questions, ...this.#files].map(() => []);
        this.#failures = run.tasks.map(({ id, title = id, file = "", checks = [] }) => checks.map((check) => {
            const failures = [];
            const answers = this.#manualCount + this.#files.indexOf(file);
            this.#questions.push({ ...this.#heading(id, title, check), answers, failures });
            return failures;
        }));
    }
    #heading(task, title, { name, position, points }) {
        const { check = "" } = this.#targets.find((each) => each.task === task && each.position === position) ?? {};
        return { task, check, title: name === title ? title : `${title}: ${name}`, points };
    }
    /** The id of a template with this content. An answer without a digest gets one of its own. */
    #template(html, digest = "") {
        const id = `t${(0,stored/* digestOf */.ol)([digest, html]).slice(0, 12)}`;
        if (!this.#written.has(id))
            this.#pending.push(`<template id="${(0,html_escape/* escapeHtml */.ZD)(id)}">${html}</template>\n`);
        this.#written.add(id);
        return id;
    }
    #codeAnswer(student, code) {
        const template = this.#template(codeHtml(code), code?.digest ?? this.#written.size);
        const start = firstWords(code?.sources[0]?.text);
        return { student, template, digest: code?.digest ?? "", start, isBlank: !start || undefined };
    }
    add({ student, shown = {} }) {
        const { answers = [], code, report, unredacted = report } = shown;
        for (const [index, answer] of answers.entries()) {
            const { digest = "", parts, isBlank } = answer;
            const template = this.#template(partsHtml(parts), digest || this.#written.size);
            this.#answers[index]?.push({ student, template, digest, start: startOf(answer), isBlank });
        }
        if (!unredacted)
            return;
        const codeIn = (file) => code?.find((each) => each.file === file);
        for (const [index, file] of this.#files.entries())
            this.#answers[this.#manualCount + index]?.push(this.#codeAnswer(student, codeIn(file)));
        for (const [at, task] of unredacted.tasks.entries())
            for (const [index, check] of task.checks.entries()) {
                const failures = (0,problems/* failuresOf */.dJ)(task, check);
                if (failures.length === 0)
                    continue;
                const [template, place] = [this.#template(failuresHtml(failures)), failures[0]?.feedback?.place];
                this.#failures[at]?.[index]?.push([student, { template, score: check.score, place }]);
            }
    }
    /** The templates that were added since the last call. */
    takeTemplates() {
        const html = this.#pending.join("");
        this.#pending = [];
        return html;
    }
    get data() {
        const { title = "", tasks } = this.#run;
        const data = {
            title,
            ...classOf(this.#run),
            tasks: tasks.map((task) => ({ id: task.id, aliases: task.title ? [task.title] : [] })),
            targets: this.#targets,
            questions: this.#questions,
            answers: this.#answers,
            marks: markRowsOf(this.#run, this.#targets),
        };
        return { ...data, stamp: (0,stored/* digestOf */.ol)(data) };
    }
}
/** The page for marking by hand, piece by piece. */
function* markingPage(run, grades) {
    const body = MARKING_LAYOUT.replace(TITLE_PLACE, () => (0,html_escape/* proseHtml */.pA)(run.title ?? "Marking")) + CONTENT;
    const title = run.title ? `Marking · ${run.title}` : "Marking";
    const page = (0,html_page/* htmlPage */.X)({ title, body, styles: MARKING_STYLES, script: script(), framesItself: true });
    const [start = "", end = ""] = page.split(CONTENT);
    const content = new PageContent(run);
    yield start + content.takeTemplates();
    for (const grade of grades) {
        content.add(grade);
        yield content.takeTemplates();
    }
    const json = JSON.stringify(content.data).replaceAll("<", "\\u003c");
    yield `<script type="application/json" id="data">${json}</script>${end}`;
}


/***/ })

};
