export const id = 402;
export const ids = [402];
export const modules = {

/***/ 66402:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readCsv: () => (/* binding */ readCsv)
/* harmony export */ });
/* harmony import */ var csv_parse_sync__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25175);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97240);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18702);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66109);
/* harmony import */ var _number_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89609);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87818);
/* harmony import */ var _unreadable_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43523);
// Reads CSV as students write it.







/** The comma comes late, since it may be a decimal comma. */
const SEPARATORS = ["\t", ";", "|", ","];
const NO_SEPARATOR = "\0";
const SAMPLE_ROWS = 100;
const BLANKS = new Set(["", "NA", "N/A", "n/a", "#N/A", "<NA>", "NaT"]);
const DECIMAL_COMMA = /^[-+]?\d+,\d+(?:e[-+]?\d+)?$/i;
function split(text, delimiter, options = {}) {
    const spaced = delimiter === " "
        ? text.replace(/"[^"]*"|[ \t]+/g, (run) => (run[0] === '"' ? run : " ")).replace(/^ | $/gm, "")
        : text;
    const records = (0,csv_parse_sync__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(spaced, {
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
const isNumber = (cell) => (0,_number_js__WEBPACK_IMPORTED_MODULE_3__/* .parseNumber */ .$)(cell.replace(",", ".")) !== undefined;
/** The separator that gives every row the same number of cells, or else the first row the most. */
function separatorOf(text, hasHeader) {
    const samples = [...SEPARATORS, " "].map((separator) => {
        const rows = split(text.slice(0, 200_000), separator, { to: SAMPLE_ROWS, skip_records_with_error: true });
        if (text.length > 200_000 && rows.length > 1)
            rows.pop();
        return { separator, rows, width: rows[0]?.length ?? 0 };
    });
    const fitting = samples.filter(({ separator, rows, width }) => {
        // Words are separated by spaces too, so only numbers make a table of them.
        const isProse = separator === " " &&
            !(rows.length > Number(hasHeader) &&
                rows.slice(Number(hasHeader)).every((row) => row.some(isNumber) && row.length === width));
        return (hasHeader ? width > 1 : rows.some((row) => row.length > 1)) && !isProse;
    });
    const even = fitting.find(({ rows, width }) => rows.every((row) => row.length === width));
    return (even ?? fitting[0])?.separator ?? NO_SEPARATOR;
}
/** Thousands separators are dropped only where a decimal sign shows which is which. */
function ungrouped(cell) {
    const [, separator] = /^-?\d{1,3}(?:([,. \xa0'])\d{3})(?:\1\d{3})*(?!\1)[.,]\d+$/.exec(cell) ?? [];
    return separator ? cell.replaceAll(separator, "").replace(",", ".") : cell;
}
function cellValue(cell, hasDecimalComma) {
    if (BLANKS.has(cell))
        return Number.NaN;
    const number = (0,_number_js__WEBPACK_IMPORTED_MODULE_3__/* .parseNumber */ .$)(hasDecimalComma ? cell.replace(",", ".") : cell) ??
        (0,_number_js__WEBPACK_IMPORTED_MODULE_3__/* .parseNumber */ .$)(ungrouped(cell.replace("−", "-")));
    return number ?? (/^(true|false)$/i.test(cell) ? cell.toLowerCase() === "true" : cell);
}
/**
 * A column has decimal commas unless it has decimal points too. Between commas, a quoted `1,234`
 * could as well be thousands, so it stays text unless another cell of its column settles that.
 */
function valuesOf(rows, separator, isText) {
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
/** A file does not say whether `007` or `NA` is text. It is where that very text is expected in its column. */
function expectedTexts(expected) {
    const texts = new Map();
    const rows = (Array.isArray(expected) ? expected : []).filter((row) => (0,_base_value_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(row) || Array.isArray(row));
    for (const row of rows) {
        for (const [column, cell] of Object.entries(row))
            if (typeof cell === "string")
                texts.set(column, (texts.get(column) ?? new Set()).add(cell));
    }
    return texts;
}
function requireWidth(header, rows, separator) {
    const width = header.findLastIndex(Boolean) + 1;
    const at = rows.findIndex((row) => row.length < width || row.slice(header.length).some(Boolean));
    const row = rows[at];
    if (!row)
        return;
    const reason = `the first line names ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .counted */ .hS)(header.length, "column")}, but the ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .ordinal */ .IE)(at)} row below it has ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .counted */ .hS)(row.length, "cell")}: ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .brief */ .dh)(row.join(separator))}`;
    throw new _unreadable_js__WEBPACK_IMPORTED_MODULE_2__/* .Unreadable */ .IO(reason, "Every row needs one cell for each column, with the same separator between them.");
}
function tableOf(text, hasHeader, expected) {
    const [declaration = "", declared] = /^sep=(.)\n/.exec(text) ?? [];
    const lines = text.slice(declaration.length).split("\n");
    const firstRow = lines.findIndex((line) => !/^(# |#? *$)/.test(line));
    const comments = lines
        .splice(0, firstRow < 0 ? lines.length : firstRow)
        .filter((line) => line.startsWith("# "));
    // `numpy.savetxt` writes its header as a comment.
    const startsWithData = lines[0]?.split(/[\t;|, ]/).some((cell) => cell && isNumber(cell)) ?? true;
    if (hasHeader && startsWithData && comments.length > 0)
        lines.unshift(comments.at(-1).slice(2));
    const body = lines.join("\n");
    const separator = declared ?? separatorOf(body, hasHeader);
    let cells = lines.length;
    for (let at = body.indexOf(separator); at >= 0; at = body.indexOf(separator, at + 1))
        cells++;
    if (cells > _table_js__WEBPACK_IMPORTED_MODULE_1__/* .MOST_CELLS */ .qC)
        throw (0,_table_js__WEBPACK_IMPORTED_MODULE_1__/* .tooManyCells */ .RB)();
    const rows = split(body, separator);
    const texts = expectedTexts(expected);
    if (!hasHeader)
        return { value: valuesOf(rows, separator, (cell, column) => texts.get(`${column}`)?.has(cell)) };
    const header = rows.shift() ?? [];
    requireWidth(header, rows, separator);
    return (0,_table_js__WEBPACK_IMPORTED_MODULE_1__/* .namedRows */ .L6)(header, valuesOf(rows, separator, (cell, column) => texts.get(header[column] ?? "")?.has(cell)));
}
function readCsv(text, hasHeader, expected) {
    try {
        return tableOf(text.replace(/\r+\n?/g, "\n"), hasHeader, expected);
    }
    catch (error) {
        if (!(error instanceof csv_parse_sync__WEBPACK_IMPORTED_MODULE_0__/* .CsvError */ .J$))
            throw error;
        const fault = error.code === "CSV_QUOTE_NOT_CLOSED"
            ? "a quotation mark is never closed"
            : `a quotation mark is out of place near line ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .formatCount */ .B4)(Number(error.lines))}`;
        throw new _unreadable_js__WEBPACK_IMPORTED_MODULE_2__/* .Unreadable */ .IO(fault, "The `csv` module and pandas' `to_csv` put the quotation marks right for you.");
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
/* harmony import */ var _python_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78371);
/* harmony import */ var _unreadable_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43523);


const MOST_CELLS = 5_000_000;
function tooManyCells() {
    return new _unreadable_js__WEBPACK_IMPORTED_MODULE_1__/* .Unreadable */ .IO(`it has more than ${MOST_CELLS / 1e6} million cells`);
}
/** Rows as objects. A column with neither a name nor a value is only a separator at the line's end. */
function namedRows(header, rows) {
    const names = header.map((name) => typeof name === "string" ? name : Number.isNaN(name) ? "" : (0,_python_js__WEBPACK_IMPORTED_MODULE_0__/* .repr */ .Sj)(name));
    while (names.at(-1) === "" && rows.every((row) => Number.isNaN(row[names.length - 1] ?? Number.NaN)))
        names.pop();
    const seen = new Set();
    for (const name of names) {
        if (seen.has(name))
            throw new _unreadable_js__WEBPACK_IMPORTED_MODULE_1__/* .Unreadable */ .IO(name
                ? `its first row names two columns ${(0,_python_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(name)}`
                : "its first row leaves several columns without a name", "The first row should give each column a name of its own, with no title above it.");
        seen.add(name);
    }
    const value = rows.map((row) => Object.fromEntries(names.map((name, column) => [name, row[column] ?? Number.NaN])));
    return { value, columns: names };
}


/***/ })

};
