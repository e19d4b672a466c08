export const id = 849;
export const ids = [849];
export const modules = {

/***/ 45642:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ abridge)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97240);
/* harmony import */ var _messages_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51655);
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(579);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87707);
/* harmony import */ var _spans_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63593);





/** Shortens the quoted values first, so that the sentence around them survives. */
function shortProse(prose, most) {
    if (prose.length <= most)
        return prose;
    const spans = (0,_spans_js__WEBPACK_IMPORTED_MODULE_3__/* .spansOf */ .L)((0,_base_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)(prose, 20_000));
    const parts = spans.map(({ text, isCode }) => (isCode ? (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .brief */ .dh)(text, Math.floor(most / 3)) : text));
    return (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)(parts.join(""), most);
}
/** Keeps both ends: output tends to go wrong at its end, a diff at its start. */
function shortListing(text, { characters, rows }) {
    const short = (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)(text, characters * 4);
    const lines = (0,_printable_js__WEBPACK_IMPORTED_MODULE_1__/* .visible */ .RK)(short).split("\n");
    const half = Math.max(Math.floor(rows / 2), 3);
    if (lines.length <= half * 2 + 1)
        return lines.join("\n");
    const count = (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .mayBeShortened */ .br)(short) ? undefined : lines.length - half * 2;
    return [...lines.slice(0, half), (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_0__.words)("report/lines-left-out", { count }), ...lines.slice(-half)].join("\n");
}
/** The same document within bounds. It is cut before it is written, so never inside markup. */
function abridge(blocks, bounds) {
    const inline = (part) => {
        if (typeof part === "string")
            return shortProse(part, bounds.characters);
        return "text" in part ? { ...part, text: shortProse(part.text, bounds.characters) } : part;
    };
    const line = (parts) => parts.map(inline);
    const rest = ({ length }) => length > bounds.rows ? [[(0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .quiet */ .jQ)((0,_messages_words_js__WEBPACK_IMPORTED_MODULE_0__.words)("report/rows-left-out", { count: length - bounds.rows }))]] : [];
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
            case "stepper":
                return block;
            default:
                return { ...block, line: line(block.line) };
        }
    });
}


/***/ }),

/***/ 8531:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KJ: () => (/* binding */ bonusTitle),
/* harmony export */   Qp: () => (/* binding */ bonusSummary),
/* harmony export */   tb: () => (/* binding */ bonusSection)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _messages_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51655);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5610);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87707);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90026);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95520);
// A bonus that was missed is no failure, so it stands apart from the problems.






function bonusSummary(report) {
    const { score, maxScore } = (0,_score_js__WEBPACK_IMPORTED_MODULE_5__/* .bonusOf */ .tI)(report.tasks);
    const facts = { hasEarned: score > 0, earned: (0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .pointsNoun */ .G1)(score), offered: (0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .pointsNoun */ .G1)(maxScore) };
    return maxScore > 0 && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("bonus/summary", facts);
}
function bonusTitle([{ check, test, feedback }]) {
    return (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .dotted */ .Bs)((0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .strong */ .ko)(`${(0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .signOf */ .rL)("skipped")} ${(0,_score_js__WEBPACK_IMPORTED_MODULE_5__/* .shownName */ .HD)(check)}`), test !== undefined && (0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .printableCode */ .xS)(test), (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("bonus/score", { score: (0,_score_js__WEBPACK_IMPORTED_MODULE_5__/* .formatScore */ .y)(check) }), feedback?.place && (0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .placeLink */ .aE)(feedback.place));
}
function bonusSection(missed, most) {
    const explained = missed.slice(0, most).flatMap(([first, ...alike]) => {
        const others = (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(alike.map((each) => bonusTitle([each])));
        return (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .fold */ .AU)(bonusTitle([first]), [...(0,_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .problemBlocks */ .O)([first]), ...others]);
    });
    return (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .present */ .Eb)(missed.length > 0 && [(0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .heading */ .R_)((0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("bonus/heading")), (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)((0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("bonus/optional"))], explained, (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(missed.slice(most).map(bonusTitle)));
}


/***/ }),

/***/ 87707:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ fold),
/* harmony export */   Bh: () => (/* binding */ textBar),
/* harmony export */   Bs: () => (/* binding */ dotted),
/* harmony export */   Eb: () => (/* binding */ present),
/* harmony export */   FY: () => (/* binding */ paragraph),
/* harmony export */   R_: () => (/* binding */ heading),
/* harmony export */   jQ: () => (/* binding */ quiet),
/* harmony export */   ko: () => (/* binding */ strong),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   tp: () => (/* binding */ table)
/* harmony export */ });
/* harmony import */ var _messages_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51655);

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
const heading = (text) => ({ kind: "heading", level: 2, line: [text] });
function list(items) {
    return items.length > 0 ? [{ kind: "list", items }] : [];
}
/** The first `textColumns` hold text, and the others figures. */
function table(titles, rows, textColumns = 1) {
    const columns = titles.map((id, index) => ({ title: (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_0__.words)(id), numeric: index >= textColumns }));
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

/***/ 71087:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ explanation),
/* harmony export */   c: () => (/* binding */ hintBlocks)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97240);
/* harmony import */ var _judge_failures_cause_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(178);
/* harmony import */ var _judge_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95053);
/* harmony import */ var _messages_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51655);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87707);
/* harmony import */ var _trace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48009);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95520);







/** More lines than fit beside an explanation on a phone. */
const LONG = 8;
function listing(title, text, language = "text") {
    if (!text?.trim())
        return [];
    const block = { kind: "code", language, text: text.replace(/\r?\n$/, "") };
    const lines = block.text.split("\n").length;
    const isLong = lines > (language === "text" ? LONG : LONG * 2) || text.length > 1000;
    const count = !(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .mayBeShortened */ .br)(text) && (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .quiet */ .jQ)((0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("report/line-count", { count: lines }));
    if (isLong)
        return (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .fold */ .AU)((0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .present */ .Eb)(title, count), [block]);
    const label = (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .quiet */ .jQ)(`${title.replace(/:$/, "")}:`);
    // A phone wraps a short line within a sentence, but scrolls a block sideways.
    const isShort = /^\S.{0,100}$/.test(block.text) && block.text === block.text.trim();
    return isShort ? [(0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)(label, (0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .printableCode */ .xS)(block.text))] : [(0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)(label), block];
}
/** A hint may have paragraphs and fenced code. */
function hintBlocks(hint) {
    const parts = hint.split(/^ {0,3}```\w* *\r?$/m, 20).flatMap((part, index) => {
        if (index % 2)
            return [{ kind: "code", language: "python", text: part.replace(/^\n|\r?\n$/g, "") }];
        return part
            .split(/\n\r?\n|\n(?=[-*] |\d\. )/, 20)
            .flatMap((text) => (text.trim() ? (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)(text) : []));
    });
    const [first, ...rest] = parts;
    const label = (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .strong */ .ko)((0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("report/hint"));
    return first?.kind === "paragraph" ? [(0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)(label, first.line), ...rest] : [(0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)(label), ...parts];
}
/** A line's number is enough if the line is in the same file and cell as the `heading`. */
function sourceBlocks(feedback, heading = feedback.place) {
    const { place, blocks = [], details = [], diagnosis = "" } = feedback;
    const source = place?.source?.trim() ?? "";
    const isInBlock = blocks.some(({ text }) => text.split("\n", LONG).some((line) => line.trim() === source));
    // A wrong result points at its function, whose first line is seldom the faulty one.
    const isDefinition = /^(async def|def|class) /.test(source);
    const isQuoted = [...details, diagnosis].some((text) => text.includes((0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .printableCode */ .xS)(source)));
    if (!place || isInBlock || isQuoted)
        return [];
    const label = (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_0__/* .isInSameCell */ .mO)(place, heading)
        ? (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("report/source", { line: place.line || undefined, isDefinition })
        : (0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .placeWords */ .fp)(place);
    return listing(label, source, "python");
}
function frameLines(frame) {
    const name = (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("report/frame", { name: frame.function === "<module>" ? undefined : frame.function });
    const source = frame.source?.trim();
    const variables = (0,_trace_js__WEBPACK_IMPORTED_MODULE_3__/* .variablesText */ .li)(frame.variables);
    const call = (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .present */ .Eb)((0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .dotted */ .Bs)(name, (0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .placeLink */ .aE)(frame), source && (0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .printableCode */ .xS)(source)), variables && (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("report/frame-variables", { variables }));
    return frame.omitted ? [call, [(0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .quiet */ .jQ)((0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("report/recursion", { count: frame.omitted }))]] : [call];
}
/** The innermost variables are always shown; the calls that led there are in a fold. */
function frameBlocks(feedback) {
    const { frames = [], place } = feedback;
    const last = frames.at(-1);
    if (!last || (0,_judge_failures_cause_js__WEBPACK_IMPORTED_MODULE_6__/* .isCausedBy */ .V)(feedback, "stub"))
        return [];
    const isShown = (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameLine */ .r7)(last, place);
    const variables = isShown && (0,_trace_js__WEBPACK_IMPORTED_MODULE_3__/* .variablesText */ .li)(last.variables);
    return (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .present */ .Eb)(variables && (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)((0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .quiet */ .jQ)((0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("report/variables")), variables), (frames.length > 1 || !isShown || !!last.omitted) &&
        (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .fold */ .AU)([(0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("report/calls")], (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(frames.flatMap(frameLines))));
}
/** What ran, what happened, where and what to try; then the evidence. */
function explanation(feedback, { setup, hint } = {}) {
    const last = feedback.frames?.at(-1);
    // The diagnosis may point at an earlier line than the one that raised. Then both are shown.
    const isMoved = last && (feedback.diagnosis || feedback.cause.startsWith("line:")) && !(0,_judge_places_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameLine */ .r7)(last, feedback.place);
    const stopped = isMoved ? { ...feedback, place: last } : feedback;
    const where = [...sourceBlocks(stopped, feedback.place), ...frameBlocks(stopped)];
    // Advice on an exception refers to its line, so the line comes first. Other advice follows the message.
    const wasUnderWay = !!feedback.frames?.length;
    return (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .present */ .Eb)(listing((0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("report/setup"), setup, "python"), (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)(feedback.message), (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)((feedback.details ?? []).map((detail) => [detail])), wasUnderWay && where, feedback.blocks?.slice(0, 10).flatMap(({ title, text, language }) => listing(title, text, language)), feedback.table && [(0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)((0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .quiet */ .jQ)((0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("report/marked-table"))), (0,_trace_js__WEBPACK_IMPORTED_MODULE_3__/* .gridTable */ .Zv)(feedback.table)], feedback.suggestion && (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)(feedback.suggestion), feedback.diagnosis && (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)(feedback.diagnosis), (!wasUnderWay || isMoved) && sourceBlocks(feedback), listing((0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("report/fix"), feedback.fix, "diff"), hint && hintBlocks(hint), (0,_trace_js__WEBPACK_IMPORTED_MODULE_3__/* .traceFold */ .rr)(feedback.trace), listing((0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("report/stdout"), feedback.stdout), listing((0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("report/stderr"), feedback.stderr));
}


/***/ }),

/***/ 90026:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ titleOf),
/* harmony export */   O: () => (/* binding */ problemBlocks)
/* harmony export */ });
/* harmony import */ var _base_groups_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(91059);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(97240);
/* harmony import */ var _judge_failures_cause_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(178);
/* harmony import */ var _judge_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66109);
/* harmony import */ var _messages_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51655);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5610);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87707);
/* harmony import */ var _explanation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71087);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95520);










/** Causes that keep a check from reaching the student's answer at all. */
const UNREAD = ["syntax", "file", "import", "tag"];
function nameOf({ check, test }) {
    return test === undefined ? (0,_score_js__WEBPACK_IMPORTED_MODULE_6__/* .shownName */ .HD)(check) : (0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .printableCode */ .xS)(test);
}
function costOf({ check, test }) {
    if (check.maxScore === 0)
        return "";
    return test === undefined
        ? (0,_score_js__WEBPACK_IMPORTED_MODULE_6__/* .formatScore */ .y)(check)
        : (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_2__.words)("report/part-of", { check: (0,_score_js__WEBPACK_IMPORTED_MODULE_6__/* .shownName */ .HD)(check), score: (0,_score_js__WEBPACK_IMPORTED_MODULE_6__/* .formatScore */ .y)(check) });
}
function failuresNoun(problem) {
    const areTests = problem.every(({ test }) => test !== undefined);
    const kind = problem.every(({ check }) => check.hidden) ? "hidden" : areTests ? "test" : "check";
    const count = areTests ? problem.length : new Set(problem.map(({ check }) => check)).size;
    return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/failures", { kind, count });
}
/** A name for several failures, where the first one's name would mislead. */
function sharedName(problem) {
    const [{ check, feedback }] = problem;
    const failures = failuresNoun(problem);
    if (problem.length === 1)
        return undefined;
    if (check.outcome === "skipped")
        return (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_2__.words)("report/all-skipped", { failures });
    if ((0,_judge_failures_cause_js__WEBPACK_IMPORTED_MODULE_7__/* .isCausedBy */ .V)(feedback, "syntax"))
        return (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_2__.words)("report/syntax-stops", { failures });
    return feedback ? undefined : (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_2__/* .inWords */ .r4)(failures);
}
/** The name, the cost and the place. */
function titleOf(problem) {
    const [first] = problem;
    const { check, feedback, task } = first;
    const isSkipped = check.outcome === "skipped";
    const shared = sharedName(problem);
    const points = (0,_score_js__WEBPACK_IMPORTED_MODULE_6__/* .total */ .X5)(problem.map((failure) => failure.lost));
    const failures = shared ? undefined : failuresNoun(problem);
    const cost = points > 0 ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("report/cost", { points: (0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .pointsNoun */ .G1)(points), failures }) : failures;
    const place = feedback?.place ?? (feedback && task.file && !isSkipped && { file: task.file });
    return (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .dotted */ .Bs)({ text: `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .signOf */ .rL)(check.outcome)} ${shared ?? nameOf(first)}`, style: isSkipped ? "strong" : "bad" }, problem.length === 1
        ? (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .present */ .Eb)(costOf(first), (!feedback || isSkipped) && (0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .outcomeWords */ .wX)(check.outcome))
        : cost && (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_2__/* .inWords */ .r4)(cost), place && (0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .placeLink */ .aE)(place));
}
/** The failures that the title does not name, each with its own hint. */
function membersOf(problem) {
    const [{ check, feedback }] = problem;
    const members = sharedName(problem) ? problem : problem.slice(1);
    // Hints on details do not help while there is no answer yet.
    const isBegun = !(0,_judge_failures_cause_js__WEBPACK_IMPORTED_MODULE_7__/* .isCausedBy */ .V)(feedback, "stub", "missing", ...UNREAD);
    const hints = new Set([check.hint]);
    const items = members.map((failure) => {
        const { hint, outcome } = failure.check;
        const isNew = isBegun && Boolean(hint) && !hints.has(hint);
        hints.add(hint);
        return (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .dotted */ .Bs)(nameOf(failure), costOf(failure), !feedback && (0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .outcomeWords */ .wX)(outcome), isNew && `${(0,_messages_words_js__WEBPACK_IMPORTED_MODULE_2__.words)("report/hint")} ${hint}`);
    });
    if (!feedback || items.length === 0)
        return (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .list */ .p_)(items);
    const title = (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_2__.words)("report/members", { isWhole: members === problem });
    return items.length > 3 ? (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .fold */ .AU)([title], (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .list */ .p_)(items)) : [(0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)((0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .quiet */ .jQ)(`${title}:`)), ...(0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .list */ .p_)(items)];
}
/** Names the later values that are computed from the first failure's. */
function followersOf([first, ...others]) {
    const followers = others.flatMap(({ feedback }) => feedback?.follows ?? []);
    const source = followers.find(({ cause }) => cause === first.feedback?.cause)?.source;
    const names = new Set(followers.map(({ name }) => name).filter((name) => name && name !== source));
    if (!source || names.size === 0)
        return [];
    return [
        (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)((0,_messages_words_js__WEBPACK_IMPORTED_MODULE_2__.words)("report/followers", { names: (0,_judge_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .firstFew */ .Dt)([...names], _base_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY), count: names.size, source })),
    ];
}
/** Each reason, with the checks that wait for it. */
function skippedBlocks(problem) {
    const reasonOf = ({ feedback }) => feedback?.message ?? (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_2__.words)("report/hidden-check-waits");
    return [...(0,_base_groups_js__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$)(problem, reasonOf)].flatMap(([reason, waiting]) => [
        (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)(reason),
        ...(0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .list */ .p_)(problem.length > 1 ? waiting.map((failure) => (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .dotted */ .Bs)(nameOf(failure), costOf(failure))) : []),
    ]);
}
/** The check's setup and hint, if they are relevant to the failure. */
function backgroundOf({ check: { setup, hint }, feedback }) {
    const saysNothing = (0,_judge_failures_cause_js__WEBPACK_IMPORTED_MODULE_7__/* .isCausedBy */ .V)(feedback, ...UNREAD) || /^import \w+(?: as \w+)?\s*$/.test(setup ?? "");
    return { setup: saysNothing ? undefined : setup, hint: (0,_judge_failures_cause_js__WEBPACK_IMPORTED_MODULE_7__/* .isCausedBy */ .V)(feedback, "syntax") ? undefined : hint };
}
function problemBlocks(problem) {
    const [first] = problem;
    const { check, feedback } = first;
    if (check.outcome === "skipped")
        return skippedBlocks(problem);
    if (feedback)
        return [...(0,_explanation_js__WEBPACK_IMPORTED_MODULE_4__/* .explanation */ .Q)(feedback, backgroundOf(first)), ...followersOf(problem), ...membersOf(problem)];
    const advice = (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_2__.words)("report/hidden-check-advice");
    return (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .present */ .Eb)(membersOf(problem), check.hidden && (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)(advice), check.hint && (0,_explanation_js__WEBPACK_IMPORTED_MODULE_4__/* .hintBlocks */ .c)(check.hint));
}


/***/ }),

/***/ 89939:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pr: () => (/* binding */ followThroughRemark),
/* harmony export */   Tu: () => (/* binding */ followThroughSummary),
/* harmony export */   wJ: () => (/* binding */ followThroughSection)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _messages_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51655);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5610);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87707);
/* harmony import */ var _to_do_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50073);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95520);
// The points for answers that are wrong only because another answer is.






/** For the top of the feedback. */
function followThroughSummary(report) {
    const points = (0,_score_js__WEBPACK_IMPORTED_MODULE_5__/* .followThroughPointsOf */ .vw)((0,_score_js__WEBPACK_IMPORTED_MODULE_5__/* .checksOf */ .tg)(report));
    return [points > 0 && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("follow-through/summary", { points: (0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .pointsNoun */ .G1)(points) })];
}
/** For the platforms that show each check alone. */
function followThroughRemark({ followThrough, mayFollowThrough }) {
    return (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .present */ .Eb)(followThrough && (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)((0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("follow-through/earned", { count: 1 })), mayFollowThrough && (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)((0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("follow-through/possible", { count: 1 })));
}
function listing(id, tasks) {
    const isListed = (check) => (id === "earned" ? check.followThrough : check.mayFollowThrough);
    const lineOf = (task, check) => (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .dotted */ .Bs)((0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .strong */ .ko)(task.title ?? task.id), (0,_score_js__WEBPACK_IMPORTED_MODULE_5__/* .shownName */ .HD)(check), check.followThrough && check.maxScore > 0 && (0,_score_js__WEBPACK_IMPORTED_MODULE_5__/* .formatScore */ .y)(check));
    const lines = tasks.flatMap((task) => task.checks.filter(isListed).map((check) => lineOf(task, check)));
    const count = lines.length;
    return (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .present */ .Eb)(count > 0 && (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)((0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)(`follow-through/${id}`, { count })), (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(lines));
}
function followThroughSection(report) {
    const toDo = (0,_to_do_js__WEBPACK_IMPORTED_MODULE_3__/* .tasksToDo */ .X)(report);
    const begun = report.tasks.filter((task) => !toDo.has(task));
    const blocks = [...listing("earned", report.tasks), ...listing("possible", begun)];
    return (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .present */ .Eb)(blocks.length > 0 && (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .heading */ .R_)((0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("follow-through/heading")), blocks);
}


/***/ }),

/***/ 9562:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Xg: () => (/* binding */ marksSummary),
/* harmony export */   i_: () => (/* binding */ manualWords),
/* harmony export */   kM: () => (/* binding */ countsMoreLater),
/* harmony export */   kT: () => (/* binding */ marksSection)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _messages_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51655);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5610);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87707);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95520);
// What a person adds to the checks: marks, comments and a late penalty.





/** Whether the final grade has hidden checks or marks that this run leaves out. */
const countsMoreLater = (report) => report.withheldChecks !== undefined || (0,_score_js__WEBPACK_IMPORTED_MODULE_4__/* .manualChecksOf */ .XK)(report).some(({ status }) => !status);
/** Sentences for the top of the feedback: what the score leaves out, and why it differs from the checks'. */
function marksSummary(report) {
    const manual = (0,_score_js__WEBPACK_IMPORTED_MODULE_4__/* .manualChecksOf */ .XK)(report);
    const questions = (some) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/questions", {
        count: some.length,
        points: (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .pointsNoun */ .G1)((0,_score_js__WEBPACK_IMPORTED_MODULE_4__/* .total */ .X5)(some.map(({ maxScore }) => maxScore))),
    });
    const [uncounted, unmarked] = [manual.filter(({ status }) => !status), manual.filter(_score_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnmarked */ .iv)];
    const marked = manual.filter(({ status, bonus }) => status === "marked" && !bonus);
    const adjustment = (0,_score_js__WEBPACK_IMPORTED_MODULE_4__/* .total */ .X5)(report.tasks.map((task) => task.adjustment ?? 0));
    const { late, withheldChecks: hidden } = report;
    return [
        hidden &&
            (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("later/hidden", {
                count: hidden.count,
                points: (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .pointsNoun */ .G1)(hidden.points),
                bonus: hidden.bonusPoints > 0 ? (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .pointsNoun */ .G1)(hidden.bonusPoints) : undefined,
            }),
        uncounted.length > 0 && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("marks/apart", { questions: questions(uncounted) }),
        uncounted.length > 0 && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("later/marks"),
        !(0,_score_js__WEBPACK_IMPORTED_MODULE_4__/* .samePoints */ .qi)(adjustment, 0) &&
            (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("marks/changed", { points: (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .pointsNoun */ .G1)(Math.abs(adjustment)), isMore: adjustment > 0 }),
        marked.length > 0 &&
            (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("marks/given", { count: marked.length, score: (0,_score_js__WEBPACK_IMPORTED_MODULE_4__/* .formatScore */ .y)((0,_score_js__WEBPACK_IMPORTED_MODULE_4__/* .sumOfPoints */ .Uu)(marked)) }),
        unmarked.length > 0 && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("marks/awaited", { questions: questions(unmarked) }),
        late &&
            (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("marks/late", {
                days: late.days,
                penalty: late.penalty > 0 ? (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .pointsNoun */ .G1)(late.penalty) : undefined,
            }),
    ];
}
/** What a manual check stands at, in a few words. */
function manualWords({ status, score = 0, maxScore, bonus, position }) {
    if (position === _score_js__WEBPACK_IMPORTED_MODULE_4__/* .BONUS_POSITION */ .kK)
        return (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("bonus/given", { points: (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .pointsNoun */ .G1)(score) });
    if (status === "marked")
        return (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .scoreWords */ .gu)({ score, maxScore, bonus });
    return (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)(bonus ? "bonus/open" : "marks/open", { points: (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .pointsNoun */ .G1)(maxScore), status });
}
function commentBlocks(comment = "") {
    return (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(comment.split(/\r?\n/).flatMap((line) => (line.trim() ? [[line]] : [])));
}
function adjustmentWords({ adjustment, ...task }) {
    if (adjustment === undefined)
        return undefined;
    const [score, points] = [(0,_score_js__WEBPACK_IMPORTED_MODULE_4__/* .formatScore */ .y)(task), (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .pointsNoun */ .G1)(Math.abs(adjustment))];
    return (0,_score_js__WEBPACK_IMPORTED_MODULE_4__/* .samePoints */ .qi)(adjustment, 0)
        ? score
        : (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("marks/adjusted", { score, points, isMore: adjustment > 0 });
}
function entriesOf(task) {
    const title = task.title ?? task.id;
    const questions = (task.manual ?? []).map((check) => {
        const name = check.name === title ? title : `${title}: ${(0,_score_js__WEBPACK_IMPORTED_MODULE_4__/* .shownName */ .HD)(check)}`;
        const label = check.status === "marked" ? (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .strong */ .ko)(name) : name;
        return { line: (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .dotted */ .Bs)(label, manualWords(check)), comment: check.comment };
    });
    const own = { line: (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .dotted */ .Bs)((0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .strong */ .ko)(title), adjustmentWords(task)), comment: task.comment };
    return (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .present */ .Eb)(questions, (task.adjustment !== undefined || task.comment !== undefined) && own);
}
function marksSection(report) {
    const entries = report.tasks.flatMap(entriesOf);
    return (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .present */ .Eb)(entries.length > 0 && (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .heading */ .R_)((0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("marks/heading")), entries.some(({ comment }) => comment)
        ? entries.flatMap(({ line, comment }) => [(0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)(...line), ...commentBlocks(comment)])
        : (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(entries.map(({ line }) => line)));
}


/***/ }),

/***/ 63593:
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

/***/ 50073:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ splitOffToDo),
/* harmony export */   X: () => (/* binding */ tasksToDo)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _judge_failures_cause_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(178);
/* harmony import */ var _messages_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51655);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19266);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87707);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95520);
// Tasks that are not begun yet are no mistakes. They get one line each, in place of the same error for each.






const isSkipped = ({ check }) => check.outcome === "skipped";
/** Any other advice on a placeholder or a missing name is about work that is there, such as a misspelt name. */
const NOTHING_WRITTEN = /^(placeholder\/|call\/|missing\/(definition|method|attribute|import)$|$)/;
const isUnwritten = (feedback) => (0,_judge_failures_cause_js__WEBPACK_IMPORTED_MODULE_5__/* .isCausedBy */ .V)(feedback, "stub", "missing") && NOTHING_WRITTEN.test(feedback.rule ?? "");
const failuresIn = (task) => task.checks.flatMap((check) => (check.followThrough || check.bonus ? [] : (0,_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .failuresOf */ .dJ)(task, check)));
/** For each task to do, its first failure that has feedback. */
function tasksToDo({ tasks }) {
    const explained = new Map(tasks.map((task) => [task, failuresIn(task).filter(({ feedback }) => feedback)]));
    const notBegun = tasks.filter((task) => {
        const own = explained.get(task)?.filter((failure) => !isSkipped(failure)) ?? [];
        return own.length > 0 && own.every(({ feedback }) => feedback && isUnwritten(feedback));
    });
    // A starter has placeholders. Names that are only missing may be in the wrong file, or misspelt.
    const hasStub = notBegun.some((task) => explained.get(task)?.some(({ feedback }) => (0,_judge_failures_cause_js__WEBPACK_IMPORTED_MODULE_5__/* .isCausedBy */ .V)(feedback, "stub")));
    const waitsFor = new Set(notBegun.map(({ id }) => `needs ${id}`));
    const toDo = [...explained].flatMap(([task, [first]]) => first && (notBegun.includes(task) || waitsFor.has(first.feedback?.cause ?? ""))
        ? [[task, first]]
        : []);
    return new Map(hasStub && toDo.length > 1 ? toDo : []);
}
function lineFor(task, first) {
    const { place, symptom = "" } = first.feedback ?? {};
    const where = place ?? (task.file && { file: task.file });
    const remark = isSkipped(first) || (0,_judge_failures_cause_js__WEBPACK_IMPORTED_MODULE_5__/* .isCausedBy */ .V)(first.feedback, "missing") ? symptom : "";
    return (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .dotted */ .Bs)((0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .strong */ .ko)(task.title ?? task.id), task.maxScore > 0 && (0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .pointWords */ .sy)(task.maxScore), where && !isSkipped(first) && (0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .placeLink */ .aE)(where), remark && (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .quiet */ .jQ)(remark));
}
/** The section that lists the tasks to do, and the problems that remain beside them. */
function splitOffToDo(report, all) {
    const tasks = tasksToDo(report);
    if (tasks.size === 0)
        return { toDo: [], problems: all };
    const isDone = (task) => task.checks.some(({ bonus }) => !bonus) && failuresIn(task).length === 0;
    const hasMistakes = all.flat().some(({ task, feedback }) => feedback && !tasks.has(task));
    const isUntouched = !hasMistakes && !report.tasks.some(isDone);
    // A student who has finished a task gets the next one in full, with its hint.
    const next = [...tasks.values()].find((first) => !isSkipped(first));
    if (next && !hasMistakes && !isUntouched)
        tasks.delete(next.task);
    const problems = all
        .map((problem) => problem.filter((failure) => !isUntouched && !tasks.has(failure.task)))
        .filter((problem) => problem.length > 0);
    const toDo = (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .present */ .Eb)((0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .heading */ .R_)((0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("report/to-do", { isUntouched })), (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)((0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__/* .inWords */ .r4)([isUntouched && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("report/begin"), (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("report/to-do-advice")])), (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .list */ .p_)([...tasks].map(([task, first]) => lineFor(task, first))));
    return { toDo, problems };
}


/***/ }),

/***/ 48009:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zv: () => (/* binding */ gridTable),
/* harmony export */   ez: () => (/* binding */ whatHappened),
/* harmony export */   li: () => (/* binding */ variablesText),
/* harmony export */   rr: () => (/* binding */ traceFold)
/* harmony export */ });
/* harmony import */ var _messages_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51655);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5610);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87707);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95520);
// The fold that shows what the student's code did, step by step.




/** Of the table. The HTML page steps through the others too. */
const [FIRST_ROWS, LAST_ROWS] = [8, 5];
/** A step gets one mark for each call that it lies within. */
const MOST_NESTING = 5;
const MOST_CELLS = 2;
const variablesText = (variables) => variables.map(({ name, value }) => (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .printableCode */ .xS)(`${name}=${value}`)).join(", ");
/** The text of a table is cut short, and would often hide what changed. */
function changesOf(variable) {
    const { name, value, grid } = variable;
    const { marked = [], labels = [], columns = [], cells = [] } = grid ?? {};
    const isWhole = /^(\[|\(|array)[^…]*$/.test(value);
    if (isWhole || marked.length === 0 || marked.length > MOST_CELLS)
        return [variablesText([variable])];
    return marked.map(([row = 0, column = 0]) => (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_0__.words)("steps/cell", {
        name,
        value: cells[row]?.[column] ?? "",
        row: labels[row] ?? "",
        column: columns[column] ?? "",
    }));
}
function whatHappened(step) {
    const { event, count = 0, value = "", variables = [], printed, source } = step;
    // After `return total`, its value need not be said twice.
    const read = step.read?.filter(({ name }) => source !== `return ${name}`) ?? [];
    const isStopped = event === "raise" && value === "Interrupted";
    return (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .present */ .Eb)(event !== "line" && (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_0__/* .inWords */ .r4)({ id: `steps/${isStopped ? "stopped" : event}`, args: { count, value } }), variables.flatMap(changesOf), printed && (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_0__.words)("steps/prints", { text: printed }), read.length > 0 && (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_0__.words)("steps/read", { variables: variablesText(read) })).join(", ");
}
/** A cell is marked by a sign too, since not every reader sees bold type or colour. */
function gridTable({ columns, labels, cells, marked = [] }) {
    const rows = cells.map((texts, row) => [
        [(0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .quiet */ .jQ)((0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .printableCode */ .xS)(labels[row] ?? ""))],
        ...texts.map((text, column) => {
            const isMarked = marked.some(([atRow, atColumn]) => atRow === row && atColumn === column);
            return [isMarked ? { text: `✗ ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .printableCode */ .xS)(text)}`, style: "bad" } : (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .printableCode */ .xS)(text)];
        }),
    ]);
    const titles = columns.map((title) => ({ title: (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .printableCode */ .xS)(title), numeric: true }));
    return { kind: "table", columns: [{ title: "" }, ...titles], rows };
}
function shortened(steps) {
    if (steps.length <= FIRST_ROWS + LAST_ROWS + 2)
        return steps;
    const isGap = ({ event }) => event === "gap";
    const end = steps.length - LAST_ROWS;
    // A gap that touches the new one becomes a part of it.
    const first = steps.slice(0, FIRST_ROWS).findLastIndex((step) => !isGap(step)) + 1;
    const last = steps.findIndex((step, index) => index >= end && !isGap(step));
    const count = (0,_score_js__WEBPACK_IMPORTED_MODULE_3__/* .total */ .X5)(steps.slice(first, last).map((step) => (isGap(step) ? (step.count ?? 0) : 1)));
    return [...steps.slice(0, first), { file: "", event: "gap", depth: 0, count }, ...steps.slice(last)];
}
function traceFold(steps = []) {
    // A call and its one line say no more than the message does.
    if (steps.filter(({ event }) => event !== "call").length < 2)
        return [];
    const shown = steps.filter(({ event }) => event !== "gap");
    const differ = (key) => new Set(shown.map((step) => step[key])).size > 1;
    const [showsFile, showsCell] = [differ("file"), differ("cell")];
    const rows = shortened(steps).map((step) => {
        const { file, cell, line = 0, source, event } = step;
        if (event === "gap")
            return [[(0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .quiet */ .jQ)(whatHappened(step))], []];
        const where = (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .present */ .Eb)(showsFile && (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .printableCode */ .xS)(file), showsCell && cell !== undefined && (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_0__.words)("noun/cell-number", { cell }), `${showsFile || showsCell ? (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_0__.words)("noun/line-number", { line }) : line}:`);
        const nesting = "›".repeat(Math.max(Math.min(step.depth, MOST_NESTING), 0));
        const code = (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .present */ .Eb)(nesting && (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .quiet */ .jQ)(nesting), (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .quiet */ .jQ)(where.join(", ")), source && (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .printableCode */ .xS)(source));
        return [code, [whatHappened(step)]];
    });
    return (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)([(0,_messages_words_js__WEBPACK_IMPORTED_MODULE_0__.words)("steps/heading")], [{ kind: "stepper", steps }, ...(0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(["column/line", "column/event"], rows, 2)]);
}


/***/ }),

/***/ 95520:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bh: () => (/* binding */ positionWords),
/* harmony export */   G1: () => (/* binding */ pointsNoun),
/* harmony export */   G4: () => (/* binding */ byteWords),
/* harmony export */   XU: () => (/* binding */ percentWords),
/* harmony export */   aE: () => (/* binding */ placeLink),
/* harmony export */   fp: () => (/* binding */ placeWords),
/* harmony export */   gu: () => (/* binding */ scoreWords),
/* harmony export */   rL: () => (/* binding */ signOf),
/* harmony export */   rj: () => (/* binding */ countWords),
/* harmony export */   sy: () => (/* binding */ pointWords),
/* harmony export */   wX: () => (/* binding */ outcomeWords),
/* harmony export */   xS: () => (/* binding */ printableCode)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97240);
/* harmony import */ var _messages_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51655);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5610);




/** A case of a message cannot have a hyphen in its name. */
const outcomeWords = (outcome) => (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("report/outcome", { outcome: outcome.replace(/-(.)/, (_, first) => first.toUpperCase()) });
/** Code from a report, where a string can have any length. */
function printableCode(text) {
    return (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .brief */ .dh)(text, 500);
}
function signOf(outcome) {
    if (outcome === "skipped")
        return "○";
    return outcome === "passed" ? "✓" : "✗";
}
/** `cell 6, line 2`: a place within a file that is already named. */
function positionWords({ cell, line }) {
    return [cell && (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("noun/cell-number", { cell }), line && (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("noun/line-number", { line })]
        .filter(Boolean)
        .join(", ");
}
function placeWords(place) {
    return [printableCode(place.file), positionWords(place)].filter(Boolean).join(", ");
}
function placeLink(place) {
    return { text: placeWords(place), place };
}
const pointsNoun = (points) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/points", { points: Number((0,_score_js__WEBPACK_IMPORTED_MODULE_3__/* .formatPoints */ .Xf)(points)) });
const pointWords = (points) => (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__/* .inWords */ .r4)(pointsNoun(points));
/** `1/2`, or `1/2 bonus`. */
function scoreWords(points) {
    return points.bonus ? (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("bonus/score", { score: (0,_score_js__WEBPACK_IMPORTED_MODULE_3__/* .formatScore */ .y)(points) }) : (0,_score_js__WEBPACK_IMPORTED_MODULE_3__/* .formatScore */ .y)(points);
}
const countWords = (count) => (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("noun/count", { count });
const byteWords = (size) => (0,_messages_words_js__WEBPACK_IMPORTED_MODULE_1__.words)("noun/size", { size });
function percentWords(share) {
    return share > 0 && share < 0.005 ? "<1%" : `${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(share * 100)}%`;
}


/***/ }),

/***/ 19266:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ problemsOf),
/* harmony export */   dJ: () => (/* binding */ failuresOf),
/* harmony export */   s0: () => (/* binding */ unreportedCells)
/* harmony export */ });
/* harmony import */ var _base_groups_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91059);
/* harmony import */ var _judge_failures_cause_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(178);
/* harmony import */ var _judge_failures_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57863);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5610);




/** Reports of 1.1.0 and earlier, which are all in English, mark such a test only by its symptom. */
const didNotRun = (test) => (0,_judge_failures_cause_js__WEBPACK_IMPORTED_MODULE_1__/* .isCausedBy */ .V)(test, "not-run") || test.symptom === "did not run";
function failuresOf(task, check) {
    if ((0,_score_js__WEBPACK_IMPORTED_MODULE_2__/* .hasPassed */ .Pc)(check))
        return [];
    const whole = { task, check, feedback: check.feedback, lost: check.maxScore - check.score };
    const failing = check.tests?.filter((test) => !test.passed) ?? [];
    const missed = ({ weight = 1, score = 0 }) => Math.max(weight - score, 0);
    const share = whole.lost / ((0,_score_js__WEBPACK_IMPORTED_MODULE_2__/* .total */ .X5)(failing.map(missed)) || 1);
    // What stopped the test run is reported once, in place of the tests that it kept from running.
    const wasStopped = check.outcome !== "wrong";
    const tests = failing
        .filter(({ feedback }) => feedback && !(wasStopped && didNotRun(feedback)))
        .map((test) => ({
        task,
        check,
        test: (0,_score_js__WEBPACK_IMPORTED_MODULE_2__/* .shownName */ .HD)(test),
        feedback: test.feedback,
        lost: share * missed(test),
    }));
    if (!wasStopped && tests.length > 0 && tests.length === failing.length)
        return tests;
    return [{ ...whole, lost: Math.max(whole.lost - (0,_score_js__WEBPACK_IMPORTED_MODULE_2__/* .total */ .X5)(tests.map(({ lost }) => lost)), 0) }, ...tests];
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
    if ((0,_judge_failures_cause_js__WEBPACK_IMPORTED_MODULE_1__/* .isCausedBy */ .V)(feedback, "syntax"))
        return "syntax";
    // A part not yet begun must not push aside the one that the student is working on.
    if ((0,_judge_failures_cause_js__WEBPACK_IMPORTED_MODULE_1__/* .isCausedBy */ .V)(feedback, "stub"))
        return "answer";
    const atImport = check.kind !== "run" && frames[0]?.function === "<module>";
    if (atImport || (0,_judge_failures_cause_js__WEBPACK_IMPORTED_MODULE_1__/* .isCausedBy */ .V)(feedback, "file", "import", "cell") || cellCauses.has(cause))
        return "loading";
    if ((0,_judge_failures_cause_js__WEBPACK_IMPORTED_MODULE_1__/* .isCausedBy */ .V)(feedback, "missing"))
        return "answer";
    // A missing `return` makes the function's callers raise, and must not come after them.
    if ((0,_judge_failures_cause_js__WEBPACK_IMPORTED_MODULE_1__/* .isCausedBy */ .V)(feedback, "no-return"))
        return "stopped";
    return STOPPED.includes(check.outcome) || frames.length > 0 ? "stopped" : "answer";
}
/** The same advice on the same line, or on an error after the same setup, is one fix even where the values differ. */
function adviceOf({ task, check, feedback }) {
    const { suggestion, place } = feedback ?? {};
    const subject = place?.line
        ? (0,_judge_failures_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .placeKey */ .r4)(place)
        : check.outcome === "error" && check.setup && `${task.id}:${check.setup}`;
    return suggestion && subject ? JSON.stringify([suggestion, subject, check.outcome]) : undefined;
}
/** Within a task, a failure whose faulty line is known is the best one to start with. */
function diagnosedFirst(failures) {
    const certainty = ({ feedback }) => feedback?.diagnosis && feedback.cause.startsWith("line:")
        ? 2 - Number(feedback.cause.startsWith("line:lead:"))
        : 0;
    return failures.toSorted((one, other) => certainty(other) - certainty(one));
}
const isFollower = ({ feedback }) => Number(feedback?.follows !== undefined);
/** One problem per cause, in the order in which to fix them. Bonus checks come only with `ofBonus`, and then alone. */
function problemsOf(report, { ofBonus = false } = {}) {
    const cellCauses = new Set(failedCells(report).map((feedback) => feedback.cause));
    const all = report.tasks.flatMap((task) => diagnosedFirst(task.checks.flatMap((check) => (Boolean(check.bonus) === ofBonus ? failuresOf(task, check) : []))));
    // A check that follows through has nothing of its own to fix.
    const own = all.filter(({ check }) => !check.followThrough);
    const failures = (own.length > 0 || ofBonus ? own : all)
        .map((failure) => ({ failure, rank: ORDER.indexOf(urgency(failure, cellCauses)) }))
        .sort((one, other) => isFollower(one.failure) - isFollower(other.failure) || one.rank - other.rank);
    const problems = new Map();
    for (const { failure, rank } of failures) {
        // Failures without an explanation share one entry, skipped ones another.
        const cause = (failure.check.outcome === "skipped" ? undefined : failure.feedback?.cause) ?? rank;
        const advice = adviceOf(failure) ?? cause;
        const source = failure.feedback?.follows && problems.get(failure.feedback.follows.cause);
        const known = source ?? problems.get(cause) ?? problems.get(advice);
        known?.push(failure);
        const problem = known ?? [failure];
        for (const key of [cause, advice])
            if (!problems.has(key))
                problems.set(key, problem);
    }
    return [...new Set(problems.values())];
}
/** The notebook cells that failed for a reason that no problem reports, one per cause. */
function unreportedCells(report, problems) {
    const missedBonus = problemsOf(report, { ofBonus: true });
    const reported = new Set([...problems, ...missedBonus].flat().map(({ feedback }) => feedback?.cause));
    const others = failedCells(report).filter(({ cause }) => !reported.has(cause));
    return (0,_base_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .groupsBy */ .G)(others, ({ cause }) => cause).map(([first]) => first);
}


/***/ })

};
