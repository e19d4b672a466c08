export const id = 3099;
export const ids = [3099,6160];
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

/***/ 38154:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   classroom50Identity: () => (/* binding */ classroom50Identity),
/* harmony export */   renderClassroom50: () => (/* binding */ renderClassroom50)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25024);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97240);
/* harmony import */ var _check_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40562);
/* harmony import */ var _document_marks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9562);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5610);





const REQUIRED = ["CLASSROOM", "ASSIGNMENT", "OWNER", "SUBMISSION_TAG", "COMMIT_URL", "RELEASE_URL"];
const LARGEST_FACTOR = 100;
/** Whose submission this is. Throws a `UsageError` outside Classroom 50's runner. */
function classroom50Identity(env) {
    const absent = REQUIRED.filter((name) => !env[name]);
    if (absent.length > 0) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`--classroom50 needs ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(absent)} in the environment. Classroom 50 sets them when it runs autograder.py.`);
    }
    return {
        classroom: env.CLASSROOM,
        assignment: env.ASSIGNMENT,
        assignment_type: env.ASSIGNMENT_TYPE || "individual",
        owner: env.OWNER,
        submission: env.SUBMISSION_TAG,
        commit: env.COMMIT_URL,
        release: env.RELEASE_URL,
        review: env.REVIEW_URL || env.COMMIT_URL,
    };
}
/** The smallest factor that makes every maximum whole. It depends on the manifest alone, so a cohort shares it. */
function factorFor(checks) {
    const isWhole = (points) => (0,_score_js__WEBPACK_IMPORTED_MODULE_4__/* .samePoints */ .qi)(points, Math.round(points));
    let factor = 1;
    while (factor < LARGEST_FACTOR && !checks.every(({ maxScore }) => isWhole(maxScore * factor)))
        factor++;
    return factor;
}
function wholePoints(check, factor) {
    const most = check.maxScore > 0 ? Math.max(Math.round(check.maxScore * factor), 1) : 0;
    const part = Math.min((0,_score_js__WEBPACK_IMPORTED_MODULE_4__/* .roundDown */ .Hg)(check.score * factor), Math.max(most - 1, 0));
    return {
        score: (0,_score_js__WEBPACK_IMPORTED_MODULE_4__/* .isEarned */ .wk)(check) ? most : part,
        "max-score": most,
    };
}
/** Classroom 50's `result.json`, in whole points. */
function renderClassroom50(report, env) {
    const factor = factorFor((0,_score_js__WEBPACK_IMPORTED_MODULE_4__/* .checksOf */ .tg)(report));
    const tests = report.tasks.flatMap((task) => [
        ...task.checks.map((check) => ({
            "test-name": (0,_check_text_js__WEBPACK_IMPORTED_MODULE_1__/* .nameWithBonus */ .dI)(task, check),
            passed: (0,_score_js__WEBPACK_IMPORTED_MODULE_4__/* .hasPassed */ .Pc)(check) || check.bonus === true,
            ...wholePoints(check, factor),
        })),
        // The format knows only passed and failed, and a manual check must not fail the run.
        ...(task.manual ?? []).map((check) => ({
            "test-name": `${(0,_check_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plainLine */ .h0)(task.title ?? task.id)}: ${(0,_check_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plainLine */ .h0)(check.name)} (${(0,_document_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .manualWords */ .i_)(check)})`,
            passed: true,
            score: 0,
            "max-score": 0,
        })),
    ]);
    const most = (0,_score_js__WEBPACK_IMPORTED_MODULE_4__/* .total */ .X5)((0,_score_js__WEBPACK_IMPORTED_MODULE_4__/* .requiredOf */ .VU)((0,_score_js__WEBPACK_IMPORTED_MODULE_4__/* .checksOf */ .tg)(report)).map((check) => wholePoints(check, factor)["max-score"]));
    const result = {
        schema: "classroom50/result/v1",
        ...classroom50Identity(env),
        // The runner replaces this with the date of the commit.
        datetime: new Date().toISOString().replace(/\.\d+Z$/, "Z"),
        // The runner refuses a score above the maximum, so a bonus can only make up for lost points.
        score: Math.min((0,_score_js__WEBPACK_IMPORTED_MODULE_4__/* .total */ .X5)(tests.map((test) => test.score)), most),
        "max-score": most,
        tests,
    };
    return `${JSON.stringify(result, null, 2)}\n`;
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
