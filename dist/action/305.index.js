export const id = 305;
export const ids = [305];
export const modules = {

/***/ 8305:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readCsv: () => (/* binding */ readCsv)
});

// EXTERNAL MODULE: ./node_modules/csv-parse/lib/sync.js + 9 modules
var sync = __webpack_require__(25175);
// EXTERNAL MODULE: ./.compiled/base/message.js
var message = __webpack_require__(41496);
// EXTERNAL MODULE: ./.compiled/judge/wording.js
var wording = __webpack_require__(66109);
// EXTERNAL MODULE: ./.compiled/judge/read/number.js
var read_number = __webpack_require__(89609);
;// CONCATENATED MODULE: ./.compiled/judge/read/csv-layout.js
// Finds a CSV file's separator and first row. What the check expects settles any doubt.


const NO_SEPARATOR = "\0";
/** Where two fit equally well, the earlier one is taken. */
const SEPARATORS = ["\t", ",", ";", "|", " ", NO_SEPARATOR];
/** The share of cells that are numbers is added to `even` and `uneven`. */
const LIKELIHOOD = { even: 4, spaces: 3, uneven: 1, oneColumn: 0, words: -1 };
const [SAMPLE_ROWS, SAMPLE_SIZE] = [100, 200_000];
function split(text, delimiter, options = {}) {
    const spaced = delimiter === " "
        ? text.replace(/"[^"]*"|[ \t]+/g, (run) => (run[0] === '"' ? run : " ")).replace(/^ | $/gm, "")
        : text;
    const records = (0,sync/* parse */.qg)(spaced, {
        delimiter,
        record_delimiter: "\n",
        relax_column_count: true,
        relax_quotes: true,
        skip_empty_lines: true,
        // Allows spaces around a quoted cell. With blanks as separators it would swallow empty cells.
        trim: delimiter.trim() !== "",
        ...options,
    });
    const rows = records.map((record) => record.map((cell) => cell.trim()));
    // In a table of one column, `""` is how pandas writes a missing value.
    return delimiter === NO_SEPARATOR ? rows : rows.filter((row) => row.length > 1 || row[0] !== "");
}
const isNumber = (cell) => (0,read_number/* parseNumber */.$)(cell.replace(",", ".")) !== undefined;
/** Where the table may start, the likeliest first. A first line with `# ` may be a comment, a header or a row. */
function bodiesOf(text, hasHeader) {
    const [opening = ""] = /^(?:(?:# .*|#? *)(?:\n|$))*/.exec(text) ?? [];
    const rest = text.slice(opening.length);
    const comment = opening.split("\n").findLast((line) => line.startsWith("# "));
    if (comment === undefined)
        return [rest];
    if (!hasHeader)
        return [rest, text];
    // `numpy.savetxt` writes its header as a comment.
    const uncommented = `${comment.slice(2)}\n${rest}`;
    const [firstRow = ""] = rest.split("\n", 1);
    const startsWithData = !rest || firstRow.split(/[\t;|, ]/).some(isNumber);
    return [...(startsWithData ? [uncommented, rest] : [rest, uncommented]), `${comment}\n${rest}`, text];
}
function sampleOf(body, separator) {
    const rows = split(body.slice(0, SAMPLE_SIZE), separator, {
        to: SAMPLE_ROWS,
        skip_records_with_error: true,
    });
    if (body.length > SAMPLE_SIZE && rows.length > 1)
        rows.pop();
    return { body, separator, rows };
}
const isEven = ({ rows }) => rows.every((row) => row.length === rows[0]?.length);
/** The ways to split one text, the likeliest first. */
function candidatesFor(body, hasHeader) {
    const data = ({ rows }) => rows.slice(Number(hasHeader));
    const splitting = SEPARATORS.map((separator) => sampleOf(body, separator)).filter(({ separator, rows }) => separator === NO_SEPARATOR || (hasHeader ? rows.slice(0, 1) : rows).some((row) => row.length > 1));
    // An unquoted comma always separates, so it never leaves one column.
    const hasCommas = splitting.some(({ separator }) => separator === ",");
    const possible = splitting.filter((candidate) => {
        if (candidate.separator !== " ")
            return candidate.separator !== NO_SEPARATOR || !hasCommas;
        // Words are separated by spaces too, so only numbers make a table of them.
        return (isEven(candidate) && data(candidate).length > 0 && data(candidate).every((row) => row.some(isNumber)));
    });
    function likelihood(candidate) {
        if (candidate.separator === NO_SEPARATOR)
            return LIKELIHOOD.oneColumn;
        const cells = data(candidate).flat();
        // `1,5;2,5` is two numbers, and `1,Action|Comedy` is a number and a text.
        const numbers = cells.filter(isNumber).length / Math.max(cells.length, 1);
        // `Route 66` is one cell.
        if (candidate.separator === " ")
            return numbers > 0.5 ? LIKELIHOOD.spaces : LIKELIHOOD.words;
        return (isEven(candidate) ? LIKELIHOOD.even : LIKELIHOOD.uneven) + numbers;
    }
    return bestFirst(possible, likelihood);
}
function bestFirst(candidates, score) {
    const scores = new Map(candidates.map((candidate) => [candidate, score(candidate)]));
    return candidates.toSorted((a, b) => scores.get(b) - scores.get(a));
}
/** How well a candidate's header or first row agrees with what is expected. */
function agreement(candidate, hasHeader, { columns, width, firstCell }) {
    const [first = []] = candidate.rows;
    if (hasHeader)
        return first.filter((name) => columns.has(name)).length;
    if (first[0]?.startsWith("# ") && first[0] !== firstCell)
        return -1;
    return Number(first.length === width) + Number(first[0] === firstCell);
}
function layoutOf(text, hasHeader, expected) {
    const [declaration = "", declared] = /^sep=(.)\n/.exec(text) ?? [];
    const candidates = bodiesOf(text.slice(declaration.length), hasHeader).flatMap((body) => declared ? [sampleOf(body, declared)] : candidatesFor(body, hasHeader));
    return bestFirst(candidates, (candidate) => agreement(candidate, hasHeader, expected))[0];
}

// EXTERNAL MODULE: ./.compiled/base/value.js
var value = __webpack_require__(18702);
;// CONCATENATED MODULE: ./.compiled/judge/read/expected-table.js
// What a check expects of a table. A CSV file does not say where its columns end, or whether `007` is text.

/** What libraries write for a missing value. */
const MISSING = new Set(["", "#N/A", "<NA>", "NaT"]);
/** These may also be meant as text: Namibia, or North America. */
const MAYBE_MISSING = new Set(["NA", "N/A", "n/a"]);
const isMissing = (cell) => MISSING.has(cell) || MAYBE_MISSING.has(cell);
const isPresent = (cell) => !MISSING.has(cell) && !/^nan$/i.test(cell);
function fromRows(rows) {
    const [first] = rows;
    return {
        columns: new Set((0,value/* isObject */.Gv)(first) ? Object.keys(first) : []),
        ...(Array.isArray(first) && { width: first.length, firstCell: first[0] }),
        textTest(column) {
            const cells = rows.map((row) => row?.[column]);
            const texts = new Set(cells.filter((cell) => typeof cell === "string"));
            const isAllText = cells.length > 0 && cells.every((cell) => typeof cell === "string");
            return (cell) => texts.has(cell) || (isAllText && isPresent(cell));
        },
    };
}
function expectedTable({ equals, schema }) {
    const rules = schema?.rows;
    if (Array.isArray(equals) || !rules)
        return fromRows(Array.isArray(equals) ? equals : []);
    return {
        columns: new Set(rules.columns),
        width: rules.width,
        textTest(column) {
            const text = rules.textColumn(column);
            if (!text)
                return () => false;
            return (cell) => text.choices.includes(cell) || (isPresent(cell) && !(text.mayBeMissing && isMissing(cell)));
        },
    };
}

// EXTERNAL MODULE: ./.compiled/judge/read/table.js
var table = __webpack_require__(87818);
// EXTERNAL MODULE: ./.compiled/judge/read/unreadable.js
var unreadable = __webpack_require__(43523);
;// CONCATENATED MODULE: ./.compiled/judge/read/csv.js
// Reads CSV as students write it.








const DECIMAL_COMMA = /^[-+]?\d+,\d+(?:e[-+]?\d+)?$/i;
/** Thousands separators are dropped only where a decimal sign shows which is which. */
function ungrouped(cell) {
    const [, separator] = /^-?\d{1,3}(?:([,. \xa0'])\d{3})(?:\1\d{3})*(?!\1)[.,]\d+$/.exec(cell) ?? [];
    return separator ? cell.replaceAll(separator, "").replace(",", ".") : cell;
}
function cellValue(cell, hasDecimalComma) {
    if (isMissing(cell))
        return Number.NaN;
    const number = (0,read_number/* parseNumber */.$)(hasDecimalComma ? cell.replace(",", ".") : cell) ??
        (0,read_number/* parseNumber */.$)(ungrouped(cell.replace("−", "-")));
    return number ?? (/^(true|false)$/i.test(cell) ? cell.toLowerCase() === "true" : cell);
}
/**
 * A column has decimal commas unless it has decimal points too. Between commas, a quoted `1,234`
 * could as well be thousands, so it stays text unless another cell of its column settles that.
 */
function valuesOf(rows, separator, textTest) {
    const tests = [];
    const isText = (cell, column) => {
        tests[column] ??= textTest(column);
        return tests[column](cell);
    };
    const [withComma, withPoint] = [new Set(), new Set()];
    for (const row of rows) {
        row.forEach((cell, column) => {
            if (cell.includes(",")) {
                if (DECIMAL_COMMA.test(cell) && !(separator === "," && /^-?[1-9]\d{0,2},\d{3}$/.test(cell)))
                    withComma.add(column);
            }
            else if (!withPoint.has(column) && /^[-+]?\d*\.\d+$/.test(cell))
                withPoint.add(column);
        });
    }
    return rows.map((row) => row.map((cell, column) => isText(cell, column) ? cell : cellValue(cell, withComma.has(column) && !withPoint.has(column))));
}
function requireWidth(header, rows, separator) {
    const width = header.findLastIndex(Boolean) + 1;
    const at = rows.findIndex((row) => row.length < width || row.slice(header.length).some(Boolean));
    const row = rows[at];
    if (!row)
        return;
    const reason = (0,message/* msg */.a)("reason/uneven-row", {
        columns: header.length,
        nth: (0,wording/* nth */.lo)(at),
        cells: row.length,
        row: row.join(separator),
    });
    throw new unreadable/* Unreadable */.IO(reason, (0,message/* msg */.a)("read/fill-each-row"));
}
function tableOf(text, hasHeader, expected) {
    const { body, separator } = layoutOf(text, hasHeader, expected);
    let cells = 1;
    for (const end of ["\n", separator])
        for (let at = body.indexOf(end); at >= 0; at = body.indexOf(end, at + 1))
            cells++;
    if (cells > table/* MOST_CELLS */.qC)
        throw (0,table/* tooManyCells */.RB)();
    const rows = split(body, separator);
    if (!hasHeader)
        return { value: valuesOf(rows, separator, (column) => expected.textTest(`${column}`)) };
    const header = rows.shift() ?? [];
    requireWidth(header, rows, separator);
    return (0,table/* namedRows */.L6)(header, valuesOf(rows, separator, (column) => expected.textTest(header[column] ?? "")));
}
function readCsv(text, hasHeader, matchers) {
    try {
        return tableOf(text.replace(/\r+\n?/g, "\n"), hasHeader, expectedTable(matchers));
    }
    catch (error) {
        if (!(error instanceof sync/* CsvError */.J$))
            throw error;
        const fault = error.code === "CSV_QUOTE_NOT_CLOSED"
            ? (0,message/* msg */.a)("reason/open-quote")
            : (0,message/* msg */.a)("reason/stray-quote", { line: Number(error.lines) });
        throw new unreadable/* Unreadable */.IO(fault, (0,message/* msg */.a)("read/let-csv-quote"));
    }
}


/***/ }),

/***/ 87818:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L6: () => (/* binding */ namedRows),
/* harmony export */   RB: () => (/* binding */ tooManyCells),
/* harmony export */   qC: () => (/* binding */ MOST_CELLS)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _python_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78371);
/* harmony import */ var _unreadable_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43523);



const MOST_CELLS = 5_000_000;
function tooManyCells() {
    return new _unreadable_js__WEBPACK_IMPORTED_MODULE_2__/* .Unreadable */ .IO((0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("reason/many-cells", { millions: MOST_CELLS / 1e6 }));
}
/** Rows as objects. A column with neither a name nor a value is only a separator at the line's end. */
function namedRows(header, rows) {
    const names = header.map((name) => typeof name === "string" ? name : Number.isNaN(name) ? "" : (0,_python_js__WEBPACK_IMPORTED_MODULE_1__/* .repr */ .Sj)(name));
    while (names.at(-1) === "" && rows.every((row) => Number.isNaN(row[names.length - 1] ?? Number.NaN)))
        names.pop();
    const seen = new Set();
    for (const name of names) {
        if (seen.has(name))
            throw new _unreadable_js__WEBPACK_IMPORTED_MODULE_2__/* .Unreadable */ .IO(name ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("reason/same-column-name", { name: (0,_python_js__WEBPACK_IMPORTED_MODULE_1__/* .quotedValue */ .A0)(name) }) : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("reason/unnamed-columns"), (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("read/name-each-column"));
        seen.add(name);
    }
    const value = rows.map((row) => Object.fromEntries(names.map((name, column) => [name, row[column] ?? Number.NaN])));
    return { value, columns: names };
}


/***/ })

};
