export const id = 5678;
export const ids = [5678];
export const modules = {

/***/ 21148:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Op: () => (/* binding */ onlyComparison),
/* harmony export */   Pc: () => (/* binding */ asEval),
/* harmony export */   TJ: () => (/* binding */ analystWith)
/* harmony export */ });
/* harmony import */ var _run_script_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34824);

/** Returns the answers by item. `program` is the solved notebook's code, apart from its tests. */
const analystWith = (python) => async (kind, items, program = []) => {
    const text = JSON.stringify([items, program]);
    const hasNose = /from nose\.tools import/.test(text) && !/testing import[^\\]*(\bassert_equal\b|\*)/.test(text);
    const [name, request] = ["import.notebooks.analyse.answers_to", { kind, items, program, hasNose }];
    const answers = items.length > 0 ? await (0,_run_script_js__WEBPACK_IMPORTED_MODULE_0__/* .runScript */ .j)(python, name, request, "analyse the tests") : [];
    return (item) => answers[items.indexOf(item)] ?? { error: "it was not read" };
};
const asEval = ({ setup, eval: expression, hint }, expect) => ({
    setup,
    eval: expression,
    expect,
    hint,
});
/** The one check that stands for the whole test, if the test is a single comparison. */
function onlyComparison({ comparisons: [first, second], isOnlyComparisons }) {
    return isOnlyComparisons && first?.exact && !second ? asEval(first, first.exact) : undefined;
}


/***/ }),

/***/ 32775:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S1: () => (/* binding */ balanceMarkers),
/* harmony export */   Y: () => (/* binding */ withoutMarkers),
/* harmony export */   b4: () => (/* binding */ translateDelimiters),
/* harmony export */   kg: () => (/* binding */ textInside),
/* harmony export */   vE: () => (/* binding */ withUsualDelimiters),
/* harmony export */   xI: () => (/* binding */ marked)
/* harmony export */ });
/* harmony import */ var _base_markers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2708);
/* harmony import */ var _notebook_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9653);
// Makes the markers of a source notebook fit for a master file.


/** nbgrader takes these words for a marker wherever they are in a line. */
const LOOSE_MARKER = /(BEGIN|END) (SOLUTION|HIDDEN TESTS|MARK SCHEME)/;
const marked = (lines, kind = "SOLUTION", suffix = "") => [
    `### BEGIN ${kind}${suffix}`,
    ...lines,
    `### END ${kind}`,
];
/** A freely spelt marker without a partner is a plain comment, and stays. */
function withoutMarkers(lines) {
    const edges = (0,_base_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .findRegions */ .zo)(lines).regions.flatMap(({ start, end }) => [start, end]);
    return lines.filter((line, index) => !edges.includes(index) && (0,_base_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .markerOn */ .KJ)(line)?.isLoose !== false);
}
/** Puts the usual marker in the place of each line that holds one of a course's own delimiters. */
function withUsualDelimiters(lines, delimiters) {
    const open = new Set();
    return lines.map((line) => {
        let changed = line;
        for (const [own, usual] of delimiters.filter(([each]) => line.includes(each))) {
            const [, edge, kind = ""] = LOOSE_MARKER.exec(usual) ?? [];
            if (!edge)
                changed = /^\s*#/.test(line) ? changed.replace(own, usual) : changed;
            else if (edge === "BEGIN" || open.has(kind) || /^\s*#/.test(line)) {
                open[edge === "BEGIN" ? "add" : "delete"](kind);
                return `${/^\s*/.exec(line)?.[0]}### ${usual}`;
            }
        }
        const marker = (0,_base_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .markerOn */ .KJ)(line);
        if (marker?.begins)
            open.add(marker.kind);
        return changed;
    });
}
function translateDelimiters(cell, delimiters) {
    const lines = withUsualDelimiters((0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(cell), delimiters);
    if (lines.join("\n") !== (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_1__/* .cellText */ .Ie)(cell))
        (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_1__/* .setLines */ .IK)(cell, lines);
}
/** The text inside the regions of one kind. */
const textInside = (lines, kind) => (0,_base_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .findRegions */ .zo)(lines)
    .regions.flatMap((region) => (region.kind === kind ? lines.slice(region.start + 1, region.end) : []))
    .join("\n");
/** Changes the cell so that its markers are balanced, and returns a note for each that was not. */
function balanceMarkers(cell, place) {
    const lines = (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(cell).map((line) => {
        const isQuoted = cell.cell_type !== "code" && line.includes("`");
        const loose = (0,_base_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .markerOn */ .KJ)(line)?.isLoose !== false && !isQuoted && LOOSE_MARKER.exec(line);
        return loose ? `### ${loose[0]}` : line;
    });
    const { unbalanced } = (0,_base_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .findRegions */ .zo)(lines);
    const balanced = unbalanced.length > 0
        ? (0,_base_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceRegions */ .cj)(lines, ({ kind }, inside) => marked(withoutMarkers(inside), kind))
        : lines;
    if (balanced.join("\n") !== (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_1__/* .cellText */ .Ie)(cell))
        (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_1__/* .setLines */ .IK)(cell, balanced);
    return unbalanced.map(({ line, problem }) => `${place}, line ${line}: ${problem}. It was added, so that all that may be secret stays back. Look at the cell.`);
}


/***/ }),

/***/ 63669:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  k: () => (/* binding */ isNbgraderCell),
  g: () => (/* binding */ readNbgrader)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.compiled/base/magics.js
var magics = __webpack_require__(15699);
// EXTERNAL MODULE: ./.compiled/base/markers.js
var markers = __webpack_require__(2708);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/manifest/errors.js
var errors = __webpack_require__(44124);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/asserts-text.js
var asserts_text = __webpack_require__(24942);
// EXTERNAL MODULE: ./.compiled/authoring/master/placeholders.js
var placeholders = __webpack_require__(67402);
// EXTERNAL MODULE: ./.compiled/authoring/notebook-file.js
var notebook_file = __webpack_require__(9653);
// EXTERNAL MODULE: ./.compiled/authoring/import/notebooks/analysis.js
var analysis = __webpack_require__(21148);
;// CONCATENATED MODULE: ./.compiled/authoring/import/notebooks/autotest.js
// nbgrader's `### AUTOTEST` lines, which compare an expression with what the solution gives.


const AUTOTEST = /^([ \t]*)#+ *(HASHED )?AUTOTEST\b(.*)$/m;
const RECORDED = { $recorded: true };
/** nbgrader's own template rounds floats to two decimals. */
const TOLERANCE = 0.005;
const hasAutotest = (source) => AUTOTEST.test(source);
function expressionsIn(list) {
    let start = 0;
    return (0,asserts_text/* topLevelOf */.Xe)(list)
        .split(";")
        .map(({ length }) => {
        start += length + 1;
        return list.slice(start - length - 1, start - 1).trim();
    })
        .filter(Boolean);
}
/** Returns nothing if a line is inside a loop or another block, where no `eval` can reach it. */
function autotestChecks(lines, shared) {
    const { regions } = (0,markers/* findRegions */.zo)(lines);
    const checks = [];
    const above = shared.length > 0 ? [`global ${shared.join(", ")}`] : [];
    const code = () => (0,asserts_text/* statementsIn */.WI)(above.join("\n")).some(({ text }) => !/^["']/.test(text))
        ? `${above.join("\n").trim()}\n`
        : undefined;
    for (const [index, line] of lines.entries()) {
        const [, indent, hashed, list] = AUTOTEST.exec(line) ?? [];
        if (indent)
            return undefined;
        if (list === undefined && !(0,markers/* markerOn */.KJ)(line))
            above.push(line);
        // Below a hidden part, `setup` holds that part.
        const hidden = Boolean(hashed) || regions.some(({ start }) => start < index) || undefined;
        for (const expression of expressionsIn(list ?? "")) {
            checks.push({ setup: code(), eval: expression, expect: { equals: RECORDED, tolerance: TOLERANCE }, hidden }, { setup: code(), eval: `type(${expression}).__name__`, expect: { equals: RECORDED }, hidden });
        }
    }
    const asserts = /\b(assert|raise)/.test(above.join("\n")) && code();
    return asserts ? [...checks, { asserts, hidden: regions.length > 0 || undefined }] : checks;
}

// EXTERNAL MODULE: ./.compiled/authoring/import/notebooks/draft.js
var draft = __webpack_require__(57063);
// EXTERNAL MODULE: ./.compiled/authoring/import/notebooks/markers.js
var notebooks_markers = __webpack_require__(32775);
;// CONCATENATED MODULE: ./.compiled/authoring/import/notebooks/nbgrader.js
// Reads a source notebook of nbgrader.












const GENERATED_ID = /^cell-[\da-f]+$/;
const LONGEST_HEADING = 50;
/** The last heading of a cell that students get as it is. */
function headingIn(cell) {
    if (cell.cell_type !== "markdown" || (0,notebook_file/* nbgraderOf */.z_)(cell).solution)
        return undefined;
    const text = (0,markers/* withoutRegions */.kn)((0,notebook_file/* cellText */.Ie)(cell)).replace(/```[\s\S]*?```/g, "");
    const heading = [...text.matchAll(/^#{1,6} +(.+)/gm)].at(-1)?.[1];
    return (heading &&
        (0,prose/* shorten */.ml)(heading.replace(/<[^>]*>|[*`]|\([^)]*\bp(oin)?ts?\b[^)]*\)|[:#\s]+$/g, "").trim(), LONGEST_HEADING));
}
/** Titles such a task by the heading above it, since students read the title in their feedback. */
function withTitles(tasks, cells) {
    const headings = new Map();
    let current;
    for (const cell of cells) {
        current = headingIn(cell) || current;
        headings.set((0,notebook_file/* nbgraderOf */.z_)(cell).grade_id, current);
    }
    const counts = new Map();
    return tasks.map((task) => {
        if (!GENERATED_ID.test(task.id))
            return task;
        const [heading, kind] = [headings.get(task.id), task.checks[0]?.manual ? "question" : "test"];
        const stem = heading ? `${heading}, ${kind}` : kind;
        counts.set(stem, (counts.get(stem) ?? 0) + 1);
        const title = `${stem} ${counts.get(stem)}`;
        return {
            ...task,
            title,
            checks: task.checks.map((check) => (check.manual ? { name: title, ...check } : check)),
        };
    });
}
const isNbgraderCell = (cell) => {
    const { grade, solution, task } = (0,notebook_file/* nbgraderOf */.z_)(cell);
    return Boolean(grade || solution || task);
};
function isTest(cell) {
    const { grade, solution } = (0,notebook_file/* nbgraderOf */.z_)(cell);
    return Boolean(grade && !solution && cell.cell_type === "code");
}
const publicText = (cell) => (0,markers/* withoutRegions */.kn)((0,notebook_file/* cellText */.Ie)(cell)).trimEnd();
const wholeText = (cell) => (0,notebooks_markers/* withoutMarkers */.Y)((0,notebook_file/* linesOf */.Dx)(cell)).join("\n").trimEnd();
const pointsOf = (cell) => Math.max(Number((0,notebook_file/* nbgraderOf */.z_)(cell).points) || 0, 0);
/** Whether there is more than comments and a docstring. */
const hasCode = (source) => (0,asserts_text/* statementsIn */.WI)(source).some(({ text }) => !/^[ru]?("""|'''|"|')(?:(?!\1)[\s\S])*\1$/.test(text));
function manualTask(cell, id) {
    const lines = (0,notebook_file/* linesOf */.Dx)(cell);
    const isAnswer = (0,notebook_file/* nbgraderOf */.z_)(cell).solution;
    const answer = isAnswer && !(0,placeholders/* isUnanswered */.Ni)(cell) ? (0,notebooks_markers/* textInside */.kg)(lines, "SOLUTION") || publicText(cell) : "";
    const guide = [(0,notebooks_markers/* textInside */.kg)(lines, "MARK SCHEME").trim(), answer.trim() && `Model answer:\n${answer}`];
    const manual = { cell: isAnswer ? id : undefined, guide: guide.filter(Boolean).join("\n\n") || undefined };
    return { id, checks: [{ manual, points: pointsOf(cell) }] };
}
/** `imports` are those of earlier hidden tests that the cell needs. */
function assertsCheck(source, { shared, lastValue }, points, imports = []) {
    const lines = source.split("\n");
    const names = new Set([...shared, ...imports.flatMap(({ binds }) => binds)]);
    if (lastValue && points > 0) {
        names.add("last_value");
        lines[lastValue.line] = `last_value = ${lines[lastValue.line]}`;
        lines.push("if isinstance(last_value, __import__('numbers').Real) and not isinstance(last_value, bool):", `    assert not 0 <= last_value < ${points}, "The test did not give all of its points."`);
    }
    const start = [
        ...(names.size > 0 ? [`global ${[...names].join(", ")}`] : []),
        ...imports.map(({ text }) => text),
    ];
    // A cell magic must stay on the first line.
    lines.splice(source.startsWith(magics/* CELL_MAGIC */.rj) ? 1 : 0, 0, ...start);
    return { asserts: `${lines.join("\n")}\n` };
}
/** Comparisons come first, as they explain more. The cell itself then decides, exactly as it did. */
function publicChecks(source, facts, points, imports) {
    if (imports.length > 0)
        return [assertsCheck(source, facts, points, imports)];
    const only = (0,analysis/* onlyComparison */.Op)(facts);
    if (only)
        return [only];
    const comparisons = facts.comparisons.map((each) => (0,analysis/* asEval */.Pc)(each, each.loose));
    return [...comparisons, assertsCheck(source, facts, points)];
}
/** The statements of earlier hidden tests whose names this test reads. They run only for hidden checks. */
const leftoversFor = (needs, hidden) => hidden.filter(({ binds }) => binds.some((name) => needs.includes(name)));
const isSecret = ({ text }) => !/^(import|from) /.test(text);
/** The checks of the part that students see, and a hidden one for the whole cell if that has more. */
function cellChecks(cell, facts, openFacts, leftovers) {
    const [whole, open, points] = [wholeText(cell), publicText(cell), pointsOf(cell)];
    const above = leftoversFor(facts.needs, leftovers);
    if (whole === open && !above.some(isSecret))
        return publicChecks(whole, facts, points, above);
    const hidden = { ...((0,analysis/* onlyComparison */.Op)(facts) ?? assertsCheck(whole, facts, points)), hidden: true };
    if (openFacts.error !== undefined || !hasCode(open))
        return [hidden];
    const aboveOpen = leftoversFor(openFacts.needs, leftovers);
    return aboveOpen.some(isSecret) ? [hidden] : [...publicChecks(open, openFacts, 0, aboveOpen), hidden];
}
/** Gives each graded cell a name of its own, and balanced markers. */
function repairCells(cells, file) {
    const taken = new Set();
    return cells.flatMap((cell, index) => {
        const place = `${file}, cell ${index + 1}`;
        const notes = (0,notebooks_markers/* balanceMarkers */.S1)(cell, place);
        const flags = (0,notebook_file/* nbgraderOf */.z_)(cell);
        if (!isTest(cell) && (0,notebooks_markers/* textInside */.kg)((0,notebook_file/* linesOf */.Dx)(cell), "HIDDEN TESTS").trim())
            notes.push(`${place}: it has hidden tests and is no test cell, so they stay back and earn nothing.`);
        if (!isNbgraderCell(cell))
            return notes;
        if (!flags.grade_id || taken.has(flags.grade_id)) {
            flags.grade_id = `cell-${index + 1}`;
            notes.push(`${place}: its \`grade_id\` was missing or used twice, and is now \`${flags.grade_id}\`.`);
        }
        taken.add(flags.grade_id);
        return notes;
    });
}
/** nbgrader puts the cells of the course's header and footer around each notebook that it hands out. */
function withHeaderAndFooter(notebook, { header, footer }, notes) {
    const own = new Set((0,notebook_file/* allCells */.DH)(notebook).map((cell) => (0,notebook_file/* cellText */.Ie)(cell)));
    const cellsOf = (path, name) => {
        if (path && !(0,external_node_fs_.existsSync)(path))
            notes.push(`The course's ${name}, ${(0,errors/* shownPath */.pS)(path)}, does not exist, and is left out.`);
        const cells = path && (0,external_node_fs_.existsSync)(path) ? (0,notebook_file/* allCells */.DH)((0,notebook_file/* readStoredNotebook */.Pg)(path)) : [];
        // The copy that students got has them already.
        if (cells.every((cell) => own.has((0,notebook_file/* cellText */.Ie)(cell))))
            return [];
        const hasIds = (notebook.nbformat_minor ?? 0) >= 5;
        return cells.map((cell, index) => ({ ...cell, id: hasIds ? `${name}-${index + 1}` : undefined }));
    };
    if (!notebook.cells)
        return notebook;
    return {
        ...notebook,
        cells: [...cellsOf(header, "header"), ...notebook.cells, ...cellsOf(footer, "footer")],
    };
}
async function readNbgrader({ source, file, analyse }, course) {
    const notes = [];
    const notebook = withHeaderAndFooter(source, course, notes);
    const cells = (0,notebook_file/* allCells */.DH)(notebook);
    for (const cell of cells)
        (0,notebooks_markers/* translateDelimiters */.b4)(cell, course.delimiters);
    notes.push(...repairCells(cells, file));
    const code = cells.filter((cell) => cell.cell_type === "code");
    const program = code.filter((cell) => !isTest(cell)).map(wholeText);
    const texts = code.flatMap((cell) => [wholeText(cell), publicText(cell)]);
    const factsOf = await analyse("cell", texts, program);
    let leftovers = [];
    function testTask(cell, id, place) {
        const [whole, open, points] = [wholeText(cell), publicText(cell), pointsOf(cell)];
        const [facts, openFacts] = [factsOf(whole), factsOf(open)];
        const leaveOut = (reason) => {
            notes.push(`${place}: the test \`${id}\`, worth ${points}, is left out, since ${reason}.`);
            return [];
        };
        if (facts.error !== undefined)
            return leaveOut(facts.error);
        let checks;
        if (hasAutotest(whole)) {
            checks = autotestChecks((0,notebook_file/* linesOf */.Dx)(cell), facts.shared);
            if (!checks)
                return leaveOut("it has `AUTOTEST` inside a block");
            notes.push(`${place}: \`AUTOTEST\` became recorded values and types, with numbers to within 0.005. autotests.yml is not read.`);
        }
        else if (!hasCode(whole)) {
            checks = [{ asserts: "pass" }];
            notes.push(`${place}: the test \`${id}\` has no code, so every student gets its points, as before.`);
        }
        else {
            checks = cellChecks(cell, facts, openFacts, leftovers);
            if (whole === open && checks[0]?.hidden)
                notes.push(`${place}: the test \`${id}\` uses names from an earlier hidden test, so it is now hidden too.`);
        }
        if (facts.lastValue && points > 0)
            notes.push(`${place}: if \`${facts.lastValue.text.split("\n")[0]}\` is a number, nbgrader took it for partial credit. Here it must reach ${points}.`);
        const placed = checks.map((check) => ({ ...check, before: id }));
        return [(0,draft/* allOrNothing */.G3)(id, placed, points)];
    }
    /** A name that a cell of the notebook binds again no longer comes from a hidden test. */
    function noteLeftovers(cell) {
        const definitionsIn = (source) => factsOf(source).definitions ?? [];
        const all = definitionsIn(wholeText(cell));
        const open = isTest(cell) ? definitionsIn(publicText(cell)) : all;
        const rebound = open.flatMap(({ binds }) => binds);
        leftovers = leftovers.map((each) => ({
            ...each,
            binds: each.binds.filter((name) => !rebound.includes(name)),
        }));
        leftovers.push(...all.filter(({ text }) => !open.some((each) => each.text === text)));
    }
    const tasks = cells.flatMap((cell, index) => {
        const { grade, task, grade_id: id = "" } = (0,notebook_file/* nbgraderOf */.z_)(cell);
        const made = isTest(cell)
            ? testTask(cell, id, `${file}, cell ${index + 1}`)
            : grade || task
                ? [manualTask(cell, id)]
                : [];
        if (cell.cell_type === "code")
            noteLeftovers(cell);
        return made;
    });
    const answers = cells.filter((cell) => (0,notebook_file/* nbgraderOf */.z_)(cell).solution);
    const hasRegions = cells.some((cell) => wholeText(cell) !== publicText(cell));
    const isSolved = hasRegions || !answers.every(placeholders/* hasPlaceholder */.Kc);
    if (!isSolved && answers.length > 0)
        notes.push(`${file} looks like the copy that students got, which has no hidden tests. Import the one in source/ if you have it.`);
    return { notebook, isSolved, tasks: withTitles(tasks, cells), notes };
}


/***/ }),

/***/ 8248:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kp: () => (/* binding */ isOkNotebook),
/* harmony export */   Yc: () => (/* binding */ readOkNotebook),
/* harmony export */   xb: () => (/* binding */ testFilesIn)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78320);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(97240);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83688);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18702);
/* harmony import */ var _master_cut_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64458);
/* harmony import */ var _master_master_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(42922);
/* harmony import */ var _notebook_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9653);
/* harmony import */ var _draft_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(57063);
/* harmony import */ var _markers_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(32775);
/* harmony import */ var _ok_tests_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(30072);
/* harmony import */ var _otter_cells_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(26486);
// Reads a notebook as otter or OK hands it out: with its tests in its metadata, or in `tests/`.













const TEST_FOLDERS = ["tests", "ok_tests"];
const TEST_FILE = /["']suites["']\s*:|@test_case\b/;
const CHECK_CALL = /^[^#]*\.(?:check|grade)\( *["'](?:[^"'\n]*\/)?([^"'\n]+?)(?:\.py)?["']/;
const metadataTests = (notebook) => Object.entries(notebook.metadata?.otter?.tests ?? {});
/** The text of each test file beside a notebook, by path. */
function testFilesIn(folder) {
    const files = TEST_FOLDERS.flatMap((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name, ".")) ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .filesIn */ .nG)(folder, name) : []);
    const texts = files
        .filter((file) => file.endsWith(".py"))
        .map((file) => [file, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file))]);
    return new Map(texts.filter(([, text]) => TEST_FILE.test(text)));
}
const isOkNotebook = (notebook, folder) => metadataTests(notebook).length > 0 ||
    ((0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_7__/* .codeCells */ .vv)(notebook).some(_otter_cells_js__WEBPACK_IMPORTED_MODULE_11__/* .callsGrader */ .li) && testFilesIn(folder).size > 0);
async function readTests({ source: notebook, file, folder, analyse }, notes) {
    // As in otter, files count before the metadata.
    const written = new Map([
        ...metadataTests(notebook).map(([name, test]) => [name, { place: file, test }]),
        ...[...testFilesIn(folder)].map(([place, test]) => [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.parse)(place).name, { place, test }]),
    ]);
    const sources = [...written.values()].flatMap(({ test }) => (typeof test === "string" ? test : []));
    const testIn = await analyse("testFile", sources);
    return [...written].flatMap(([name, { place, test }]) => {
        const read = (typeof test === "string" ? testIn(test) : test);
        if (!(0,_base_value_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(read) || !Array.isArray(read.suites)) {
            notes.push(`${place}: the test \`${name}\` is left out, since ${read?.error ?? "it has no `suites`"}.`);
            return [];
        }
        const suites = read.suites.map((suite) => ({
            ...suite,
            cases: (suite.cases ?? []).map((each) => ({ ...each, place })),
        }));
        if (suites.every(({ cases }) => cases.length === 0))
            notes.push(`${place}: \`${name}\` has no cases here, so it earns nothing.`);
        return [{ ...read, name, suites }];
    });
}
/** Puts a checkpoint in the place of each question's last `grader.check`, and takes out all other calls. */
function withCheckpoints(notebook, tests) {
    const checkedBy = (cell) => [
        ...(0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_7__/* .linesOf */ .Dx)(cell).flatMap((line) => (cell.cell_type === "code" && CHECK_CALL.exec(line)?.[1]) || []),
        ...(cell.metadata?.otter?.tests ?? []),
    ];
    const source = (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_7__/* .allCells */ .DH)(notebook);
    const places = new Map(source.flatMap((cell) => checkedBy(cell).map((name) => [name, cell])));
    const checkpoints = new Map(tests.filter(({ name }) => places.has(name)).map(({ name }) => [name, (0,_ok_tests_js__WEBPACK_IMPORTED_MODULE_10__/* .checkpointCell */ .bm)(name, notebook)]));
    const cells = source.flatMap((cell) => {
        const after = [...checkpoints].flatMap(([name, checkpoint]) => places.get(name) === cell ? checkpoint : []);
        return (0,_otter_cells_js__WEBPACK_IMPORTED_MODULE_11__/* .removeGrader */ .cs)(cell) ? [cell, ...after] : after;
    });
    return { cells, checkpoints };
}
/** As in `Points: 2`, `(2 points)`, `**2 pts**` or `worth 2 points`, and never as in `plot 100 points`. */
function statedPoints(text) {
    const forms = /points:[_*]* *(\d+(?:\.\d+)?)|(?:[([*_]|worth) *(\d+(?:\.\d+)?) *(?:points?|pts?|marks?)(?=[ *_]*[)\].,:*_]|$)/gim;
    return [...text.matchAll(forms)].map(([, first, second]) => Number(first ?? second));
}
/** Otter puts the questions that a person marks between two comments. */
function manualTasks(cells, file, notes) {
    const tasks = new Map();
    for (const [index, cell] of cells.entries()) {
        const [found, settings = ""] = (cell.cell_type === "markdown" &&
            /<!--\s*BEGIN QUESTION([\s\S]*?)-->(?![\s\S]*<!--\s*BEGIN QUESTION)/.exec((0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_7__/* .cellText */ .Ie)(cell))) ||
            [];
        if (!found || (settings.trim() && !/manual: *true/i.test(settings)))
            continue;
        const below = cells.slice(index + 1);
        const end = below.findIndex((each) => /<!--\s*(END|BEGIN) QUESTION/.test((0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_7__/* .cellText */ .Ie)(each)));
        const answers = below
            .slice(0, settings.trim() || end < 0 ? 1 : end)
            .filter((each) => each.metadata?.editable !== false);
        const id = /name: *(\S+)/.exec(settings)?.[1] ?? `written-${tasks.size + 1}`;
        const stated = statedPoints(/points:/.test(settings) ? settings : (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_7__/* .cellText */ .Ie)(cell));
        const answer = answers.find((each) => /Type your answer here/.test((0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_7__/* .cellText */ .Ie)(each))) ?? answers.at(-1);
        if (answer)
            (0,_draft_js__WEBPACK_IMPORTED_MODULE_8__/* .addTag */ .Ap)(answer, `${id}-answer`);
        const [points = 1] = stated;
        if (stated.length !== 1)
            notes.push(`${file}: the written question \`${id}\` names ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_12__/* .listed */ .KE)(stated.map(String)) || "no"} points, and is now worth ${points}.`);
        tasks.set(cell, {
            id,
            checks: [{ manual: { cell: answer && `${id}-answer` }, points }],
        });
    }
    return tasks;
}
const isMarked = (cell) => (0,_master_cut_js__WEBPACK_IMPORTED_MODULE_5__/* .hasSolution */ .Uj)((0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_7__/* .linesOf */ .Dx)(cell), (0,_master_master_js__WEBPACK_IMPORTED_MODULE_6__/* .kindOfCell */ .vS)(cell));
const isTagged = (cell) => (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_7__/* .tagsOf */ .Fg)(cell).some((tag) => /^otter_(answer|assign_solution)_cell$|-answer$/.test(String(tag)));
/** Marks the written answers of a solved notebook, and the cells of `code`. Returns the notes. */
function markAnswers(cells, code, file) {
    return cells.flatMap((cell, index) => {
        const notes = (0,_markers_js__WEBPACK_IMPORTED_MODULE_9__/* .balanceMarkers */ .S1)(cell, `solution/${file}, cell ${index + 1}`);
        const isWritten = cell.cell_type !== "code" && (isTagged(cell) || /^\W*SOLUTION\b/m.test((0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_7__/* .cellText */ .Ie)(cell)));
        if ((isWritten || code.includes(cell)) && !isMarked(cell))
            (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_7__/* .setLines */ .IK)(cell, (0,_markers_js__WEBPACK_IMPORTED_MODULE_9__/* .marked */ .xI)((0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_7__/* .linesOf */ .Dx)(cell)));
        if (cell.metadata?.tags)
            cell.metadata.tags = (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_7__/* .tagsOf */ .Fg)(cell).filter((tag) => tag !== "otter_assign_solution_cell");
        return notes;
    });
}
/** Changes the draft if its notebook is solved, or lets it be changed if that depends on where students work. */
function findAnswers(draft, checkpoints, file) {
    const cells = (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_7__/* .allCells */ .DH)(draft.notebook);
    // An `END SOLUTION` alone is sometimes left in a notebook that students got.
    draft.isSolved = cells.some((cell) => (0,_master_cut_js__WEBPACK_IMPORTED_MODULE_5__/* .hasSolution */ .Uj)((0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_7__/* .linesOf */ .Dx)(cell).filter((line) => !line.includes("END SOLUTION")), (0,_master_master_js__WEBPACK_IMPORTED_MODULE_6__/* .kindOfCell */ .vS)(cell)));
    if (draft.isSolved)
        draft.notes.push(...markAnswers(cells, [], file));
    const code = cells.filter((cell) => cell.cell_type === "code" && cell.metadata?.editable !== false);
    if (draft.isSolved || code.some(_otter_cells_js__WEBPACK_IMPORTED_MODULE_11__/* .waitsForAnswer */ .OB))
        return;
    const checked = checkpoints.flatMap((each) => code.findLast((cell) => cells.indexOf(cell) < cells.indexOf(each)) ?? []);
    const markAssumedAnswers = () => {
        draft.isSolved = true;
        return [
            ...markAnswers(cells, [...cells.filter(isTagged), ...checked], file),
            `${file} seems solved and marks no answers, so the cell above each check counts as one. Mark any others in solution/.`,
        ].join(" ");
    };
    if (code.some(isTagged))
        draft.notes.push(markAssumedAnswers());
    else
        draft.markAssumedAnswers = markAssumedAnswers;
}
/** What `grader.export(files=[...])` packs, and what OK's own settings list under `src`. */
function submittedFiles(notebook, folder) {
    const settings = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).filter((name) => name.endsWith(".ok"));
    const text = [
        ...(0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_7__/* .codeCells */ .vv)(notebook).map(_notebook_file_js__WEBPACK_IMPORTED_MODULE_7__/* .cellText */ .Ie),
        ...settings.map((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), "utf8")),
    ];
    const lists = [...text.join("\n").matchAll(/(?:\.export\([^)]*\bfiles *=|"src" *:)\s*\[([^\]]*)\]/g)];
    return lists.flatMap(([, list = ""]) => [...list.matchAll(/["']([^"']+)["']/g)].map(([, file = ""]) => file));
}
async function readOkNotebook(given) {
    const { source, file, folder, analyse } = given;
    const notes = [];
    const tests = await readTests(given, notes);
    const config = { submitted_files: submittedFiles(source, folder) };
    const { cells, checkpoints } = withCheckpoints(source, tests);
    const notebook = { ...source, cells, metadata: { ...source.metadata, otter: undefined } };
    const automatic = await (0,_ok_tests_js__WEBPACK_IMPORTED_MODULE_10__/* .tasksFor */ .y)(tests, { analyse, notebook, placed: new Set(checkpoints.keys()), notes });
    const manual = manualTasks(cells, file, notes);
    const inPlace = cells.flatMap((cell) => manual.get(cell) ?? automatic.filter(({ id }) => checkpoints.get(id) === cell));
    const tasks = [...inPlace, ...automatic.filter(({ id }) => !checkpoints.has(id))];
    notes.push(`${file}: the calls to otter and OK are taken out. Change any text that tells students to use them.`);
    const draft = { notebook, isSolved: false, tasks, notes, config };
    findAnswers(draft, [...checkpoints.values()], file);
    return draft;
}


/***/ }),

/***/ 30072:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bm: () => (/* binding */ checkpointCell),
/* harmony export */   y: () => (/* binding */ tasksFor)
/* harmony export */ });
/* unused harmony export pointsOfCases */
/* harmony import */ var _manifest_kinds_doctest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4885);
/* harmony import */ var _manifest_kinds_doctest_examples_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50969);
/* harmony import */ var _report_score_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5610);
/* harmony import */ var _notebook_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9653);
/* harmony import */ var _analysis_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21148);
/* harmony import */ var _draft_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57063);
// Turns tests in the format of otter and OK into tasks.






/** Takes the place of `grader.check`. It is locked, so that it returns if a student deletes it. */
function checkpointCell(name, { nbformat_minor: minor = 0 }) {
    return {
        cell_type: "code",
        execution_count: null,
        ...(minor >= 5 && { id: `check-${name.replace(/[^\w-]/g, "-")}`.slice(0, 64) }),
        metadata: { deletable: false, editable: false, tags: [name] },
        outputs: [],
        source: [`# Your answer to ${name} is checked at this point.`],
    };
}
/** As otter does it: the cases that name no points share what is left, or 1 point if none names any. */
function pointsOfCases(points, cases) {
    const own = cases.map((each, index) => (Array.isArray(points) ? points[index] : each.points) ?? undefined);
    const named = (0,_report_score_js__WEBPACK_IMPORTED_MODULE_5__/* .total */ .X5)(own.map((each) => each ?? 0));
    let all = named || 1;
    if (typeof points === "number")
        all = points;
    else if (points && !Array.isArray(points))
        all = (points.each ?? 1) * cases.length;
    const share = Math.max(all - named, 0) / own.filter((each) => each === undefined).length;
    return own.map((each) => each ?? share);
}
/** Spaces at the end of a line stay, since doctest compares them. */
function dedented(text = "") {
    const margin = Math.min(...[...text.matchAll(/^[ \t]*(?=\S)/gm)].map(([indent]) => indent.length));
    return text
        .split("\n")
        .map((line) => (line.trim() ? line.slice(margin) : ""))
        .join("\n")
        .replace(/^\n+|\n+$/g, "");
}
const casesOf = ({ suites }) => suites.flatMap(({ cases = [], setup, type = "doctest" }) => cases.map((each) => {
    const code = [dedented(setup), dedented(each.code)].filter(Boolean).join("\n");
    return { ...each, type, code, ...(0,_manifest_kinds_doctest_examples_js__WEBPACK_IMPORTED_MODULE_1__/* .readExamples */ .A)(code) };
}));
async function tasksFor(tests, { analyse, notebook, placed, notes }) {
    const program = (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_2__/* .codeCells */ .vv)(notebook).map(_notebook_file_js__WEBPACK_IMPORTED_MODULE_2__/* .cellText */ .Ie);
    const questions = tests.map((test) => ({ test, cases: casesOf(test) }));
    const all = questions.flatMap(({ cases }) => cases);
    const allExamples = all.flatMap(({ examples }) => (examples.length > 0 ? [examples] : []));
    const allStatements = all.flatMap(({ statements }) => statements ?? []);
    const ofExamples = await analyse("examples", allExamples, program);
    const ofStatements = await analyse("cell", allStatements, program);
    /** Returns the reason if there can be no check. */
    function checkFor(each) {
        const { type, locked, statements, code, examples, error } = each;
        if (type !== "doctest")
            return `it is of the type \`${type}\``;
        if (locked)
            return "it is locked, so its expected output is unknown";
        if (statements !== undefined) {
            const facts = ofStatements(statements);
            return facts.error ?? (0,_analysis_js__WEBPACK_IMPORTED_MODULE_3__/* .onlyComparison */ .Op)(facts) ?? { asserts: `${statements}\n` };
        }
        if (error)
            return `doctest cannot read it. ${(0,_manifest_kinds_doctest_js__WEBPACK_IMPORTED_MODULE_0__/* .ruleBrokenBy */ .F)(error.problem).replace(/\.$/, "")}`;
        // Otter passes a case without examples.
        if (examples.length === 0)
            return { asserts: "pass" };
        const facts = ofExamples(examples);
        if (facts.error !== undefined)
            return facts.error;
        return facts.comparison?.exact
            ? (0,_analysis_js__WEBPACK_IMPORTED_MODULE_3__/* .asEval */ .Pc)(facts.comparison, facts.comparison.exact)
            : { doctest: `${code}\n` };
    }
    return questions.flatMap(({ test, cases }) => {
        const points = pointsOfCases(test.points, cases);
        const checks = cases.flatMap((each, index) => {
            const check = checkFor(each);
            const place = `${each.place}: case ${index + 1} of \`${test.name}\``;
            if (typeof check === "string") {
                notes.push(`${place}, worth ${Number(points[index]?.toFixed(3))}, is left out, since ${check}.`);
                return [];
            }
            if (check.asserts === "pass")
                notes.push(`${place} has no code, so every student gets its points, as before.`);
            const after = placed.has(test.name) ? test.name : undefined;
            const hint = each.failure_message?.toString() || check.hint;
            return [{ ...check, hint, after, hidden: each.hidden || undefined, points: points[index] }];
        });
        if (checks.length === 0)
            return [];
        return test.all_or_nothing ? (0,_draft_js__WEBPACK_IMPORTED_MODULE_4__/* .allOrNothing */ .G3)(test.name, checks, (0,_report_score_js__WEBPACK_IMPORTED_MODULE_5__/* .total */ .X5)(points)) : { id: test.name, checks };
    });
}


/***/ }),

/***/ 84313:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ partsOf),
/* harmony export */   S: () => (/* binding */ isOtterSource)
/* harmony export */ });
/* harmony import */ var _notebook_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9653);

const EDGE = /^#\s+(?:(BEGIN|END)\s+(QUESTION|PROMPT|SOLUTION|TESTS)|ASSIGNMENT\s+CONFIG)/i;
const FENCED = /^[ \t]*```otter[ \t]*\n([\s\S]*?)\n[ \t]*```[ \t]*$/m;
/** Before otter 4, settings were a code block in the question's text, and the answer was the next cell. */
const OLD_SETTINGS = /^[ \t]*```\w*\s*BEGIN (QUESTION|ASSIGNMENT)[ \t]*\n([\s\S]*?)```/m;
const OLD_TEST = /^\s*#+\s*(HIDDEN\s+)?TEST\b[\s#]*$|#\s*BEGIN\s+TEST\s+CONFIG/i;
function edgeIn(text, number) {
    const [found, edge, block] = EDGE.exec(text) ?? [];
    const kind = block?.toUpperCase();
    if (!found)
        return undefined;
    return edge?.toUpperCase() === "END"
        ? { number, ends: kind }
        : { number, begins: kind ?? "CONFIG", settings: text };
}
function withText(cell, text, suffix = "") {
    const copy = { ...cell, ...(cell.id && { id: cell.id + suffix }) };
    (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_0__/* .setLines */ .IK)(copy, text.trim().split("\n"));
    return copy;
}
function partsOfCell(cell, number) {
    if (cell.cell_type === "raw")
        return [edgeIn((0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_0__/* .cellText */ .Ie)(cell), number) ?? { number, cell }];
    const pieces = (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_0__/* .cellText */ .Ie)(cell).split(FENCED);
    if (cell.cell_type !== "markdown" || pieces.length === 1)
        return [{ number, cell }];
    return pieces.flatMap((piece, index) => {
        if (index % 2 === 1)
            return edgeIn(piece, number) ?? [];
        return piece.trim() ? { number, cell: withText(cell, piece, index > 0 ? `-${index}` : "") } : [];
    });
}
function partsOfOldFormat(cells) {
    const parts = [];
    let state = "outside";
    const endQuestion = (number) => {
        if (state === "tests")
            parts.push({ number, ends: "TESTS" });
        if (state !== "outside")
            parts.push({ number, ends: "QUESTION" });
        state = "outside";
    };
    for (const [index, cell] of cells.entries()) {
        const number = index + 1;
        const [block, kind, settings = ""] = (cell.cell_type !== "code" && OLD_SETTINGS.exec((0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_0__/* .cellText */ .Ie)(cell))) || [];
        const isTest = cell.cell_type === "code" && OLD_TEST.test((0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(cell)[0] ?? "");
        if (block) {
            endQuestion(number);
            parts.push({ number, begins: kind === "QUESTION" ? "QUESTION" : "CONFIG", settings });
            const rest = (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_0__/* .cellText */ .Ie)(cell).replace(block, "");
            if (rest.trim())
                parts.push({ number, cell: withText(cell, rest) });
            if (kind === "QUESTION")
                state = "answer";
        }
        else if (state === "answer") {
            const answer = [
                { number, begins: "SOLUTION", settings },
                { number, cell },
                { number, ends: "SOLUTION" },
            ];
            parts.push(...(isTest ? [] : answer), { number, begins: "TESTS", settings }, ...(isTest ? [{ number, cell }] : []));
            state = "tests";
        }
        else {
            if (!isTest)
                endQuestion(number);
            parts.push({ number, cell });
        }
    }
    endQuestion(cells.length);
    return parts;
}
function partsOf(notebook) {
    const cells = (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_0__/* .allCells */ .DH)(notebook);
    const parts = cells.flatMap((cell, index) => partsOfCell(cell, index + 1));
    return parts.some((part) => "begins" in part) ? parts : partsOfOldFormat(cells);
}
const isOtterSource = (notebook) => partsOf(notebook).some((part) => "begins" in part && part.begins === "QUESTION");


/***/ }),

/***/ 26486:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OB: () => (/* binding */ waitsForAnswer),
/* harmony export */   cs: () => (/* binding */ removeGrader),
/* harmony export */   fM: () => (/* binding */ removePlugins),
/* harmony export */   li: () => (/* binding */ callsGrader)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25024);
/* harmony import */ var _master_statements_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12138);
/* harmony import */ var _notebook_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9653);
// What the cells of otter's source notebooks and of its students' notebooks have in common.



/** A whole statement that starts otter or OK, or calls it. */
const GRADER_LINE = /^(import otter\b|from (otter|client\.api)\b|(grader|ok) *= *[\w.]*Notebook\(.*\)\s*(#.*)?$|[^\s#].*\b(grader|ok)\.\w+\(.*[)\]];?\s*(#.*)?$|(grader|ok)\.\w+\(.*\);?\s*(#.*)?$|[!%]pip install .*\b(otter-grader|okpy)\b)/;
const PLACEHOLDER = /(^|[=(,]|\breturn)\s*\.\.\.\s*($|[#,)])|YOUR CODE HERE|raise NotImplementedError/im;
const callsGrader = (cell) => (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(cell).some((line) => GRADER_LINE.test(line));
const waitsForAnswer = (cell) => PLACEHOLDER.test((0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_1__/* .cellText */ .Ie)(cell));
/** A call may go on over several lines, as `grader.export(` often does. */
function withoutGraderLines(lines) {
    const calls = (0,_master_statements_js__WEBPACK_IMPORTED_MODULE_2__/* .splitCode */ .mB)(lines).statements.filter(({ first, last }) => {
        const text = lines.slice(first, last + 1).join(" ");
        return (first === last || /^(\w+ *= *)?(grader|ok|otter)\./.test(text)) && GRADER_LINE.test(text);
    });
    return lines.filter((_, index) => !calls.some(({ first, last }) => first <= index && index <= last));
}
/** Otter's own marks that a master file does not have. */
function withoutOtterLines(lines) {
    let isIgnored = false;
    return lines.flatMap((line) => {
        if (/^\s*#\s*BEGIN\s*IGNORE/i.test(line))
            isIgnored = true;
        const isKept = !isIgnored && !/# IGNORE\s*$/.test(line);
        if (/# END IGNORE\s*$/.test(line))
            isIgnored = false;
        return isKept ? line.replace(/# SEED\s*$/, "# SOLUTION NO PROMPT") : [];
    });
}
/** Otter turns each such block into a call of a plugin. Returns the settings of those that it took out. */
function removePlugins(cell, place) {
    const blocks = [];
    const text = (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(cell)
        .join("\n")
        .replace(/^.*# BEGIN PLUGIN(?: EXPORT)?[ \t]*\n([\s\S]*?)^.*# END PLUGIN[ \t]*(?:\n|$)/gm, (_, settings) => {
        blocks.push(settings);
        return "";
    });
    if (/# (BEGIN|END) PLUGIN( EXPORT)?[ \t]*$/m.test(text))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${place}: \`BEGIN PLUGIN\` and \`END PLUGIN\` must come in pairs. Add the one that is missing.`);
    if (blocks.length > 0)
        (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_1__/* .setLines */ .IK)(cell, text.trimEnd().split("\n"));
    return blocks;
}
/** Takes otter and OK out of the cell, in place. Returns false if that leaves only comments of it. */
function removeGrader(cell) {
    const lines = withoutOtterLines((0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(cell));
    const kept = cell.cell_type === "code" ? withoutGraderLines(lines) : lines;
    (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_1__/* .setLines */ .IK)(cell, kept);
    delete cell.metadata?.otter;
    // A locked cell is put back before grading, and the answer would be lost.
    if (waitsForAnswer(cell))
        delete cell.metadata?.editable;
    return kept.length === lines.length || kept.some((line) => !/^\s*(#|$)/.test(line));
}


/***/ }),

/***/ 85678:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ requirePython),
/* harmony export */   findSource: () => (/* binding */ findSource)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78320);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(97240);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44124);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7502);
/* harmony import */ var _notebook_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9653);
/* harmony import */ var _nbgrader_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(63669);
/* harmony import */ var _ok_notebook_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8248);
/* harmony import */ var _otter_blocks_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(84313);
// Finds the notebooks that were written for another grader.











/** What the graders write themselves. */
const GENERATED = /(^|\/)(release|submitted|autograded|feedback|downloaded|submissions|dist)\//;
function formatOf(notebook, folder) {
    if ((0,_otter_blocks_js__WEBPACK_IMPORTED_MODULE_9__/* .isOtterSource */ .S)(notebook))
        return "otter";
    if ((0,_ok_notebook_js__WEBPACK_IMPORTED_MODULE_8__/* .isOkNotebook */ .Kp)(notebook, folder))
        return "OK";
    return (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_6__/* .allCells */ .DH)(notebook).some(_nbgrader_js__WEBPACK_IMPORTED_MODULE_7__/* .isNbgraderCell */ .k) ? "nbgrader" : undefined;
}
function sourceOf(folder, files, isFolder) {
    const read = files.map((file) => [file, (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_6__/* .readStoredNotebook */ .Pg)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file))]);
    for (const format of ["otter", "nbgrader", "OK"]) {
        const notebooks = new Map(read.filter(([, notebook]) => formatOf(notebook, folder) === format));
        if (notebooks.size > 0)
            return { folder, isFolder, format, notebooks };
    }
    return undefined;
}
/** `path` is a notebook, an assignment's folder, or a folder with one assignment further down. */
function findSource(given, { mayBeBelow = true } = {}) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(given);
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
    if (!stats?.isDirectory())
        return stats && (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .isNotebook */ .Aj)(path) ? sourceOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)], false) : undefined;
    const files = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .filesIn */ .nG)(path).filter((file) => (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .isNotebook */ .Aj)(file) && !GENERATED.test(file));
    const inFolder = (below) => sourceOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, below), files.filter((file) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(file) === below).map((file) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(file)), true);
    const own = inFolder(".");
    if (own || !mayBeBelow)
        return own;
    const found = [...new Set(files.map(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname))].flatMap((below) => inFolder(below) ?? []);
    if (found.length <= 1)
        return found[0];
    const folders = found.map(({ folder }) => (0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .shownPath */ .pS)(folder));
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .shownPath */ .pS)(path)} holds ${found.length} assignments: ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_10__/* .listedUpTo */ .MH)(folders, 10)}. Import each by itself.`);
}
function requirePython(file, { metadata }) {
    const { kernelspec, language_info: info } = (metadata ?? {});
    const language = kernelspec?.language || info?.name;
    if (language && !/python|sage/i.test(language))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${file} is a notebook in ${language}, and only Python can be checked.`);
}


/***/ })

};
