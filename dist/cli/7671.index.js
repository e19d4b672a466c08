export const id = 7671;
export const ids = [7671];
export const modules = {

/***/ 15699:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C_: () => (/* binding */ TIMED),
/* harmony export */   Ct: () => (/* binding */ RUNS_FILE),
/* harmony export */   Mx: () => (/* binding */ PASTED_MAGIC),
/* harmony export */   R1: () => (/* binding */ MAGIC_LINE),
/* harmony export */   Ut: () => (/* binding */ WRITES_FILE),
/* harmony export */   dC: () => (/* binding */ DOWNLOAD),
/* harmony export */   eT: () => (/* binding */ PLOTTING_MAGIC),
/* harmony export */   rj: () => (/* binding */ CELL_MAGIC)
/* harmony export */ });
// What IPython's syntax looks like. `probe/source/magics.py` is its counterpart, which can also parse Python.
/** A whole line, such as `%timeit f()` or `files = !ls`, without its indentation. */
const MAGIC_LINE = /(?:[\w, ]+= *)?[%!].*/;
/** What a student has pasted from a notebook into a script. */
const PASTED_MAGIC = /^[!%]\w/;
/** What may stand before a statement that still defines its names. */
const TIMED = "(?:%time )?";
const DOWNLOAD = /^\s*[!%](?:wget|curl|gdown|git clone)\b/m;
const RUNS_FILE = /^%run /m;
const PLOTTING_MAGIC = /^%(matplotlib|pylab)/m;
/** Its group is the file. */
const WRITES_FILE = /^%%(?:write)?file +([^\s-]\S*)/gm;
/** It starts a magic that takes the whole cell. */
const CELL_MAGIC = "%%";


/***/ }),

/***/ 18702:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $L: () => (/* binding */ pointerSteps),
/* harmony export */   Gf: () => (/* binding */ integerValue),
/* harmony export */   Gv: () => (/* binding */ isObject),
/* harmony export */   PZ: () => (/* binding */ EXACT_FROM),
/* harmony export */   ci: () => (/* binding */ withNotes),
/* harmony export */   h$: () => (/* binding */ notesOf),
/* harmony export */   iB: () => (/* binding */ NestedTooDeep),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   wz: () => (/* binding */ decodeValue)
/* harmony export */ });
const EXACT_FROM = 100_000_000;
const MAX_DEPTH = 200;
/** Starts a string that stands for something JSON cannot hold. `probe/values/plain_viewer.py` writes the same. */
const TAG = "\u0000";
/** Starts `[NOTED, list or object, notes]`. */
const NOTED = `${TAG}n`;
/** Kept apart from the values, so that whatever reads only JSON need not know of them. A copy has none. */
const allNotes = new WeakMap();
function notesOf(value) {
    return typeof value === "object" && value !== null ? allNotes.get(value) : undefined;
}
function withNotes(value, notes) {
    if (notes)
        allNotes.set(value, notes);
    return value;
}
function isObject(value) {
    return typeof value === "object" && value !== null && !Array.isArray(value);
}
function integerValue(integer) {
    return integer >= EXACT_FROM || integer <= -EXACT_FROM ? integer : Number(integer);
}
function untag(text) {
    const rest = text.slice(2);
    if (text[1] === "i")
        return integerValue(BigInt(rest));
    if (text[1] === "x")
        return rest[0] === "-" ? -BigInt(rest.slice(1)) : BigInt(rest);
    if (text[1] === "f")
        return Number(rest);
    return rest;
}
/** The notes come from the student's process, so their form is checked. */
function decodeNoted([, tagged, notes], depth) {
    const value = decodeValue(tagged, depth);
    const { labels, labelColumns, unconvertible, offByATurn, dims, brackets, conversions = {}, coords = {}, } = notes;
    const areTexts = (list = []) => list.every((each) => typeof each === "string");
    const isSound = [labels, labelColumns, unconvertible, offByATurn, dims].every(areTexts) &&
        [conversions, coords].every((part) => isObject(part) && decodeValue(part, depth + 1)) &&
        Object.values(coords).every(Array.isArray);
    if (!isSound || brackets)
        throw new SyntaxError("bad notes");
    return withNotes(value, notes);
}
class NestedTooDeep extends SyntaxError {
    levels = MAX_DEPTH;
}
/** Turns parsed, tagged JSON into a value. It works in place, since values can be very large. */
function decodeValue(tagged, depth = 0) {
    if (typeof tagged === "string")
        return tagged[0] === TAG ? untag(tagged) : tagged;
    if (typeof tagged !== "object" || tagged === null)
        return tagged;
    if (depth > MAX_DEPTH)
        throw new NestedTooDeep(`it is nested more than ${MAX_DEPTH} levels deep`);
    if (Array.isArray(tagged)) {
        if (tagged[0] === NOTED)
            return decodeNoted(tagged, depth);
        for (let index = 0; index < tagged.length; index++) {
            if (typeof tagged[index] !== "number")
                tagged[index] = decodeValue(tagged[index], depth + 1);
        }
        return tagged;
    }
    const object = tagged;
    for (const key of Object.keys(object))
        object[key] = decodeValue(object[key], depth + 1);
    return object;
}
/** What `JSON.parse` rejects or rounds. */
const SPECIAL_NUMBER = /-?Infinity|NaN|(?<![\w.+-])-?\d{9,}(?![\w.+-])/;
const STRING_OR_NUMBER = new RegExp(String.raw `"[^"\\]*(?:\\.[^"\\]*)*"|${SPECIAL_NUMBER.source}`, "g");
/** The text with tags, as the probe would have written it. */
function withTags(text) {
    // Most text needs no tag, and a copy of a large recording would double the memory.
    if (!SPECIAL_NUMBER.test(text) && !text.includes("\\u0000"))
        return text;
    return text.replace(STRING_OR_NUMBER, (token, offset) => {
        const isKey = () => /^\s*:/.test(text.slice(offset + token.length, offset + token.length + 200));
        if (token[0] === '"')
            return token.startsWith('"\\u0000') && !isKey() ? `"\\u0000s${token.slice(1)}` : token;
        if (/^-?[1-9]\d*$/.test(token))
            return isKey() ? token : `"\\u0000i${token}"`;
        return /[IN]/.test(token) && !isKey() ? `"\\u0000f${token}"` : token;
    });
}
/** Parses JSON as Python does: integers stay exact, and `NaN` and `Infinity` are numbers. */
function parseJson(text) {
    try {
        return decodeValue(JSON.parse(withTags(text)));
    }
    catch (error) {
        // Positions in the error should be those of the text that the reader has.
        JSON.parse(text.replace(STRING_OR_NUMBER, (token) => (/^-?[IN]/.test(token) ? "0".padEnd(token.length) : token)));
        throw error;
    }
}
/** The keys and positions that a JSON Pointer passes through. */
function pointerSteps(pointer) {
    return pointer
        .split("/")
        .slice(1)
        .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
}


/***/ }),

/***/ 39734:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Pr: () => (/* binding */ DOTTED_NAME),
  An: () => (/* binding */ readExpect),
  PD: () => (/* binding */ readTextMatchers)
});

// EXTERNAL MODULE: ./.compiled/manifest/errors.js
var errors = __webpack_require__(44124);
// EXTERNAL MODULE: ./.compiled/manifest/paths.js
var paths = __webpack_require__(67571);
// EXTERNAL MODULE: ./.compiled/manifest/expect/library-forms.js
var library_forms = __webpack_require__(85228);
// EXTERNAL MODULE: ./.compiled/manifest/expect/readers.js
var readers = __webpack_require__(68837);
// EXTERNAL MODULE: ./.compiled/manifest/expect/sorted-by.js
var sorted_by = __webpack_require__(77088);
;// CONCATENATED MODULE: ./.compiled/manifest/expect/matchers.js




function readTolerance(entry) {
    if (entry.isScalar)
        return { absolute: Number(entry.json), relative: 0 };
    if (entry.fields.length === 0)
        return entry.refuse("`tolerance` is empty. Give `relative` or `absolute`.");
    const { relative = 0, absolute } = entry.json;
    if (relative < 1)
        return { relative, absolute };
    return entry.refuse(`A relative tolerance of ${relative} lets even 0 pass. For ${relative} %, write ${relative / 100}.`);
}
function readSortedBy(entry, { matchers, output }, onText) {
    const { equals, isRecorded, unordered } = matchers;
    matchers.sortedBy = entry.texts;
    if (unordered)
        entry.refuse("`unordered` frees the order of all rows, and `sorted-by` only that of ties. Remove one.");
    else if (equals === undefined || output.kind === "plots" || (onText && isRecorded))
        entry.refuse("`sorted-by` has no rows to apply to. Give a table with `equals` beside it.");
    else if (!isRecorded) {
        const reason = (0,sorted_by/* whyNotSortedBy */.Ys)(equals, entry.texts);
        if (reason)
            entry.refuse(reason);
    }
}
/** Call it once the matchers are read: a modifier that none of them uses is refused. */
function readModifiers(reading) {
    const { parent, matchers, output } = reading;
    const [tolerance, unordered] = [parent.child("tolerance"), parent.child("unordered")];
    if (tolerance)
        matchers.tolerance = readTolerance(tolerance);
    if (unordered)
        matchers.unordered = unordered.json === true;
    if (parent.child("trim")?.json)
        matchers.trim = true;
    const { equals, numbers, isRecorded } = matchers;
    const onText = (0,readers/* isReadAsText */.qR)(reading) && !(output.kind === "file" && readers/* DATABASE_ENDING */.Ae.test(output.path));
    const sortedBy = parent.child("sorted-by");
    if (sortedBy)
        readSortedBy(sortedBy, reading, onText);
    if (numbers)
        return;
    const hasLines = onText && typeof equals === "string";
    if (equals === undefined || hasLines || (onText && isRecorded)) {
        const needed = onText ? "`numbers`" : "`equals` or `numbers`";
        tolerance?.refuse(`\`tolerance\` has no numbers to apply to. Give ${needed} beside it.`);
    }
    const hasOrder = Array.isArray(equals) ||
        Array.isArray((0,library_forms/* quantityIn */.PA)(equals ?? null)?.value) ||
        isRecorded ||
        hasLines ||
        ["$rows", "$sealed"].some((key) => parent.child("equals")?.child(key));
    if ((matchers.unordered || equals === undefined) && !hasOrder)
        unordered?.refuse("`unordered` has no list to apply to. Give one with `equals` or `numbers`.");
}
/** Reads the matchers among an entry's keys. Schemas and recorded values are left to `pending`. */
function readMatchers(parent, output, pending, givesText = false) {
    const matchers = {};
    const reading = { parent, output, matchers, pending, givesText };
    const usable = readers/* MATCHERS */.kS.filter((name) => output.kind !== "plots" || readers/* READERS */.Hk[name].sees === "value");
    for (const name of readers/* MATCHERS */.kS) {
        const entry = parent.child(name);
        if (!entry)
            continue;
        const expected = readers/* READERS */.Hk[name].read(entry, reading);
        if (expected !== undefined)
            Object.assign(matchers, { [name]: expected });
        if (!usable.includes(name))
            entry.refuse(`${(0,errors/* quoted */.TL)(name)} applies to text, and \`plots\` is a list of axes. Use ${(0,errors/* oneOf */.yL)(usable)}.`);
    }
    readModifiers(reading);
    if (output.kind !== "value" && output.kind !== "file" && !readers/* MATCHERS */.kS.some((name) => parent.child(name)))
        parent.refuse(`${(0,errors/* quoted */.TL)(output.kind)} expects nothing, so anything would pass. Give ${(0,errors/* oneOf */.yL)(usable)}.`);
    return matchers;
}

;// CONCATENATED MODULE: ./.compiled/manifest/expect/expect.js




const VALUE_KEYS = [...readers/* MATCHERS */.kS, ...readers/* MODIFIERS */.RG];
const DOTTED_NAME = /^[\p{XID_Start}_]\p{XID_Continue}*(\.[\p{XID_Start}_]\p{XID_Continue}*)*$/u;
const MAKES_TEXT = /(?<![a-z])(str|repr|format|text|string)(?![a-z])|\bf["']|\.join\(/i;
/** Why a key of `expect` would be ignored, with the fix. */
function objection(key, { kind, hasValue, seesPython }, raises) {
    const onValue = VALUE_KEYS.includes(key) || key === "type";
    if (onValue && !hasValue) {
        const fix = key === "type" ? "Remove it" : "Put it under `stdout` or `files`";
        return `applies to the value of \`eval\`, and a ${(0,errors/* quoted */.TL)(kind)} check has none. ${fix}.`;
    }
    if (key === "exit" && hasValue)
        return "applies to `run` and `command`. Use `raises: SystemExit` here.";
    const instead = new Map(Object.entries({ raises: "`exit`", message: "`stderr`", plots: "a `run` check" })).get(key);
    if (instead && !seesPython)
        return `cannot be seen from outside a ${(0,errors/* quoted */.TL)(kind)}. Use ${instead}.`;
    if (key === "message" && !raises)
        return "is the text of an exception. Add `raises`, or use `stderr` for the text of `sys.exit`.";
    if (raises && (onValue || key === "exit"))
        return "cannot hold together with `raises`. Make two checks.";
    return undefined;
}
const PYTHON_NAMES = new Map(Object.entries({
    string: "str",
    boolean: "bool",
    dictionary: "dict",
    None: "NoneType",
    null: "NoneType",
    "np.array": "ndarray",
    "numpy.array": "ndarray",
}));
function readClassName(entry) {
    const meant = entry && PYTHON_NAMES.get(entry.text);
    if (meant)
        return entry.refuse(`${(0,errors/* quoted */.TL)(entry.text)} is not a class. Python calls it ${(0,errors/* quoted */.TL)(meant)}.`);
    if (!entry || DOTTED_NAME.test(entry.text))
        return entry?.text;
    return entry.refuse(`${(0,errors/* quoted */.TL)(entry.text)} is not the name of a class. Give one name, such as \`list\` or \`ValueError\`.`);
}
function readFiles(entry, pending) {
    const files = new Map();
    for (const [written, field] of entry.fields) {
        const path = (0,paths/* readPath */.G)(field, written) ?? written;
        if (files.has(path))
            field.refuse(`${(0,errors/* quoted */.TL)(path)} is given twice. Join its matchers.`);
        const matchers = readMatchers(field, { kind: "file", path }, pending);
        const [sheet, header] = [field.get("sheet"), field.get("header")];
        if (sheet)
            matchers.sheet = sheet.text;
        if (header)
            matchers.header = header.json;
        const table = field.get("table");
        if (table)
            matchers.table = table.text;
        if (!readers/* DATABASE_ENDING */.Ae.test(path))
            table?.refuse("`table` applies to SQLite files, which end in `.db`, `.db3`, `.sqlite` or `.sqlite3`. Remove it.");
        if (!/\.xlsx$/i.test(path))
            sheet?.refuse("`sheet` applies to xlsx workbooks only. Remove it.");
        if (!/\.([ct]sv|xlsx)$/i.test(path))
            header?.refuse("`header` applies to CSV and xlsx files only. Remove it.");
        files.set(path, matchers);
    }
    return Object.fromEntries(files);
}
/** Bare text means `equals`, but `contains` on the screen of a dialogue. */
function readTextMatchers(entry, output, pending) {
    if (!entry.isScalar)
        return readMatchers(entry, output, pending);
    if (output.kind !== "sees")
        return { equals: entry.text };
    if (!entry.text.trim())
        entry.refuse("Every text contains the empty text. Say what must be there.");
    return { contains: [entry.text] };
}
function readExpect(entry, visible, pending) {
    if (!entry)
        return {};
    const raises = readClassName(entry.get("raises"));
    let isSound = true;
    for (const [key, field] of entry.fields) {
        const reason = objection(key, visible, raises !== undefined);
        if (reason)
            field.refuse(`${(0,errors/* quoted */.TL)(key)} ${reason}`);
        isSound &&= !reason;
    }
    const hasValue = isSound && VALUE_KEYS.some((key) => entry.child(key));
    const givesText = entry.get("type")?.text === "str" || MAKES_TEXT.test(visible.expression ?? "");
    const [files, plots] = [entry.get("files"), entry.get("plots")];
    const text = (kind) => {
        const written = entry.get(kind);
        return written && readTextMatchers(written, { kind }, pending);
    };
    return {
        value: hasValue ? readMatchers(entry, { kind: "value" }, pending, givesText) : undefined,
        type: readClassName(entry.get("type")),
        raises,
        message: text("message"),
        stdout: text("stdout"),
        stderr: text("stderr"),
        exit: entry.get("exit")?.json,
        files: files && readFiles(files, pending),
        plots: plots && readMatchers(plots, { kind: "plots" }, pending),
    };
}


/***/ }),

/***/ 32691:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZL: () => (/* binding */ PLAIN_NAME),
/* harmony export */   uT: () => (/* binding */ parseFormula),
/* harmony export */   yT: () => (/* binding */ partsOfFormula)
/* harmony export */ });
// Reads a formula as SymPy prints it.
const NUMBER = String.raw `(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`;
const NAME = String.raw `[\p{ID_Start}_]\p{ID_Continue}*`;
const PLAIN_NAME = new RegExp(`^${NAME}$`, "u");
/** Those that bind least come first, as in Python. */
const LEVELS = [["<", "<=", ">", ">="], ["|"], ["&"], ["+", "-"], ["*", "/"]];
/** `symbols` may have names that Python does not allow, such as `\theta`. Throws a `SyntaxError`. */
function parseFormula(text, symbols = []) {
    const odd = symbols.filter((name) => name && !PLAIN_NAME.test(name)).sort((a, b) => b.length - a.length);
    const escaped = odd.map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
    const tokens = text.match(new RegExp([...escaped, NUMBER, NAME, "\\*\\*|[<>]=|\\S"].join("|"), "gu")) ?? [];
    let at = 0;
    const take = (...signs) => (signs.includes(tokens[at] ?? "") ? tokens[at++] : undefined);
    const unexpected = () => new SyntaxError(at < tokens.length ? `\`${tokens[at]}\` is out of place` : "it ends too early");
    function operation(level = 0) {
        const signs = LEVELS[level];
        if (!signs)
            return power();
        let left = operation(level + 1);
        for (let call = take(...signs); call; call = take(...signs))
            left = { call, args: [left, operation(level + 1)] };
        return left;
    }
    function power() {
        const sign = take("-", "+", "~");
        if (sign)
            return { call: sign, args: [{ literal: "0" }, power()] };
        const base = operand();
        return take("**") ? { call: "**", args: [base, power()] } : base;
    }
    function bracketed() {
        const items = [operation()];
        while (take(",") && tokens[at] !== ")")
            items.push(operation());
        if (!take(")"))
            throw unexpected();
        return items;
    }
    function operand() {
        if (take("(")) {
            const items = bracketed();
            return items.length === 1 ? items[0] : { call: ",", args: items };
        }
        const token = tokens[at] ?? "";
        const isName = PLAIN_NAME.test(token) || odd.includes(token);
        if (!isName && !/^\.?\d/.test(token))
            throw unexpected();
        at++;
        if (!isName)
            return { literal: token };
        return take("(") ? { call: token, args: bracketed() } : { symbol: token };
    }
    const formula = operation();
    if (at < tokens.length)
        throw unexpected();
    return formula;
}
/** The formula, and each of its parts at any depth. */
function partsOfFormula(formula) {
    const parts = [formula];
    for (const part of parts)
        if ("args" in part)
            parts.push(...part.args);
    return parts;
}


/***/ }),

/***/ 85228:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ez: () => (/* binding */ whyUnreadableFormula),
/* harmony export */   PA: () => (/* binding */ quantityIn),
/* harmony export */   Pt: () => (/* binding */ isAmount),
/* harmony export */   UA: () => (/* binding */ refuseBrokenLibraryForms),
/* harmony export */   dw: () => (/* binding */ isFormula),
/* harmony export */   po: () => (/* binding */ isGrid),
/* harmony export */   rC: () => (/* binding */ unitsIn)
/* harmony export */ });
/* unused harmony export SYMBOL_KINDS */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25024);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18702);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44124);
/* harmony import */ var _formula_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32691);
// How `equals` holds a formula, a quantity or an array with coordinates.




const SYMBOL_KINDS = ["complex", "real", "positive", "negative", "integer", "natural"];
const isFormula = (value) => (0,_base_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) && typeof value.$formula === "string";
const isGrid = (value) => (0,_base_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) && Array.isArray(value.$dims) && Array.isArray(value.values);
const isAmount = (value) => Array.isArray(value) ? isAmount(value[0] ?? 0) : typeof value === "number" || typeof value === "bigint";
/** A recording has `$unit`, because one with `unit` asks for just that unit. */
function quantityIn(value) {
    if (!(0,_base_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) || value.value === undefined)
        return undefined;
    const unit = value.$unit ?? value.unit;
    const isQuantity = typeof unit === "string" && Object.keys(value).length === 2 && (value.$unit || isAmount(value.value));
    return isQuantity ? { value: value.value, unit } : undefined;
}
const knownUnits = new WeakMap();
/** The units to which the student's library is asked to convert. It gets no expected number. */
function unitsIn(matchers) {
    if (!matchers)
        return [];
    const units = new Set();
    const collect = (part) => {
        if (typeof part !== "object" || part === null)
            return;
        const quantity = quantityIn(part);
        if (!quantity)
            (Array.isArray(part) ? part : Object.values(part)).forEach(collect);
        else if ("$unit" in part || !matchers.isRecorded)
            units.add(quantity.unit);
    };
    if (!knownUnits.has(matchers)) {
        collect(matchers.equals);
        knownUnits.set(matchers, [...units]);
    }
    return knownUnits.get(matchers) ?? [];
}
function whyUnreadableFormula({ $formula, symbols = {} }) {
    try {
        (0,_formula_js__WEBPACK_IMPORTED_MODULE_3__/* .parseFormula */ .uT)($formula, Object.keys(symbols));
        return undefined;
    }
    catch (error) {
        return `This formula cannot be read: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}. Write it as Python does, as in \`2*x**3\`.`;
    }
}
function formulaError(written) {
    const { $formula, symbols = {}, ...others } = written;
    if (typeof $formula !== "string")
        return "`$formula` takes text. Put quotes around it.";
    if (Object.keys(others).length > 0)
        return "Only `symbols` may stand beside `$formula`. Put quotes around a formula that has a comma.";
    if (!(0,_base_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(symbols) || !Object.values(symbols).every((kind) => SYMBOL_KINDS.includes(kind)))
        return `\`symbols\` gives each name one of ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)(SYMBOL_KINDS)}, as in \`{ x: real }\`.`;
    return whyUnreadableFormula(written);
}
function gridError({ $dims, coords = {}, values, ...others }) {
    const areNames = Array.isArray($dims) && $dims.every((name) => typeof name === "string");
    if (!areNames || $dims.length === 0 || new Set($dims).size < $dims.length)
        return "`$dims` lists the name of each dimension once, as in `[lat, lon]`.";
    if (!(0,_base_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(coords) || !Object.values(coords).every(Array.isArray) || Object.keys(others).length > 0)
        return "Beside `$dims` stand `values` and `coords`, which gives a list of labels for each name.";
    let level = [values];
    for (const name of $dims) {
        const size = (Object.hasOwn(coords, name) ? coords[name] : level[0])?.length;
        if (!level.every((list) => Array.isArray(list) && list.length === size))
            return `\`values\` needs a level of lists for \`${name}\`, with one item for each of its labels.`;
        level = level.flat();
    }
    return level.some(Array.isArray) ? "`values` has more levels of lists than `$dims` has names." : undefined;
}
function refuseBrokenLibraryForms(entry) {
    const errorOf = entry.child("$formula") ? formulaError : entry.child("$dims") && gridError;
    const error = errorOf?.(entry.exact);
    if (error)
        entry.refuse(error);
    if (entry.child("$unit") && !quantityIn(entry.exact))
        entry.refuse("`$unit` takes the name of a unit, and only `value` stands beside it.");
    for (const part of entry.parts)
        refuseBrokenLibraryForms(part);
}


/***/ }),

/***/ 68837:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ae: () => (/* binding */ DATABASE_ENDING),
/* harmony export */   Hk: () => (/* binding */ READERS),
/* harmony export */   Pd: () => (/* binding */ matchersIn),
/* harmony export */   RG: () => (/* binding */ MODIFIERS),
/* harmony export */   kS: () => (/* binding */ MATCHERS),
/* harmony export */   qR: () => (/* binding */ isReadAsText)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25024);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44124);
/* harmony import */ var _yaml_python_spellings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90859);
/* harmony import */ var _library_forms_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85228);
/* harmony import */ var _regex_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75142);
// How each matcher is read. A key of `matchers-schema.ts` that is missing here does not compile.





const DATABASE_ENDING = /\.(db3?|sqlite3?)$/i;
/** Whether the output is compared as text, which a schema beside it would parse as JSON. */
function isReadAsText({ output, parent }) {
    if (parent.child("schema") || parent.child("table"))
        return false;
    if (output.kind === "file")
        return !/\.(json|[ct]sv|xlsx)$/i.test(output.path);
    return output.kind !== "value" && output.kind !== "plots";
}
const mentionsRecorded = (entry) => entry.child("$recorded") !== undefined || entry.parts.some(mentionsRecorded);
const MODIFIERS = ["tolerance", "unordered", "sorted-by"];
/** In the order in which they are judged. */
const READERS = {
    /** `null` expects `None`; only `undefined` expects nothing. */
    equals: {
        sees: "value",
        read(entry, reading) {
            const { parent, output, matchers, pending, givesText } = reading;
            const asText = isReadAsText(reading) && !parent.child("tolerance");
            if (entry.fields.length === 1 && entry.child("$recorded")?.json === true) {
                matchers.isRecorded = true;
                pending.recorded.push({ entry, matchers, output });
            }
            else if (mentionsRecorded(entry)) {
                entry.refuse("`$recorded` stands for a whole value. Write exactly `equals: {$recorded: true}`.");
            }
            else if (entry.isPlain && entry.text === "") {
                entry.refuse('`equals` is empty. Give the value: `null` for `None`, or `""` for empty text.');
            }
            else if (output.kind === "plots" && !("items" in entry.content)) {
                entry.refuse("`plots` is a list of axes, so this can never be equal to it. Put it between `[` and `]`.");
            }
            else if (!(asText && entry.isScalar)) {
                (0,_library_forms_js__WEBPACK_IMPORTED_MODULE_3__/* .refuseBrokenLibraryForms */ .UA)(entry);
                (0,_yaml_python_spellings_js__WEBPACK_IMPORTED_MODULE_2__/* .refusePythonSpellings */ .M)(entry, {
                    wordsMayBeText: asText,
                    callsMayBeText: asText || givesText || output.kind === "file",
                });
            }
            return asText && entry.isScalar ? entry.text : entry.exact;
        },
    },
    /** Schemas are compiled later, together: they may be files that refer to each other. */
    schema: {
        sees: "value",
        read: (entry, { output, matchers, pending }) => void pending.schemas.push({ entry, matchers, output }),
    },
    contains: {
        sees: "text",
        read(entry) {
            if (!entry.texts.includes(""))
                return entry.texts;
            return entry.refuse("Every text contains the empty text. Say what must be there.");
        },
    },
    regex: {
        sees: "text",
        read(entry) {
            const written = entry.text;
            if (written.includes("\b"))
                return entry.refuse("Between double quotes `\\b` is a backspace. Use single quotes.");
            try {
                const pattern = (0,_regex_js__WEBPACK_IMPORTED_MODULE_4__/* .compileRegex */ .D)(written);
                if (!(0,_regex_js__WEBPACK_IMPORTED_MODULE_4__/* .matchesAnything */ .G)(written, pattern))
                    return { written, pattern };
                return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(written)} is found in every text. Make it ask for something, or anchor it with \`^\` and \`$\`.`);
            }
            catch (error) {
                return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(written)} is not a regular expression: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}. A backslash makes a sign literal.`);
            }
        },
    },
    numbers: {
        sees: "text",
        read: (entry) => entry.exact,
    },
};
const MATCHERS = Object.keys(READERS);
/** The matchers that are given. */
function matchersIn(matchers) {
    return MATCHERS.filter((name) => matchers[name] !== undefined);
}


/***/ }),

/***/ 75142:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ compileRegex),
/* harmony export */   G: () => (/* binding */ matchesAnything)
/* harmony export */ });
const WORD = "\\p{L}\\p{N}_";
const [START, END] = ["(?<![^])", "(?![^])"];
const [AFTER_WORD, BEFORE_WORD] = [`(?<=[${WORD}])`, `(?=[${WORD}])`];
const [AFTER_OTHER, BEFORE_OTHER] = [`(?<![${WORD}])`, `(?![${WORD}])`];
const ESCAPE = String.raw `\\(?:U[\da-fA-F]{8}|[pP]\{\w+(?:=\w+)?\}|0[0-7]{0,2}|[^])`;
const SET = String.raw `\[\^?\]?(?:\\[^]|[^\]\\])*\]`;
const GROUP = String.raw `\(\?(?:P<|P=\w+\)|#[^)]*\)|[a-z-]+[:)]|>)`;
const TOKEN = String.raw `${ESCAPE}|${SET}|${GROUP}|\{\d*,\d*\}|\{\d+\}|[^]`;
const literal = (point) => `\\u{${point.toString(16)}}`;
/** An escape that means the same inside and outside a set. */
function translateEscape(token) {
    const name = token.slice(1);
    if (name === "a")
        return literal(7);
    if (/^U./.test(name))
        return literal(Number.parseInt(name.slice(1), 16));
    if (name[0] === "0")
        return literal(Number.parseInt(name, 8));
    return /^[a-z\d]/i.test(name) ? token : literal(name.codePointAt(0) ?? 0);
}
function translateSet(token, isAscii) {
    const negation = token[1] === "^" ? "^" : "";
    let hasNonWord = false;
    const members = token
        .slice(1 + negation.length, -1)
        // Python reads a hyphen beside a class as itself.
        .replace(new RegExp(String.raw `\\[wdsWDS]-?|${ESCAPE}|\]`, "gu"), (member) => {
        if (member === "]")
            return "\\]";
        if (!/^\\[wds]/i.test(member))
            return translateEscape(member);
        const [name, hyphen] = [member.slice(0, 2), member.slice(2) && "\\-"];
        if (isAscii || !/w/i.test(name))
            return name + hyphen;
        hasNonWord ||= name === "\\W";
        return (name === "\\w" ? WORD : "") + hyphen;
    })
        .replace(/^\^/, "\\^");
    if (!hasNonWord)
        return `[${negation}${members}]`;
    return negation ? `(?:(?![${members}])[${WORD}])` : `(?:[${members}]|[^${WORD}])`;
}
function replacements(flags) {
    const unicode = {
        "\\w": `[${WORD}]`,
        "\\W": `[^${WORD}]`,
        "\\b": `(?:${AFTER_WORD}${BEFORE_OTHER}|${AFTER_OTHER}${BEFORE_WORD})`,
        "\\B": `(?:${AFTER_WORD}${BEFORE_WORD}|${AFTER_OTHER}${BEFORE_OTHER})`,
    };
    return new Map(Object.entries({
        ...(flags.includes("a") ? {} : unicode),
        "\\A": START,
        "\\Z": END,
        "\\z": END,
        "^": flags.includes("m") ? "(?<![^\\n])" : "^",
        $: flags.includes("m") ? "(?![^\\n])" : "(?=\\n?$)",
        ".": flags.includes("s") ? "[^]" : "[^\\n]",
        "(?P<": "(?<",
        "{": "\\{",
        "}": "\\}",
        "]": "\\]",
    }));
}
/** Compiles a regular expression as Python's `re` reads it. Throws a `SyntaxError` with the reason. */
function compileRegex(written) {
    const [flags = ""] = /^(?:\(\?[aimsux]+\))+/.exec(written) ?? [];
    const simple = replacements(flags);
    const isVerbose = flags.includes("x");
    const tokens = new RegExp(isVerbose ? `#.*|${TOKEN}` : TOKEN, "gu");
    const source = written.slice(flags.length).replace(tokens, (token) => {
        const replacement = simple.get(token);
        if (replacement)
            return replacement;
        if (token.startsWith("(?#") || (isVerbose && /^[#\s]/.test(token)))
            return "";
        if (token.startsWith("(?P="))
            return `\\k<${token.slice(4, -1)}>`;
        if (token === "(?>")
            throw new SyntaxError("atomic groups are not supported");
        if (token.startsWith("(?"))
            throw new SyntaxError("flags go at the very start, like (?i)");
        if (token.length === 1)
            return token;
        if (token[0] === "[")
            return translateSet(token, flags.includes("a"));
        return token[0] === "\\" ? translateEscape(token) : token.replace("{,", "{0,");
    });
    try {
        return new RegExp(source, flags.includes("i") ? "iu" : "u");
    }
    catch (error) {
        // The engine's message quotes the translation, which the instructor never wrote.
        throw new SyntaxError(String(error).split(": ").at(-1)?.toLowerCase());
    }
}
/** Whether a search succeeds in every text: it matches nothing at all, wherever it stands. */
function matchesAnything(written, pattern) {
    const looksAround = /(?<!\[)\^|\$|\\[AZzbB]|\(\?<?!/.test(written);
    return !looksAround && pattern.test("");
}


/***/ }),

/***/ 77088:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GU: () => (/* binding */ expectedRows),
/* harmony export */   M9: () => (/* binding */ columnWithTies),
/* harmony export */   Ys: () => (/* binding */ whyNotSortedBy),
/* harmony export */   fb: () => (/* binding */ sortKeyOf)
/* harmony export */ });
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18702);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44124);
// The rows and columns that `sorted-by` is about.


/** The cells of a row in these columns. In a row that is a list, a column is a position. */
function sortKeyOf(row, columns) {
    if (typeof row !== "object" || row === null)
        return undefined;
    const has = (column) => Object.hasOwn(row, column) && ((0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(row) || /^\d+$/.test(column));
    return columns.every(has)
        ? columns.map((column) => row[column] ?? null)
        : undefined;
}
/** The rows of a list or of `$rows`, without their labels. */
function expectedRows(expected) {
    if (Array.isArray(expected))
        return expected;
    const stored = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(expected) ? expected.$rows : undefined;
    return Array.isArray(stored)
        ? stored.map((row) => (Array.isArray(row) ? (row[1] ?? null) : null))
        : undefined;
}
/** Why this value cannot be compared under `sorted-by`. */
function whyNotSortedBy(expected, columns) {
    const rows = expectedRows(expected);
    if (!rows)
        return "`sorted-by` needs a list of rows in `equals`. If the value is recorded, record it again.";
    const absent = columns.find((column) => rows.some((row) => !sortKeyOf(row, [column])));
    if (absent !== undefined)
        return `\`sorted-by\` names ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(absent)}, which an expected row lacks. Give a column's name, or a position from 0 where rows are lists.`;
    const keys = rows.map((row) => sortKeyOf(row, columns)?.map(String).join("\0"));
    const runs = keys.filter((key, index) => key !== keys[index - 1]);
    if (new Set(runs).size === runs.length)
        return undefined;
    return `The expected rows are not sorted by ${columns.map(_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL).join(", ")}: rows that tie there do not stand together.`;
}
/** A column that is sorted and has ties between different rows, so that right answers may differ in order. */
function columnWithTies(expected) {
    const rows = expectedRows(expected) ?? [];
    const [first] = rows;
    if (!(0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(first) || Object.keys(first).length < 2)
        return undefined;
    const sorted = Object.keys(first).flatMap((column) => {
        const cells = rows.map((row) => sortKeyOf(row, [column])?.[0] ?? Number.NaN);
        const known = cells.filter((cell) => !Number.isNaN(cell));
        const steps = known.slice(1).map((cell, at) => {
            const before = known[at];
            return cell === before ? 0 : cell > before ? 1 : -1;
        });
        return steps.includes(1) === steps.includes(-1) ? [] : [{ column, hasTies: steps.includes(0) }];
    });
    // A sorted column without ties settles the order.
    return sorted.every(({ hasTies }) => hasTies) ? sorted[0]?.column : undefined;
}


/***/ }),

/***/ 24942:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KF: () => (/* binding */ withoutMessage),
/* harmony export */   WI: () => (/* binding */ statementsIn),
/* harmony export */   Xe: () => (/* binding */ topLevelOf),
/* harmony export */   uG: () => (/* binding */ nameAfter)
/* harmony export */ });
/* harmony import */ var _base_magics_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15699);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97240);
// Splits Python text into statements, without parsing them.



const MAGIC = new RegExp(_base_magics_js__WEBPACK_IMPORTED_MODULE_1__/* .MAGIC_LINE */ .R1, "y");
const TOKEN = /("""|'''|"|')(?:\\.|(?!\1)[^\\])*\1|#[^\n]*|\\\n|\w+|./gsy;
/** Python's logical lines. Text that is not valid Python gives some statements, and never an error. */
function statementsIn(source) {
    const statements = [];
    for (let at = 0; at < source.length;) {
        const indent = /^[ \t]*/.exec(source.slice(at, at + 200))?.[0] ?? "";
        MAGIC.lastIndex = TOKEN.lastIndex = at + indent.length;
        const magic = MAGIC.exec(source)?.[0];
        let [text, depth] = [magic ?? "", 0];
        at += indent.length + text.length;
        while (at < source.length) {
            TOKEN.lastIndex = at;
            const token = TOKEN.exec(source)?.[0] ?? "\n";
            at += token.length;
            if (token === "\n" && depth <= 0)
                break;
            if (/^[([{]$/.test(token))
                depth++;
            else if (/^[)\]}]$/.test(token))
                depth--;
            if (!token.startsWith("#"))
                text += token;
        }
        if (text.trim())
            statements.push({ text: text.trim(), indent, isMagic: magic !== undefined });
    }
    return statements;
}
/** `text` with the insides of its strings and brackets blanked out, so that a search finds only the top level. */
function topLevelOf(text) {
    let depth = 0;
    TOKEN.lastIndex = 0;
    return text.replace(TOKEN, (token) => {
        if (/^[)\]}]$/.test(token))
            depth--;
        const isHidden = depth > 0 || /^["']/.test(token);
        if (/^[([{]$/.test(token))
            depth++;
        return isHidden ? "_".repeat(token.length) : token;
    });
}
/** `assert x == 1, "why"` without its message. */
function withoutMessage(statement) {
    const comma = statement.startsWith("assert") ? topLevelOf(statement).indexOf(",") : -1;
    return comma < 0 ? statement : statement.slice(0, comma);
}
/** A check's default name: its first test, and how many follow. */
function nameAfter([first = "", ...others]) {
    const start = first.replace(/\s*\\?\n\s*/g, " ");
    if (others.length === 0)
        return { name: start, code: start };
    return {
        name: `${start} (and ${others.length} more)`,
        title: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("title/statements", { first: (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(start, 105), count: others.length }),
        code: `${start} …`,
    };
}


/***/ }),

/***/ 50969:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ readExamples)
/* harmony export */ });
// Reads examples by the rules of Python's `doctest`. That module cannot do it for us: the only Python at hand
// is the student's process, which must not see the expected text.
const OPTIONS = `ELLIPSIS NORMALIZE_WHITESPACE IGNORE_EXCEPTION_DETAIL DONT_ACCEPT_TRUE_FOR_1 DONT_ACCEPT_BLANKLINE
  SKIP FAIL_FAST REPORT_UDIFF REPORT_CDIFF REPORT_NDIFF REPORT_ONLY_FIRST_FAILURE`.split(/\s+/);
const TRACEBACK = /^Traceback \((?:most recent call last|innermost last)\):[^\S\n]*\n(?:[^\n]*\n)*?(?=[\p{L}\p{N}_])/u;
const isPrompt = (line = "") => /^ *>>>/.test(line);
function expandTabs(line) {
    return line.split("\t").reduce((done, part) => done + " ".repeat(8 - (Array.from(done).length % 8)) + part);
}
function directivesIn(source) {
    return [...source.matchAll(/#\s*doctest:\s*([^\n'"]*)$/gm)].flatMap(([, list = ""]) => list.match(/[^\s,]+/g) ?? []);
}
function problemWith(code, output, margin, source) {
    if (code.some((line, index) => !line.startsWith(margin + (index === 0 ? ">>>" : "..."))))
        return { fault: "uneven" };
    if (code.some((line) => (line[margin.length + 3] ?? " ") !== " "))
        return { fault: "noSpace" };
    if (output.some((line) => !line.startsWith(margin)))
        return { fault: "outdented" };
    const directive = directivesIn(source).find((each) => !/^[+-]/.test(each) || !OPTIONS.includes(each.slice(1)));
    return directive ? { fault: "directive", directive } : undefined;
}
function readExamples(text) {
    const lines = text.split("\n").map(expandTabs);
    const examples = [];
    for (let at = 0; at < lines.length;) {
        const line = at;
        if (!isPrompt(lines[at++]))
            continue;
        while (/^ *\.\.\./.test(lines[at] ?? ""))
            at++;
        const code = lines.slice(line, at);
        while (/[^ ]/.test(lines[at] ?? "") && !isPrompt(lines[at]))
            at++;
        const output = lines.slice(line + code.length, at);
        const margin = /^ */.exec(code[0] ?? "")?.[0] ?? "";
        const source = code.map((each) => each.slice(margin.length + 4)).join("\n");
        const problem = problemWith(code, output, margin, source);
        if (problem)
            return { examples, error: { line, problem } };
        const switches = new Map(directivesIn(source).map((each) => [each.slice(1), each[0] === "+"]));
        if (switches.get("SKIP") || source.split("\n").every((each) => /^ *(#.*)?$/.test(each)))
            continue;
        const expected = output.map((each) => `${each.slice(margin.length)}\n`).join("");
        const header = TRACEBACK.exec(expected)?.[0];
        const options = OPTIONS.filter((option) => switches.get(option));
        examples.push({ source, expected, exception: header && expected.slice(header.length), options, line });
    }
    return { examples };
}


/***/ }),

/***/ 4885:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ ruleBrokenBy),
/* harmony export */   d: () => (/* binding */ doctestKind)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44124);
/* harmony import */ var _expect_expect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39734);
/* harmony import */ var _asserts_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24942);
/* harmony import */ var _doctest_examples_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50969);
/* harmony import */ var _kind_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25801);






/** For the instructor. Students get the message `example/rule`. */
const ruleBrokenBy = ({ fault, directive = "" }) => ({
    uneven: "Its `...` lines must start in the same column as its `>>>`.",
    noSpace: "A space must follow `>>>` and `...`.",
    outdented: "Its expected output must not start further left than its `>>>`.",
    directive: `doctest has no directive ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(directive)}.`,
})[fault];
function readInstructors(entry) {
    const { examples, error } = (0,_doctest_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .readExamples */ .A)(entry.text);
    if (error)
        entry.refuse(`doctest cannot read the example on line ${error.line + 1} of this text. ${ruleBrokenBy(error.problem)}`);
    else if (examples.length === 0)
        entry.refuse("This `doctest` has no example to run. Start one with `>>> `, in a block after `doctest: |`. For the student's own examples, write `doctest: { in: NAME }`.");
    return examples;
}
function defaultName({ examples, own }, file = "") {
    const scope = own?.in ?? file;
    if (own)
        return { name: `the examples in ${scope}`, title: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("title/examples", { scope }), code: scope };
    const tests = examples.filter(({ expected }) => expected);
    const shown = tests.length > 0 ? tests : examples.slice(-1);
    return (0,_asserts_text_js__WEBPACK_IMPORTED_MODULE_3__/* .nameAfter */ .uG)(shown.map(({ source }) => (0,_asserts_text_js__WEBPACK_IMPORTED_MODULE_3__/* .statementsIn */ .WI)(source)[0]?.text ?? source));
}
const doctestKind = {
    keys: ["setup", "after", "stdin"],
    needsCodeFile: true,
    read(check, { file }) {
        const entry = (0,_kind_js__WEBPACK_IMPORTED_MODULE_5__/* .keyOf */ .T)(check, "doctest");
        const scope = entry.child("in");
        if (scope && !_expect_expect_js__WEBPACK_IMPORTED_MODULE_2__/* .DOTTED_NAME */ .Pr.test(scope.text))
            scope.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(scope.text)} is not the name of a function or class. Write it like \`Till.pay\`.`);
        const action = entry.isScalar
            ? { examples: readInstructors(entry) }
            : { examples: [], own: { in: scope?.text, atLeast: Number(entry.child("at-least")?.json ?? 1) } };
        const { name, title } = defaultName(action, file);
        return { kind: "doctest", name, title, ...action };
    },
    whatRuns: (check, file) => defaultName(check, file).code,
    python: ({ examples }) => examples
        .filter(({ exception }) => !/^(Syntax|Indentation|Tab)Error\b/.test(exception ?? ""))
        .map(({ source }) => ({ key: "doctest", source, mode: "exec" })),
};


/***/ }),

/***/ 25801:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ keyOf),
/* harmony export */   a: () => (/* binding */ commandLine)
/* harmony export */ });
// What a kind of check must say about itself. `table.ts` lists the kinds.
const commandLine = (...words) => words.map((word) => (/^\S+$/.test(word) ? word : JSON.stringify(word))).join(" ");
/** The entry under a kind's own key, which is there whenever that kind is asked to read. */
const keyOf = (check, key) => check.child(key);


/***/ }),

/***/ 67571:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ readPath),
/* harmony export */   p: () => (/* binding */ readExistingPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8551);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44124);





/** A path in the student's work, checked by name only, since the file need not exist. */
function readPath(entry, written = entry.text) {
    const path = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(written).replace(/(?<=.)\/$/, "");
    if (/^([a-z]:|~?[/\\]|\.\.(\/|$))/i.test(path)) {
        return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(written)} lies outside the exercise folder. Give a path inside it, starting from the manifest.`);
    }
    if (path.includes("\\")) {
        return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(written)} has a backslash. Write ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(written.replaceAll("\\", "/"))}.`);
    }
    if (!/\p{Cc}/u.test(path))
        return path;
    return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(JSON.stringify(written))} has a control character. Use forward slashes, on one line.`);
}
/** A path that must exist in the manifest's folder, and stay there when links are followed. */
function readExistingPath(entry, folder, { written = entry.text, mayBeFolder = false, fix = "Add it, or correct the path." } = {}) {
    const path = readPath(entry, written);
    if (path === undefined)
        return undefined;
    const full = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(full)) {
        const advice = (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .au)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(full), (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessItThrows */ .td)(() => neighbours(folder, full)) ?? [], fix);
        return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(path)} does not exist in the manifest's folder. ${advice}`);
    }
    if (!(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(folder, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(full))) {
        return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(path)} is a link that leads outside the exercise folder. Put a copy there instead.`);
    }
    return mayBeFolder || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(full).isFile()
        ? path
        : entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(path)} is not a file. Name one.`);
}
function neighbours(folder, path) {
    return (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(folder, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path))) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)) : [];
}


/***/ }),

/***/ 16811:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gr: () => (/* binding */ notebookTextAt),
/* harmony export */   HX: () => (/* binding */ mayBeTextNotebook),
/* harmony export */   NC: () => (/* binding */ textNotebooksOf),
/* harmony export */   S$: () => (/* binding */ isOnlyNotebook),
/* harmony export */   TC: () => (/* binding */ readerOf),
/* harmony export */   TI: () => (/* binding */ namesCell),
/* harmony export */   c8: () => (/* binding */ worksAsScript),
/* harmony export */   hM: () => (/* binding */ readerIn),
/* harmony export */   xs: () => (/* binding */ isScriptName)
/* harmony export */ });
/* unused harmony export LARGEST_TEXT_NOTEBOOK */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83688);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7502);
// Tells a notebook that is kept as text from a plain script or document.





const LARGEST_TEXT_NOTEBOOK = 8 * 2 ** 20;
/** Comments and blank lines at the top of a script. */
const LEADING_COMMENTS = /^(?:#.*\n|\n)*/;
const JUPYTEXT_HEADER = /^# ?--- *\n(?:#.*\n)*?# ?jupyter: *(?:\n|\{)/m;
const MARIMO_APP = /^app *= *\w+\.App\(/m;
const FRONT_MATTER = /^---[ \t]*\n.*?\n---/s;
const MYST_CELL = /^(?:`{3,}|~{3,}|:{3,})\{code-cell\}/m;
const isScriptName = (file) => /\.py$/i.test(file);
const mayBeTextNotebook = (file) => /\.(py|q?md)$/i.test(file);
/** A notebook that Python cannot run as a script. */
const isOnlyNotebook = (file) => /\.(ipynb|q?md)$/i.test(file);
/** With plain line ends. Nothing if there is no such file, or if it is too large for a notebook. */
function notebookTextAt(path) {
    return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessItThrows */ .td)(() => {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
        if (!stats.isFile() || stats.size > LARGEST_TEXT_NOTEBOOK)
            return undefined;
        return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)(path).replace(/\r\n?/g, "\n");
    });
}
function readerOf(file, text) {
    if (isScriptName(file)) {
        if (MARIMO_APP.test(text) && /^import marimo\b/m.test(text))
            return "marimo";
        const top = LEADING_COMMENTS.exec(text.slice(0, 20_000))?.[0] ?? "";
        return JUPYTEXT_HEADER.test(top) ? "jupytext" : undefined;
    }
    const isMyst = () => MYST_CELL.test(text) || /^ *jupytext:/m.test(FRONT_MATTER.exec(text)?.[0] ?? "");
    return /\.qmd$/i.test(file) || (/\.md$/i.test(file) && isMyst()) ? "jupytext" : undefined;
}
/** By the starter or the solution in `folder`. A document of which there is no copy is taken to be a notebook. */
function readerIn(folder, file = "") {
    if (!mayBeTextNotebook(file))
        return undefined;
    const texts = [file, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .SOLUTION */ .iZ, file)].flatMap((path) => notebookTextAt((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path)) ?? []);
    if (texts.length === 0)
        return isScriptName(file) ? undefined : "jupytext";
    return texts.map((text) => readerOf(file, text)).find(Boolean);
}
/** The files that the instructor keeps as text notebooks, each with its reader. */
function textNotebooksOf({ tasks }) {
    const users = tasks.flatMap((task) => [task, ...task.manual]);
    return new Map(users.flatMap(({ file, reader }) => (file && reader ? [[file, reader]] : [])));
}
/** Whether the exercise could do without the notebook's reader, by running `file` as a plain script. */
function worksAsScript(manifest, file) {
    const tasks = manifest.tasks.filter((task) => task.file === file);
    const manual = manifest.tasks.flatMap((task) => task.manual).filter((each) => each.file === file);
    const namesCells = [...(0,_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .checksIn */ .Jr)({ ...manifest, tasks }), ...manual].some(namesCell);
    return isScriptName(file) && !namesCells && tasks.every(({ answer }) => answer.length === 0);
}
const namesCell = (check) => (check.after ?? check.before ?? check.cell) !== undefined;


/***/ }),

/***/ 90859:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ refusePythonSpellings),
/* harmony export */   _: () => (/* binding */ TUPLE_ADVICE)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44124);
// Python's spellings that YAML reads as something else, which would fail every right answer.

const TUPLE_ADVICE = "YAML has no tuples. Write them with square brackets, as in `[[1, 2], [3, 4]]`";
const LITERAL = /'[^']*'|"[^"]*"|\b(?:True|False|None)\b|[-+]?\.?\d[\d.]*(?:e[-+]?\d+)?/g;
function wordSpelling(text) {
    if (text === "None")
        return "null";
    const special = /^(-?)(?:(?:np|numpy|math)\.|float\(["'](-?))?(nan|inf)(?:["']\))?$/.exec(text);
    if (special)
        return `${special[1]}${special[2] ?? ""}.${special[3]}`;
    return /^-?\d{1,3}(_\d{3})+(\.\d+)?$/.test(text) ? text.replaceAll("_", "") : undefined;
}
/** For a tuple of literals, an array of them, or the empty set. */
function callSpelling(text) {
    if (text === "set()")
        return "[]";
    const inner = /^(?:np\.|numpy\.)?array\((\[.*\])\)$/s.exec(text)?.[1];
    // `(1,2)` and `(1,000)` are as likely to be text.
    const isTuple = /^\(.*,[\s)].*(?<=\))$/s.test(text) || /^\(\d+,\d{1,2}(,\d+)*\)$/.test(text);
    const source = inner ?? (isTuple ? text : undefined);
    if (source === undefined || !/^[\s,()[\]]*$/.test(source.replace(LITERAL, "")))
        return undefined;
    return source.replace(/'[^']*'|"[^"]*"|\(|,?\)|None/g, (token) => {
        if (/^['"]/.test(token))
            return token;
        return token === "None" ? "null" : token === "(" ? "[" : "]";
    });
}
const depthOf = (text) => text.split("(").length - text.split(")").length;
/** Between `[ ]` or `{ }`, YAML cuts `(1, 2)` at its comma. Returns the pieces joined again. */
function cutTuple(pieces) {
    const start = pieces.findIndex((piece) => /^[\w.]*\(+[^()]/.test(piece) && depthOf(piece) > 0);
    if (start < 0)
        return undefined;
    let depth = 0;
    for (let end = start; end < pieces.length; end++) {
        depth += depthOf(pieces[end]);
        if (depth <= 0)
            return pieces.slice(start, end + 1).join(", ");
    }
    return undefined;
}
const plainText = (entry) => (entry.isPlain ? entry.text : "");
const isAbsent = ({ content }) => "scalar" in content && content.isAbsent === true;
function containerError(entry) {
    const bare = entry.fields.filter(([, field]) => isAbsent(field)).map(([key]) => key);
    const pieces = entry.fields.flatMap(([key, field]) => (isAbsent(field) ? [key] : [key, plainText(field)]));
    const tuple = cutTuple(bare.length > 0 ? pieces : entry.items.map(plainText));
    if (tuple) {
        const asText = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(JSON.stringify(tuple));
        const asList = callSpelling(tuple.replace(", )", ",)"));
        const isKey = bare.some((key) => tuple.startsWith(key)) && bare.length < entry.fields.length;
        const fix = isKey
            ? `As a key, it needs quotes: ${asText}`
            : asList
                ? `Write ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(asList)} for the tuple, or ${asText} for the text`
                : `${TUPLE_ADVICE}, or write ${asText} for the text`;
        return `YAML cuts ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(tuple)} into pieces at each comma. ${fix}.`;
    }
    if (bare.length === 0)
        return undefined;
    if (bare.length < entry.fields.length)
        return `YAML reads ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(bare[0])} as a key without a value. Put \`: \` and a value after it, or put quotes around text that has a comma.`;
    if (bare.some((key) => key.includes(":")))
        return `YAML reads ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(bare.find((key) => key.includes(":")))} as one key. Put a space after the colon.`;
    const sorted = bare.toSorted((a, b) => Number(a) - Number(b) || (a < b ? -1 : 1));
    return `YAML reads ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(`{${bare.join(", ")}}`)} as keys without values. Write a set as a sorted list: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(`[${sorted.join(", ")}]`)}.`;
}
function refusePythonSpellings(entry, mayBeText) {
    const text = plainText(entry);
    const meant = (!mayBeText.wordsMayBeText && wordSpelling(text)) || (!mayBeText.callsMayBeText && callSpelling(text));
    const error = meant
        ? `YAML reads ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(text)} as text. Write ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(meant)} for Python's ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(text)}, or ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(JSON.stringify(text))} for the text.`
        : containerError(entry);
    if (error)
        entry.refuse(error);
    else
        for (const part of entry.parts)
            refusePythonSpellings(part, mayBeText);
}


/***/ })

};
