export const id = 8602;
export const ids = [8602,1496];
export const modules = {

/***/ 64458:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ markOf),
/* harmony export */   Uj: () => (/* binding */ hasSolution),
/* harmony export */   co: () => (/* binding */ cutAnswers),
/* harmony export */   pN: () => (/* binding */ RAISE),
/* harmony export */   tq: () => (/* binding */ TEXT_PROMPT),
/* harmony export */   xz: () => (/* binding */ CODE_PROMPT)
/* harmony export */ });
/* harmony import */ var _base_markers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2708);
/* harmony import */ var _statements_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12138);
// Cuts the answers out of the text of a script or a cell.


const FIRST_WORD = /^[^\p{L}\d]*(?:(?:model|sample|reference|example|possible|suggested|alternat(?:iv)?e|an|another|a|one|my|the|our) ){0,2}(\p{L}+)(.*)$/iu;
const NOTHING_MORE = /^[\s_-]*(no[\s_-]prompt)?[^\p{L}\d]*$/iu;
const REMARK = /^\s*([^\s\p{L}']|aqu[ií]|(here|below|goes|starts|follows|line|using|[a-z]\W*$)\b|((for|to|of) )?(the )?(part|question|task|exercise|problem|step|q?\d))/iu;
/** As in `# Solución del ejercicio 2` and `# Resposta da questão 2`. */
const TRANSLATED_REMARK = /^\s*((d?el?|d[ao]|al?|ao|à|para) )?((la|el|[ao]) )?(parte|apartado|inciso|pregunta|pergunta|quest[aã]o|ejercicio|exerc[ií]cio|problema|taref?a)/iu;
const LAST_WORD = /[,;:)-]\s*SOLUTION\W*$/;
const OTHER_WORD = new RegExp(`^${_base_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .ANSWER_WORD */ .GW}$`, "i");
function markOfOtherWord(word, rest) {
    if (NOTHING_MORE.test(rest))
        return word === word.toUpperCase() ? "recased" : "unclear";
    const standsOut = /^SOL\p{Lu}+$/u.test(word) && /^\s*\p{Ll}/u.test(rest);
    if (standsOut || TRANSLATED_REMARK.test(rest))
        return "unclear";
    // In `# Answer the question below`, the word is a verb.
    return REMARK.test(rest) && !/^\s*the /i.test(rest) ? "unclear" : undefined;
}
/** `comment` starts with `#`. Each further `#` starts a comment of its own, as in `# noqa # SOLUTION`. */
function answerMarkOn(comment) {
    const marks = comment
        .normalize()
        .split("#")
        .slice(1)
        .map((part) => {
        const [, word = "", rest = ""] = FIRST_WORD.exec(part) ?? [];
        if (!(0,_base_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .spellsSolution */ .dA)(word) && OTHER_WORD.test(word))
            return markOfOtherWord(word, rest);
        if (!(0,_base_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .spellsSolution */ .dA)(word))
            return LAST_WORD.test(part) ? "unclear" : undefined;
        if (word === word.toUpperCase())
            return "exact";
        if (NOTHING_MORE.test(rest))
            return "recased";
        return REMARK.test(rest) ? "unclear" : undefined;
    });
    return ["exact", "recased", "unclear"].find((mark) => marks.includes(mark));
}
const CODE_PROMPT = "# YOUR CODE HERE";
const TEXT_PROMPT = "YOUR ANSWER HERE";
const RAISE = "raise NotImplementedError()";
const NO_PROMPT = /\bNO[\s_-]PROMPT\b/i;
const PROMPT_EDGE = /# (BEGIN|END) PROMPT\s*$/;
const TARGET = String.raw `[\p{L}\p{M}\d_.]+(?:\[[^=]*\])*`;
const ASSIGNMENT = new RegExp(String.raw `^${TARGET}(?:\s*,\s*${TARGET})*\s*=(?!=)`, "u");
/** A mark right after the quotes that open a long string is about all of it. */
const MARKED_OPENING = /\S\s*[a-zA-Z]?("""|''')\s*#/;
/** What stays of a block's heading, so that the lines below it still belong somewhere. */
const HEADINGS = [
    [/^(if|elif|while|match)\b.*:/, "$1 ...:"],
    [/^((?:async )?for [^:]+? in)\b.*:/, "$1 ...:"],
    [/^((?:async )?with)\b.*?( as \w+)?\s*:/, "$1 ...$2:"],
    [/^(else|try|finally)\s*:/, "$1:"],
    [/^(except\*?).*?( as \w+)?\s*:/, "$1 Exception$2:"],
    [/^case\b.*:/, 'case "...":'],
];
const DEFINITION = /^((async )?def|class) /;
const FENCE = /^\s*(```|~~~)/;
/** Opens a code cell of MyST or Quarto. */
const CELL_FENCE = /^\s*(`{3,}|~{3,}|:{3,})\s*\{(code-cell|python)\b/;
const PERCENT_TEXT_CELL = /\[(markdown|md)\]/;
const MARIMO_TEXT_CELL = /^mo\.md\(/;
/** A line inside a long string counts too, since that may be code in another language. */
const markOf = ({ code, comment, endsInString }) => answerMarkOn(endsInString ? code.replace(/^[^#]*/, "") : comment);
const isCutMark = (line) => markOf(line) === "exact" || (markOf(line) === "recased" && !line.endsInString);
/** Only marks in capitals count: a `# solution` in a solved file does not ask for the rest to be handed out. */
const hasSolution = (lines, kind) => (0,_base_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .findRegions */ .zo)(lines).regions.some((region) => region.kind === "SOLUTION") ||
    (0,_statements_js__WEBPACK_IMPORTED_MODULE_1__/* .splitCode */ .mB)(kind === "prose" ? linesInCells(lines) : lines).lines.some((line) => isStatement(line.code) && markOf(line) === "exact");
/** Which lines open or close code. Colons do so only for a cell, since they also fence notes. */
function codeFencesIn(lines) {
    let isInCell = false;
    return lines.map((line) => {
        const isFence = FENCE.test(line) || CELL_FENCE.test(line) || (isInCell && /^\s*:{3,}\s*$/.test(line));
        if (isFence)
            isInCell = CELL_FENCE.test(line);
        return isFence;
    });
}
function linesInCells(lines) {
    const fences = codeFencesIn(lines);
    let isInCell = false;
    return lines.filter((line, at) => {
        if (fences[at])
            isInCell = CELL_FENCE.test(line);
        return isInCell && !fences[at];
    });
}
const isStatement = (line) => /^\s*[^\s#]/.test(line);
function isInFunction(above, indent) {
    let depth = indent.length;
    for (const { first, bare } of (0,_statements_js__WEBPACK_IMPORTED_MODULE_1__/* .splitCode */ .mB)(above).statements.reverse()) {
        const own = (0,_statements_js__WEBPACK_IMPORTED_MODULE_1__/* .indentOf */ ._j)(above[first] ?? "").length;
        if (!bare || own >= depth)
            continue;
        if (/^(async +)?def /.test(bare))
            return true;
        depth = own;
    }
    return false;
}
/** The marker may stand at column 0, so the answer's own first line gives the indentation. */
function stubFor(marker, answer, above, kind) {
    if (NO_PROMPT.test(marker))
        return [];
    if (kind === "prose") {
        const fence = codeFencesIn(above).lastIndexOf(true);
        const isInCell = CELL_FENCE.test(above[fence] ?? "");
        return isInCell ? stubFor(marker, answer, above.slice(fence + 1), "code cell") : [TEXT_PROMPT];
    }
    const indent = (0,_statements_js__WEBPACK_IMPORTED_MODULE_1__/* .indentOf */ ._j)(answer.find(isStatement) ?? marker);
    const { isOpen, statements: before } = (0,_statements_js__WEBPACK_IMPORTED_MODULE_1__/* .splitCode */ .mB)(above);
    // A text cell is a comment in a percent script, where a student's bare words would be a syntax error.
    if (PERCENT_TEXT_CELL.test(above.findLast((line) => /^# ?%%/.test(line)) ?? ""))
        return [`# ${TEXT_PROMPT}`];
    if (isOpen && MARIMO_TEXT_CELL.test(before.at(-1)?.bare ?? ""))
        return [indent + TEXT_PROMPT];
    if (isOpen)
        return [indent + CODE_PROMPT];
    // One `#` is otter's spelling, and `...` is what its students know.
    if (/^\s*# BEGIN/.test(marker))
        return [`${indent}...`];
    // A script that raises while it loads would fail every check, also those of the finished parts.
    const statements = kind === "code cell" || isInFunction(above, indent) ? [RAISE] : indent ? ["pass"] : [];
    return [CODE_PROMPT, ...statements].map((line) => indent + line);
}
/** What takes the place of one marked statement. */
function blankFor({ bare }, own) {
    const start = own[0]?.code ?? "";
    const [indent, isHeading] = [(0,_statements_js__WEBPACK_IMPORTED_MODULE_1__/* .indentOf */ ._j)(start), bare.endsWith(":")];
    if (isHeading && DEFINITION.test(bare))
        return own.map(({ code }) => code.trimEnd());
    const target = ASSIGNMENT.exec(start.trim())?.[0];
    const [pattern, kept = ""] = (!target && HEADINGS.find(([each]) => each.test(bare))) || [];
    if (pattern)
        return [indent + (pattern.exec(bare)?.[0].replace(pattern, kept) ?? "") + (isHeading ? "" : " ...")];
    if (own.some(({ comment }) => NO_PROMPT.test(comment)) || bare.startsWith("@"))
        return [];
    return [`${indent}${target ? `${target} ` : ""}...`];
}
/** A mark on any line takes the whole statement. One on a heading takes its block too, unless that has marks of its own. */
function cutStatements(source) {
    const { lines, statements } = (0,_statements_js__WEBPACK_IMPORTED_MODULE_1__/* .splitCode */ .mB)(source);
    const linesOf = ({ first, last }) => lines.slice(first, last + 1);
    const isMarked = (each) => each.bare !== "" &&
        linesOf(each).some((line) => (!line.endsInString || MARKED_OPENING.test(line.code)) && isCutMark(line));
    let next = 0;
    return statements.flatMap((statement, index) => {
        if (statement.first < next)
            return [];
        const own = linesOf(statement);
        if (!isMarked(statement))
            return own.flatMap(cutSingleLine);
        const block = (0,_statements_js__WEBPACK_IMPORTED_MODULE_1__/* .blockOf */ .VN)(source, statements, index);
        const body = block.find(({ bare }) => bare);
        const isSilent = own.some(({ comment }) => NO_PROMPT.test(comment));
        const takesBlock = body && !block.some(isMarked);
        const goesWhole = body && isSilent && (takesBlock || block.every((each) => !each.bare || isMarked(each)));
        if (takesBlock || goesWhole)
            next = (block.at(-1)?.last ?? 0) + 1;
        if (goesWhole)
            return [];
        return [...blankFor(statement, own), ...(takesBlock ? [`${(0,_statements_js__WEBPACK_IMPORTED_MODULE_1__/* .indentOf */ ._j)(source[body.first] ?? "")}...`] : [])];
    });
}
/** For a marked line that is no Python statement: a comment, a line of a long string, or prose. */
function cutSingleLine(line) {
    const text = line.code + line.comment;
    if (markOf(line) !== "exact")
        return [text];
    // The heading stays, so that `release` can see whether an answer stands below it.
    if (/^\s*#+\s*SOLUTION/.test(text))
        return [`${(0,_statements_js__WEBPACK_IMPORTED_MODULE_1__/* .indentOf */ ._j)(text)}# SOLUTION`];
    if (!isStatement(text) || NO_PROMPT.test(text))
        return [];
    const target = ASSIGNMENT.exec(text.trim())?.[0];
    const opening = /^.*?("""|''')/.exec(text)?.[0];
    return [opening ? `${opening}...` : `${(0,_statements_js__WEBPACK_IMPORTED_MODULE_1__/* .indentOf */ ._j)(text)}${target ? `${target} ` : ""}...`];
}
/** Code is cut in prose too: by statement between fences, and by line elsewhere. */
function cutCodeInProse(lines) {
    const kept = [];
    let code;
    const fences = codeFencesIn(lines);
    for (const [at, line] of lines.entries()) {
        if (fences[at]) {
            kept.push(...cutStatements(code ?? []), line);
            code = code && !CELL_FENCE.test(line) ? undefined : [];
        }
        else if (code)
            code.push(line);
        else if (!isStatement(line) || line.includes("`"))
            kept.push(line);
        else
            kept.push(...cutSingleLine({ code: line, comment: "", endsInString: true }));
    }
    return [...kept, ...cutStatements(code ?? [])];
}
/** Solutions become a prompt. Hidden tests and mark schemes leave no trace. */
function cutAnswers(lines, kind) {
    const cut = (0,_base_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceRegions */ .cj)(lines, ({ kind: region, start }, inside) => region === "SOLUTION"
        ? stubFor(lines[start] ?? "", inside, lines.slice(0, Math.max(start, 0)), kind)
        : []);
    return kind === "prose"
        ? cutCodeInProse(cut)
        : cutStatements(cut).filter((line) => !PROMPT_EDGE.test(line));
}


/***/ }),

/***/ 42922:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Od: () => (/* binding */ cutNotebook),
/* harmony export */   We: () => (/* binding */ MARKABLE),
/* harmony export */   Wx: () => (/* binding */ isMasterNotebook),
/* harmony export */   XG: () => (/* binding */ cutStarters),
/* harmony export */   vS: () => (/* binding */ kindOfCell),
/* harmony export */   yK: () => (/* binding */ kindOfFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78320);
/* harmony import */ var _base_markers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2708);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83688);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44124);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7502);
/* harmony import */ var _manifest_text_notebooks_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(16811);
/* harmony import */ var _new_files_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(59379);
/* harmony import */ var _notebook_file_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9653);
/* harmony import */ var _cut_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(64458);
/* harmony import */ var _placeholders_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(67402);
// A file in `solution/` with marked answers, from which the starter is cut.













/** The files in which markers are looked for. */
const MARKABLE = /\.(py|ipynb|q?md|rst|tex|txt)$/i;
const CODING_LINE = /^((?:.*\r?\n)?#.*coding[:=] *)[\w.-]+/;
const kindOfCell = (cell) => (cell.cell_type === "code" ? "code cell" : "prose");
const kindOfFile = (path) => (/\.py$/i.test(path) ? "script" : "prose");
function requireBalanced(lines, placeOf) {
    const [first] = (0,_base_markers_js__WEBPACK_IMPORTED_MODULE_4__/* .findRegions */ .zo)(lines).unbalanced;
    if (first)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${placeOf(first.line)}: ${first.problem}. Add that line, or remove this one.`);
}
/** In nbgrader, an answer cell without markers is an answer as a whole. */
function cutCell(cell) {
    const [lines, kind] = [(0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_10__/* .linesOf */ .Dx)(cell), kindOfCell(cell)];
    const isWhole = (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_10__/* .nbgraderOf */ .z_)(cell).solution && !(0,_base_markers_js__WEBPACK_IMPORTED_MODULE_4__/* .findRegions */ .zo)(lines).regions.some((each) => each.kind === "SOLUTION");
    if (!isWhole)
        return (0,_cut_js__WEBPACK_IMPORTED_MODULE_11__/* .cutAnswers */ .co)(lines, kind);
    return kind === "prose" ? [_cut_js__WEBPACK_IMPORTED_MODULE_11__/* .TEXT_PROMPT */ .tq] : [_cut_js__WEBPACK_IMPORTED_MODULE_11__/* .CODE_PROMPT */ .xz, _cut_js__WEBPACK_IMPORTED_MODULE_11__/* .RAISE */ .pN];
}
/** Changes `notebook` in place. */
function cutNotebook(notebook) {
    const emptied = new Set();
    for (const cell of (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_10__/* .allCells */ .DH)(notebook)) {
        const [before, after] = [(0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_10__/* .cellText */ .Ie)(cell), cutCell(cell)];
        const text = after.join("\n");
        if (text === before)
            continue;
        (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_10__/* .setLines */ .IK)(cell, after);
        if (!text.trim() && cell.cell_type !== "code")
            emptied.add(cell);
        // A pasted picture may be the answer, and a checksum lets a guess be tested.
        for (const name of Object.keys(cell.attachments ?? {})) {
            if (!text.includes(name) && !text.includes(encodeURIComponent(name)))
                delete cell.attachments?.[name];
        }
        delete (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_10__/* .nbgraderOf */ .z_)(cell).checksum;
    }
    notebook.cells &&= notebook.cells.filter((cell) => !emptied.has(cell));
    return notebook;
}
const isMasterNotebook = (notebook) => (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_10__/* .allCells */ .DH)(notebook).some((cell) => (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_10__/* .nbgraderOf */ .z_)(cell).solution || (0,_cut_js__WEBPACK_IMPORTED_MODULE_11__/* .hasSolution */ .Uj)((0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_10__/* .linesOf */ .Dx)(cell), kindOfCell(cell)));
function starterOfNotebook(path) {
    const notebook = (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_10__/* .readCleanNotebook */ .jw)(path);
    if (!isMasterNotebook(notebook))
        return;
    for (const [index, cell] of (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_10__/* .allCells */ .DH)(notebook).entries())
        requireBalanced((0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_10__/* .linesOf */ .Dx)(cell), (line) => `${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .shownPath */ .pS)(path)}, cell ${index + 1}, line ${line}`);
    return (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_10__/* .formatNotebook */ .vM)(cutNotebook(notebook));
}
const NBGRADER_ANSWER = /^\s*(# ?%%.*nbgrader.*|\+\+\+.*nbgrader.*|:nbgrader:.*|(#\|)?\s*)"?solution"?: *true/i;
const CELL_EDGE = /^\s*(# ?%%|\+\+\+|```|:::)/;
/** Only markers are cut from a text notebook, so a cell that has nothing but nbgrader's flag would be handed out. */
function requireMarkedAnswers(lines, path) {
    for (const [index, line] of lines.entries()) {
        if (!NBGRADER_ANSWER.test(line))
            continue;
        const rest = lines.slice(index + 1);
        const end = rest.findIndex((each) => CELL_EDGE.test(each));
        if (!(0,_cut_js__WEBPACK_IMPORTED_MODULE_11__/* .hasSolution */ .Uj)(end < 0 ? rest : rest.slice(0, end), "code cell"))
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .shownPath */ .pS)(path)}:${index + 1}: This answer has no markers. Put BEGIN SOLUTION and END SOLUTION around it.`);
    }
}
/** MyST's `{solution}` and `{solution-start}`, and Quarto's `::: {.solution}` and `::: {#sol-1}`. */
const SOLUTION_BLOCK = /^\s*(`{3,}|~{3,}|:{3,})\s*(?:\{solution(-start)?\}|\{[^}]*(?:\.solution(?![\w-])|#sol-)|solution\s*$)/;
/** The course's own tool may hide such a block on its pages, but students get the file itself. */
function requireMarkedBlocks(lines, path) {
    const { regions } = (0,_base_markers_js__WEBPACK_IMPORTED_MODULE_4__/* .findRegions */ .zo)(lines);
    for (const [index, line] of lines.entries()) {
        const [, fence, isGated] = SOLUTION_BLOCK.exec(line) ?? [];
        if (!fence || regions.some(({ start, end }) => start < index && index < end))
            continue;
        const rest = lines.slice(index + 1);
        const end = rest.findIndex((each) => (isGated ? each.includes("{solution-end}") : each.trim() === fence));
        const body = end < 0 ? rest : rest.slice(0, end);
        const isWaiting = body.every((each) => (0,_placeholders_js__WEBPACK_IMPORTED_MODULE_12__/* .isPlaceholder */ .wK)(each) || /^\s*(:|```|~~~)/.test(each));
        if (!isWaiting && !(0,_cut_js__WEBPACK_IMPORTED_MODULE_11__/* .hasSolution */ .Uj)(body, "prose"))
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .shownPath */ .pS)(path)}:${index + 1}: Students would get this solution block. Put BEGIN SOLUTION and END SOLUTION around it. If they should read it, make it another kind of block, such as a note.`);
    }
}
function starterOfText(path) {
    const { text, encoding } = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path));
    // The starter is written as UTF-8, so a script must no longer declare another encoding.
    const isRecoded = encoding !== "utf-8" && kindOfFile(path) === "script";
    const lines = (isRecoded ? text.replace(CODING_LINE, "$1utf-8") : text).split(/\r\n?|\n/);
    if (!(0,_cut_js__WEBPACK_IMPORTED_MODULE_11__/* .hasSolution */ .Uj)(lines, kindOfFile(path)))
        return;
    requireBalanced(lines, (line) => `${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .shownPath */ .pS)(path)}:${line}`);
    if ((0,_manifest_text_notebooks_js__WEBPACK_IMPORTED_MODULE_8__/* .readerOf */ .TC)(path, lines.join("\n"))) {
        requireMarkedAnswers(lines, path);
        requireMarkedBlocks(lines, path);
    }
    return (0,_cut_js__WEBPACK_IMPORTED_MODULE_11__/* .cutAnswers */ .co)(lines, kindOfFile(path)).join(text.includes("\r\n") ? "\r\n" : "\n");
}
const cached = new WeakMap();
/** The text of each starter that is cut from a master file, by its path in the exercise. */
function cutStarters(manifest) {
    const known = cached.get(manifest);
    if (known)
        return known;
    const starters = new Map();
    const solution = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .SOLUTION */ .iZ);
    for (const file of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(solution) ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .filesIn */ .nG)(solution) : []) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(solution, file);
        if (!MARKABLE.test(file) || (0,_new_files_js__WEBPACK_IMPORTED_MODULE_9__/* .isTaken */ .Ck)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, file)))
            continue;
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.isFile())
            continue;
        const starter = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .isNotebook */ .Aj)(file) ? starterOfNotebook(path) : starterOfText(path);
        if (starter !== undefined)
            starters.set(file, starter);
    }
    cached.set(manifest, starters);
    return starters;
}


/***/ }),

/***/ 67402:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kc: () => (/* binding */ hasPlaceholder),
/* harmony export */   Ni: () => (/* binding */ isUnanswered),
/* harmony export */   wK: () => (/* binding */ isPlaceholder)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _notebook_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9653);
// Tells the place for an answer from an answer.


const PROMPT = /\b(your|type|write|add|insert)\b.*\b(code|answer|solution)\b.*\bhere\b|\bTODO\b/i;
const NO_ANSWER = /^\s*(pass|raise NotImplementedError\b.*|(return |[\w., ]+= *)?(\.\.\.|None))?\s*(#.*)?$/;
/** Whether a line only keeps the place of an answer. */
const isPlaceholder = (line) => /^\s*#/.test(line) ? PROMPT.test(line) : NO_ANSWER.test(line) || (PROMPT.test(line) && !line.includes("#"));
/** Whether the cell is as nbgrader handed it out, whatever prompt the course chose. */
function hasOwnChecksum(cell) {
    const { checksum, grade, grade_id: id, points = 0 } = (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_1__/* .nbgraderOf */ .z_)(cell);
    const worth = Number.isInteger(Number(points)) ? Number(points).toFixed(1) : String(points);
    const flags = grade ? `TrueTrueFalse${id}${worth}` : `FalseTrueFalse${id}`;
    return (checksum ===
        (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("md5")
            .update((0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_1__/* .cellText */ .Ie)(cell) + cell.cell_type + flags)
            .digest("hex"));
}
const isUnanswered = (cell) => (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(cell).every(isPlaceholder) || hasOwnChecksum(cell);
/** Whether a statement or a line of text still waits for the answer. A comment may have been left above one. */
const hasPlaceholder = (cell) => isUnanswered(cell) || (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(cell).some((line) => /^\s*[^\s#]/.test(line) && isPlaceholder(line));


/***/ }),

/***/ 12138:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VN: () => (/* binding */ blockOf),
/* harmony export */   _j: () => (/* binding */ indentOf),
/* harmony export */   mB: () => (/* binding */ splitCode)
/* harmony export */ });
// Splits code into statements as Python's tokenizer does. Cells with magics and unfinished starters, at which that stops, are split too.
const TOKEN = /\\.?|"""|'''|["'#([{}\])]/g;
const SHELL_COMMAND = /^\s*([\w.]+\s*=\s*)?!(?!=)/;
const indentOf = (line) => /^[ \t]*/.exec(line)?.[0] ?? "";
function splitCode(source) {
    const [lines, statements] = [[], []];
    let [quote, depth, first, bare] = ["", 0, 0, ""];
    for (const [index, text] of source.entries()) {
        let [end, next, isContinued] = [text.length, 0, false];
        TOKEN.lastIndex = 0;
        for (let found = TOKEN.exec(text); found; found = TOKEN.exec(text)) {
            const [token] = found;
            isContinued = token === "\\";
            if (quote) {
                if (!token.startsWith(quote))
                    continue;
                next = TOKEN.lastIndex = found.index + quote.length;
                quote = "";
            }
            else if (token === "#") {
                end = found.index;
                break;
            }
            else if (/^["']/.test(token)) {
                bare += `${text.slice(next, found.index)}""`;
                quote = token;
            }
            else if ("([{".includes(token))
                depth++;
            else if (")]}".includes(token))
                depth = Math.max(0, depth - 1);
        }
        if (!quote)
            bare += `${text.slice(next, end)} `;
        // A shell command's quotes and brackets need not be closed.
        if (first === index && SHELL_COMMAND.test(text))
            depth = 0;
        if (quote.length === 1 && !isContinued)
            quote = "";
        lines.push({ code: text.slice(0, end), comment: text.slice(end), endsInString: Boolean(quote) });
        if ((quote || depth > 0 || isContinued) && index < source.length - 1)
            continue;
        statements.push({ first, last: index, bare: bare.trim() });
        [first, bare] = [index + 1, ""];
    }
    return { lines, statements, isOpen: depth > 0 };
}
/** The statements of the block that the one at `index` opens, without the blank lines and comments after it. */
function blockOf(source, statements, index) {
    const depthOf = ({ first }) => indentOf(source[first] ?? "").length;
    const [heading, ...rest] = statements.slice(index);
    if (!heading?.bare.endsWith(":"))
        return [];
    const end = rest.findIndex((each) => each.bare && depthOf(each) <= depthOf(heading));
    const block = end < 0 ? rest : rest.slice(0, end);
    while (block.at(-1)?.bare === "")
        block.pop();
    return block;
}


/***/ }),

/***/ 59379:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ck: () => (/* binding */ isTaken),
/* harmony export */   IK: () => (/* binding */ requireFreePaths),
/* harmony export */   kZ: () => (/* binding */ TO_INSTALL),
/* harmony export */   zn: () => (/* binding */ writeNewFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97240);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29744);
/* harmony import */ var _environment_requirements_distributions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91467);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44124);
/* harmony import */ var _manifest_locate_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(55845);








/** By module. Checks have no screen, so OpenCV needs none of its libraries for one. */
const TO_INSTALL = new Map([
    ..._environment_requirements_distributions_js__WEBPACK_IMPORTED_MODULE_4__/* .DISTRIBUTIONS */ .w,
    ["cv2", "opencv-python-headless"],
    ["mpl_toolkits", "matplotlib"],
]);
const isTaken = (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false }) !== undefined;
/** Throws if the folder has a manifest, or one of the `paths`. */
function requireFreePaths(folder, paths) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(folder, { throwIfNoEntry: false })?.isFile()) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .shownPath */ .pS)(folder)} is a file. Name the exercise's folder.`);
    }
    const taken = new Set([...(0,_manifest_locate_js__WEBPACK_IMPORTED_MODULE_6__/* .manifestsIn */ .I)(folder), ...paths.filter((path) => isTaken((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path)))]);
    if (taken.size > 0) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .shownPath */ .pS)(folder)} already has ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .listed */ .KE)([...taken])}. Move that away, or choose another folder.`);
    }
}
/** Writes an exercise's first files: all of them, or none if one is in the way. */
function writeNewFiles(folder, files) {
    const paths = Object.keys(files);
    requireFreePaths(folder, paths);
    for (const [path, content] of Object.entries(files))
        (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path), content);
    return paths.sort();
}


/***/ }),

/***/ 9653:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DH: () => (/* reexport safe */ _run_submission_notebook_js__WEBPACK_IMPORTED_MODULE_7__.DH),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   Fg: () => (/* binding */ tagsOf),
/* harmony export */   HM: () => (/* binding */ withoutOutputs),
/* harmony export */   IK: () => (/* binding */ setLines),
/* harmony export */   Ie: () => (/* binding */ cellText),
/* harmony export */   Pg: () => (/* binding */ readStoredNotebook),
/* harmony export */   bk: () => (/* binding */ notebookIn),
/* harmony export */   jw: () => (/* binding */ readCleanNotebook),
/* harmony export */   vM: () => (/* binding */ formatNotebook),
/* harmony export */   vv: () => (/* binding */ codeCells),
/* harmony export */   wr: () => (/* binding */ readCode),
/* harmony export */   z_: () => (/* binding */ nbgraderOf)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25024);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41496);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83688);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44124);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7502);
/* harmony import */ var _manifest_yaml_document_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97546);
/* harmony import */ var _report_messages_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(51655);
/* harmony import */ var _run_submission_notebook_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(21267);








const MAX_BYTES = 500 * 2 ** 20;

const codeCells = (notebook) => (0,_run_submission_notebook_js__WEBPACK_IMPORTED_MODULE_7__/* .allCells */ .DH)(notebook).filter((cell) => cell.cell_type === "code");
const nbgraderOf = (cell) => cell.metadata?.nbgrader ?? {};
const tagsOf = (cell) => [cell.metadata?.tags ?? []].flat();
const linesOf = ({ source, input }) => [source ?? input ?? ""].flat().join("").split(/\r?\n/);
const cellText = (cell) => linesOf(cell).join("\n");
function setLines(cell, lines) {
    cell[cell.input ? "input" : "source"] = lines.join("\n").split(/(?<=\n)/);
}
/** Reads the file as grading does, so that both accept the same notebooks. */
function read(path) {
    const bytes = (0,_manifest_yaml_document_js__WEBPACK_IMPORTED_MODULE_5__/* .readLimited */ .t)(path, MAX_BYTES);
    try {
        const notebook = (0,_run_submission_notebook_js__WEBPACK_IMPORTED_MODULE_7__/* .openNotebook */ .Al)(bytes);
        if ((0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(bytes).encoding !== "windows-1252")
            return notebook;
        throw new _run_submission_notebook_js__WEBPACK_IMPORTED_MODULE_7__/* .UnusableFile */ ._U((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/not-utf-8"), (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("unusable/save-with-that"));
    }
    catch (error) {
        if (!(error instanceof _run_submission_notebook_js__WEBPACK_IMPORTED_MODULE_7__/* .UnusableFile */ ._U))
            throw error;
        const { line = 1, reason, advice = [] } = error;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .shownPath */ .pS)(path)}:${line}: This notebook cannot be read: ${(0,_report_messages_words_js__WEBPACK_IMPORTED_MODULE_6__/* .inWords */ .r4)(reason)}. ${(0,_report_messages_words_js__WEBPACK_IMPORTED_MODULE_6__/* .inWords */ .r4)(advice)}`.trim());
    }
}
/** The text of each of a notebook's `codeCells`, or of a script as a whole. */
function readCode(path) {
    if (!(0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .isNotebook */ .Aj)(path))
        return [(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)((0,_manifest_yaml_document_js__WEBPACK_IMPORTED_MODULE_5__/* .readLimited */ .t)(path)).text];
    return read(path).cells.flatMap(({ isCode, source }) => (isCode ? source : []));
}
/** For a notebook that is not on disk. */
const notebookIn = (text) => (0,_run_submission_notebook_js__WEBPACK_IMPORTED_MODULE_7__/* .openNotebook */ .Al)(Buffer.from(text)).stored;
const readStoredNotebook = (path) => read(path).stored;
const readCleanNotebook = (path) => withoutOutputs(readStoredNotebook(path));
/** Drops, in place, all that running the notebook has left in it. */
function withoutOutputs(notebook) {
    delete notebook.metadata?.widgets;
    for (const cell of codeCells(notebook)) {
        cell.outputs = [];
        if (notebook.cells)
            cell.execution_count = null;
        delete cell.prompt_number;
        for (const key of ["execution", "executionInfo", "outputId", "ExecuteTime"])
            delete cell.metadata?.[key];
    }
    return notebook;
}
const formatNotebook = (notebook, indent = " ") => `${JSON.stringify(notebook, (_, value) => (typeof value === "bigint" ? Number(value) : value), indent)}\n`;


/***/ }),

/***/ 78320:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ isEnvironment),
/* harmony export */   DI: () => (/* binding */ isToolFolder),
/* harmony export */   Wi: () => (/* binding */ unlessGone),
/* harmony export */   XC: () => (/* binding */ isDesktopLitter),
/* harmony export */   gf: () => (/* binding */ againIfFileGoes),
/* harmony export */   nG: () => (/* binding */ filesIn)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
// Which files of a folder are someone's work, and which were left there by tools.


const TOOL_FOLDER = /^(\.git|\.hg|\.svn|node_modules|__pycache__|\.ipynb_checkpoints)$/;
const ENVIRONMENT_MARK = /^(pyvenv\.cfg|conda-meta)$/;
const DESKTOP_LITTER = /^(\.DS_Store|\._.*|__MACOSX|Thumbs\.db|desktop\.ini|~\$.*|\.~lock\..*#)$/;
/** Several of these can hold an earlier, solved version of a file. */
const EDITOR_LITTER = /^(\.env|\.idea|\.history|\.virtual_documents|\.\w+_cache|#.*#|.*(\.py[co]|\.sw[op]|\.orig|\.bak|~))$/;
/** What we and editors write first, to rename it a moment later. */
const UNFINISHED = /^(.*\.\d+\.tmp|\.~.*|\.#.*|.*___jb_(tmp|old)___|.*\.crswap|\.goutputstream-\w+)$/;
const SAVING_MS = 100;
let lastWait = Number.NEGATIVE_INFINITY;
/** Many files that go together cost one wait. */
function waitForSaving() {
    if (performance.now() - lastWait < 10 * SAVING_MS)
        return;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, SAVING_MS);
    lastWait = performance.now();
}
/**
 * Does `work` on a path that was listed earlier, and gives nothing if the path is no longer there.
 * An editor may move a file away while it saves, so there is a second try.
 */
function unlessGone(path, work) {
    for (const isLast of [false, true]) {
        try {
            return work();
        }
        catch (error) {
            if (error.code !== "ENOENT")
                throw error;
            const isThere = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false });
            if (isThere && isLast)
                throw error;
            if (!isThere && !isLast)
                waitForSaving();
        }
    }
    return undefined;
}
/** For work that lists a folder and then reads all of it. It starts again if a file went in between. */
async function againIfFileGoes(work, tries = 4) {
    try {
        return await work();
    }
    catch (error) {
        const { code, syscall = "" } = error;
        if (code !== "ENOENT" || syscall.startsWith("spawn") || tries === 1)
            throw error;
        waitForSaving();
        return againIfFileGoes(work, tries - 1);
    }
}
/** History, caches and checkpoints, which no code under test has a use for. */
const isToolFolder = (name) => TOOL_FOLDER.test(name);
/** Whether a folder with these entries is a virtual or conda environment. */
const isEnvironment = (names) => names.some((name) => ENVIRONMENT_MARK.test(name));
/** What archivers, file managers and office programs leave behind. */
const isDesktopLitter = (name) => DESKTOP_LITTER.test(name);
const isLitter = (name) => isToolFolder(name) || isDesktopLitter(name) || EDITOR_LITTER.test(name) || UNFINISHED.test(name);
/** Every file and link below `folder` but the litter, with forward slashes, sorted. */
function filesIn(folder, below = "") {
    const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, below), { withFileTypes: true });
    if (below && isEnvironment(entries.map(({ name }) => name)))
        return [];
    return entries
        .flatMap((entry) => {
        const path = below ? `${below}/${entry.name}` : entry.name;
        if (isLitter(entry.name))
            return [];
        if (entry.isDirectory())
            return unlessGone((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path), () => filesIn(folder, path)) ?? [];
        return entry.isFile() || entry.isSymbolicLink() ? [path] : [];
    })
        .sort();
}


/***/ }),

/***/ 41496:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ msg),
/* harmony export */   h: () => (/* binding */ ExplainedError)
/* harmony export */ });
function msg(id, ...[args]) {
    return { id, args: args };
}
/** An error whose reason is to be told to a student. */
class ExplainedError extends Error {
    reason;
    advice;
    line;
    constructor(reason, advice, line) {
        super(reason.id);
        this.reason = reason;
        this.advice = advice;
        this.line = line;
    }
}


/***/ }),

/***/ 29744:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CL: () => (/* binding */ readStored),
/* harmony export */   Sb: () => (/* binding */ storeIfPossible),
/* harmony export */   ol: () => (/* binding */ digestOf),
/* harmony export */   vK: () => (/* binding */ writeAtomically),
/* harmony export */   zh: () => (/* binding */ writeOutput)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25024);




/** A short name for any JSON content. */
function digestOf(content) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(JSON.stringify(content)).digest("hex").slice(0, 24);
}
/** Reads JSON that we stored and can make again, so a missing or damaged file is no error. */
function readStored(path) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessItThrows */ .td)(() => JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path, "utf8"))) ?? undefined;
}
/** Readers see the old content or the new, even if we are killed half-way or the disk is full. */
function writeAtomically(path, content) {
    const unfinished = `${path}.${process.pid}.tmp`;
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(unfinished, content);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(unfinished, path);
    }
    catch (error) {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(unfinished))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(unfinished);
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .isDiskFull */ .b$)(error) ? (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .diskFull */ .xg)(path) : error;
    }
}
/** For a cache: if it cannot be written, that costs only time. */
function storeIfPossible(path, content) {
    (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessItThrows */ .td)(() => writeAtomically(path, content));
}
/** Writes to a path that the user named, which may be a link, a pipe or `/dev/stdout`. */
function writeOutput(path, content) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(path, { throwIfNoEntry: false });
    // Writing in place keeps a file's links, owner and mode, so the room for it is tried first.
    const trial = `${path}.${process.pid}.tmp`;
    try {
        if (stats?.isFile())
            requireRoom(trial, content);
        (stats ? node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync : writeAtomically)(path, content);
    }
    catch (error) {
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .isDiskFull */ .b$)(error) ? (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .diskFull */ .xg)(path) : error;
    }
}
function requireRoom(trial, content) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(trial, content);
    }
    catch (error) {
        // The folder may be read-only although the file is not.
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .isDiskFull */ .b$)(error))
            throw error;
    }
    finally {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(trial))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(trial);
    }
}


/***/ }),

/***/ 98311:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   Vd: () => (/* binding */ isProgram),
/* harmony export */   de: () => (/* binding */ variablesLike),
/* harmony export */   kX: () => (/* binding */ programName),
/* harmony export */   mB: () => (/* binding */ runProgram),
/* harmony export */   oe: () => (/* binding */ searchPath)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46193);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25024);
/* harmony import */ var _base_locations_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31655);







const GUARD_LINE = /^guard (\d+)\r?\n/m;
const ALLOWED = new RegExp(`^(${[
    "HOME|USER|LOGNAME|LANG|LC_\\w+|TMPDIR|TEMP|TMP|XDG_CONFIG_(HOME|DIRS)|XDG_DATA_HOME",
    "SYSTEMROOT|SYSTEMDRIVE|COMSPEC|PATHEXT|USERPROFILE|(LOCAL)?APPDATA|PROGRAMDATA|PROCESSOR_ARCHITECTURE|WINDIR",
    "(DY)?LD_LIBRARY_PATH|PYTHONUSERBASE|PYENV_(ROOT|VERSION)|(ASDF|MISE)_(DATA_DIR|PYTHON_VERSION)",
    "(HTTPS?|ALL|NO)_PROXY|SSL_CERT_(FILE|DIR)|SSL_CLIENT_CERT|(REQUESTS|CURL)_CA_BUNDLE|GIT_SSL_CAINFO|NETRC",
].join("|")})$`, "i");
const FIXED = {
    NO_COLOR: "1",
    // Windows' install manager would otherwise download a Python when it has none.
    PYTHON_MANAGER_AUTOMATIC_INSTALL: "false",
};
/** The user's variables whose names match. */
function variablesLike(names) {
    return Object.fromEntries(Object.entries(process.env).filter(([name]) => names.test(name)));
}
/** `PATH` without its relative entries, which would find programs in a student's folder. */
function searchPath() {
    return (process.env.PATH ?? "").split(node_path__WEBPACK_IMPORTED_MODULE_3__.delimiter).filter((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.isAbsolute)(folder));
}
/** The Store's and the install manager's `python.exe` can be started, but not opened or followed. */
function isAppAlias(path) {
    if (process.platform !== "win32" || !/[\\/]Microsoft[\\/]WindowsApps[\\/]/i.test(path))
        return false;
    const names = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .unlessItThrows */ .td)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(path))) ?? [];
    return names.some((name) => name.toLowerCase() === (0,node_path__WEBPACK_IMPORTED_MODULE_3__.basename)(path).toLowerCase());
}
function isProgram(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_2__.constants.X_OK);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.statSync)(path).isFile();
    }
    catch {
        return isAppAlias(path);
    }
}
function programName(name) {
    return process.platform === "win32" && !/\.exe$/i.test(name) ? `${name}.exe` : name;
}
function findProgram(name) {
    return searchPath()
        .map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, programName(name)))
        .find(isProgram);
}
/** What a runner keeps its tokens and commands in, and where an installer may keep its own files. */
function shield() {
    const { RUNNER_TEMP: temp, GITHUB_ENV: commands, GITHUB_WORKSPACE: workspace } = process.env;
    const inTemp = temp && (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.existsSync)(temp) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.readdirSync)(temp) : [];
    const keepOut = [
        ...inTemp.filter((name) => name.startsWith("git-credentials")).map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(temp ?? "", name)),
        ...(commands && (0,node_path__WEBPACK_IMPORTED_MODULE_3__.isAbsolute)(commands) ? [(0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(commands)] : []),
        ...(workspace ? [(0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(workspace, ".git")] : []),
    ];
    return { keepOut, cache: (0,_base_locations_js__WEBPACK_IMPORTED_MODULE_6__/* .cacheFolder */ .nF)() };
}
async function execute(program, args, options) {
    if (isAppAlias(program)) {
        // `exec` would first look at the file, and conclude that there is none.
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, {
            cwd: options.cwd,
            env: options.env,
            stdio: ["ignore", "pipe", "pipe"],
        });
        child.stdout.on("data", options.listeners.stdout);
        child.stderr.on("data", options.listeners.stderr);
        return (await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(child, "close"))[0];
    }
    const { exec } = await __webpack_require__.e(/* import() */ 1260).then(__webpack_require__.bind(__webpack_require__, 81260));
    // `exec` splits its first argument as a command line.
    return exec(`"${program.replaceAll('"', '\\"')}"`, args, {
        ...options,
        silent: true,
        ignoreReturnCode: true,
    });
}
/**
 * Runs an interpreter or installer. It gets no secret from our environment, and starts at the root
 * of the file system, since uv and version managers obey files in the working folder and above it.
 */
async function runProgram(command, options = {}) {
    const { signal, onLine, variables, guard } = options;
    signal?.throwIfAborted();
    const ended = { ok: false, stdout: "", output: "" };
    let guardPid;
    const stop = () => {
        // It may have just ended by itself.
        (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .unlessItThrows */ .td)(() => guardPid && signal?.aborted && process.kill(guardPid));
    };
    const listenerFor = (isStdout) => {
        const decoder = new node_string_decoder__WEBPACK_IMPORTED_MODULE_4__.StringDecoder();
        let unfinished = "";
        return (chunk) => {
            let text = decoder.write(chunk);
            const greeting = guard && isStdout && !guardPid ? GUARD_LINE.exec(text) : null;
            if (greeting) {
                [guardPid, text] = [Number(greeting[1]), text.replace(GUARD_LINE, "")];
                stop();
            }
            if (isStdout)
                ended.stdout += text;
            ended.output = (ended.output + text).slice(-100_000);
            const lines = (unfinished + text).split(/\r?\n/);
            unfinished = lines.pop() ?? "";
            for (const line of lines)
                onLine?.(line);
        };
    };
    const wrapper = guard
        ? [guard, "-I", "-S", (0,_base_locations_js__WEBPACK_IMPORTED_MODULE_6__/* .shippedPath */ .xd)("environment/install/installer_guard.py"), JSON.stringify(shield())]
        : [];
    const [program = "", ...args] = [...wrapper, ...command];
    const env = { ...variablesLike(ALLOWED), PATH: searchPath().join(node_path__WEBPACK_IMPORTED_MODULE_3__.delimiter), ...FIXED, ...variables };
    signal?.addEventListener("abort", stop);
    try {
        const status = await execute(program, args, {
            cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_3__.parse)(process.execPath).root,
            env: env,
            listeners: { stdout: listenerFor(true), stderr: listenerFor(false) },
        });
        ended.ok = status === 0;
    }
    catch (error) {
        ended.output += (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error);
    }
    signal?.removeEventListener("abort", stop);
    signal?.throwIfAborted();
    return ended;
}


/***/ })

};
