export const id = 8602;
export const ids = [8602];
export const modules = {

/***/ 4458:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TN: () => (/* binding */ isAnswerLine),
/* harmony export */   Uj: () => (/* binding */ hasSolution),
/* harmony export */   co: () => (/* binding */ cutAnswers),
/* harmony export */   pN: () => (/* binding */ RAISE),
/* harmony export */   tq: () => (/* binding */ TEXT_PROMPT),
/* harmony export */   xz: () => (/* binding */ CODE_PROMPT)
/* harmony export */ });
/* harmony import */ var _base_markers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2708);
// Cuts the answers out of the text of a script or a cell.

const CODE_PROMPT = "# YOUR CODE HERE";
const TEXT_PROMPT = "YOUR ANSWER HERE";
const RAISE = "raise NotImplementedError()";
/** Otter's marks at the end of a line of code. */
const ANSWER_LINE = /^(\s*)([^\s#].*?)\s*# ?SOLUTION( NO PROMPT)?\s*$/;
const PROMPT_EDGE = /# (BEGIN|END) PROMPT\s*$/;
const TARGET = String.raw `[\w.]+(?:\[[^=]*\])*`;
const ASSIGNMENT = new RegExp(String.raw `^${TARGET}(?:\s*,\s*${TARGET})*\s*=(?!=)`);
const isAnswerLine = (line) => line.includes("SOLUTION") && ANSWER_LINE.test(line);
const hasSolution = (lines, kind) => lines.some((line) => (0,_base_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .markerOn */ .KJ)(line)?.kind === "SOLUTION" || (kind !== "prose" && isAnswerLine(line)));
const indentOf = (line) => /^[ \t]*/.exec(line)?.[0] ?? "";
const isStatement = (line) => /^\s*[^\s#]/.test(line);
/** The code without its strings and comments, whose brackets and indentation mean nothing. */
const bareCode = (lines) => lines
    .join("\n")
    .replace(/("""|''')[\s\S]*?\1|(["'])(?:\\.|(?!\2)[^\\\n])*\2|#.*/g, (found) => found[0] === "#" ? "" : "0");
function isInBrackets(above) {
    const code = bareCode(above);
    return code.split(/[([{]/).length > code.split(/[)\]}]/).length;
}
function isInFunction(above, indent) {
    let depth = indent.length;
    for (const line of bareCode(above).split("\n").reverse()) {
        if (!/^\s*\w/.test(line) || indentOf(line).length >= depth)
            continue;
        if (/^\s*(async +)?def /.test(line))
            return true;
        depth = indentOf(line).length;
    }
    return false;
}
/** The marker may stand at column 0, so the answer's own first line gives the indentation. */
function stubFor(marker, answer, above, kind) {
    if (marker.includes("NO PROMPT"))
        return [];
    if (kind === "prose")
        return [TEXT_PROMPT];
    const indent = indentOf(answer.find(isStatement) ?? marker);
    if (isInBrackets(above))
        return [indent + CODE_PROMPT];
    // One `#` is otter's spelling, and `...` is what its students know.
    if (/^\s*# BEGIN/.test(marker))
        return [`${indent}...`];
    // A script that raises while it loads would fail every check, also those of the finished parts.
    const statements = kind === "code cell" || isInFunction(above, indent) ? [RAISE] : indent ? ["pass"] : [];
    return [CODE_PROMPT, ...statements].map((line) => indent + line);
}
function cutLine(line) {
    if (PROMPT_EDGE.test(line))
        return [];
    if (!isAnswerLine(line))
        return [line];
    const [, indent, code = "", noPrompt] = ANSWER_LINE.exec(line) ?? [];
    const target = ASSIGNMENT.exec(code)?.[0];
    return noPrompt ? [] : [`${indent}${target ? `${target} ` : ""}...`];
}
/** Solutions become a prompt. Hidden tests and mark schemes leave no trace. */
function cutAnswers(lines, kind) {
    const cut = (0,_base_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceRegions */ .cj)(lines, ({ kind: region, start }, inside) => region === "SOLUTION"
        ? stubFor(lines[start] ?? "", inside, lines.slice(0, Math.max(start, 0)), kind)
        : []);
    return kind === "prose" ? cut : cut.flatMap(cutLine);
}


/***/ }),

/***/ 2922:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Od: () => (/* binding */ cutNotebook),
/* harmony export */   We: () => (/* binding */ MARKABLE),
/* harmony export */   Wx: () => (/* binding */ isMasterNotebook),
/* harmony export */   XG: () => (/* binding */ cutStarters),
/* harmony export */   vS: () => (/* binding */ kindOfCell),
/* harmony export */   yK: () => (/* binding */ kindOfFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5024);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8320);
/* harmony import */ var _base_markers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2708);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7036);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4124);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7502);
/* harmony import */ var _new_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9379);
/* harmony import */ var _notebook_file_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9653);
/* harmony import */ var _cut_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4458);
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
    const [lines, kind] = [(0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .linesOf */ .Dx)(cell), kindOfCell(cell)];
    const isWhole = (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .nbgraderOf */ .z_)(cell).solution && !(0,_base_markers_js__WEBPACK_IMPORTED_MODULE_4__/* .findRegions */ .zo)(lines).regions.some((each) => each.kind === "SOLUTION");
    if (!isWhole)
        return (0,_cut_js__WEBPACK_IMPORTED_MODULE_10__/* .cutAnswers */ .co)(lines, kind);
    return kind === "prose" ? [_cut_js__WEBPACK_IMPORTED_MODULE_10__/* .TEXT_PROMPT */ .tq] : [_cut_js__WEBPACK_IMPORTED_MODULE_10__/* .CODE_PROMPT */ .xz, _cut_js__WEBPACK_IMPORTED_MODULE_10__/* .RAISE */ .pN];
}
/** Changes `notebook` in place. */
function cutNotebook(notebook) {
    const emptied = new Set();
    for (const cell of (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .allCells */ .DH)(notebook)) {
        const [before, after] = [(0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .linesOf */ .Dx)(cell).join("\n"), cutCell(cell)];
        const text = after.join("\n");
        if (text === before)
            continue;
        (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .setLines */ .IK)(cell, after);
        if (!text.trim() && cell.cell_type !== "code")
            emptied.add(cell);
        // A pasted picture may be the answer, and a checksum lets a guess be tested.
        for (const name of Object.keys(cell.attachments ?? {})) {
            if (!text.includes(name) && !text.includes(encodeURIComponent(name)))
                delete cell.attachments?.[name];
        }
        delete (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .nbgraderOf */ .z_)(cell).checksum;
    }
    notebook.cells &&= notebook.cells.filter((cell) => !emptied.has(cell));
    return notebook;
}
const isMasterNotebook = (notebook) => (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .allCells */ .DH)(notebook).some((cell) => (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .nbgraderOf */ .z_)(cell).solution || (0,_cut_js__WEBPACK_IMPORTED_MODULE_10__/* .hasSolution */ .Uj)((0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .linesOf */ .Dx)(cell), kindOfCell(cell)));
function starterOfNotebook(path) {
    const notebook = (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .readCleanNotebook */ .jw)(path);
    if (!isMasterNotebook(notebook))
        return;
    for (const [index, cell] of (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .allCells */ .DH)(notebook).entries())
        requireBalanced((0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .linesOf */ .Dx)(cell), (line) => `${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .shownPath */ .pS)(path)}, cell ${index + 1}, line ${line}`);
    return (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .formatNotebook */ .vM)(cutNotebook(notebook));
}
function starterOfText(path) {
    const { text, encoding } = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path));
    // The starter is written as UTF-8, so a script must no longer declare another encoding.
    const isRecoded = encoding !== "utf-8" && kindOfFile(path) === "script";
    const lines = (isRecoded ? text.replace(CODING_LINE, "$1utf-8") : text).split(/\r\n?|\n/);
    if (!(0,_cut_js__WEBPACK_IMPORTED_MODULE_10__/* .hasSolution */ .Uj)(lines, kindOfFile(path)))
        return;
    requireBalanced(lines, (line) => `${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .shownPath */ .pS)(path)}:${line}`);
    return (0,_cut_js__WEBPACK_IMPORTED_MODULE_10__/* .cutAnswers */ .co)(lines, kindOfFile(path)).join(text.includes("\r\n") ? "\r\n" : "\n");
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
        if (!MARKABLE.test(file) || (0,_new_files_js__WEBPACK_IMPORTED_MODULE_8__/* .isTaken */ .C)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, file)))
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

/***/ 9379:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ isTaken),
/* harmony export */   z: () => (/* binding */ writeNewFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5024);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7240);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9744);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4124);
/* harmony import */ var _manifest_locate_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5845);







const isTaken = (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false }) !== undefined;
/** Writes an exercise's first files: all of them, or none if one is in the way. */
function writeNewFiles(folder, files) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(folder, { throwIfNoEntry: false })?.isFile()) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .shownPath */ .pS)(folder)} is a file. Name the exercise's folder.`);
    }
    const paths = Object.keys(files);
    const taken = new Set([...(0,_manifest_locate_js__WEBPACK_IMPORTED_MODULE_5__/* .manifestsIn */ .I)(folder), ...paths.filter((path) => isTaken((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path)))]);
    if (taken.size > 0) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .shownPath */ .pS)(folder)} already has ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .listed */ .KE)([...taken])}. Move that away, or choose another folder.`);
    }
    for (const [path, content] of Object.entries(files))
        (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path), content);
    return paths.sort();
}


/***/ }),

/***/ 9653:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DH: () => (/* binding */ allCells),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   HM: () => (/* binding */ withoutOutputs),
/* harmony export */   IK: () => (/* binding */ setLines),
/* harmony export */   Pg: () => (/* binding */ readStoredNotebook),
/* harmony export */   jw: () => (/* binding */ readCleanNotebook),
/* harmony export */   vM: () => (/* binding */ formatNotebook),
/* harmony export */   vv: () => (/* binding */ codeCells),
/* harmony export */   wr: () => (/* binding */ readCode),
/* harmony export */   z_: () => (/* binding */ nbgraderOf)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5024);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7036);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8702);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4124);
/* harmony import */ var _manifest_yaml_document_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7546);
/* harmony import */ var _run_submission_notebook_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1267);






const MAX_BYTES = 500 * 2 ** 20;
const allCells = ({ cells, worksheets = [] }) => cells ?? worksheets.flatMap((sheet) => sheet.cells ?? []);
const codeCells = (notebook) => allCells(notebook).filter((cell) => cell.cell_type === "code");
const nbgraderOf = (cell) => cell.metadata?.nbgrader ?? {};
const linesOf = ({ source, input }) => [source ?? input ?? ""].flat().join("").split(/\r?\n/);
function setLines(cell, lines) {
    cell[cell.input ? "input" : "source"] = lines.join("\n").split(/(?<=\n)/);
}
/** Reads the file as grading does, so that both accept the same notebooks. */
function read(path) {
    const bytes = (0,_manifest_yaml_document_js__WEBPACK_IMPORTED_MODULE_4__/* .readLimited */ .t)(path, MAX_BYTES);
    try {
        const { text, encoding } = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(bytes);
        const code = (0,_run_submission_notebook_js__WEBPACK_IMPORTED_MODULE_5__/* .readNotebook */ .cL)(bytes).flatMap(({ isCode, source }) => (isCode ? source : []));
        if (encoding !== "windows-1252")
            return { text, code };
        throw new _run_submission_notebook_js__WEBPACK_IMPORTED_MODULE_5__/* .UnusableFile */ ._U("it is not UTF-8", "Save it again with that encoding.");
    }
    catch (error) {
        if (!(error instanceof _run_submission_notebook_js__WEBPACK_IMPORTED_MODULE_5__/* .UnusableFile */ ._U))
            throw error;
        const { line = 1, message, advice = "" } = error;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .shownPath */ .pS)(path)}:${line}: This notebook cannot be read: ${message}. ${advice}`.trim());
    }
}
function parseStoredJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        // Slower, but it reads the `NaN` that Python writes into stored outputs.
        return (0,_base_value_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(text);
    }
}
/** The text of each of a notebook's `codeCells`. */
const readCode = (path) => read(path).code;
const readStoredNotebook = (path) => parseStoredJson(read(path).text);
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
const formatNotebook = (notebook) => `${JSON.stringify(notebook, (_, value) => (typeof value === "bigint" ? Number(value) : value), 1)}\n`;


/***/ }),

/***/ 2708:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KJ: () => (/* binding */ markerOn),
/* harmony export */   cj: () => (/* binding */ replaceRegions),
/* harmony export */   kn: () => (/* binding */ withoutRegions),
/* harmony export */   zo: () => (/* binding */ findRegions)
/* harmony export */ });
// The lines that mark what students must not get, as master files, nbgrader and otter write them.
const WORDS = String.raw `(BEGIN|END)[\s_]*(SOLUTION|HIDDEN[\s_]*TEST|MARK[\s_]*SCHEME)S?\b`;
const SPELLINGS = [
    // Alone on its line, between any punctuation but the quotes of prose or a string.
    new RegExp(`^[^\\w\`"']*${WORDS}(?: NO PROMPT)?[^\\w\`"']*$`, "i"),
    // In a comment that has more words, or that follows code.
    new RegExp(`^[^\`#]*(?<!["'])#[#\\s]*${WORDS}[^\`]*$`),
];
const KINDS = { S: "SOLUTION", H: "HIDDEN TESTS", M: "MARK SCHEME" };
function markerOn(line) {
    if (!/begin|end/i.test(line))
        return undefined;
    const [, edge = "", words = ""] = SPELLINGS.map((spelling) => spelling.exec(line)).find(Boolean) ?? [];
    const kind = KINDS[words.charAt(0).toUpperCase()];
    return kind && { kind, begins: edge.toUpperCase() === "BEGIN" };
}
/**
 * The marked regions of a text. Around an unbalanced marker they are as wide as may have been meant,
 * so that a caller who goes on hides too much rather than too little.
 */
function findRegions(lines) {
    const regions = [];
    const unbalanced = [];
    let open;
    const leftOpen = ({ kind, start }) => unbalanced.push({ line: start + 1, problem: `\`BEGIN ${kind}\` has no \`END ${kind}\` after it` });
    for (const [index, line] of lines.entries()) {
        const marker = markerOn(line);
        if (!marker)
            continue;
        const { kind, begins } = marker;
        if (open && kind !== open.kind)
            continue;
        if (begins && open)
            leftOpen(open);
        else if (begins) {
            open = { kind, start: index, end: lines.length };
            regions.push(open);
        }
        else if (open) {
            open.end = index;
            open = undefined;
        }
        else {
            unbalanced.push({ line: index + 1, problem: `\`END ${kind}\` has no \`BEGIN ${kind}\` before it` });
            const last = regions.at(-1);
            if (last?.kind === kind)
                last.end = index;
            else
                regions.push({ kind, start: last ? last.end : -1, end: index });
        }
    }
    if (open)
        leftOpen(open);
    return { regions, unbalanced };
}
/** The lines with each region, and its markers, replaced by what `replace` gives for it. */
function replaceRegions(lines, replace) {
    const kept = [];
    let next = 0;
    for (const region of findRegions(lines).regions) {
        kept.push(...lines.slice(next, Math.max(next, region.start)));
        kept.push(...replace(region, lines.slice(region.start + 1, region.end)));
        next = region.end + 1;
    }
    return [...kept, ...lines.slice(next)];
}
const withoutRegions = (text) => replaceRegions(text.split("\n"), () => []).join("\n");


/***/ }),

/***/ 9744:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CL: () => (/* binding */ readStored),
/* harmony export */   Sb: () => (/* binding */ storeIfPossible),
/* harmony export */   ol: () => (/* binding */ digestOf),
/* harmony export */   vK: () => (/* binding */ writeAtomically),
/* harmony export */   zh: () => (/* binding */ writeOutput)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5024);




/** A short name for any JSON content. */
function digestOf(content) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(JSON.stringify(content)).digest("hex").slice(0, 24);
}
/** Reads JSON that we stored and can make again, so a missing or damaged file is no error. */
function readStored(path) {
    try {
        return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path, "utf8")) ?? undefined;
    }
    catch {
        return undefined;
    }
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
    try {
        writeAtomically(path, content);
    }
    catch {
        // The content is made again next time.
    }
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

/***/ 8311:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   Vd: () => (/* binding */ isProgram),
/* harmony export */   de: () => (/* binding */ variablesLike),
/* harmony export */   kX: () => (/* binding */ programName),
/* harmony export */   mB: () => (/* binding */ runProgram),
/* harmony export */   oe: () => (/* binding */ searchPath)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8474);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6193);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5024);
/* harmony import */ var _base_locations_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1655);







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
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(path)).some((name) => name.toLowerCase() === (0,node_path__WEBPACK_IMPORTED_MODULE_3__.basename)(path).toLowerCase());
    }
    catch {
        return false;
    }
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
    const { exec } = await __webpack_require__.e(/* import() */ 1260).then(__webpack_require__.bind(__webpack_require__, 1260));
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
        try {
            if (guardPid && signal?.aborted)
                process.kill(guardPid);
        }
        catch {
            // It has just ended by itself.
        }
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


/***/ }),

/***/ 1267:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _U: () => (/* binding */ UnusableFile),
/* harmony export */   cL: () => (/* binding */ readNotebook),
/* harmony export */   u3: () => (/* binding */ findCell)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5024);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7036);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8702);



/** `reason` is a clause that follows the file's name. */
class UnusableFile extends Error {
    advice;
    line;
    constructor(reason, advice, line) {
        super(reason);
        this.advice = advice;
        this.line = line;
    }
}
const MOST_CELLS = 20_000;
const SAVE_AGAIN = "Open it in Jupyter, save it as a notebook (.ipynb), and commit it again.";
const fieldsOf = (json) => typeof json === "object" && json !== null ? json : {};
const lineAt = (text, offset) => text.slice(0, offset).split("\n").length;
function whyNotJson(text, error) {
    const conflict = text.search(/^(?:<{7}|>{7})(?: |\r?$)|^={7}\r?$/m);
    if (conflict >= 0) {
        return new UnusableFile("it holds the markers of a merge conflict", "Git could not merge two versions. Open the file in a text editor, keep one version at each `<<<<<<<`, delete the marker lines, and commit it.", lineAt(text, conflict));
    }
    if (!text.trim())
        return new UnusableFile("it is empty", SAVE_AGAIN);
    if (text.startsWith("version https://git-lfs")) {
        return new UnusableFile("it is only a Git LFS pointer to the notebook", "Commit the notebook itself, without Git LFS.");
    }
    if (/^\s*</.test(text)) {
        return new UnusableFile("it is a web page, not a notebook", "Download the raw .ipynb file and commit that.");
    }
    if (!/^\s*\{/.test(text))
        return new UnusableFile("it is plain text with a notebook's name", SAVE_AGAIN);
    const offset = /position (\d+)/.exec((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error))?.[1];
    return new UnusableFile("it is damaged or cut off, so it is no longer valid JSON", "Go back to the last version that Jupyter can open, and commit that.", offset ? lineAt(text, Number(offset)) : undefined);
}
function parse(text) {
    try {
        return fieldsOf(JSON.parse(text));
    }
    catch (error) {
        try {
            // Python writes `NaN` into stored outputs, and Jupyter reads it.
            if (/NaN|Infinity/.test(text))
                return fieldsOf((0,_base_value_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(text));
        }
        catch { }
        throw whyNotJson(text, error);
    }
}
function readCell(json, index) {
    const { cell_type, source, input, id, metadata, execution_count, prompt_number } = fieldsOf(json);
    const isCode = cell_type === "code";
    const parts = [source ?? input ?? ""].flat();
    if (typeof cell_type !== "string" || (isCode && parts.some((part) => typeof part !== "string"))) {
        throw new UnusableFile(`its cell ${index + 1} is damaged`, SAVE_AGAIN);
    }
    // The oldest files of format 3 store lines without their ends.
    const joint = source === undefined && !/[\r\n]$/.test(String(parts[0])) ? "\n" : "";
    const { tags, id: colabId, nbgrader, editable } = fieldsOf(metadata);
    const { grade_id: gradeId, grade, solution, locked } = fieldsOf(nbgrader);
    const count = execution_count ?? prompt_number;
    return {
        cell: index + 1,
        isCode,
        source: parts.join(joint).replace(/\r\n?/g, "\n"),
        id: [id, colabId].find((name) => typeof name === "string"),
        gradeId: typeof gradeId === "string" ? gradeId : undefined,
        tags: Array.isArray(tags) ? tags.filter((tag) => typeof tag === "string") : [],
        isLocked: !solution && (editable === false || grade === true || locked === true),
        isTest: !solution && grade === true,
        executionCount: Number.isInteger(count) ? count : undefined,
    };
}
/** Reads formats 3 and 4 leniently: only the cells' text matters. Throws `UnusableFile`. */
function readNotebook(bytes) {
    const { cells, worksheets } = parse((0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(bytes).text);
    const listed = Array.isArray(worksheets) && !cells ? worksheets.flatMap((sheet) => fieldsOf(sheet).cells ?? []) : cells;
    if (!Array.isArray(listed))
        throw new UnusableFile("it has no list of cells, so it is not a notebook", SAVE_AGAIN);
    if (listed.length > MOST_CELLS)
        throw new UnusableFile(`it has more than ${MOST_CELLS} cells`);
    return listed.map(readCell);
}
/** A copied cell keeps its tags and ids, and the later copy is the one whose work stands. */
function findCell(cells, name) {
    return cells.findLast(({ id, gradeId, tags }) => id === name || gradeId === name || tags.includes(name));
}


/***/ })

};
