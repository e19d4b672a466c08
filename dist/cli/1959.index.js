export const id = 1959;
export const ids = [1959];
export const modules = {

/***/ 485:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Pr: () => (/* binding */ DOTTED_NAME),
  An: () => (/* binding */ readExpect),
  PD: () => (/* binding */ readTextMatchers)
});

// EXTERNAL MODULE: ./.compiled/manifest/errors.js
var errors = __webpack_require__(4124);
// EXTERNAL MODULE: ./.compiled/manifest/paths.js
var paths = __webpack_require__(7571);
// EXTERNAL MODULE: ./.compiled/manifest/expect/matchers/reader.js
var reader = __webpack_require__(4230);
;// CONCATENATED MODULE: ./.compiled/manifest/expect/matchers/modifiers.js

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
/** Call it once the matchers are read: a modifier that none of them uses is refused. */
function readModifiers(reading) {
    const { parent, matchers } = reading;
    const [tolerance, unordered] = [parent.child("tolerance"), parent.child("unordered")];
    if (tolerance)
        matchers.tolerance = readTolerance(tolerance);
    if (unordered)
        matchers.unordered = unordered.json === true;
    if (parent.child("trim")?.json)
        matchers.trim = true;
    const { equals, numbers, isRecorded } = matchers;
    if (numbers)
        return;
    const onText = (0,reader/* isReadAsText */.q)(reading);
    const hasLines = onText && typeof equals === "string";
    if (equals === undefined || hasLines || (onText && isRecorded)) {
        const needed = onText ? "`numbers`" : "`equals` or `numbers`";
        tolerance?.refuse(`\`tolerance\` has no numbers to apply to. Give ${needed} beside it.`);
    }
    const hasOrder = Array.isArray(equals) || isRecorded || hasLines || parent.child("equals")?.child("$rows");
    if ((matchers.unordered || equals === undefined) && !hasOrder)
        unordered?.refuse("`unordered` has no list to apply to. Give one with `equals` or `numbers`.");
}

// EXTERNAL MODULE: ./.compiled/manifest/expect/matchers/table.js + 5 modules
var table = __webpack_require__(8572);
;// CONCATENATED MODULE: ./.compiled/manifest/expect/matchers.js




/** Reads the matchers among an entry's keys. Schemas and recorded values are left to `pending`. */
function readMatchers(parent, output, pending, givesText = false) {
    const matchers = {};
    const reading = { parent, output, matchers, pending, givesText };
    const usable = table/* MATCHERS */.kS.filter((name) => output.kind !== "plots" || table/* READERS */.Hk[name].sees === "value");
    for (const name of table/* MATCHERS */.kS) {
        const entry = parent.child(name);
        if (!entry)
            continue;
        const expected = table/* READERS */.Hk[name].read(entry, reading);
        if (expected !== undefined)
            Object.assign(matchers, { [name]: expected });
        if (!usable.includes(name))
            entry.refuse(`${(0,errors/* quoted */.TL)(name)} applies to text, and \`plots\` is a list of axes. Use ${(0,errors/* oneOf */.yL)(usable)}.`);
    }
    readModifiers(reading);
    if (output.kind !== "value" && output.kind !== "file" && !table/* MATCHERS */.kS.some((name) => parent.child(name)))
        parent.refuse(`${(0,errors/* quoted */.TL)(output.kind)} expects nothing, so anything would pass. Give ${(0,errors/* oneOf */.yL)(usable)}.`);
    return matchers;
}

;// CONCATENATED MODULE: ./.compiled/manifest/expect/expect.js



const VALUE_KEYS = [...table/* MATCHERS */.kS, ...table/* MODIFIERS */.RG];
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

/***/ 4230:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ isReadAsText)
/* harmony export */ });
/** Whether the output is compared as text, which a schema beside it would parse as JSON. */
function isReadAsText({ output, parent }) {
    if (parent.child("schema"))
        return false;
    if (output.kind === "file")
        return !/\.(json|[ct]sv|xlsx)$/i.test(output.path);
    return output.kind !== "value" && output.kind !== "plots";
}


/***/ }),

/***/ 8572:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  kS: () => (/* binding */ MATCHERS),
  RG: () => (/* binding */ MODIFIERS),
  Hk: () => (/* binding */ READERS),
  Pd: () => (/* binding */ matchersIn)
});

;// CONCATENATED MODULE: ./.compiled/manifest/expect/matchers/contains.js
const contains = {
    sees: "text",
    read(entry) {
        if (!entry.texts.includes(""))
            return entry.texts;
        return entry.refuse("Every text contains the empty text. Say what must be there.");
    },
};

// EXTERNAL MODULE: ./.compiled/manifest/yaml/python-spellings.js
var python_spellings = __webpack_require__(859);
// EXTERNAL MODULE: ./.compiled/manifest/expect/matchers/reader.js
var reader = __webpack_require__(4230);
;// CONCATENATED MODULE: ./.compiled/manifest/expect/matchers/equals.js


function mentionsRecorded(entry) {
    const parts = [...entry.items, ...entry.fields.map(([, field]) => field)];
    return entry.child("$recorded") !== undefined || parts.some(mentionsRecorded);
}
/** `null` expects `None`; only `undefined` expects nothing. */
const equals = {
    sees: "value",
    read(entry, reading) {
        const { parent, output, matchers, pending, givesText } = reading;
        const asText = (0,reader/* isReadAsText */.q)(reading) && !parent.child("tolerance");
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
            (0,python_spellings/* refusePythonSpellings */.M)(entry, {
                wordsMayBeText: asText,
                callsMayBeText: asText || givesText || output.kind === "file",
            });
        }
        return asText && entry.isScalar ? entry.text : entry.exact;
    },
};

;// CONCATENATED MODULE: ./.compiled/manifest/expect/matchers/numbers.js
const numbers = {
    sees: "text",
    read: (entry) => entry.exact,
};

// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(5024);
// EXTERNAL MODULE: ./.compiled/manifest/errors.js
var manifest_errors = __webpack_require__(4124);
// EXTERNAL MODULE: ./.compiled/manifest/expect/regex.js
var regex = __webpack_require__(5142);
;// CONCATENATED MODULE: ./.compiled/manifest/expect/matchers/regex.js



const regex_regex = {
    sees: "text",
    read(entry) {
        const written = entry.text;
        if (written.includes("\b"))
            return entry.refuse("Between double quotes `\\b` is a backspace. Use single quotes.");
        try {
            const pattern = (0,regex/* compileRegex */.D)(written);
            if (!(0,regex/* matchesAnything */.G)(written, pattern))
                return { written, pattern };
            return entry.refuse(`${(0,manifest_errors/* quoted */.TL)(written)} is found in every text. Make it ask for something, or anchor it with \`^\` and \`$\`.`);
        }
        catch (error) {
            return entry.refuse(`${(0,manifest_errors/* quoted */.TL)(written)} is not a regular expression: ${(0,errors/* messageOf */.bD)(error)}. A backslash makes a sign literal.`);
        }
    },
};

;// CONCATENATED MODULE: ./.compiled/manifest/expect/matchers/schema.js
/** Schemas are compiled later, together: they may be files that refer to each other. */
const schema = {
    sees: "value",
    read: (entry, { output, matchers, pending }) => void pending.schemas.push({ entry, matchers, output }),
};

;// CONCATENATED MODULE: ./.compiled/manifest/expect/matchers/table.js





const MODIFIERS = ["tolerance", "unordered"];
/** In the order in which they are judged. */
const READERS = { equals: equals, schema: schema, contains: contains, regex: regex_regex, numbers: numbers };
const MATCHERS = Object.keys(READERS);
/** The matchers that are given. */
function matchersIn(matchers) {
    return MATCHERS.filter((name) => matchers[name] !== undefined);
}


/***/ }),

/***/ 5142:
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

/***/ 1290:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ dialogueKind),
/* harmony export */   Y: () => (/* binding */ keysOf)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7240);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4124);
/* harmony import */ var _expect_expect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(485);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7502);
/* harmony import */ var _kind_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5801);





/** In place of a typed line, as at a terminal. `probe/runtime/keyboard.py` reads the same. */
const CTRL_D = "\x04";
const keysOf = (line = "") => (line === CTRL_D ? "Ctrl-D" : line);
function readSteps({ items }, pending) {
    const dialogue = { typed: [], sees: [], waits: false };
    for (const step of items) {
        const [sees, types, waits] = [step.get("sees"), step.get("types"), step.get("waits")];
        if (step.fields.length !== 1)
            step.refuse(`A step has one of ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL)(["sees", "types", "presses", "waits"])}. Start each with \`-\`.`);
        const turn = dialogue.typed.length;
        if (sees)
            dialogue.sees.push({ turn, matchers: (0,_expect_expect_js__WEBPACK_IMPORTED_MODULE_1__/* .readTextMatchers */ .PD)(sees, { kind: "sees", turn }, pending) });
        const line = step.get("presses") ? CTRL_D : types?.text.replace(/\n$/, "");
        if (line?.includes("\n"))
            types?.refuse("`types` is one line. Give each line a step of its own.");
        if (line !== undefined)
            dialogue.typed.push(line);
        if (waits && step !== items.at(-1))
            waits.refuse("`waits` can only be the last step. Before `types`, the program must ask anyway.");
        dialogue.waits ||= waits?.json === true;
    }
    return dialogue;
}
const dialogueKind = {
    keys: ["setup", "expect"],
    needsCodeFile: true,
    read(entry, { file = "" }, pending) {
        const [steps, expect] = [(0,_kind_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .T)(entry, "dialogue"), entry.get("expect")];
        if ((0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .isNotebook */ .Aj)(file))
            steps.refuse("A `dialogue` runs a .py script. For a notebook, use `run: { cell: TAG, stdin: TEXT }`.");
        const dialogue = readSteps(steps, pending);
        for (const key of dialogue.waits ? ["exit", "raises", "plots"] : [])
            expect
                ?.child(key)
                ?.refuse(`A program that \`waits\` has not ended, so ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(key)} cannot hold. Remove one.`);
        const typed = dialogue.typed.map((line) => (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)(keysOf(line), 20) || "Enter").join(", ");
        return {
            kind: "dialogue",
            name: typed ? `run ${file}, typing ${typed}` : `run ${file}`,
            ...dialogue,
            expect: (0,_expect_expect_js__WEBPACK_IMPORTED_MODULE_1__/* .readExpect */ .An)(expect, { kind: "dialogue", hasValue: false, seesPython: true }, pending),
        };
    },
    whatRuns: (_, file) => file,
    seesHiddenFiles: () => true,
    python: () => [],
    texts: ({ typed }) => typed,
    recordedInputs: ({ typed, setup }) => [typed, setup],
};


/***/ }),

/***/ 170:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ hasInputs),
/* harmony export */   o: () => (/* binding */ givenKind)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4124);
/* harmony import */ var _expect_expect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(485);
/* harmony import */ var _recorded_examples_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4345);
/* harmony import */ var _kind_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5801);




const DEFAULT_EXAMPLES = 100;
const NAME = /^[\p{XID_Start}_]\p{XID_Continue}*$/u;
const hasInputs = (check) => "strategies" in check;
function readStrategies(entry) {
    const fields = (0,_kind_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .T)(entry, "given").fields;
    const code = [entry.get("eval")?.text, entry.get("setup")?.text];
    return fields.map(([name, field], index) => {
        const users = [...code, ...fields.slice(index + 1).map(([, later]) => later.text)].join("\n");
        if (!NAME.test(name))
            field.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(name)} cannot be the name of a Python variable. Rename it.`);
        else if (!field.text.trim())
            field.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(name)} needs a strategy, such as \`integers(0, 9)\`.`);
        else if (entry.get("eval") && !users.split(/\P{XID_Continue}+/u).includes(name))
            field.refuse(`Neither \`eval\` nor \`setup\` uses ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(name)}. Use it, or remove it.`);
        return [name, field.text.trim()];
    });
}
const givenKind = {
    keys: ["eval", "examples", "setup", "after", "stdin", "expect"],
    needsCodeFile: true,
    read(entry, _task, pending) {
        const expression = entry.get("eval")?.text.trim() ?? "";
        const written = entry.get("expect");
        if (!entry.get("eval")) {
            entry.refuse("`given` makes the inputs of an expression. Add one that uses them, such as `eval: f(x)`.");
        }
        else if (!written?.fields.length) {
            (written ?? entry).refuse("This check expects nothing, so any value would pass. Add, say, `expect: { equals: { $recorded: true } }`.");
        }
        const recordedOutputs = [];
        const visible = { kind: "given", hasValue: true, seesPython: true };
        const expect = (0,_expect_expect_js__WEBPACK_IMPORTED_MODULE_1__/* .readExpect */ .An)(written, visible, { ...pending, recorded: recordedOutputs });
        // The inputs and all their results are stored as one value, which is needed whatever `expect` says.
        const recording = {};
        pending.recorded.push({ entry: (0,_kind_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .T)(entry, "given"), matchers: recording, output: { kind: "value" } });
        return {
            kind: "given",
            name: expression,
            expression,
            stdin: entry.get("stdin")?.text,
            expect,
            strategies: readStrategies(entry),
            examples: entry.get("examples")?.json ?? DEFAULT_EXAMPLES,
            recordedOutputs,
            recording,
        };
    },
    whatRuns: ({ expression }) => expression,
    seesHiddenFiles: () => true,
    python: ({ expression }) => [{ key: "eval", source: expression, mode: "eval" }],
    texts: ({ strategies }) => strategies.map(([, source]) => source),
    recordedInputs: (check) => [
        check.expression,
        check.setup,
        check.stdin,
        check.after,
        check.before,
        check.strategies,
        check.examples,
        // A hidden check has other inputs than a visible one with the same strategies.
        check.hidden,
        check.expect.raises,
        check.recordedOutputs.map(({ output, matchers }) => {
            const { sheet, header = true } = matchers;
            return [output, sheet, header];
        }),
    ],
    calls: _recorded_examples_js__WEBPACK_IMPORTED_MODULE_2__/* .callsOf */ .p9,
};


/***/ }),

/***/ 5801:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ keyOf),
/* harmony export */   a: () => (/* binding */ commandLine)
/* harmony export */ });
const commandLine = (...words) => words.map((word) => (/^\S+$/.test(word) ? word : JSON.stringify(word))).join(" ");
/** The entry under a kind's own key, which is there whenever that kind is asked to read. */
const keyOf = (check, key) => check.child(key);


/***/ }),

/***/ 8242:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  GW: () => (/* binding */ KINDS),
  kd: () => (/* binding */ KIND_NAMES),
  I: () => (/* binding */ kindOf),
  we: () => (/* binding */ pythonOf)
});

// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/asserts-text.js
var asserts_text = __webpack_require__(4942);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/kind.js
var kind = __webpack_require__(5801);
;// CONCATENATED MODULE: ./.compiled/manifest/kinds/asserts.js



const ASSERTION = /^(?:assert\b|(?:\w+\.)*assert\w*\()/;
function defaultName(source) {
    const statements = (0,asserts_text/* statementsIn */.WI)(source).map(({ text }) => text);
    const assertions = statements.filter((text) => ASSERTION.test(text) && !/^assert +False\b/.test(text));
    const others = statements.filter((text) => !/^(?:(?:import|from|raise)\b|["'%!@])|:$/.test(text));
    const call = others.find((text) => /\w\(/.test(text)) ?? others[0] ?? "asserts";
    return (0,asserts_text/* nameAfter */.uG)(assertions.length > 0 ? assertions.map(asserts_text/* withoutMessage */.KF) : [call]);
}
function withoutMagics(source) {
    const statements = (0,asserts_text/* statementsIn */.WI)(source);
    if (!statements.some(({ isMagic }) => isMagic))
        return source;
    return statements.map(({ text, indent, isMagic }) => indent + (isMagic ? "pass" : text)).join("\n");
}
const assertsKind = {
    keys: ["setup", "after", "stdin"],
    needsCodeFile: true,
    read(entry, { file = "" }) {
        const written = (0,kind/* keyOf */.T)(entry, "asserts");
        const statements = written.text.replace(/^\s*\n/, "").trimEnd();
        if ((0,asserts_text/* statementsIn */.WI)(statements).length === 0)
            written.refuse("This `asserts` has no statement, so any answer would pass. Add an `assert`.");
        return {
            kind: "asserts",
            name: defaultName(statements),
            statements,
            allowsMagics: (0,manifest/* isNotebook */.Aj)(file),
            stdin: entry.get("stdin")?.text,
            expect: {},
        };
    },
    whatRuns: ({ statements }) => defaultName(statements),
    seesHiddenFiles: () => true,
    python: ({ statements, allowsMagics }) => [
        { key: "asserts", source: allowsMagics ? withoutMagics(statements) : statements, mode: "exec" },
    ],
    texts: ({ statements }) => (0,asserts_text/* statementsIn */.WI)(statements).flatMap(({ text, isMagic }) => (isMagic ? text : [])),
};

// EXTERNAL MODULE: ./.compiled/manifest/expect/expect.js + 2 modules
var expect_expect = __webpack_require__(485);
;// CONCATENATED MODULE: ./.compiled/manifest/kinds/command.js

const commandKind = {
    keys: ["stdin", "expect"],
    needsCodeFile: false,
    read(entry, _task, pending) {
        const line = entry.get("command")?.text.trim() ?? "";
        const expect = (0,expect_expect/* readExpect */.An)(entry.get("expect"), { kind: "command", hasValue: false, seesPython: false }, pending);
        return { kind: "command", name: line, line, stdin: entry.get("stdin")?.text, expect };
    },
    whatRuns: ({ line }) => line,
    seesHiddenFiles: () => true,
    python: () => [],
    texts: ({ line }) => [line],
    recordedInputs: ({ line, stdin }) => [line, stdin],
};

// EXTERNAL MODULE: ./.compiled/manifest/kinds/dialogue.js
var dialogue = __webpack_require__(1290);
// EXTERNAL MODULE: ./.compiled/manifest/errors.js
var errors = __webpack_require__(4124);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/doctest-examples.js
var doctest_examples = __webpack_require__(969);
;// CONCATENATED MODULE: ./.compiled/manifest/kinds/doctest.js





function readInstructors(entry) {
    const { examples, error } = (0,doctest_examples/* readExamples */.A)(entry.text);
    if (error)
        entry.refuse(`doctest cannot read the example on line ${error.line + 1} of this text. ${error.problem}`);
    else if (examples.length === 0)
        entry.refuse("This `doctest` has no example to run. Start one with `>>> `, in a block after `doctest: |`. For the student's own examples, write `doctest: { in: NAME }`.");
    return examples;
}
function doctest_defaultName({ examples, own }, file = "") {
    if (own)
        return `the examples in ${own.in ?? file}`;
    const tests = examples.filter(({ expected }) => expected);
    const shown = tests.length > 0 ? tests : examples.slice(-1);
    return (0,asserts_text/* nameAfter */.uG)(shown.map(({ source }) => (0,asserts_text/* statementsIn */.WI)(source)[0]?.text ?? source));
}
const doctestKind = {
    keys: ["setup", "after", "stdin"],
    needsCodeFile: true,
    read(check, { file }) {
        const entry = (0,kind/* keyOf */.T)(check, "doctest");
        const scope = entry.child("in");
        if (scope && !expect_expect/* DOTTED_NAME */.Pr.test(scope.text))
            scope.refuse(`${(0,errors/* quoted */.TL)(scope.text)} is not the name of a function or class. Write it like \`Till.pay\`.`);
        const action = entry.isScalar
            ? { examples: readInstructors(entry) }
            : { examples: [], own: { in: scope?.text, atLeast: Number(entry.child("at-least")?.json ?? 1) } };
        const name = doctest_defaultName(action, file);
        return { kind: "doctest", name, ...action, stdin: check.get("stdin")?.text, expect: {} };
    },
    whatRuns: doctest_defaultName,
    seesHiddenFiles: () => true,
    python: ({ examples }) => examples
        .filter(({ exception }) => !/^(Syntax|Indentation|Tab)Error\b/.test(exception ?? ""))
        .map(({ source }) => ({ key: "doctest", source, mode: "exec" })),
    texts: () => [],
};

// EXTERNAL MODULE: ./.compiled/manifest/settings/units.js
var units = __webpack_require__(2874);
;// CONCATENATED MODULE: ./.compiled/manifest/kinds/budget.js

const FEWEST_SIZES = 3;
const LEAST_SPAN = 4;
function readGrowth(entry, python) {
    const sizes = entry.get("sizes").json;
    const [first = 1000] = sizes;
    const example = `[${[1, 2, 4, 8].map((factor) => factor * first).join(", ")}]`;
    if (sizes.some((size, index) => size <= (sizes[index - 1] ?? 0))) {
        entry.get("sizes").refuse("`sizes` must rise from each to the next. Sort them, and remove doubles.");
    }
    else if (sizes.length < FEWEST_SIZES || (sizes.at(-1) ?? 0) < LEAST_SPAN * first) {
        const needed = `at least ${FEWEST_SIZES} sizes, the last ${LEAST_SPAN} times the first or more`;
        entry.get("sizes").refuse(`Growth can only be judged from ${needed}. Try \`${example}\`.`);
    }
    if (!/(?<![\w\\.])n(?!\w)/.test(python)) {
        entry.refuse("Neither `setup` nor `eval` uses `n`, so nothing would grow. Build the input from `n`.");
    }
    return { sizes, atMost: String(entry.get("at-most").json) };
}
/** `python` is the check's setup and expression. */
function readBudget(entry, python) {
    const [speedup, growth] = [entry.get("speedup"), entry.get("growth")];
    if (entry.fields.length === 0)
        entry.refuse("`budget` is empty. Give `steps`, `memory`, `speedup` or `growth`.");
    return {
        steps: entry.get("steps")?.json,
        memory: (0,units/* readSize */.ik)(entry.get("memory")),
        speedup: speedup && { over: speedup.get("over").text.trim(), atLeast: speedup.get("at-least").json },
        growth: growth && readGrowth(growth, python),
    };
}

;// CONCATENATED MODULE: ./.compiled/manifest/kinds/eval.js


const evalKind = {
    keys: ["setup", "after", "stdin", "expect", "profile", "budget"],
    needsCodeFile: true,
    read(entry, _task, pending) {
        const expression = entry.get("eval")?.text.trim() ?? "";
        const [expect, budget, profile] = [entry.get("expect"), entry.get("budget"), entry.get("profile")];
        if (!expect?.fields.length) {
            (expect ?? entry).refuse("This check expects nothing, so any value would pass. Add, say, `expect: { equals: 42 }`.");
        }
        if (budget && profile?.json === false)
            profile.refuse("A `budget` always takes a profile. Remove `profile: false`.");
        if (expect?.get("raises"))
            budget?.refuse("A `budget` measures a call that returns. Remove it, or `raises`.");
        return {
            kind: "eval",
            name: expression,
            expression,
            stdin: entry.get("stdin")?.text,
            expect: (0,expect_expect/* readExpect */.An)(expect, { kind: "eval", hasValue: true, seesPython: true, expression }, pending),
            profile: profile?.json === true || budget !== undefined,
            budget: budget && readBudget(budget, `${entry.get("setup")?.text ?? ""}\n${expression}`),
        };
    },
    whatRuns: ({ expression }) => expression,
    seesHiddenFiles: () => true,
    python: ({ expression, budget }) => [
        { key: "eval", source: expression, mode: "eval" },
        ...(budget?.speedup ? [{ key: "over", source: budget.speedup.over, mode: "eval" }] : []),
    ],
    texts: () => [],
    recordedInputs: ({ expression, setup, stdin, after, before, budget }) => [
        expression,
        setup,
        stdin,
        after ?? (before && `before ${before}`),
        budget?.growth?.sizes[0],
    ],
    calls: (check) => [check],
};

// EXTERNAL MODULE: ./.compiled/manifest/kinds/given.js
var given = __webpack_require__(170);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.compiled/base/files.js
var files = __webpack_require__(8320);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/manifest/paths.js
var manifest_paths = __webpack_require__(7571);
;// CONCATENATED MODULE: ./.compiled/manifest/kinds/pytest.js








function readVersion(entry, tests, file = tests) {
    const folder = (0,external_node_path_.dirname)(entry.origin.path);
    const path = (0,manifest_paths/* readExistingPath */.p)(entry, folder, { mayBeFolder: true });
    if (path === undefined)
        return [];
    if (!(0,external_node_fs_.statSync)((0,external_node_path_.join)(folder, path)).isDirectory())
        entry.refuse(`${(0,errors/* quoted */.TL)(path)} is a file. A version is a folder that holds files under the same paths as the student's.`);
    else if (path === "." || (0,paths/* isAtOrBelow */.a5)(tests, path) || (0,paths/* isAtOrBelow */.a5)(file, path))
        entry.refuse(`${(0,errors/* quoted */.TL)(path)} holds the student's own file. Give each version a folder of its own.`);
    else if ((0,files/* filesIn */.nG)(folder, path).length === 0)
        entry.refuse(`${(0,errors/* quoted */.TL)(path)} is empty. Put this version's files there.`);
    return [path];
}
function readAgainst(entry, tests, file) {
    const seen = new Set();
    const [right = [], wrong = []] = ["right", "wrong"].map((key) => (entry.child(key)?.items ?? []).flatMap((item) => {
        const paths = readVersion(item, tests, file);
        for (const path of paths) {
            if (seen.has(path))
                item.refuse(`${(0,errors/* quoted */.TL)(path)} is listed twice. Remove one.`);
            seen.add(path);
        }
        return paths;
    }));
    if (!entry.child("right")?.items.length)
        entry.refuse("Without a right version, a test that always fails would catch every wrong one. Add `right: [FOLDER]`.");
    return { right, wrong };
}
const pytestKind = {
    keys: [],
    needsCodeFile: false,
    packages: ["pytest"],
    read(check, { file }) {
        const entry = (0,kind/* keyOf */.T)(check, "pytest");
        const written = entry.isScalar ? entry : entry.get("path");
        const [writtenPath = "", ...test] = written.text.split("::");
        if (/^-|\s-|^\s*$/.test(writtenPath)) {
            written.refuse("`pytest` takes a path. Give options like this: `pytest: { path: tests, args: [-k, mean] }`.");
        }
        const path = (0,manifest_paths/* readPath */.G)(written, writtenPath) ?? "";
        const target = [path, ...test].join("::");
        const args = entry.get("args")?.texts ?? [];
        const versions = entry.get("against");
        const against = versions && readAgainst(versions, path, file);
        const goal = against?.wrong.length ? "catch the wrong versions" : "pass on right code";
        return {
            kind: "pytest",
            name: against ? `the tests in ${target} ${goal}` : (0,kind/* commandLine */.a)("pytest", target, ...args),
            target,
            args,
            partial: entry.get("partial")?.json ?? true,
            isOwn: path === file || against !== undefined,
            against,
            expect: {},
        };
    },
    whatRuns: ({ target }) => target,
    seesHiddenFiles: () => true,
    python: () => [],
    texts: ({ args }) => args,
    testPaths: ({ target, isOwn }) => (isOwn ? [] : [(0,manifest/* pathOfTarget */.GL)(target)]),
    versionPaths: ({ against }) => (against ? [...against.right, ...against.wrong] : []),
};

;// CONCATENATED MODULE: ./.compiled/manifest/kinds/run.js




/** What a `run` check starts, in the words of a command line. */
function programOf({ module, cell, args }, file) {
    if (cell !== undefined)
        return ["cell", cell];
    return [...(module === undefined ? [file] : ["python", "-m", module]), ...args];
}
const runKind = {
    keys: ["setup", "expect"],
    needsCodeFile: true,
    read(entry, { file = "" }, pending) {
        const run = entry.get("run");
        const [args, module, cell] = [run?.get("args"), run?.get("module"), run?.get("cell")];
        if ((0,manifest/* isNotebook */.Aj)(file)) {
            if (args?.items.length)
                args.refuse("A notebook takes no `args`. Remove them.");
            module?.refuse("`module` runs a .py file, and this task's file is a notebook. Give it a task of its own.");
        }
        else
            cell?.refuse("`cell` names a notebook's cell, and this task's file is no notebook. Remove it.");
        if (module && !expect_expect/* DOTTED_NAME */.Pr.test(module.text.replace(/\.py$/, "/")))
            module.refuse(`${(0,errors/* quoted */.TL)(module.text)} is not the name of a module. Write it like \`shop.cart\`.`);
        const program = { args: args?.texts ?? [], module: module?.text, cell: cell?.text };
        return {
            kind: "run",
            name: (0,kind/* commandLine */.a)("run", ...programOf(program, file)),
            ...program,
            stdin: run?.get("stdin")?.text,
            expect: (0,expect_expect/* readExpect */.An)(entry.get("expect"), { kind: "run", hasValue: false, seesPython: true }, pending),
        };
    },
    whatRuns: (check, file) => (0,kind/* commandLine */.a)(...programOf(check, file)),
    seesHiddenFiles: ({ cell }, file) => cell !== undefined || !(0,manifest/* isNotebook */.Aj)(file),
    python: () => [],
    texts: ({ args, module }) => [...args, ...(module ? [`import ${module}`] : [])],
    recordedInputs({ args, stdin, setup, module, cell }) {
        const later = [setup, module, cell];
        return [args, stdin, ...(later.some((each) => each !== undefined) ? later : [])];
    },
};

;// CONCATENATED MODULE: ./.compiled/manifest/kinds/constructs.js
// The constructs that a `source` rule can name. The probe's lists are generated from these.
const PLAIN_CONSTRUCTS = [
    "loop",
    "comprehension",
    "lambda",
    "generator",
    "decorator",
    "recursion",
    "with",
    "try",
    "global",
    "docstring",
];
/** Written with a name, as in `call:sum`. */
const NAMED_CONSTRUCTS = ["import", "call", "inherits"];

;// CONCATENATED MODULE: ./.compiled/manifest/kinds/source.js




function checkConstruct(entry) {
    const [, word = "", name] = /^([^:]*)(?::(.*))?$/s.exec(entry.text) ?? [];
    if (name === undefined
        ? PLAIN_CONSTRUCTS.includes(word)
        : NAMED_CONSTRUCTS.includes(word) && expect_expect/* DOTTED_NAME */.Pr.test(name))
        return;
    const all = `Use ${(0,errors/* oneOf */.yL)([...PLAIN_CONSTRUCTS, ...NAMED_CONSTRUCTS.map((each) => `${each}:NAME`)])}.`;
    const fix = NAMED_CONSTRUCTS.includes(word)
        ? `Write ${(0,errors/* quoted */.TL)(`${word}:NAME`)}, with a plain or dotted name and no spaces or brackets.`
        : (0,errors/* didYouMean */.au)(word, name === undefined ? PLAIN_CONSTRUCTS : NAMED_CONSTRUCTS, all);
    entry.refuse(`${(0,errors/* quoted */.TL)(entry.text)} is not a construct. ${fix}`);
}
function readSourceRules(entry) {
    const [scope, required, forbidden] = [entry.get("in"), entry.get("require"), entry.get("forbid")];
    const rules = [...(required?.items ?? []), ...(forbidden?.items ?? [])];
    if (rules.length === 0)
        entry.refuse("`source` has no rule, so any code would pass. Give `require` or `forbid`.");
    rules.forEach(checkConstruct);
    if (scope && !expect_expect/* DOTTED_NAME */.Pr.test(scope.text)) {
        scope.refuse(`${(0,errors/* quoted */.TL)(scope.text)} is not a function or class. Give its name, such as \`mean\` or \`Fish.swim\`.`);
    }
    const require = required?.texts ?? [];
    for (const rule of forbidden?.items ?? []) {
        if (require.includes(rule.text))
            rule.refuse(`${(0,errors/* quoted */.TL)(rule.text)} is both required and forbidden. Remove one.`);
    }
    return { in: scope?.text, require, forbid: forbidden?.texts ?? [] };
}
const sourceKind = {
    keys: [],
    needsCodeFile: true,
    read(entry, { file }) {
        const rules = readSourceRules((0,kind/* keyOf */.T)(entry, "source"));
        return { kind: "source", name: `source of ${rules.in ?? file}`, ...rules, expect: {} };
    },
    whatRuns: (check, file) => check.in ?? file,
    seesHiddenFiles: () => false,
    python: () => [],
    texts: () => [],
};

;// CONCATENATED MODULE: ./.compiled/manifest/kinds/table.js
// Every kind of check that runs, by its key in the manifest.









const KINDS = {
    eval: evalKind,
    given: given/* givenKind */.o,
    run: runKind,
    dialogue: dialogue/* dialogueKind */.T,
    asserts: assertsKind,
    doctest: doctestKind,
    source: sourceKind,
    pytest: pytestKind,
    command: commandKind,
};
const KIND_NAMES = Object.keys(KINDS);
const kindOf = (check) => KINDS[check.kind];
/** All of a check's Python, its `setup` first. */
function pythonOf(check) {
    const setup = check.setup ? [{ key: "setup", source: check.setup, mode: "exec" }] : [];
    return [...setup, ...kindOf(check).python(check)];
}


/***/ }),

/***/ 1959:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ loadExercise),
  W: () => (/* binding */ readManifest)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var base_paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/base/value.js
var value = __webpack_require__(8702);
// EXTERNAL MODULE: ./.compiled/manifest/errors.js
var manifest_errors = __webpack_require__(4124);
// EXTERNAL MODULE: ./.compiled/manifest/locate.js
var locate = __webpack_require__(5845);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/manifest/paths.js
var paths = __webpack_require__(7571);
// EXTERNAL MODULE: ./.compiled/manifest/recorded/recordings.js
var recordings = __webpack_require__(6674);
;// CONCATENATED MODULE: ./.compiled/manifest/settings/env.js

/** Python reads these once, as it starts, and it has started before a task's variables are set. */
const READ_AT_START = /^(PYTHON(HASHSEED|UTF8|IOENCODING|HOME|OPTIMIZE|WARNINGS|DEVMODE)|LD_\w+|DYLD_\w+)$/;
function readEnv(entry) {
    const fields = entry?.fields ?? [];
    for (const [name, field] of fields) {
        if (!/^[A-Za-z_]\w*$/.test(name))
            field.refuse(`${(0,manifest_errors/* quoted */.TL)(name)} is not the name of a variable. Use letters, digits and \`_\`.`);
        if (READ_AT_START.test(name))
            field.refuse(`Python has already started when \`env\` is set, so ${(0,manifest_errors/* quoted */.TL)(name)} would be ignored. Remove it.`);
        if (field.text.includes("\0"))
            field.refuse("A variable cannot hold a zero byte. Remove it.");
    }
    return Object.fromEntries(fields.map(([name, field]) => [name, field.text]));
}

// EXTERNAL MODULE: ./.compiled/manifest/settings/pins.js
var pins = __webpack_require__(7069);
// EXTERNAL MODULE: ./.compiled/manifest/settings/python.js
var python = __webpack_require__(2863);
// EXTERNAL MODULE: ./.compiled/manifest/settings/units.js
var units = __webpack_require__(2874);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(7240);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/table.js + 9 modules
var table = __webpack_require__(8242);
;// CONCATENATED MODULE: ./.compiled/manifest/kinds/check.js
// Reads what all kinds of check share, and leaves the rest to the kind.







const MANUAL = "manual";
const KEYS_OF_MANUAL = [MANUAL, "name", "points"];
const KEYS_OF_EVERY_KIND = ["name", "points", "hint", "hidden", "hidden-files", "limits"];
/** `before` is taken wherever `after` is. */
const keysOf = (kind) => table/* KINDS */.GW[kind].keys.flatMap((key) => (key === "after" ? [key, "before"] : key));
const takes = (kind, key) => keysOf(kind).includes(key);
function whyIgnored(key, kind, entry) {
    const owners = table/* KIND_NAMES */.kd.filter((each) => takes(each, key));
    let fix = owners.length > 0 ? `It belongs to ${(0,manifest_errors/* oneOf */.yL)(owners)} checks` : "Remove it";
    if (key === "stdin" && entry.child("run"))
        fix = "Put it under `run`";
    return `${(0,manifest_errors/* quoted */.TL)(key)} would be ignored beside ${(0,manifest_errors/* quoted */.TL)(kind)}. ${fix}.`;
}
/** The one thing that a check does. The key of one kind may be a part of another, as `eval` is of `given`. */
function readKindName(entry) {
    const present = table/* KIND_NAMES */.kd.filter((each) => entry.child(each));
    const [kind, ...others] = [
        ...present.filter((each) => !present.some((other) => takes(other, each))),
        ...(entry.child(MANUAL) ? [MANUAL] : []),
    ];
    if (!kind)
        return entry.refuse(`This check does nothing. Give it ${(0,manifest_errors/* oneOf */.yL)([...table/* KIND_NAMES */.kd, MANUAL])}.`);
    if (others.length > 0) {
        const kinds = (0,prose/* listed */.KE)([kind, ...others].map(manifest_errors/* quoted */.TL));
        return entry.refuse(`A check does one thing, and this has ${kinds}. Start another check with \`-\`.`);
    }
    const known = kind === MANUAL ? KEYS_OF_MANUAL : [kind, ...KEYS_OF_EVERY_KIND, ...keysOf(kind)];
    for (const [key, field] of entry.fields)
        if (!known.includes(key))
            field.refuse(whyIgnored(key, kind, entry));
    return kind;
}
function readHiddenFiles(entry, file, check) {
    const list = entry.get("hidden-files");
    if (!check.hidden)
        list?.refuse("A visible check's feedback could show these files. Add `hidden: true`, or use `protected`.");
    if (!(0,table/* kindOf */.I)(check).seesHiddenFiles(check, file))
        list?.refuse("This check would not see `hidden-files`. Use an `eval` check that reads them.");
    return (list?.items ?? []).flatMap((item) => {
        const path = (0,paths/* readExistingPath */.p)(item, (0,external_node_path_.dirname)(item.origin.path), { mayBeFolder: true });
        if (path === "." || `${file}/`.startsWith(`${path}/`))
            item.refuse("This holds the student's own file. List data only.");
        return path ?? [];
    });
}
const oneLine = (text) => text.trim().replace(/\s*\n\s*/g, " ");
function readCheck(entry, kind, task, pending) {
    const { file = "" } = task;
    const action = table/* KINDS */.GW[kind].read(entry, task, pending);
    const after = takes(kind, "after") ? entry.get("after") : undefined;
    if (!(0,manifest/* isNotebook */.Aj)(file))
        after?.refuse("`after` names a notebook's cell, and this task's file is no notebook. Remove it.");
    const before = takes(kind, "before") ? entry.get("before") : undefined;
    if (!(0,manifest/* isNotebook */.Aj)(file) || after)
        before?.refuse("`before` names a notebook's cell, in place of `after`. Remove it.");
    const check = {
        ...action,
        name: oneLine(entry.get("name")?.text ?? (0,prose/* shorten */.ml)(action.name, 120)),
        origin: `${(0,manifest_errors/* shownPath */.pS)(entry.origin.path)}:${entry.origin.line}`,
        points: entry.get("points")?.json ?? 1,
        hint: entry.get("hint")?.text.trim(),
        hidden: entry.get("hidden")?.json ?? false,
        hiddenFiles: [],
        limits: (0,units/* readLimits */.BU)(entry.get("limits"), task.limits),
        setup: entry.get("setup")?.text,
        after: after?.text,
        before: before?.text,
    };
    check.hiddenFiles = readHiddenFiles(entry, file, check);
    return check;
}

// EXTERNAL MODULE: ./.compiled/manifest/kinds/kind.js
var kind = __webpack_require__(5801);
;// CONCATENATED MODULE: ./.compiled/manifest/kinds/manual.js
// A question that a person marks. It never runs, so it is not in the table of kinds.



function readManual(entry, task, position) {
    const manual = (0,kind/* keyOf */.T)(entry, "manual");
    const [cell, own] = [manual.get("cell"), manual.get("file")];
    const file = own ? (0,paths/* readPath */.G)(own) : task.file;
    if (!(0,manifest/* isNotebook */.Aj)(file ?? ""))
        cell?.refuse("`cell` names a notebook's cell, and this answer is not in a notebook. Remove it.");
    return {
        name: entry.get("name")?.text.trim() ?? cell?.text ?? own?.text ?? task.title ?? task.id,
        position,
        points: entry.get("points")?.json ?? 1,
        file,
        cell: cell?.text,
        guide: manual.get("guide")?.text.trim(),
    };
}

;// CONCATENATED MODULE: ./.compiled/manifest/tasks.js








function checkFile(entry, task) {
    const user = task.checks.find((check) => (0,table/* kindOf */.I)(check).needsCodeFile);
    if (user && !entry.get("file")) {
        entry.refuse(`This task has no \`file\` for its ${(0,manifest_errors/* quoted */.TL)(user.kind)} check. Name the student's .py file or notebook.`);
    }
    else if (user && task.file && !(0,manifest/* isCode */._m)(task.file)) {
        entry
            .get("file")
            ?.refuse(`${(0,manifest_errors/* quoted */.TL)(task.file)} is neither a .py file nor an .ipynb notebook. Give its whole name.`);
    }
}
function checkNeeds(entries) {
    const byId = new Map();
    for (const entry of entries) {
        const id = entry.get("id");
        const first = byId.get(id.text);
        if (first)
            id.refuse(`The task on line ${first.origin.line} also has the id ${(0,manifest_errors/* quoted */.TL)(id.text)}. Rename one.`);
        else
            byId.set(id.text, entry);
    }
    const done = new Set();
    const visit = (id, way) => {
        if (done.has(id))
            return;
        for (const need of byId.get(id)?.get("needs")?.items ?? []) {
            if (!byId.has(need.text)) {
                need.refuse(`No task has the id ${(0,manifest_errors/* quoted */.TL)(need.text)}. ${(0,manifest_errors/* didYouMean */.au)(need.text, [...byId.keys()])}`);
            }
            else if (way.includes(need.text)) {
                const circle = [...way.slice(way.indexOf(need.text)), need.text].map(manifest_errors/* quoted */.TL).join(" needs ");
                need.refuse(`${circle}, so this task could never start. Remove one of these \`needs\`.`);
            }
            else
                visit(need.text, [...way, need.text]);
        }
        done.add(id);
    };
    for (const id of byId.keys())
        visit(id, [id]);
}
/** Checks in `malformed` have been refused already, and cannot be read further. */
function readTasks(list, inherited, malformed) {
    const schemas = [];
    const recorded = [];
    const tasks = list.items.map((entry) => {
        const [file, cwd, beforeLoad] = [entry.get("file"), entry.get("cwd"), entry.get("before-load")];
        const task = {
            id: entry.get("id").text,
            title: entry.get("title")?.text.trim(),
            file: file && (0,paths/* readPath */.G)(file),
            cwd: cwd && (0,paths/* readPath */.G)(cwd),
            needs: [...new Set(entry.get("needs")?.texts)],
            limits: (0,units/* readLimits */.BU)(entry.get("limits"), inherited.limits),
            env: { ...inherited.env, ...readEnv(entry.get("env")) },
            beforeLoad: beforeLoad && {
                source: beforeLoad.text,
                origin: `${(0,manifest_errors/* shownPath */.pS)(beforeLoad.origin.path)}:${beforeLoad.origin.line}`,
            },
            diagnosis: entry.get("diagnosis")?.json ?? inherited.diagnosis,
            stopsAtFailure: entry.get("stop-at-failure")?.json ?? false,
            checks: [],
            manual: [],
        };
        const uses = new Map();
        const numbered = (check, hasOwnName) => {
            const use = (uses.get(check.name) ?? 0) + 1;
            uses.set(check.name, use);
            if (use > 1 && !hasOwnName)
                check.name += ` (${use})`;
            return check;
        };
        for (const [index, written] of entry.get("checks").items.entries()) {
            const kind = malformed.has(written) ? undefined : readKindName(written);
            const hasOwnName = written.child("name") !== undefined;
            if (kind === "manual")
                task.manual.push(numbered(readManual(written, task, index + 1), hasOwnName));
            if (!kind || kind === "manual")
                continue;
            const pending = { schemas, recorded: [] };
            const check = numbered(readCheck(written, kind, task, pending), hasOwnName);
            task.checks.push(check);
            recorded.push(...pending.recorded.map((matcher) => ({ ...matcher, task, check })));
        }
        checkFile(entry, task);
        return task;
    });
    checkNeeds(list.items);
    return { tasks, schemas, recorded };
}

;// CONCATENATED MODULE: ./.compiled/manifest/validate.generated.js
const validate = validate20;/* harmony default export */ const validate_generated = ((/* unused pure expression or super */ null && (validate20)));const schema31 = {"title":"exercise-checker manifest","description":"How to check one Python exercise.","additionalProperties":false,"type":"object","required":["version","tasks"],"properties":{"$schema":{"description":"Where editors find this schema. The checker ignores it.","type":["string","number","boolean"],"pattern":"\\S"},"version":{"description":"The manifest format.","const":1,"type":"number"},"title":{"description":"The heading of the feedback.","type":["string","number","boolean"],"pattern":"\\S"},"checker":{"description":"The releases that may grade this exercise, such as \">=1.0 <2\".","type":["string","number","boolean"],"pattern":"\\S"},"python":{"description":"The interpreter and its packages.","additionalProperties":false,"type":"object","properties":{"version":{"description":"The versions allowed, such as \"3.12\" or \">=3.10,<3.14\".","type":["string","number","boolean"],"pattern":"\\S"},"requirements":{"description":"A list of packages, or a file; default requirements.txt, else pyproject.toml.","minItems":0,"type":["array","string"],"items":{"type":["string","number","boolean"]}}}},"limits":{"description":"Limits. A check's override its task's, which override those at the top.","additionalProperties":false,"type":"object","properties":{"time":{"description":"For each check, a module's import and each notebook cell; default 30s. Such as 500ms, 10s, 2m, or a number of seconds.","type":["string","number"]},"memory":{"description":"Memory in use; default 2GiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"output":{"description":"Printed text; default 1MiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"disk":{"description":"Bytes written to files; default 1GiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"processes":{"description":"Processes at one time; default 64.","minimum":1,"type":"integer"}}},"deadline":{"description":"For one submission as a whole; default 30m. Such as 500ms, 10s, 2m, or a number of seconds.","type":["string","number"]},"seed":{"description":"Seeds random and NumPy; default 0.","minimum":0,"maximum":4294967295,"type":"integer"},"env":{"description":"Environment variables for student code. A task's add to those at the top.","type":"object","minProperties":0,"additionalProperties":{"type":["string","number","boolean"]}},"diagnosis":{"description":"line (the default) points at the faulty line; fix also shows the corrected line; off does neither.","enum":["line","fix","off"]},"network":{"description":"Let student code use the network.","type":"boolean"},"protected":{"description":"Files and folders that are always taken from the manifest's folder.","minItems":0,"type":"array","items":{"type":["string","number","boolean"]}},"originals":{"description":"For each notebook, your copy of it. Its locked cells replace the student's.","type":"object","minProperties":0,"additionalProperties":{"type":["string","number","boolean"]}},"checksums":{"description":"Files that must not be edited, each with its SHA-256. The release command writes these.","type":"object","additionalProperties":{"type":["string","number","boolean"]}},"tasks":{"description":"The tasks, in the order shown.","minItems":1,"type":"array","items":{"description":"A group of checks on one file.","additionalProperties":false,"type":"object","required":["id","checks"],"properties":{"id":{"description":"A name that no other task has.","type":["string","number","boolean"],"pattern":"\\S"},"title":{"description":"What students see; default the id.","type":["string","number","boolean"],"pattern":"\\S"},"file":{"description":"The student's .py file or notebook. Optional for pytest and command checks.","type":["string","number","boolean"],"pattern":"\\S"},"cwd":{"description":"The folder to start in; default the exercise folder, or a notebook's own.","type":["string","number","boolean"],"pattern":"\\S"},"needs":{"description":"Skip this task unless every check of these tasks passed.","minItems":0,"type":"array","items":{"type":["string","number","boolean"]}},"limits":{"description":"Limits. A check's override its task's, which override those at the top.","additionalProperties":false,"type":"object","properties":{"time":{"description":"For each check, a module's import and each notebook cell; default 30s. Such as 500ms, 10s, 2m, or a number of seconds.","type":["string","number"]},"memory":{"description":"Memory in use; default 2GiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"output":{"description":"Printed text; default 1MiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"disk":{"description":"Bytes written to files; default 1GiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"processes":{"description":"Processes at one time; default 64.","minimum":1,"type":"integer"}}},"env":{"description":"Environment variables for student code. A task's add to those at the top.","type":"object","minProperties":0,"additionalProperties":{"type":["string","number","boolean"]}},"stop-at-failure":{"description":"Skip this task's later checks once one fails, so that points on the last are all or nothing.","type":"boolean"},"before-load":{"description":"Python statements that run before the file is loaded, with names of their own.","type":["string","number","boolean"],"pattern":"\\S"},"diagnosis":{"description":"line (the default) points at the faulty line; fix also shows the corrected line; off does neither.","enum":["line","fix","off"]},"checks":{"description":"The checks, in the order shown.","minItems":1,"type":"array","items":{"description":"One check. It does one thing: eval, run, dialogue, asserts, doctest, source, pytest, command or manual.","additionalProperties":false,"type":"object","properties":{"name":{"description":"What students see; by default, what the check runs.","type":["string","number","boolean"],"pattern":"\\S"},"points":{"description":"Default 1; 0 and fractions are allowed.","minimum":0,"type":"number"},"hint":{"description":"Shown when the check fails.","type":["string","number","boolean"],"pattern":"\\S"},"hidden":{"description":"Students see the outcome and the points, and nothing else.","type":"boolean"},"hidden-files":{"description":"Files and folders of a hidden check, which exist only while it runs.","minItems":0,"type":"array","items":{"type":["string","number","boolean"]}},"limits":{"description":"Limits. A check's override its task's, which override those at the top.","additionalProperties":false,"type":"object","properties":{"time":{"description":"For each check, a module's import and each notebook cell; default 30s. Such as 500ms, 10s, 2m, or a number of seconds.","type":["string","number"]},"memory":{"description":"Memory in use; default 2GiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"output":{"description":"Printed text; default 1MiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"disk":{"description":"Bytes written to files; default 1GiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"processes":{"description":"Processes at one time; default 64.","minimum":1,"type":"integer"}}},"eval":{"description":"A Python expression, evaluated among the file's names.","type":["string","number","boolean"],"pattern":"\\S"},"run":{"description":"Run the script as __main__, or the notebook from top to bottom.","additionalProperties":false,"type":["object","null"],"properties":{"args":{"description":"The script's arguments.","minItems":0,"type":"array","items":{"type":["string","number","boolean"]}},"stdin":{"description":"What is typed in.","type":["string","number","boolean"]},"module":{"description":"Run this module, as python -m does.","type":["string","number","boolean"],"pattern":"\\S"},"cell":{"description":"Run only the cell with this tag or id, on the state that the cells above it leave.","type":["string","number","boolean"],"pattern":"\\S"}}},"given":{"description":"Hypothesis strategies by name, for the inputs of eval. record draws them.","type":"object","minProperties":1,"additionalProperties":{"type":["string","number","boolean"]}},"examples":{"description":"How many inputs given draws; default 100.","minimum":1,"maximum":10000,"type":"integer"},"dialogue":{"description":"Run the script as __main__, step by step.","minItems":1,"type":"array","items":{"description":"One step of a dialogue. It has one of these keys.","additionalProperties":false,"type":"object","properties":{"sees":{"description":"Text shown since the last types, by print or by prompt. Bare text means contains.","additionalProperties":false,"type":["object","string","number","boolean"],"properties":{"equals":{"description":"The expected value, or {$recorded: true} for the solution's."},"tolerance":{"description":"For every number compared. A bare number is an absolute tolerance.","additionalProperties":false,"type":["object","number"],"properties":{"relative":{"description":"A share of the expected number: 0.01 is 1 %.","minimum":0,"type":"number"},"absolute":{"description":"A distance from the expected number.","minimum":0,"type":"number"}},"minimum":0},"unordered":{"description":"Compare the outer list in any order.","type":"boolean"},"schema":{"description":"A JSON Schema, inline or the path of a file.","type":["object","string"]},"contains":{"description":"Pieces of text that must each be there.","minItems":1,"type":["array","string","number","boolean"],"items":{"type":["string","number","boolean"]}},"regex":{"description":"A regular expression in Python's syntax, searched for in the text.","type":["string","number","boolean"]},"numbers":{"description":"The numbers in the text, in order.","type":"array","items":{"type":"number"}},"trim":{"description":"Ignore white space at the start of the text too.","type":"boolean"}}},"types":{"description":"A line that is typed when the program asks.","type":["string","number","boolean"]},"presses":{"description":"ctrl-d ends the input when the program asks.","enum":["ctrl-d"]},"waits":{"description":"As the last step: the program asks again. Without it, the program must end.","type":"boolean"}}}},"asserts":{"description":"Python statements that must run to their end.","type":["string","number","boolean"],"pattern":"\\S"},"doctest":{"description":"Examples as doctest writes them, or these keys for the student's own docstring examples.","additionalProperties":false,"type":["object","string"],"properties":{"in":{"description":"The function or class whose examples are run; default the whole file.","type":["string","number","boolean"],"pattern":"\\S"},"at-least":{"description":"How many examples there must be; default 1.","minimum":1,"type":"integer"}}},"manual":{"description":"A question that a person marks. It is left out of the score of a student's own run.","additionalProperties":false,"type":["object","null"],"properties":{"cell":{"description":"The tag or id of the cell with the answer.","type":["string","number","boolean"],"pattern":"\\S"},"file":{"description":"The file with the answer; default the task's.","type":["string","number","boolean"],"pattern":"\\S"},"guide":{"description":"What the marker looks for. It is never released.","type":["string","number","boolean"],"pattern":"\\S"}}},"source":{"description":"Rules on the syntax tree.","additionalProperties":false,"type":"object","properties":{"in":{"description":"Look only inside this function or class.","type":["string","number","boolean"],"pattern":"\\S"},"require":{"description":"Constructs that must be used, such as recursion or call:numpy.mean.","minItems":0,"type":"array","items":{"type":["string","number","boolean"]}},"forbid":{"description":"Constructs that must not be used, such as loop or import:statistics.","minItems":0,"type":"array","items":{"type":["string","number","boolean"]}}}},"pytest":{"description":"Run pytest or unittest files: a path, or these keys.","additionalProperties":false,"type":["object","string"],"required":["path"],"properties":{"path":{"description":"A file or folder, optionally followed by ::TEST.","type":["string","number","boolean"],"pattern":"\\S"},"args":{"description":"Further arguments for pytest, such as [-k, mean].","minItems":0,"type":"array","items":{"type":["string","number","boolean"]}},"partial":{"description":"With false, the points are given only if every test passes.","type":"boolean"},"against":{"description":"Versions to hold the student's own tests against: folders laid over the student's files.","additionalProperties":false,"type":"object","properties":{"right":{"description":"The tests must pass on each of these, or the check earns nothing.","minItems":0,"type":"array","items":{"type":["string","number","boolean"]}},"wrong":{"description":"The points are split over those on which a test fails.","minItems":0,"type":"array","items":{"type":["string","number","boolean"]}}}}}},"command":{"description":"A shell line, run with the exercise's Python on PATH.","type":["string","number","boolean"],"pattern":"\\S"},"setup":{"description":"Python statements that run before the check.","type":["string","number","boolean"]},"stdin":{"description":"What is typed in, also while the file loads.","type":["string","number","boolean"]},"after":{"description":"In a notebook, check right after the cell with this tag or id.","type":["string","number","boolean"],"pattern":"\\S"},"before":{"description":"In a notebook, check right before the cell with this tag or id.","type":["string","number","boolean"],"pattern":"\\S"},"expect":{"description":"What must hold. Matchers here apply to the value of eval.","additionalProperties":false,"type":"object","properties":{"equals":{"description":"The expected value, or {$recorded: true} for the solution's."},"tolerance":{"description":"For every number compared. A bare number is an absolute tolerance.","additionalProperties":false,"type":["object","number"],"properties":{"relative":{"description":"A share of the expected number: 0.01 is 1 %.","minimum":0,"type":"number"},"absolute":{"description":"A distance from the expected number.","minimum":0,"type":"number"}},"minimum":0},"unordered":{"description":"Compare the outer list in any order.","type":"boolean"},"schema":{"description":"A JSON Schema, inline or the path of a file.","type":["object","string"]},"contains":{"description":"Pieces of text that must each be there.","minItems":1,"type":["array","string","number","boolean"],"items":{"type":["string","number","boolean"]}},"regex":{"description":"A regular expression in Python's syntax, searched for in the text.","type":["string","number","boolean"]},"numbers":{"description":"The numbers in the text, in order.","type":"array","items":{"type":"number"}},"type":{"description":"The name of the value's class, or of a base of it.","type":["string","number","boolean"],"pattern":"\\S"},"raises":{"description":"The name of the exception that must be raised, or of a base of it.","type":["string","number","boolean"],"pattern":"\\S"},"message":{"description":"Matchers on the text of the exception. Bare text means equals.","additionalProperties":false,"type":["object","string","number","boolean"],"properties":{"equals":{"description":"The expected value, or {$recorded: true} for the solution's."},"tolerance":{"description":"For every number compared. A bare number is an absolute tolerance.","additionalProperties":false,"type":["object","number"],"properties":{"relative":{"description":"A share of the expected number: 0.01 is 1 %.","minimum":0,"type":"number"},"absolute":{"description":"A distance from the expected number.","minimum":0,"type":"number"}},"minimum":0},"unordered":{"description":"Compare the outer list in any order.","type":"boolean"},"schema":{"description":"A JSON Schema, inline or the path of a file.","type":["object","string"]},"contains":{"description":"Pieces of text that must each be there.","minItems":1,"type":["array","string","number","boolean"],"items":{"type":["string","number","boolean"]}},"regex":{"description":"A regular expression in Python's syntax, searched for in the text.","type":["string","number","boolean"]},"numbers":{"description":"The numbers in the text, in order.","type":"array","items":{"type":"number"}},"trim":{"description":"Ignore white space at the start of the text too.","type":"boolean"}}},"stdout":{"description":"Matchers on what is printed. Bare text means equals.","additionalProperties":false,"type":["object","string","number","boolean"],"properties":{"equals":{"description":"The expected value, or {$recorded: true} for the solution's."},"tolerance":{"description":"For every number compared. A bare number is an absolute tolerance.","additionalProperties":false,"type":["object","number"],"properties":{"relative":{"description":"A share of the expected number: 0.01 is 1 %.","minimum":0,"type":"number"},"absolute":{"description":"A distance from the expected number.","minimum":0,"type":"number"}},"minimum":0},"unordered":{"description":"Compare the outer list in any order.","type":"boolean"},"schema":{"description":"A JSON Schema, inline or the path of a file.","type":["object","string"]},"contains":{"description":"Pieces of text that must each be there.","minItems":1,"type":["array","string","number","boolean"],"items":{"type":["string","number","boolean"]}},"regex":{"description":"A regular expression in Python's syntax, searched for in the text.","type":["string","number","boolean"]},"numbers":{"description":"The numbers in the text, in order.","type":"array","items":{"type":"number"}},"trim":{"description":"Ignore white space at the start of the text too.","type":"boolean"}}},"stderr":{"description":"Matchers on what is printed to standard error. Bare text means equals.","additionalProperties":false,"type":["object","string","number","boolean"],"properties":{"equals":{"description":"The expected value, or {$recorded: true} for the solution's."},"tolerance":{"description":"For every number compared. A bare number is an absolute tolerance.","additionalProperties":false,"type":["object","number"],"properties":{"relative":{"description":"A share of the expected number: 0.01 is 1 %.","minimum":0,"type":"number"},"absolute":{"description":"A distance from the expected number.","minimum":0,"type":"number"}},"minimum":0},"unordered":{"description":"Compare the outer list in any order.","type":"boolean"},"schema":{"description":"A JSON Schema, inline or the path of a file.","type":["object","string"]},"contains":{"description":"Pieces of text that must each be there.","minItems":1,"type":["array","string","number","boolean"],"items":{"type":["string","number","boolean"]}},"regex":{"description":"A regular expression in Python's syntax, searched for in the text.","type":["string","number","boolean"]},"numbers":{"description":"The numbers in the text, in order.","type":"array","items":{"type":"number"}},"trim":{"description":"Ignore white space at the start of the text too.","type":"boolean"}}},"exit":{"description":"The exit code, or nonzero for any failure; default 0.","type":["integer","string"],"minimum":0,"maximum":255,"pattern":"^nonzero$"},"files":{"description":"Files that the check or the file's loading must write, by path.","type":"object","minProperties":1,"additionalProperties":{"description":"Matchers on the file's content; {} only asks that it was written.","additionalProperties":false,"type":"object","properties":{"equals":{"description":"The expected value, or {$recorded: true} for the solution's."},"tolerance":{"description":"For every number compared. A bare number is an absolute tolerance.","additionalProperties":false,"type":["object","number"],"properties":{"relative":{"description":"A share of the expected number: 0.01 is 1 %.","minimum":0,"type":"number"},"absolute":{"description":"A distance from the expected number.","minimum":0,"type":"number"}},"minimum":0},"unordered":{"description":"Compare the outer list in any order.","type":"boolean"},"schema":{"description":"A JSON Schema, inline or the path of a file.","type":["object","string"]},"contains":{"description":"Pieces of text that must each be there.","minItems":1,"type":["array","string","number","boolean"],"items":{"type":["string","number","boolean"]}},"regex":{"description":"A regular expression in Python's syntax, searched for in the text.","type":["string","number","boolean"]},"numbers":{"description":"The numbers in the text, in order.","type":"array","items":{"type":"number"}},"sheet":{"description":"The sheet of an xlsx workbook; default the first.","type":["string","number","boolean"],"pattern":"\\S"},"header":{"description":"With false, a table's rows are lists, and its first row is data.","type":"boolean"}}}},"plots":{"description":"Matchers on the list of Matplotlib axes drawn.","additionalProperties":false,"type":"object","properties":{"equals":{"description":"The expected value, or {$recorded: true} for the solution's."},"tolerance":{"description":"For every number compared. A bare number is an absolute tolerance.","additionalProperties":false,"type":["object","number"],"properties":{"relative":{"description":"A share of the expected number: 0.01 is 1 %.","minimum":0,"type":"number"},"absolute":{"description":"A distance from the expected number.","minimum":0,"type":"number"}},"minimum":0},"unordered":{"description":"Compare the outer list in any order.","type":"boolean"},"schema":{"description":"A JSON Schema, inline or the path of a file.","type":["object","string"]},"contains":{"description":"Pieces of text that must each be there.","minItems":1,"type":["array","string","number","boolean"],"items":{"type":["string","number","boolean"]}},"regex":{"description":"A regular expression in Python's syntax, searched for in the text.","type":["string","number","boolean"]},"numbers":{"description":"The numbers in the text, in order.","type":"array","items":{"type":"number"}}}}}},"profile":{"description":"Add the function, line and allocation tables to an eval check.","type":"boolean"},"budget":{"description":"What a right answer may cost. Implies profile.","additionalProperties":false,"type":"object","properties":{"steps":{"description":"Lines of the student's code executed.","minimum":1,"type":"integer"},"memory":{"description":"Peak allocation during the call. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"speedup":{"description":"How much faster than a baseline the expression must be.","additionalProperties":false,"type":"object","required":["over","at-least"],"properties":{"over":{"description":"The baseline: a Python expression, usually a call of a function from setup.","type":["string","number","boolean"],"pattern":"\\S"},"at-least":{"description":"The factor.","exclusiveMinimum":0,"type":"number"}}},"growth":{"description":"How the cost may grow with n, which setup and eval can use.","additionalProperties":false,"type":"object","required":["sizes","at-most"],"properties":{"sizes":{"description":"At least 3 rising values of n that span a factor of 4. expect is judged at the first.","type":"array","items":{"minimum":1,"type":"integer"}},"at-most":{"description":"The steepest growth allowed.","enum":["1",1,"log n","n","n log n","n^2","n^3"]}}}}}}}}}}}}};const func1 = Object.prototype.hasOwnProperty;const pattern4 = new RegExp("\\S", "u");const pattern30 = new RegExp("^nonzero$", "u");function validate20(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){let vErrors = null;let errors = 0;const evaluated0 = validate20.evaluated;if(evaluated0.dynamicProps){evaluated0.props = undefined;}if(evaluated0.dynamicItems){evaluated0.items = undefined;}if(data && typeof data == "object" && !Array.isArray(data)){if(data.version === undefined){const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "version"},schema:schema31.required,parentSchema:schema31,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data.tasks === undefined){const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "tasks"},schema:schema31.required,parentSchema:schema31,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}for(const key0 in data){if(!(func1.call(schema31.properties, key0))){const err2 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema31,data};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data.$schema !== undefined){let data0 = data.$schema;if(((typeof data0 !== "string") && (!((typeof data0 == "number") && (isFinite(data0))))) && (typeof data0 !== "boolean")){const err3 = {instancePath:instancePath+"/$schema",schemaPath:"#/properties/%24schema/type",keyword:"type",params:{type: schema31.properties.$schema.type},schema:schema31.properties.$schema.type,parentSchema:schema31.properties.$schema,data:data0};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}if(typeof data0 === "string"){if(!pattern4.test(data0)){const err4 = {instancePath:instancePath+"/$schema",schemaPath:"#/properties/%24schema/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.$schema,data:data0};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}}if(data.version !== undefined){let data1 = data.version;if(!((typeof data1 == "number") && (isFinite(data1)))){const err5 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/type",keyword:"type",params:{type: "number"},schema:schema31.properties.version.type,parentSchema:schema31.properties.version,data:data1};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}if(1 !== data1){const err6 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/const",keyword:"const",params:{allowedValue: 1},schema:1,parentSchema:schema31.properties.version,data:data1};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}if(data.title !== undefined){let data2 = data.title;if(((typeof data2 !== "string") && (!((typeof data2 == "number") && (isFinite(data2))))) && (typeof data2 !== "boolean")){const err7 = {instancePath:instancePath+"/title",schemaPath:"#/properties/title/type",keyword:"type",params:{type: schema31.properties.title.type},schema:schema31.properties.title.type,parentSchema:schema31.properties.title,data:data2};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}if(typeof data2 === "string"){if(!pattern4.test(data2)){const err8 = {instancePath:instancePath+"/title",schemaPath:"#/properties/title/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.title,data:data2};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}}if(data.checker !== undefined){let data3 = data.checker;if(((typeof data3 !== "string") && (!((typeof data3 == "number") && (isFinite(data3))))) && (typeof data3 !== "boolean")){const err9 = {instancePath:instancePath+"/checker",schemaPath:"#/properties/checker/type",keyword:"type",params:{type: schema31.properties.checker.type},schema:schema31.properties.checker.type,parentSchema:schema31.properties.checker,data:data3};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}if(typeof data3 === "string"){if(!pattern4.test(data3)){const err10 = {instancePath:instancePath+"/checker",schemaPath:"#/properties/checker/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.checker,data:data3};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}}if(data.python !== undefined){let data4 = data.python;if(data4 && typeof data4 == "object" && !Array.isArray(data4)){for(const key1 in data4){if(!((key1 === "version") || (key1 === "requirements"))){const err11 = {instancePath:instancePath+"/python",schemaPath:"#/properties/python/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},schema:false,parentSchema:schema31.properties.python,data:data4};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}if(data4.version !== undefined){let data5 = data4.version;if(((typeof data5 !== "string") && (!((typeof data5 == "number") && (isFinite(data5))))) && (typeof data5 !== "boolean")){const err12 = {instancePath:instancePath+"/python/version",schemaPath:"#/properties/python/properties/version/type",keyword:"type",params:{type: schema31.properties.python.properties.version.type},schema:schema31.properties.python.properties.version.type,parentSchema:schema31.properties.python.properties.version,data:data5};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}if(typeof data5 === "string"){if(!pattern4.test(data5)){const err13 = {instancePath:instancePath+"/python/version",schemaPath:"#/properties/python/properties/version/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.python.properties.version,data:data5};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}}if(data4.requirements !== undefined){let data6 = data4.requirements;if((!(Array.isArray(data6))) && (typeof data6 !== "string")){const err14 = {instancePath:instancePath+"/python/requirements",schemaPath:"#/properties/python/properties/requirements/type",keyword:"type",params:{type: schema31.properties.python.properties.requirements.type},schema:schema31.properties.python.properties.requirements.type,parentSchema:schema31.properties.python.properties.requirements,data:data6};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}if(Array.isArray(data6)){if(data6.length < 0){const err15 = {instancePath:instancePath+"/python/requirements",schemaPath:"#/properties/python/properties/requirements/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.python.properties.requirements,data:data6};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}const len0 = data6.length;for(let i0=0; i0<len0; i0++){let data7 = data6[i0];if(((typeof data7 !== "string") && (!((typeof data7 == "number") && (isFinite(data7))))) && (typeof data7 !== "boolean")){const err16 = {instancePath:instancePath+"/python/requirements/" + i0,schemaPath:"#/properties/python/properties/requirements/items/type",keyword:"type",params:{type: schema31.properties.python.properties.requirements.items.type},schema:schema31.properties.python.properties.requirements.items.type,parentSchema:schema31.properties.python.properties.requirements.items,data:data7};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}}}}}else {const err17 = {instancePath:instancePath+"/python",schemaPath:"#/properties/python/type",keyword:"type",params:{type: "object"},schema:schema31.properties.python.type,parentSchema:schema31.properties.python,data:data4};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}if(data.limits !== undefined){let data8 = data.limits;if(data8 && typeof data8 == "object" && !Array.isArray(data8)){for(const key2 in data8){if(!(((((key2 === "time") || (key2 === "memory")) || (key2 === "output")) || (key2 === "disk")) || (key2 === "processes"))){const err18 = {instancePath:instancePath+"/limits",schemaPath:"#/properties/limits/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key2},schema:false,parentSchema:schema31.properties.limits,data:data8};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}if(data8.time !== undefined){let data9 = data8.time;if((typeof data9 !== "string") && (!((typeof data9 == "number") && (isFinite(data9))))){const err19 = {instancePath:instancePath+"/limits/time",schemaPath:"#/properties/limits/properties/time/type",keyword:"type",params:{type: schema31.properties.limits.properties.time.type},schema:schema31.properties.limits.properties.time.type,parentSchema:schema31.properties.limits.properties.time,data:data9};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}if(data8.memory !== undefined){let data10 = data8.memory;if((typeof data10 !== "string") && (!((typeof data10 == "number") && (isFinite(data10))))){const err20 = {instancePath:instancePath+"/limits/memory",schemaPath:"#/properties/limits/properties/memory/type",keyword:"type",params:{type: schema31.properties.limits.properties.memory.type},schema:schema31.properties.limits.properties.memory.type,parentSchema:schema31.properties.limits.properties.memory,data:data10};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}if(data8.output !== undefined){let data11 = data8.output;if((typeof data11 !== "string") && (!((typeof data11 == "number") && (isFinite(data11))))){const err21 = {instancePath:instancePath+"/limits/output",schemaPath:"#/properties/limits/properties/output/type",keyword:"type",params:{type: schema31.properties.limits.properties.output.type},schema:schema31.properties.limits.properties.output.type,parentSchema:schema31.properties.limits.properties.output,data:data11};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}}if(data8.disk !== undefined){let data12 = data8.disk;if((typeof data12 !== "string") && (!((typeof data12 == "number") && (isFinite(data12))))){const err22 = {instancePath:instancePath+"/limits/disk",schemaPath:"#/properties/limits/properties/disk/type",keyword:"type",params:{type: schema31.properties.limits.properties.disk.type},schema:schema31.properties.limits.properties.disk.type,parentSchema:schema31.properties.limits.properties.disk,data:data12};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}if(data8.processes !== undefined){let data13 = data8.processes;if(!(((typeof data13 == "number") && (!(data13 % 1) && !isNaN(data13))) && (isFinite(data13)))){const err23 = {instancePath:instancePath+"/limits/processes",schemaPath:"#/properties/limits/properties/processes/type",keyword:"type",params:{type: "integer"},schema:schema31.properties.limits.properties.processes.type,parentSchema:schema31.properties.limits.properties.processes,data:data13};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}if((typeof data13 == "number") && (isFinite(data13))){if(data13 < 1 || isNaN(data13)){const err24 = {instancePath:instancePath+"/limits/processes",schemaPath:"#/properties/limits/properties/processes/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema31.properties.limits.properties.processes,data:data13};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}}}else {const err25 = {instancePath:instancePath+"/limits",schemaPath:"#/properties/limits/type",keyword:"type",params:{type: "object"},schema:schema31.properties.limits.type,parentSchema:schema31.properties.limits,data:data8};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}if(data.deadline !== undefined){let data14 = data.deadline;if((typeof data14 !== "string") && (!((typeof data14 == "number") && (isFinite(data14))))){const err26 = {instancePath:instancePath+"/deadline",schemaPath:"#/properties/deadline/type",keyword:"type",params:{type: schema31.properties.deadline.type},schema:schema31.properties.deadline.type,parentSchema:schema31.properties.deadline,data:data14};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}}if(data.seed !== undefined){let data15 = data.seed;if(!(((typeof data15 == "number") && (!(data15 % 1) && !isNaN(data15))) && (isFinite(data15)))){const err27 = {instancePath:instancePath+"/seed",schemaPath:"#/properties/seed/type",keyword:"type",params:{type: "integer"},schema:schema31.properties.seed.type,parentSchema:schema31.properties.seed,data:data15};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}if((typeof data15 == "number") && (isFinite(data15))){if(data15 > 4294967295 || isNaN(data15)){const err28 = {instancePath:instancePath+"/seed",schemaPath:"#/properties/seed/maximum",keyword:"maximum",params:{comparison: "<=", limit: 4294967295},schema:4294967295,parentSchema:schema31.properties.seed,data:data15};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}if(data15 < 0 || isNaN(data15)){const err29 = {instancePath:instancePath+"/seed",schemaPath:"#/properties/seed/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.seed,data:data15};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}}}if(data.env !== undefined){let data16 = data.env;if(data16 && typeof data16 == "object" && !Array.isArray(data16)){if(Object.keys(data16).length < 0){const err30 = {instancePath:instancePath+"/env",schemaPath:"#/properties/env/minProperties",keyword:"minProperties",params:{limit: 0},schema:0,parentSchema:schema31.properties.env,data:data16};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}for(const key3 in data16){let data17 = data16[key3];if(((typeof data17 !== "string") && (!((typeof data17 == "number") && (isFinite(data17))))) && (typeof data17 !== "boolean")){const err31 = {instancePath:instancePath+"/env/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/env/additionalProperties/type",keyword:"type",params:{type: schema31.properties.env.additionalProperties.type},schema:schema31.properties.env.additionalProperties.type,parentSchema:schema31.properties.env.additionalProperties,data:data17};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}}}else {const err32 = {instancePath:instancePath+"/env",schemaPath:"#/properties/env/type",keyword:"type",params:{type: "object"},schema:schema31.properties.env.type,parentSchema:schema31.properties.env,data:data16};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;}}if(data.diagnosis !== undefined){let data18 = data.diagnosis;if(!(((data18 === "line") || (data18 === "fix")) || (data18 === "off"))){const err33 = {instancePath:instancePath+"/diagnosis",schemaPath:"#/properties/diagnosis/enum",keyword:"enum",params:{allowedValues: schema31.properties.diagnosis.enum},schema:schema31.properties.diagnosis.enum,parentSchema:schema31.properties.diagnosis,data:data18};if(vErrors === null){vErrors = [err33];}else {vErrors.push(err33);}errors++;}}if(data.network !== undefined){let data19 = data.network;if(typeof data19 !== "boolean"){const err34 = {instancePath:instancePath+"/network",schemaPath:"#/properties/network/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.network.type,parentSchema:schema31.properties.network,data:data19};if(vErrors === null){vErrors = [err34];}else {vErrors.push(err34);}errors++;}}if(data.protected !== undefined){let data20 = data.protected;if(Array.isArray(data20)){if(data20.length < 0){const err35 = {instancePath:instancePath+"/protected",schemaPath:"#/properties/protected/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.protected,data:data20};if(vErrors === null){vErrors = [err35];}else {vErrors.push(err35);}errors++;}const len1 = data20.length;for(let i1=0; i1<len1; i1++){let data21 = data20[i1];if(((typeof data21 !== "string") && (!((typeof data21 == "number") && (isFinite(data21))))) && (typeof data21 !== "boolean")){const err36 = {instancePath:instancePath+"/protected/" + i1,schemaPath:"#/properties/protected/items/type",keyword:"type",params:{type: schema31.properties.protected.items.type},schema:schema31.properties.protected.items.type,parentSchema:schema31.properties.protected.items,data:data21};if(vErrors === null){vErrors = [err36];}else {vErrors.push(err36);}errors++;}}}else {const err37 = {instancePath:instancePath+"/protected",schemaPath:"#/properties/protected/type",keyword:"type",params:{type: "array"},schema:schema31.properties.protected.type,parentSchema:schema31.properties.protected,data:data20};if(vErrors === null){vErrors = [err37];}else {vErrors.push(err37);}errors++;}}if(data.originals !== undefined){let data22 = data.originals;if(data22 && typeof data22 == "object" && !Array.isArray(data22)){if(Object.keys(data22).length < 0){const err38 = {instancePath:instancePath+"/originals",schemaPath:"#/properties/originals/minProperties",keyword:"minProperties",params:{limit: 0},schema:0,parentSchema:schema31.properties.originals,data:data22};if(vErrors === null){vErrors = [err38];}else {vErrors.push(err38);}errors++;}for(const key4 in data22){let data23 = data22[key4];if(((typeof data23 !== "string") && (!((typeof data23 == "number") && (isFinite(data23))))) && (typeof data23 !== "boolean")){const err39 = {instancePath:instancePath+"/originals/" + key4.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/originals/additionalProperties/type",keyword:"type",params:{type: schema31.properties.originals.additionalProperties.type},schema:schema31.properties.originals.additionalProperties.type,parentSchema:schema31.properties.originals.additionalProperties,data:data23};if(vErrors === null){vErrors = [err39];}else {vErrors.push(err39);}errors++;}}}else {const err40 = {instancePath:instancePath+"/originals",schemaPath:"#/properties/originals/type",keyword:"type",params:{type: "object"},schema:schema31.properties.originals.type,parentSchema:schema31.properties.originals,data:data22};if(vErrors === null){vErrors = [err40];}else {vErrors.push(err40);}errors++;}}if(data.checksums !== undefined){let data24 = data.checksums;if(data24 && typeof data24 == "object" && !Array.isArray(data24)){for(const key5 in data24){let data25 = data24[key5];if(((typeof data25 !== "string") && (!((typeof data25 == "number") && (isFinite(data25))))) && (typeof data25 !== "boolean")){const err41 = {instancePath:instancePath+"/checksums/" + key5.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/checksums/additionalProperties/type",keyword:"type",params:{type: schema31.properties.checksums.additionalProperties.type},schema:schema31.properties.checksums.additionalProperties.type,parentSchema:schema31.properties.checksums.additionalProperties,data:data25};if(vErrors === null){vErrors = [err41];}else {vErrors.push(err41);}errors++;}}}else {const err42 = {instancePath:instancePath+"/checksums",schemaPath:"#/properties/checksums/type",keyword:"type",params:{type: "object"},schema:schema31.properties.checksums.type,parentSchema:schema31.properties.checksums,data:data24};if(vErrors === null){vErrors = [err42];}else {vErrors.push(err42);}errors++;}}if(data.tasks !== undefined){let data26 = data.tasks;if(Array.isArray(data26)){if(data26.length < 1){const err43 = {instancePath:instancePath+"/tasks",schemaPath:"#/properties/tasks/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks,data:data26};if(vErrors === null){vErrors = [err43];}else {vErrors.push(err43);}errors++;}const len2 = data26.length;for(let i2=0; i2<len2; i2++){let data27 = data26[i2];if(data27 && typeof data27 == "object" && !Array.isArray(data27)){if(data27.id === undefined){const err44 = {instancePath:instancePath+"/tasks/" + i2,schemaPath:"#/properties/tasks/items/required",keyword:"required",params:{missingProperty: "id"},schema:schema31.properties.tasks.items.required,parentSchema:schema31.properties.tasks.items,data:data27};if(vErrors === null){vErrors = [err44];}else {vErrors.push(err44);}errors++;}if(data27.checks === undefined){const err45 = {instancePath:instancePath+"/tasks/" + i2,schemaPath:"#/properties/tasks/items/required",keyword:"required",params:{missingProperty: "checks"},schema:schema31.properties.tasks.items.required,parentSchema:schema31.properties.tasks.items,data:data27};if(vErrors === null){vErrors = [err45];}else {vErrors.push(err45);}errors++;}for(const key6 in data27){if(!(func1.call(schema31.properties.tasks.items.properties, key6))){const err46 = {instancePath:instancePath+"/tasks/" + i2,schemaPath:"#/properties/tasks/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key6},schema:false,parentSchema:schema31.properties.tasks.items,data:data27};if(vErrors === null){vErrors = [err46];}else {vErrors.push(err46);}errors++;}}if(data27.id !== undefined){let data28 = data27.id;if(((typeof data28 !== "string") && (!((typeof data28 == "number") && (isFinite(data28))))) && (typeof data28 !== "boolean")){const err47 = {instancePath:instancePath+"/tasks/" + i2+"/id",schemaPath:"#/properties/tasks/items/properties/id/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.id.type},schema:schema31.properties.tasks.items.properties.id.type,parentSchema:schema31.properties.tasks.items.properties.id,data:data28};if(vErrors === null){vErrors = [err47];}else {vErrors.push(err47);}errors++;}if(typeof data28 === "string"){if(!pattern4.test(data28)){const err48 = {instancePath:instancePath+"/tasks/" + i2+"/id",schemaPath:"#/properties/tasks/items/properties/id/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.id,data:data28};if(vErrors === null){vErrors = [err48];}else {vErrors.push(err48);}errors++;}}}if(data27.title !== undefined){let data29 = data27.title;if(((typeof data29 !== "string") && (!((typeof data29 == "number") && (isFinite(data29))))) && (typeof data29 !== "boolean")){const err49 = {instancePath:instancePath+"/tasks/" + i2+"/title",schemaPath:"#/properties/tasks/items/properties/title/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.title.type},schema:schema31.properties.tasks.items.properties.title.type,parentSchema:schema31.properties.tasks.items.properties.title,data:data29};if(vErrors === null){vErrors = [err49];}else {vErrors.push(err49);}errors++;}if(typeof data29 === "string"){if(!pattern4.test(data29)){const err50 = {instancePath:instancePath+"/tasks/" + i2+"/title",schemaPath:"#/properties/tasks/items/properties/title/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.title,data:data29};if(vErrors === null){vErrors = [err50];}else {vErrors.push(err50);}errors++;}}}if(data27.file !== undefined){let data30 = data27.file;if(((typeof data30 !== "string") && (!((typeof data30 == "number") && (isFinite(data30))))) && (typeof data30 !== "boolean")){const err51 = {instancePath:instancePath+"/tasks/" + i2+"/file",schemaPath:"#/properties/tasks/items/properties/file/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.file.type},schema:schema31.properties.tasks.items.properties.file.type,parentSchema:schema31.properties.tasks.items.properties.file,data:data30};if(vErrors === null){vErrors = [err51];}else {vErrors.push(err51);}errors++;}if(typeof data30 === "string"){if(!pattern4.test(data30)){const err52 = {instancePath:instancePath+"/tasks/" + i2+"/file",schemaPath:"#/properties/tasks/items/properties/file/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.file,data:data30};if(vErrors === null){vErrors = [err52];}else {vErrors.push(err52);}errors++;}}}if(data27.cwd !== undefined){let data31 = data27.cwd;if(((typeof data31 !== "string") && (!((typeof data31 == "number") && (isFinite(data31))))) && (typeof data31 !== "boolean")){const err53 = {instancePath:instancePath+"/tasks/" + i2+"/cwd",schemaPath:"#/properties/tasks/items/properties/cwd/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.cwd.type},schema:schema31.properties.tasks.items.properties.cwd.type,parentSchema:schema31.properties.tasks.items.properties.cwd,data:data31};if(vErrors === null){vErrors = [err53];}else {vErrors.push(err53);}errors++;}if(typeof data31 === "string"){if(!pattern4.test(data31)){const err54 = {instancePath:instancePath+"/tasks/" + i2+"/cwd",schemaPath:"#/properties/tasks/items/properties/cwd/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.cwd,data:data31};if(vErrors === null){vErrors = [err54];}else {vErrors.push(err54);}errors++;}}}if(data27.needs !== undefined){let data32 = data27.needs;if(Array.isArray(data32)){if(data32.length < 0){const err55 = {instancePath:instancePath+"/tasks/" + i2+"/needs",schemaPath:"#/properties/tasks/items/properties/needs/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.needs,data:data32};if(vErrors === null){vErrors = [err55];}else {vErrors.push(err55);}errors++;}const len3 = data32.length;for(let i3=0; i3<len3; i3++){let data33 = data32[i3];if(((typeof data33 !== "string") && (!((typeof data33 == "number") && (isFinite(data33))))) && (typeof data33 !== "boolean")){const err56 = {instancePath:instancePath+"/tasks/" + i2+"/needs/" + i3,schemaPath:"#/properties/tasks/items/properties/needs/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.needs.items.type},schema:schema31.properties.tasks.items.properties.needs.items.type,parentSchema:schema31.properties.tasks.items.properties.needs.items,data:data33};if(vErrors === null){vErrors = [err56];}else {vErrors.push(err56);}errors++;}}}else {const err57 = {instancePath:instancePath+"/tasks/" + i2+"/needs",schemaPath:"#/properties/tasks/items/properties/needs/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.needs.type,parentSchema:schema31.properties.tasks.items.properties.needs,data:data32};if(vErrors === null){vErrors = [err57];}else {vErrors.push(err57);}errors++;}}if(data27.limits !== undefined){let data34 = data27.limits;if(data34 && typeof data34 == "object" && !Array.isArray(data34)){for(const key7 in data34){if(!(((((key7 === "time") || (key7 === "memory")) || (key7 === "output")) || (key7 === "disk")) || (key7 === "processes"))){const err58 = {instancePath:instancePath+"/tasks/" + i2+"/limits",schemaPath:"#/properties/tasks/items/properties/limits/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key7},schema:false,parentSchema:schema31.properties.tasks.items.properties.limits,data:data34};if(vErrors === null){vErrors = [err58];}else {vErrors.push(err58);}errors++;}}if(data34.time !== undefined){let data35 = data34.time;if((typeof data35 !== "string") && (!((typeof data35 == "number") && (isFinite(data35))))){const err59 = {instancePath:instancePath+"/tasks/" + i2+"/limits/time",schemaPath:"#/properties/tasks/items/properties/limits/properties/time/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.limits.properties.time.type},schema:schema31.properties.tasks.items.properties.limits.properties.time.type,parentSchema:schema31.properties.tasks.items.properties.limits.properties.time,data:data35};if(vErrors === null){vErrors = [err59];}else {vErrors.push(err59);}errors++;}}if(data34.memory !== undefined){let data36 = data34.memory;if((typeof data36 !== "string") && (!((typeof data36 == "number") && (isFinite(data36))))){const err60 = {instancePath:instancePath+"/tasks/" + i2+"/limits/memory",schemaPath:"#/properties/tasks/items/properties/limits/properties/memory/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.limits.properties.memory.type},schema:schema31.properties.tasks.items.properties.limits.properties.memory.type,parentSchema:schema31.properties.tasks.items.properties.limits.properties.memory,data:data36};if(vErrors === null){vErrors = [err60];}else {vErrors.push(err60);}errors++;}}if(data34.output !== undefined){let data37 = data34.output;if((typeof data37 !== "string") && (!((typeof data37 == "number") && (isFinite(data37))))){const err61 = {instancePath:instancePath+"/tasks/" + i2+"/limits/output",schemaPath:"#/properties/tasks/items/properties/limits/properties/output/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.limits.properties.output.type},schema:schema31.properties.tasks.items.properties.limits.properties.output.type,parentSchema:schema31.properties.tasks.items.properties.limits.properties.output,data:data37};if(vErrors === null){vErrors = [err61];}else {vErrors.push(err61);}errors++;}}if(data34.disk !== undefined){let data38 = data34.disk;if((typeof data38 !== "string") && (!((typeof data38 == "number") && (isFinite(data38))))){const err62 = {instancePath:instancePath+"/tasks/" + i2+"/limits/disk",schemaPath:"#/properties/tasks/items/properties/limits/properties/disk/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.limits.properties.disk.type},schema:schema31.properties.tasks.items.properties.limits.properties.disk.type,parentSchema:schema31.properties.tasks.items.properties.limits.properties.disk,data:data38};if(vErrors === null){vErrors = [err62];}else {vErrors.push(err62);}errors++;}}if(data34.processes !== undefined){let data39 = data34.processes;if(!(((typeof data39 == "number") && (!(data39 % 1) && !isNaN(data39))) && (isFinite(data39)))){const err63 = {instancePath:instancePath+"/tasks/" + i2+"/limits/processes",schemaPath:"#/properties/tasks/items/properties/limits/properties/processes/type",keyword:"type",params:{type: "integer"},schema:schema31.properties.tasks.items.properties.limits.properties.processes.type,parentSchema:schema31.properties.tasks.items.properties.limits.properties.processes,data:data39};if(vErrors === null){vErrors = [err63];}else {vErrors.push(err63);}errors++;}if((typeof data39 == "number") && (isFinite(data39))){if(data39 < 1 || isNaN(data39)){const err64 = {instancePath:instancePath+"/tasks/" + i2+"/limits/processes",schemaPath:"#/properties/tasks/items/properties/limits/properties/processes/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.limits.properties.processes,data:data39};if(vErrors === null){vErrors = [err64];}else {vErrors.push(err64);}errors++;}}}}else {const err65 = {instancePath:instancePath+"/tasks/" + i2+"/limits",schemaPath:"#/properties/tasks/items/properties/limits/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.limits.type,parentSchema:schema31.properties.tasks.items.properties.limits,data:data34};if(vErrors === null){vErrors = [err65];}else {vErrors.push(err65);}errors++;}}if(data27.env !== undefined){let data40 = data27.env;if(data40 && typeof data40 == "object" && !Array.isArray(data40)){if(Object.keys(data40).length < 0){const err66 = {instancePath:instancePath+"/tasks/" + i2+"/env",schemaPath:"#/properties/tasks/items/properties/env/minProperties",keyword:"minProperties",params:{limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.env,data:data40};if(vErrors === null){vErrors = [err66];}else {vErrors.push(err66);}errors++;}for(const key8 in data40){let data41 = data40[key8];if(((typeof data41 !== "string") && (!((typeof data41 == "number") && (isFinite(data41))))) && (typeof data41 !== "boolean")){const err67 = {instancePath:instancePath+"/tasks/" + i2+"/env/" + key8.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/tasks/items/properties/env/additionalProperties/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.env.additionalProperties.type},schema:schema31.properties.tasks.items.properties.env.additionalProperties.type,parentSchema:schema31.properties.tasks.items.properties.env.additionalProperties,data:data41};if(vErrors === null){vErrors = [err67];}else {vErrors.push(err67);}errors++;}}}else {const err68 = {instancePath:instancePath+"/tasks/" + i2+"/env",schemaPath:"#/properties/tasks/items/properties/env/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.env.type,parentSchema:schema31.properties.tasks.items.properties.env,data:data40};if(vErrors === null){vErrors = [err68];}else {vErrors.push(err68);}errors++;}}if(data27["stop-at-failure"] !== undefined){let data42 = data27["stop-at-failure"];if(typeof data42 !== "boolean"){const err69 = {instancePath:instancePath+"/tasks/" + i2+"/stop-at-failure",schemaPath:"#/properties/tasks/items/properties/stop-at-failure/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties["stop-at-failure"].type,parentSchema:schema31.properties.tasks.items.properties["stop-at-failure"],data:data42};if(vErrors === null){vErrors = [err69];}else {vErrors.push(err69);}errors++;}}if(data27["before-load"] !== undefined){let data43 = data27["before-load"];if(((typeof data43 !== "string") && (!((typeof data43 == "number") && (isFinite(data43))))) && (typeof data43 !== "boolean")){const err70 = {instancePath:instancePath+"/tasks/" + i2+"/before-load",schemaPath:"#/properties/tasks/items/properties/before-load/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties["before-load"].type},schema:schema31.properties.tasks.items.properties["before-load"].type,parentSchema:schema31.properties.tasks.items.properties["before-load"],data:data43};if(vErrors === null){vErrors = [err70];}else {vErrors.push(err70);}errors++;}if(typeof data43 === "string"){if(!pattern4.test(data43)){const err71 = {instancePath:instancePath+"/tasks/" + i2+"/before-load",schemaPath:"#/properties/tasks/items/properties/before-load/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties["before-load"],data:data43};if(vErrors === null){vErrors = [err71];}else {vErrors.push(err71);}errors++;}}}if(data27.diagnosis !== undefined){let data44 = data27.diagnosis;if(!(((data44 === "line") || (data44 === "fix")) || (data44 === "off"))){const err72 = {instancePath:instancePath+"/tasks/" + i2+"/diagnosis",schemaPath:"#/properties/tasks/items/properties/diagnosis/enum",keyword:"enum",params:{allowedValues: schema31.properties.tasks.items.properties.diagnosis.enum},schema:schema31.properties.tasks.items.properties.diagnosis.enum,parentSchema:schema31.properties.tasks.items.properties.diagnosis,data:data44};if(vErrors === null){vErrors = [err72];}else {vErrors.push(err72);}errors++;}}if(data27.checks !== undefined){let data45 = data27.checks;if(Array.isArray(data45)){if(data45.length < 1){const err73 = {instancePath:instancePath+"/tasks/" + i2+"/checks",schemaPath:"#/properties/tasks/items/properties/checks/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks,data:data45};if(vErrors === null){vErrors = [err73];}else {vErrors.push(err73);}errors++;}const len4 = data45.length;for(let i4=0; i4<len4; i4++){let data46 = data45[i4];if(data46 && typeof data46 == "object" && !Array.isArray(data46)){for(const key9 in data46){if(!(func1.call(schema31.properties.tasks.items.properties.checks.items.properties, key9))){const err74 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4,schemaPath:"#/properties/tasks/items/properties/checks/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key9},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items,data:data46};if(vErrors === null){vErrors = [err74];}else {vErrors.push(err74);}errors++;}}if(data46.name !== undefined){let data47 = data46.name;if(((typeof data47 !== "string") && (!((typeof data47 == "number") && (isFinite(data47))))) && (typeof data47 !== "boolean")){const err75 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/name",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/name/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.name.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.name.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.name,data:data47};if(vErrors === null){vErrors = [err75];}else {vErrors.push(err75);}errors++;}if(typeof data47 === "string"){if(!pattern4.test(data47)){const err76 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/name",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/name/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.name,data:data47};if(vErrors === null){vErrors = [err76];}else {vErrors.push(err76);}errors++;}}}if(data46.points !== undefined){let data48 = data46.points;if((typeof data48 == "number") && (isFinite(data48))){if(data48 < 0 || isNaN(data48)){const err77 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/points",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/points/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.points,data:data48};if(vErrors === null){vErrors = [err77];}else {vErrors.push(err77);}errors++;}}else {const err78 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/points",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/points/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.points.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.points,data:data48};if(vErrors === null){vErrors = [err78];}else {vErrors.push(err78);}errors++;}}if(data46.hint !== undefined){let data49 = data46.hint;if(((typeof data49 !== "string") && (!((typeof data49 == "number") && (isFinite(data49))))) && (typeof data49 !== "boolean")){const err79 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/hint",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/hint/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.hint.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.hint.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.hint,data:data49};if(vErrors === null){vErrors = [err79];}else {vErrors.push(err79);}errors++;}if(typeof data49 === "string"){if(!pattern4.test(data49)){const err80 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/hint",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/hint/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.hint,data:data49};if(vErrors === null){vErrors = [err80];}else {vErrors.push(err80);}errors++;}}}if(data46.hidden !== undefined){let data50 = data46.hidden;if(typeof data50 !== "boolean"){const err81 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/hidden",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/hidden/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.hidden.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.hidden,data:data50};if(vErrors === null){vErrors = [err81];}else {vErrors.push(err81);}errors++;}}if(data46["hidden-files"] !== undefined){let data51 = data46["hidden-files"];if(Array.isArray(data51)){if(data51.length < 0){const err82 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/hidden-files",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/hidden-files/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties["hidden-files"],data:data51};if(vErrors === null){vErrors = [err82];}else {vErrors.push(err82);}errors++;}const len5 = data51.length;for(let i5=0; i5<len5; i5++){let data52 = data51[i5];if(((typeof data52 !== "string") && (!((typeof data52 == "number") && (isFinite(data52))))) && (typeof data52 !== "boolean")){const err83 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/hidden-files/" + i5,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/hidden-files/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties["hidden-files"].items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties["hidden-files"].items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties["hidden-files"].items,data:data52};if(vErrors === null){vErrors = [err83];}else {vErrors.push(err83);}errors++;}}}else {const err84 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/hidden-files",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/hidden-files/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties["hidden-files"].type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties["hidden-files"],data:data51};if(vErrors === null){vErrors = [err84];}else {vErrors.push(err84);}errors++;}}if(data46.limits !== undefined){let data53 = data46.limits;if(data53 && typeof data53 == "object" && !Array.isArray(data53)){for(const key10 in data53){if(!(((((key10 === "time") || (key10 === "memory")) || (key10 === "output")) || (key10 === "disk")) || (key10 === "processes"))){const err85 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/limits",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/limits/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key10},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.limits,data:data53};if(vErrors === null){vErrors = [err85];}else {vErrors.push(err85);}errors++;}}if(data53.time !== undefined){let data54 = data53.time;if((typeof data54 !== "string") && (!((typeof data54 == "number") && (isFinite(data54))))){const err86 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/limits/time",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/limits/properties/time/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.time.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.time.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.time,data:data54};if(vErrors === null){vErrors = [err86];}else {vErrors.push(err86);}errors++;}}if(data53.memory !== undefined){let data55 = data53.memory;if((typeof data55 !== "string") && (!((typeof data55 == "number") && (isFinite(data55))))){const err87 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/limits/memory",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/limits/properties/memory/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.memory.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.memory.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.memory,data:data55};if(vErrors === null){vErrors = [err87];}else {vErrors.push(err87);}errors++;}}if(data53.output !== undefined){let data56 = data53.output;if((typeof data56 !== "string") && (!((typeof data56 == "number") && (isFinite(data56))))){const err88 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/limits/output",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/limits/properties/output/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.output.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.output.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.output,data:data56};if(vErrors === null){vErrors = [err88];}else {vErrors.push(err88);}errors++;}}if(data53.disk !== undefined){let data57 = data53.disk;if((typeof data57 !== "string") && (!((typeof data57 == "number") && (isFinite(data57))))){const err89 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/limits/disk",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/limits/properties/disk/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.disk.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.disk.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.disk,data:data57};if(vErrors === null){vErrors = [err89];}else {vErrors.push(err89);}errors++;}}if(data53.processes !== undefined){let data58 = data53.processes;if(!(((typeof data58 == "number") && (!(data58 % 1) && !isNaN(data58))) && (isFinite(data58)))){const err90 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/limits/processes",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/limits/properties/processes/type",keyword:"type",params:{type: "integer"},schema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.processes.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.processes,data:data58};if(vErrors === null){vErrors = [err90];}else {vErrors.push(err90);}errors++;}if((typeof data58 == "number") && (isFinite(data58))){if(data58 < 1 || isNaN(data58)){const err91 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/limits/processes",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/limits/properties/processes/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.processes,data:data58};if(vErrors === null){vErrors = [err91];}else {vErrors.push(err91);}errors++;}}}}else {const err92 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/limits",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/limits/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.limits.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.limits,data:data53};if(vErrors === null){vErrors = [err92];}else {vErrors.push(err92);}errors++;}}if(data46.eval !== undefined){let data59 = data46.eval;if(((typeof data59 !== "string") && (!((typeof data59 == "number") && (isFinite(data59))))) && (typeof data59 !== "boolean")){const err93 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/eval",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/eval/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.eval.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.eval.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.eval,data:data59};if(vErrors === null){vErrors = [err93];}else {vErrors.push(err93);}errors++;}if(typeof data59 === "string"){if(!pattern4.test(data59)){const err94 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/eval",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/eval/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.eval,data:data59};if(vErrors === null){vErrors = [err94];}else {vErrors.push(err94);}errors++;}}}if(data46.run !== undefined){let data60 = data46.run;if((!(data60 && typeof data60 == "object" && !Array.isArray(data60))) && (data60 !== null)){const err95 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/run",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/run/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.run.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.run.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.run,data:data60};if(vErrors === null){vErrors = [err95];}else {vErrors.push(err95);}errors++;}if(data60 && typeof data60 == "object" && !Array.isArray(data60)){for(const key11 in data60){if(!((((key11 === "args") || (key11 === "stdin")) || (key11 === "module")) || (key11 === "cell"))){const err96 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/run",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/run/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key11},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.run,data:data60};if(vErrors === null){vErrors = [err96];}else {vErrors.push(err96);}errors++;}}if(data60.args !== undefined){let data61 = data60.args;if(Array.isArray(data61)){if(data61.length < 0){const err97 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/run/args",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/run/properties/args/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.args,data:data61};if(vErrors === null){vErrors = [err97];}else {vErrors.push(err97);}errors++;}const len6 = data61.length;for(let i6=0; i6<len6; i6++){let data62 = data61[i6];if(((typeof data62 !== "string") && (!((typeof data62 == "number") && (isFinite(data62))))) && (typeof data62 !== "boolean")){const err98 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/run/args/" + i6,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/run/properties/args/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.run.properties.args.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.args.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.args.items,data:data62};if(vErrors === null){vErrors = [err98];}else {vErrors.push(err98);}errors++;}}}else {const err99 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/run/args",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/run/properties/args/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.args.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.args,data:data61};if(vErrors === null){vErrors = [err99];}else {vErrors.push(err99);}errors++;}}if(data60.stdin !== undefined){let data63 = data60.stdin;if(((typeof data63 !== "string") && (!((typeof data63 == "number") && (isFinite(data63))))) && (typeof data63 !== "boolean")){const err100 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/run/stdin",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/run/properties/stdin/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.run.properties.stdin.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.stdin.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.stdin,data:data63};if(vErrors === null){vErrors = [err100];}else {vErrors.push(err100);}errors++;}}if(data60.module !== undefined){let data64 = data60.module;if(((typeof data64 !== "string") && (!((typeof data64 == "number") && (isFinite(data64))))) && (typeof data64 !== "boolean")){const err101 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/run/module",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/run/properties/module/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.run.properties.module.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.module.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.module,data:data64};if(vErrors === null){vErrors = [err101];}else {vErrors.push(err101);}errors++;}if(typeof data64 === "string"){if(!pattern4.test(data64)){const err102 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/run/module",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/run/properties/module/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.module,data:data64};if(vErrors === null){vErrors = [err102];}else {vErrors.push(err102);}errors++;}}}if(data60.cell !== undefined){let data65 = data60.cell;if(((typeof data65 !== "string") && (!((typeof data65 == "number") && (isFinite(data65))))) && (typeof data65 !== "boolean")){const err103 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/run/cell",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/run/properties/cell/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.run.properties.cell.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.cell.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.cell,data:data65};if(vErrors === null){vErrors = [err103];}else {vErrors.push(err103);}errors++;}if(typeof data65 === "string"){if(!pattern4.test(data65)){const err104 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/run/cell",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/run/properties/cell/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.cell,data:data65};if(vErrors === null){vErrors = [err104];}else {vErrors.push(err104);}errors++;}}}}}if(data46.given !== undefined){let data66 = data46.given;if(data66 && typeof data66 == "object" && !Array.isArray(data66)){if(Object.keys(data66).length < 1){const err105 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/given",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/given/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.given,data:data66};if(vErrors === null){vErrors = [err105];}else {vErrors.push(err105);}errors++;}for(const key12 in data66){let data67 = data66[key12];if(((typeof data67 !== "string") && (!((typeof data67 == "number") && (isFinite(data67))))) && (typeof data67 !== "boolean")){const err106 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/given/" + key12.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/tasks/items/properties/checks/items/properties/given/additionalProperties/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.given.additionalProperties.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.given.additionalProperties.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.given.additionalProperties,data:data67};if(vErrors === null){vErrors = [err106];}else {vErrors.push(err106);}errors++;}}}else {const err107 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/given",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/given/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.given.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.given,data:data66};if(vErrors === null){vErrors = [err107];}else {vErrors.push(err107);}errors++;}}if(data46.examples !== undefined){let data68 = data46.examples;if(!(((typeof data68 == "number") && (!(data68 % 1) && !isNaN(data68))) && (isFinite(data68)))){const err108 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/examples",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/examples/type",keyword:"type",params:{type: "integer"},schema:schema31.properties.tasks.items.properties.checks.items.properties.examples.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.examples,data:data68};if(vErrors === null){vErrors = [err108];}else {vErrors.push(err108);}errors++;}if((typeof data68 == "number") && (isFinite(data68))){if(data68 > 10000 || isNaN(data68)){const err109 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/examples",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/examples/maximum",keyword:"maximum",params:{comparison: "<=", limit: 10000},schema:10000,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.examples,data:data68};if(vErrors === null){vErrors = [err109];}else {vErrors.push(err109);}errors++;}if(data68 < 1 || isNaN(data68)){const err110 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/examples",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/examples/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.examples,data:data68};if(vErrors === null){vErrors = [err110];}else {vErrors.push(err110);}errors++;}}}if(data46.dialogue !== undefined){let data69 = data46.dialogue;if(Array.isArray(data69)){if(data69.length < 1){const err111 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/dialogue",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/dialogue/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue,data:data69};if(vErrors === null){vErrors = [err111];}else {vErrors.push(err111);}errors++;}const len7 = data69.length;for(let i7=0; i7<len7; i7++){let data70 = data69[i7];if(data70 && typeof data70 == "object" && !Array.isArray(data70)){for(const key13 in data70){if(!((((key13 === "sees") || (key13 === "types")) || (key13 === "presses")) || (key13 === "waits"))){const err112 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/dialogue/" + i7,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/dialogue/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key13},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items,data:data70};if(vErrors === null){vErrors = [err112];}else {vErrors.push(err112);}errors++;}}if(data70.sees !== undefined){let data71 = data70.sees;if((((!(data71 && typeof data71 == "object" && !Array.isArray(data71))) && (typeof data71 !== "string")) && (!((typeof data71 == "number") && (isFinite(data71))))) && (typeof data71 !== "boolean")){const err113 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/dialogue/" + i7+"/sees",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/dialogue/items/properties/sees/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees,data:data71};if(vErrors === null){vErrors = [err113];}else {vErrors.push(err113);}errors++;}if(data71 && typeof data71 == "object" && !Array.isArray(data71)){for(const key14 in data71){if(!((((((((key14 === "equals") || (key14 === "tolerance")) || (key14 === "unordered")) || (key14 === "schema")) || (key14 === "contains")) || (key14 === "regex")) || (key14 === "numbers")) || (key14 === "trim"))){const err114 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/dialogue/" + i7+"/sees",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/dialogue/items/properties/sees/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key14},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees,data:data71};if(vErrors === null){vErrors = [err114];}else {vErrors.push(err114);}errors++;}}if(data71.tolerance !== undefined){let data72 = data71.tolerance;if((!(data72 && typeof data72 == "object" && !Array.isArray(data72))) && (!((typeof data72 == "number") && (isFinite(data72))))){const err115 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/dialogue/" + i7+"/sees/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/dialogue/items/properties/sees/properties/tolerance/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.tolerance.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.tolerance.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.tolerance,data:data72};if(vErrors === null){vErrors = [err115];}else {vErrors.push(err115);}errors++;}if((typeof data72 == "number") && (isFinite(data72))){if(data72 < 0 || isNaN(data72)){const err116 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/dialogue/" + i7+"/sees/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/dialogue/items/properties/sees/properties/tolerance/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.tolerance,data:data72};if(vErrors === null){vErrors = [err116];}else {vErrors.push(err116);}errors++;}}if(data72 && typeof data72 == "object" && !Array.isArray(data72)){for(const key15 in data72){if(!((key15 === "relative") || (key15 === "absolute"))){const err117 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/dialogue/" + i7+"/sees/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/dialogue/items/properties/sees/properties/tolerance/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key15},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.tolerance,data:data72};if(vErrors === null){vErrors = [err117];}else {vErrors.push(err117);}errors++;}}if(data72.relative !== undefined){let data73 = data72.relative;if((typeof data73 == "number") && (isFinite(data73))){if(data73 < 0 || isNaN(data73)){const err118 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/dialogue/" + i7+"/sees/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/dialogue/items/properties/sees/properties/tolerance/properties/relative/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.tolerance.properties.relative,data:data73};if(vErrors === null){vErrors = [err118];}else {vErrors.push(err118);}errors++;}}else {const err119 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/dialogue/" + i7+"/sees/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/dialogue/items/properties/sees/properties/tolerance/properties/relative/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.tolerance.properties.relative.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.tolerance.properties.relative,data:data73};if(vErrors === null){vErrors = [err119];}else {vErrors.push(err119);}errors++;}}if(data72.absolute !== undefined){let data74 = data72.absolute;if((typeof data74 == "number") && (isFinite(data74))){if(data74 < 0 || isNaN(data74)){const err120 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/dialogue/" + i7+"/sees/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/dialogue/items/properties/sees/properties/tolerance/properties/absolute/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.tolerance.properties.absolute,data:data74};if(vErrors === null){vErrors = [err120];}else {vErrors.push(err120);}errors++;}}else {const err121 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/dialogue/" + i7+"/sees/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/dialogue/items/properties/sees/properties/tolerance/properties/absolute/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.tolerance.properties.absolute.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.tolerance.properties.absolute,data:data74};if(vErrors === null){vErrors = [err121];}else {vErrors.push(err121);}errors++;}}}}if(data71.unordered !== undefined){let data75 = data71.unordered;if(typeof data75 !== "boolean"){const err122 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/dialogue/" + i7+"/sees/unordered",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/dialogue/items/properties/sees/properties/unordered/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.unordered.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.unordered,data:data75};if(vErrors === null){vErrors = [err122];}else {vErrors.push(err122);}errors++;}}if(data71.schema !== undefined){let data76 = data71.schema;if((!(data76 && typeof data76 == "object" && !Array.isArray(data76))) && (typeof data76 !== "string")){const err123 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/dialogue/" + i7+"/sees/schema",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/dialogue/items/properties/sees/properties/schema/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.schema.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.schema.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.schema,data:data76};if(vErrors === null){vErrors = [err123];}else {vErrors.push(err123);}errors++;}}if(data71.contains !== undefined){let data77 = data71.contains;if((((!(Array.isArray(data77))) && (typeof data77 !== "string")) && (!((typeof data77 == "number") && (isFinite(data77))))) && (typeof data77 !== "boolean")){const err124 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/dialogue/" + i7+"/sees/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/dialogue/items/properties/sees/properties/contains/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.contains.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.contains.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.contains,data:data77};if(vErrors === null){vErrors = [err124];}else {vErrors.push(err124);}errors++;}if(Array.isArray(data77)){if(data77.length < 1){const err125 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/dialogue/" + i7+"/sees/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/dialogue/items/properties/sees/properties/contains/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.contains,data:data77};if(vErrors === null){vErrors = [err125];}else {vErrors.push(err125);}errors++;}const len8 = data77.length;for(let i8=0; i8<len8; i8++){let data78 = data77[i8];if(((typeof data78 !== "string") && (!((typeof data78 == "number") && (isFinite(data78))))) && (typeof data78 !== "boolean")){const err126 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/dialogue/" + i7+"/sees/contains/" + i8,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/dialogue/items/properties/sees/properties/contains/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.contains.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.contains.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.contains.items,data:data78};if(vErrors === null){vErrors = [err126];}else {vErrors.push(err126);}errors++;}}}}if(data71.regex !== undefined){let data79 = data71.regex;if(((typeof data79 !== "string") && (!((typeof data79 == "number") && (isFinite(data79))))) && (typeof data79 !== "boolean")){const err127 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/dialogue/" + i7+"/sees/regex",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/dialogue/items/properties/sees/properties/regex/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.regex.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.regex.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.regex,data:data79};if(vErrors === null){vErrors = [err127];}else {vErrors.push(err127);}errors++;}}if(data71.numbers !== undefined){let data80 = data71.numbers;if(Array.isArray(data80)){const len9 = data80.length;for(let i9=0; i9<len9; i9++){let data81 = data80[i9];if(!((typeof data81 == "number") && (isFinite(data81)))){const err128 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/dialogue/" + i7+"/sees/numbers/" + i9,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/dialogue/items/properties/sees/properties/numbers/items/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.numbers.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.numbers.items,data:data81};if(vErrors === null){vErrors = [err128];}else {vErrors.push(err128);}errors++;}}}else {const err129 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/dialogue/" + i7+"/sees/numbers",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/dialogue/items/properties/sees/properties/numbers/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.numbers.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.numbers,data:data80};if(vErrors === null){vErrors = [err129];}else {vErrors.push(err129);}errors++;}}if(data71.trim !== undefined){let data82 = data71.trim;if(typeof data82 !== "boolean"){const err130 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/dialogue/" + i7+"/sees/trim",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/dialogue/items/properties/sees/properties/trim/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.trim.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.sees.properties.trim,data:data82};if(vErrors === null){vErrors = [err130];}else {vErrors.push(err130);}errors++;}}}}if(data70.types !== undefined){let data83 = data70.types;if(((typeof data83 !== "string") && (!((typeof data83 == "number") && (isFinite(data83))))) && (typeof data83 !== "boolean")){const err131 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/dialogue/" + i7+"/types",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/dialogue/items/properties/types/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.types.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.types.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.types,data:data83};if(vErrors === null){vErrors = [err131];}else {vErrors.push(err131);}errors++;}}if(data70.presses !== undefined){let data84 = data70.presses;if(!(data84 === "ctrl-d")){const err132 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/dialogue/" + i7+"/presses",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/dialogue/items/properties/presses/enum",keyword:"enum",params:{allowedValues: schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.presses.enum},schema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.presses.enum,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.presses,data:data84};if(vErrors === null){vErrors = [err132];}else {vErrors.push(err132);}errors++;}}if(data70.waits !== undefined){let data85 = data70.waits;if(typeof data85 !== "boolean"){const err133 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/dialogue/" + i7+"/waits",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/dialogue/items/properties/waits/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.waits.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.properties.waits,data:data85};if(vErrors === null){vErrors = [err133];}else {vErrors.push(err133);}errors++;}}}else {const err134 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/dialogue/" + i7,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/dialogue/items/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.items,data:data70};if(vErrors === null){vErrors = [err134];}else {vErrors.push(err134);}errors++;}}}else {const err135 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/dialogue",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/dialogue/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.dialogue,data:data69};if(vErrors === null){vErrors = [err135];}else {vErrors.push(err135);}errors++;}}if(data46.asserts !== undefined){let data86 = data46.asserts;if(((typeof data86 !== "string") && (!((typeof data86 == "number") && (isFinite(data86))))) && (typeof data86 !== "boolean")){const err136 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/asserts",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/asserts/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.asserts.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.asserts.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.asserts,data:data86};if(vErrors === null){vErrors = [err136];}else {vErrors.push(err136);}errors++;}if(typeof data86 === "string"){if(!pattern4.test(data86)){const err137 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/asserts",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/asserts/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.asserts,data:data86};if(vErrors === null){vErrors = [err137];}else {vErrors.push(err137);}errors++;}}}if(data46.doctest !== undefined){let data87 = data46.doctest;if((!(data87 && typeof data87 == "object" && !Array.isArray(data87))) && (typeof data87 !== "string")){const err138 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/doctest",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/doctest/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.doctest.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.doctest.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.doctest,data:data87};if(vErrors === null){vErrors = [err138];}else {vErrors.push(err138);}errors++;}if(data87 && typeof data87 == "object" && !Array.isArray(data87)){for(const key16 in data87){if(!((key16 === "in") || (key16 === "at-least"))){const err139 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/doctest",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/doctest/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key16},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.doctest,data:data87};if(vErrors === null){vErrors = [err139];}else {vErrors.push(err139);}errors++;}}if(data87.in !== undefined){let data88 = data87.in;if(((typeof data88 !== "string") && (!((typeof data88 == "number") && (isFinite(data88))))) && (typeof data88 !== "boolean")){const err140 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/doctest/in",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/doctest/properties/in/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.doctest.properties.in.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.doctest.properties.in.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.doctest.properties.in,data:data88};if(vErrors === null){vErrors = [err140];}else {vErrors.push(err140);}errors++;}if(typeof data88 === "string"){if(!pattern4.test(data88)){const err141 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/doctest/in",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/doctest/properties/in/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.doctest.properties.in,data:data88};if(vErrors === null){vErrors = [err141];}else {vErrors.push(err141);}errors++;}}}if(data87["at-least"] !== undefined){let data89 = data87["at-least"];if(!(((typeof data89 == "number") && (!(data89 % 1) && !isNaN(data89))) && (isFinite(data89)))){const err142 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/doctest/at-least",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/doctest/properties/at-least/type",keyword:"type",params:{type: "integer"},schema:schema31.properties.tasks.items.properties.checks.items.properties.doctest.properties["at-least"].type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.doctest.properties["at-least"],data:data89};if(vErrors === null){vErrors = [err142];}else {vErrors.push(err142);}errors++;}if((typeof data89 == "number") && (isFinite(data89))){if(data89 < 1 || isNaN(data89)){const err143 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/doctest/at-least",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/doctest/properties/at-least/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.doctest.properties["at-least"],data:data89};if(vErrors === null){vErrors = [err143];}else {vErrors.push(err143);}errors++;}}}}}if(data46.manual !== undefined){let data90 = data46.manual;if((!(data90 && typeof data90 == "object" && !Array.isArray(data90))) && (data90 !== null)){const err144 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/manual",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/manual/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.manual.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.manual.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.manual,data:data90};if(vErrors === null){vErrors = [err144];}else {vErrors.push(err144);}errors++;}if(data90 && typeof data90 == "object" && !Array.isArray(data90)){for(const key17 in data90){if(!(((key17 === "cell") || (key17 === "file")) || (key17 === "guide"))){const err145 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/manual",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/manual/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key17},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.manual,data:data90};if(vErrors === null){vErrors = [err145];}else {vErrors.push(err145);}errors++;}}if(data90.cell !== undefined){let data91 = data90.cell;if(((typeof data91 !== "string") && (!((typeof data91 == "number") && (isFinite(data91))))) && (typeof data91 !== "boolean")){const err146 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/manual/cell",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/manual/properties/cell/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.manual.properties.cell.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.manual.properties.cell.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.manual.properties.cell,data:data91};if(vErrors === null){vErrors = [err146];}else {vErrors.push(err146);}errors++;}if(typeof data91 === "string"){if(!pattern4.test(data91)){const err147 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/manual/cell",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/manual/properties/cell/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.manual.properties.cell,data:data91};if(vErrors === null){vErrors = [err147];}else {vErrors.push(err147);}errors++;}}}if(data90.file !== undefined){let data92 = data90.file;if(((typeof data92 !== "string") && (!((typeof data92 == "number") && (isFinite(data92))))) && (typeof data92 !== "boolean")){const err148 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/manual/file",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/manual/properties/file/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.manual.properties.file.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.manual.properties.file.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.manual.properties.file,data:data92};if(vErrors === null){vErrors = [err148];}else {vErrors.push(err148);}errors++;}if(typeof data92 === "string"){if(!pattern4.test(data92)){const err149 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/manual/file",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/manual/properties/file/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.manual.properties.file,data:data92};if(vErrors === null){vErrors = [err149];}else {vErrors.push(err149);}errors++;}}}if(data90.guide !== undefined){let data93 = data90.guide;if(((typeof data93 !== "string") && (!((typeof data93 == "number") && (isFinite(data93))))) && (typeof data93 !== "boolean")){const err150 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/manual/guide",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/manual/properties/guide/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.manual.properties.guide.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.manual.properties.guide.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.manual.properties.guide,data:data93};if(vErrors === null){vErrors = [err150];}else {vErrors.push(err150);}errors++;}if(typeof data93 === "string"){if(!pattern4.test(data93)){const err151 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/manual/guide",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/manual/properties/guide/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.manual.properties.guide,data:data93};if(vErrors === null){vErrors = [err151];}else {vErrors.push(err151);}errors++;}}}}}if(data46.source !== undefined){let data94 = data46.source;if(data94 && typeof data94 == "object" && !Array.isArray(data94)){for(const key18 in data94){if(!(((key18 === "in") || (key18 === "require")) || (key18 === "forbid"))){const err152 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key18},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source,data:data94};if(vErrors === null){vErrors = [err152];}else {vErrors.push(err152);}errors++;}}if(data94.in !== undefined){let data95 = data94.in;if(((typeof data95 !== "string") && (!((typeof data95 == "number") && (isFinite(data95))))) && (typeof data95 !== "boolean")){const err153 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source/in",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/properties/in/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.source.properties.in.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.in.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.in,data:data95};if(vErrors === null){vErrors = [err153];}else {vErrors.push(err153);}errors++;}if(typeof data95 === "string"){if(!pattern4.test(data95)){const err154 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source/in",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/properties/in/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.in,data:data95};if(vErrors === null){vErrors = [err154];}else {vErrors.push(err154);}errors++;}}}if(data94.require !== undefined){let data96 = data94.require;if(Array.isArray(data96)){if(data96.length < 0){const err155 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source/require",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/properties/require/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.require,data:data96};if(vErrors === null){vErrors = [err155];}else {vErrors.push(err155);}errors++;}const len10 = data96.length;for(let i10=0; i10<len10; i10++){let data97 = data96[i10];if(((typeof data97 !== "string") && (!((typeof data97 == "number") && (isFinite(data97))))) && (typeof data97 !== "boolean")){const err156 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source/require/" + i10,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/properties/require/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.source.properties.require.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.require.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.require.items,data:data97};if(vErrors === null){vErrors = [err156];}else {vErrors.push(err156);}errors++;}}}else {const err157 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source/require",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/properties/require/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.require.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.require,data:data96};if(vErrors === null){vErrors = [err157];}else {vErrors.push(err157);}errors++;}}if(data94.forbid !== undefined){let data98 = data94.forbid;if(Array.isArray(data98)){if(data98.length < 0){const err158 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source/forbid",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/properties/forbid/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.forbid,data:data98};if(vErrors === null){vErrors = [err158];}else {vErrors.push(err158);}errors++;}const len11 = data98.length;for(let i11=0; i11<len11; i11++){let data99 = data98[i11];if(((typeof data99 !== "string") && (!((typeof data99 == "number") && (isFinite(data99))))) && (typeof data99 !== "boolean")){const err159 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source/forbid/" + i11,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/properties/forbid/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.source.properties.forbid.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.forbid.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.forbid.items,data:data99};if(vErrors === null){vErrors = [err159];}else {vErrors.push(err159);}errors++;}}}else {const err160 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source/forbid",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/properties/forbid/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.forbid.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.forbid,data:data98};if(vErrors === null){vErrors = [err160];}else {vErrors.push(err160);}errors++;}}}else {const err161 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.source.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source,data:data94};if(vErrors === null){vErrors = [err161];}else {vErrors.push(err161);}errors++;}}if(data46.pytest !== undefined){let data100 = data46.pytest;if((!(data100 && typeof data100 == "object" && !Array.isArray(data100))) && (typeof data100 !== "string")){const err162 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.pytest.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest,data:data100};if(vErrors === null){vErrors = [err162];}else {vErrors.push(err162);}errors++;}if(data100 && typeof data100 == "object" && !Array.isArray(data100)){if(data100.path === undefined){const err163 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/required",keyword:"required",params:{missingProperty: "path"},schema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.required,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest,data:data100};if(vErrors === null){vErrors = [err163];}else {vErrors.push(err163);}errors++;}for(const key19 in data100){if(!((((key19 === "path") || (key19 === "args")) || (key19 === "partial")) || (key19 === "against"))){const err164 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key19},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest,data:data100};if(vErrors === null){vErrors = [err164];}else {vErrors.push(err164);}errors++;}}if(data100.path !== undefined){let data101 = data100.path;if(((typeof data101 !== "string") && (!((typeof data101 == "number") && (isFinite(data101))))) && (typeof data101 !== "boolean")){const err165 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/path",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/path/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.path.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.path.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.path,data:data101};if(vErrors === null){vErrors = [err165];}else {vErrors.push(err165);}errors++;}if(typeof data101 === "string"){if(!pattern4.test(data101)){const err166 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/path",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/path/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.path,data:data101};if(vErrors === null){vErrors = [err166];}else {vErrors.push(err166);}errors++;}}}if(data100.args !== undefined){let data102 = data100.args;if(Array.isArray(data102)){if(data102.length < 0){const err167 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/args",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/args/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.args,data:data102};if(vErrors === null){vErrors = [err167];}else {vErrors.push(err167);}errors++;}const len12 = data102.length;for(let i12=0; i12<len12; i12++){let data103 = data102[i12];if(((typeof data103 !== "string") && (!((typeof data103 == "number") && (isFinite(data103))))) && (typeof data103 !== "boolean")){const err168 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/args/" + i12,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/args/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.args.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.args.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.args.items,data:data103};if(vErrors === null){vErrors = [err168];}else {vErrors.push(err168);}errors++;}}}else {const err169 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/args",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/args/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.args.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.args,data:data102};if(vErrors === null){vErrors = [err169];}else {vErrors.push(err169);}errors++;}}if(data100.partial !== undefined){let data104 = data100.partial;if(typeof data104 !== "boolean"){const err170 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/partial",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/partial/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.partial.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.partial,data:data104};if(vErrors === null){vErrors = [err170];}else {vErrors.push(err170);}errors++;}}if(data100.against !== undefined){let data105 = data100.against;if(data105 && typeof data105 == "object" && !Array.isArray(data105)){for(const key20 in data105){if(!((key20 === "right") || (key20 === "wrong"))){const err171 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/against",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/against/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key20},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.against,data:data105};if(vErrors === null){vErrors = [err171];}else {vErrors.push(err171);}errors++;}}if(data105.right !== undefined){let data106 = data105.right;if(Array.isArray(data106)){if(data106.length < 0){const err172 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/against/right",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/against/properties/right/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.against.properties.right,data:data106};if(vErrors === null){vErrors = [err172];}else {vErrors.push(err172);}errors++;}const len13 = data106.length;for(let i13=0; i13<len13; i13++){let data107 = data106[i13];if(((typeof data107 !== "string") && (!((typeof data107 == "number") && (isFinite(data107))))) && (typeof data107 !== "boolean")){const err173 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/against/right/" + i13,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/against/properties/right/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.against.properties.right.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.against.properties.right.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.against.properties.right.items,data:data107};if(vErrors === null){vErrors = [err173];}else {vErrors.push(err173);}errors++;}}}else {const err174 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/against/right",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/against/properties/right/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.against.properties.right.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.against.properties.right,data:data106};if(vErrors === null){vErrors = [err174];}else {vErrors.push(err174);}errors++;}}if(data105.wrong !== undefined){let data108 = data105.wrong;if(Array.isArray(data108)){if(data108.length < 0){const err175 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/against/wrong",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/against/properties/wrong/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.against.properties.wrong,data:data108};if(vErrors === null){vErrors = [err175];}else {vErrors.push(err175);}errors++;}const len14 = data108.length;for(let i14=0; i14<len14; i14++){let data109 = data108[i14];if(((typeof data109 !== "string") && (!((typeof data109 == "number") && (isFinite(data109))))) && (typeof data109 !== "boolean")){const err176 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/against/wrong/" + i14,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/against/properties/wrong/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.against.properties.wrong.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.against.properties.wrong.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.against.properties.wrong.items,data:data109};if(vErrors === null){vErrors = [err176];}else {vErrors.push(err176);}errors++;}}}else {const err177 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/against/wrong",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/against/properties/wrong/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.against.properties.wrong.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.against.properties.wrong,data:data108};if(vErrors === null){vErrors = [err177];}else {vErrors.push(err177);}errors++;}}}else {const err178 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/against",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/against/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.against.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.against,data:data105};if(vErrors === null){vErrors = [err178];}else {vErrors.push(err178);}errors++;}}}}if(data46.command !== undefined){let data110 = data46.command;if(((typeof data110 !== "string") && (!((typeof data110 == "number") && (isFinite(data110))))) && (typeof data110 !== "boolean")){const err179 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/command",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/command/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.command.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.command.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.command,data:data110};if(vErrors === null){vErrors = [err179];}else {vErrors.push(err179);}errors++;}if(typeof data110 === "string"){if(!pattern4.test(data110)){const err180 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/command",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/command/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.command,data:data110};if(vErrors === null){vErrors = [err180];}else {vErrors.push(err180);}errors++;}}}if(data46.setup !== undefined){let data111 = data46.setup;if(((typeof data111 !== "string") && (!((typeof data111 == "number") && (isFinite(data111))))) && (typeof data111 !== "boolean")){const err181 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/setup",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/setup/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.setup.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.setup.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.setup,data:data111};if(vErrors === null){vErrors = [err181];}else {vErrors.push(err181);}errors++;}}if(data46.stdin !== undefined){let data112 = data46.stdin;if(((typeof data112 !== "string") && (!((typeof data112 == "number") && (isFinite(data112))))) && (typeof data112 !== "boolean")){const err182 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/stdin",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/stdin/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.stdin.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.stdin.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.stdin,data:data112};if(vErrors === null){vErrors = [err182];}else {vErrors.push(err182);}errors++;}}if(data46.after !== undefined){let data113 = data46.after;if(((typeof data113 !== "string") && (!((typeof data113 == "number") && (isFinite(data113))))) && (typeof data113 !== "boolean")){const err183 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/after",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/after/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.after.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.after.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.after,data:data113};if(vErrors === null){vErrors = [err183];}else {vErrors.push(err183);}errors++;}if(typeof data113 === "string"){if(!pattern4.test(data113)){const err184 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/after",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/after/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.after,data:data113};if(vErrors === null){vErrors = [err184];}else {vErrors.push(err184);}errors++;}}}if(data46.before !== undefined){let data114 = data46.before;if(((typeof data114 !== "string") && (!((typeof data114 == "number") && (isFinite(data114))))) && (typeof data114 !== "boolean")){const err185 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/before",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/before/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.before.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.before.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.before,data:data114};if(vErrors === null){vErrors = [err185];}else {vErrors.push(err185);}errors++;}if(typeof data114 === "string"){if(!pattern4.test(data114)){const err186 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/before",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/before/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.before,data:data114};if(vErrors === null){vErrors = [err186];}else {vErrors.push(err186);}errors++;}}}if(data46.expect !== undefined){let data115 = data46.expect;if(data115 && typeof data115 == "object" && !Array.isArray(data115)){for(const key21 in data115){if(!(func1.call(schema31.properties.tasks.items.properties.checks.items.properties.expect.properties, key21))){const err187 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key21},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect,data:data115};if(vErrors === null){vErrors = [err187];}else {vErrors.push(err187);}errors++;}}if(data115.tolerance !== undefined){let data116 = data115.tolerance;if((!(data116 && typeof data116 == "object" && !Array.isArray(data116))) && (!((typeof data116 == "number") && (isFinite(data116))))){const err188 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/tolerance/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance,data:data116};if(vErrors === null){vErrors = [err188];}else {vErrors.push(err188);}errors++;}if((typeof data116 == "number") && (isFinite(data116))){if(data116 < 0 || isNaN(data116)){const err189 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/tolerance/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance,data:data116};if(vErrors === null){vErrors = [err189];}else {vErrors.push(err189);}errors++;}}if(data116 && typeof data116 == "object" && !Array.isArray(data116)){for(const key22 in data116){if(!((key22 === "relative") || (key22 === "absolute"))){const err190 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/tolerance/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key22},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance,data:data116};if(vErrors === null){vErrors = [err190];}else {vErrors.push(err190);}errors++;}}if(data116.relative !== undefined){let data117 = data116.relative;if((typeof data117 == "number") && (isFinite(data117))){if(data117 < 0 || isNaN(data117)){const err191 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/tolerance/properties/relative/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance.properties.relative,data:data117};if(vErrors === null){vErrors = [err191];}else {vErrors.push(err191);}errors++;}}else {const err192 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/tolerance/properties/relative/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance.properties.relative.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance.properties.relative,data:data117};if(vErrors === null){vErrors = [err192];}else {vErrors.push(err192);}errors++;}}if(data116.absolute !== undefined){let data118 = data116.absolute;if((typeof data118 == "number") && (isFinite(data118))){if(data118 < 0 || isNaN(data118)){const err193 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/tolerance/properties/absolute/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance.properties.absolute,data:data118};if(vErrors === null){vErrors = [err193];}else {vErrors.push(err193);}errors++;}}else {const err194 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/tolerance/properties/absolute/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance.properties.absolute.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance.properties.absolute,data:data118};if(vErrors === null){vErrors = [err194];}else {vErrors.push(err194);}errors++;}}}}if(data115.unordered !== undefined){let data119 = data115.unordered;if(typeof data119 !== "boolean"){const err195 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/unordered",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/unordered/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.unordered.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.unordered,data:data119};if(vErrors === null){vErrors = [err195];}else {vErrors.push(err195);}errors++;}}if(data115.schema !== undefined){let data120 = data115.schema;if((!(data120 && typeof data120 == "object" && !Array.isArray(data120))) && (typeof data120 !== "string")){const err196 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/schema",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/schema/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.schema.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.schema.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.schema,data:data120};if(vErrors === null){vErrors = [err196];}else {vErrors.push(err196);}errors++;}}if(data115.contains !== undefined){let data121 = data115.contains;if((((!(Array.isArray(data121))) && (typeof data121 !== "string")) && (!((typeof data121 == "number") && (isFinite(data121))))) && (typeof data121 !== "boolean")){const err197 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/contains/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.contains.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.contains.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.contains,data:data121};if(vErrors === null){vErrors = [err197];}else {vErrors.push(err197);}errors++;}if(Array.isArray(data121)){if(data121.length < 1){const err198 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/contains/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.contains,data:data121};if(vErrors === null){vErrors = [err198];}else {vErrors.push(err198);}errors++;}const len15 = data121.length;for(let i15=0; i15<len15; i15++){let data122 = data121[i15];if(((typeof data122 !== "string") && (!((typeof data122 == "number") && (isFinite(data122))))) && (typeof data122 !== "boolean")){const err199 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/contains/" + i15,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/contains/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.contains.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.contains.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.contains.items,data:data122};if(vErrors === null){vErrors = [err199];}else {vErrors.push(err199);}errors++;}}}}if(data115.regex !== undefined){let data123 = data115.regex;if(((typeof data123 !== "string") && (!((typeof data123 == "number") && (isFinite(data123))))) && (typeof data123 !== "boolean")){const err200 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/regex",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/regex/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.regex.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.regex.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.regex,data:data123};if(vErrors === null){vErrors = [err200];}else {vErrors.push(err200);}errors++;}}if(data115.numbers !== undefined){let data124 = data115.numbers;if(Array.isArray(data124)){const len16 = data124.length;for(let i16=0; i16<len16; i16++){let data125 = data124[i16];if(!((typeof data125 == "number") && (isFinite(data125)))){const err201 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/numbers/" + i16,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/numbers/items/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.numbers.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.numbers.items,data:data125};if(vErrors === null){vErrors = [err201];}else {vErrors.push(err201);}errors++;}}}else {const err202 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/numbers",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/numbers/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.numbers.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.numbers,data:data124};if(vErrors === null){vErrors = [err202];}else {vErrors.push(err202);}errors++;}}if(data115.type !== undefined){let data126 = data115.type;if(((typeof data126 !== "string") && (!((typeof data126 == "number") && (isFinite(data126))))) && (typeof data126 !== "boolean")){const err203 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/type",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/type/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.type.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.type.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.type,data:data126};if(vErrors === null){vErrors = [err203];}else {vErrors.push(err203);}errors++;}if(typeof data126 === "string"){if(!pattern4.test(data126)){const err204 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/type",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/type/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.type,data:data126};if(vErrors === null){vErrors = [err204];}else {vErrors.push(err204);}errors++;}}}if(data115.raises !== undefined){let data127 = data115.raises;if(((typeof data127 !== "string") && (!((typeof data127 == "number") && (isFinite(data127))))) && (typeof data127 !== "boolean")){const err205 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/raises",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/raises/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.raises.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.raises.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.raises,data:data127};if(vErrors === null){vErrors = [err205];}else {vErrors.push(err205);}errors++;}if(typeof data127 === "string"){if(!pattern4.test(data127)){const err206 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/raises",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/raises/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.raises,data:data127};if(vErrors === null){vErrors = [err206];}else {vErrors.push(err206);}errors++;}}}if(data115.message !== undefined){let data128 = data115.message;if((((!(data128 && typeof data128 == "object" && !Array.isArray(data128))) && (typeof data128 !== "string")) && (!((typeof data128 == "number") && (isFinite(data128))))) && (typeof data128 !== "boolean")){const err207 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/message",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/message/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message,data:data128};if(vErrors === null){vErrors = [err207];}else {vErrors.push(err207);}errors++;}if(data128 && typeof data128 == "object" && !Array.isArray(data128)){for(const key23 in data128){if(!((((((((key23 === "equals") || (key23 === "tolerance")) || (key23 === "unordered")) || (key23 === "schema")) || (key23 === "contains")) || (key23 === "regex")) || (key23 === "numbers")) || (key23 === "trim"))){const err208 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/message",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/message/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key23},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message,data:data128};if(vErrors === null){vErrors = [err208];}else {vErrors.push(err208);}errors++;}}if(data128.tolerance !== undefined){let data129 = data128.tolerance;if((!(data129 && typeof data129 == "object" && !Array.isArray(data129))) && (!((typeof data129 == "number") && (isFinite(data129))))){const err209 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/message/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/message/properties/tolerance/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.tolerance.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.tolerance.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.tolerance,data:data129};if(vErrors === null){vErrors = [err209];}else {vErrors.push(err209);}errors++;}if((typeof data129 == "number") && (isFinite(data129))){if(data129 < 0 || isNaN(data129)){const err210 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/message/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/message/properties/tolerance/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.tolerance,data:data129};if(vErrors === null){vErrors = [err210];}else {vErrors.push(err210);}errors++;}}if(data129 && typeof data129 == "object" && !Array.isArray(data129)){for(const key24 in data129){if(!((key24 === "relative") || (key24 === "absolute"))){const err211 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/message/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/message/properties/tolerance/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key24},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.tolerance,data:data129};if(vErrors === null){vErrors = [err211];}else {vErrors.push(err211);}errors++;}}if(data129.relative !== undefined){let data130 = data129.relative;if((typeof data130 == "number") && (isFinite(data130))){if(data130 < 0 || isNaN(data130)){const err212 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/message/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/message/properties/tolerance/properties/relative/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.tolerance.properties.relative,data:data130};if(vErrors === null){vErrors = [err212];}else {vErrors.push(err212);}errors++;}}else {const err213 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/message/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/message/properties/tolerance/properties/relative/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.tolerance.properties.relative.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.tolerance.properties.relative,data:data130};if(vErrors === null){vErrors = [err213];}else {vErrors.push(err213);}errors++;}}if(data129.absolute !== undefined){let data131 = data129.absolute;if((typeof data131 == "number") && (isFinite(data131))){if(data131 < 0 || isNaN(data131)){const err214 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/message/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/message/properties/tolerance/properties/absolute/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.tolerance.properties.absolute,data:data131};if(vErrors === null){vErrors = [err214];}else {vErrors.push(err214);}errors++;}}else {const err215 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/message/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/message/properties/tolerance/properties/absolute/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.tolerance.properties.absolute.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.tolerance.properties.absolute,data:data131};if(vErrors === null){vErrors = [err215];}else {vErrors.push(err215);}errors++;}}}}if(data128.unordered !== undefined){let data132 = data128.unordered;if(typeof data132 !== "boolean"){const err216 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/message/unordered",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/message/properties/unordered/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.unordered.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.unordered,data:data132};if(vErrors === null){vErrors = [err216];}else {vErrors.push(err216);}errors++;}}if(data128.schema !== undefined){let data133 = data128.schema;if((!(data133 && typeof data133 == "object" && !Array.isArray(data133))) && (typeof data133 !== "string")){const err217 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/message/schema",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/message/properties/schema/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.schema.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.schema.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.schema,data:data133};if(vErrors === null){vErrors = [err217];}else {vErrors.push(err217);}errors++;}}if(data128.contains !== undefined){let data134 = data128.contains;if((((!(Array.isArray(data134))) && (typeof data134 !== "string")) && (!((typeof data134 == "number") && (isFinite(data134))))) && (typeof data134 !== "boolean")){const err218 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/message/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/message/properties/contains/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.contains.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.contains.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.contains,data:data134};if(vErrors === null){vErrors = [err218];}else {vErrors.push(err218);}errors++;}if(Array.isArray(data134)){if(data134.length < 1){const err219 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/message/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/message/properties/contains/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.contains,data:data134};if(vErrors === null){vErrors = [err219];}else {vErrors.push(err219);}errors++;}const len17 = data134.length;for(let i17=0; i17<len17; i17++){let data135 = data134[i17];if(((typeof data135 !== "string") && (!((typeof data135 == "number") && (isFinite(data135))))) && (typeof data135 !== "boolean")){const err220 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/message/contains/" + i17,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/message/properties/contains/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.contains.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.contains.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.contains.items,data:data135};if(vErrors === null){vErrors = [err220];}else {vErrors.push(err220);}errors++;}}}}if(data128.regex !== undefined){let data136 = data128.regex;if(((typeof data136 !== "string") && (!((typeof data136 == "number") && (isFinite(data136))))) && (typeof data136 !== "boolean")){const err221 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/message/regex",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/message/properties/regex/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.regex.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.regex.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.regex,data:data136};if(vErrors === null){vErrors = [err221];}else {vErrors.push(err221);}errors++;}}if(data128.numbers !== undefined){let data137 = data128.numbers;if(Array.isArray(data137)){const len18 = data137.length;for(let i18=0; i18<len18; i18++){let data138 = data137[i18];if(!((typeof data138 == "number") && (isFinite(data138)))){const err222 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/message/numbers/" + i18,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/message/properties/numbers/items/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.numbers.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.numbers.items,data:data138};if(vErrors === null){vErrors = [err222];}else {vErrors.push(err222);}errors++;}}}else {const err223 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/message/numbers",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/message/properties/numbers/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.numbers.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.numbers,data:data137};if(vErrors === null){vErrors = [err223];}else {vErrors.push(err223);}errors++;}}if(data128.trim !== undefined){let data139 = data128.trim;if(typeof data139 !== "boolean"){const err224 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/message/trim",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/message/properties/trim/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.trim.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.message.properties.trim,data:data139};if(vErrors === null){vErrors = [err224];}else {vErrors.push(err224);}errors++;}}}}if(data115.stdout !== undefined){let data140 = data115.stdout;if((((!(data140 && typeof data140 == "object" && !Array.isArray(data140))) && (typeof data140 !== "string")) && (!((typeof data140 == "number") && (isFinite(data140))))) && (typeof data140 !== "boolean")){const err225 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout,data:data140};if(vErrors === null){vErrors = [err225];}else {vErrors.push(err225);}errors++;}if(data140 && typeof data140 == "object" && !Array.isArray(data140)){for(const key25 in data140){if(!((((((((key25 === "equals") || (key25 === "tolerance")) || (key25 === "unordered")) || (key25 === "schema")) || (key25 === "contains")) || (key25 === "regex")) || (key25 === "numbers")) || (key25 === "trim"))){const err226 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key25},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout,data:data140};if(vErrors === null){vErrors = [err226];}else {vErrors.push(err226);}errors++;}}if(data140.tolerance !== undefined){let data141 = data140.tolerance;if((!(data141 && typeof data141 == "object" && !Array.isArray(data141))) && (!((typeof data141 == "number") && (isFinite(data141))))){const err227 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/tolerance/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance,data:data141};if(vErrors === null){vErrors = [err227];}else {vErrors.push(err227);}errors++;}if((typeof data141 == "number") && (isFinite(data141))){if(data141 < 0 || isNaN(data141)){const err228 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/tolerance/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance,data:data141};if(vErrors === null){vErrors = [err228];}else {vErrors.push(err228);}errors++;}}if(data141 && typeof data141 == "object" && !Array.isArray(data141)){for(const key26 in data141){if(!((key26 === "relative") || (key26 === "absolute"))){const err229 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/tolerance/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key26},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance,data:data141};if(vErrors === null){vErrors = [err229];}else {vErrors.push(err229);}errors++;}}if(data141.relative !== undefined){let data142 = data141.relative;if((typeof data142 == "number") && (isFinite(data142))){if(data142 < 0 || isNaN(data142)){const err230 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/tolerance/properties/relative/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance.properties.relative,data:data142};if(vErrors === null){vErrors = [err230];}else {vErrors.push(err230);}errors++;}}else {const err231 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/tolerance/properties/relative/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance.properties.relative.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance.properties.relative,data:data142};if(vErrors === null){vErrors = [err231];}else {vErrors.push(err231);}errors++;}}if(data141.absolute !== undefined){let data143 = data141.absolute;if((typeof data143 == "number") && (isFinite(data143))){if(data143 < 0 || isNaN(data143)){const err232 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/tolerance/properties/absolute/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance.properties.absolute,data:data143};if(vErrors === null){vErrors = [err232];}else {vErrors.push(err232);}errors++;}}else {const err233 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/tolerance/properties/absolute/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance.properties.absolute.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance.properties.absolute,data:data143};if(vErrors === null){vErrors = [err233];}else {vErrors.push(err233);}errors++;}}}}if(data140.unordered !== undefined){let data144 = data140.unordered;if(typeof data144 !== "boolean"){const err234 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/unordered",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/unordered/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.unordered.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.unordered,data:data144};if(vErrors === null){vErrors = [err234];}else {vErrors.push(err234);}errors++;}}if(data140.schema !== undefined){let data145 = data140.schema;if((!(data145 && typeof data145 == "object" && !Array.isArray(data145))) && (typeof data145 !== "string")){const err235 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/schema",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/schema/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.schema.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.schema.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.schema,data:data145};if(vErrors === null){vErrors = [err235];}else {vErrors.push(err235);}errors++;}}if(data140.contains !== undefined){let data146 = data140.contains;if((((!(Array.isArray(data146))) && (typeof data146 !== "string")) && (!((typeof data146 == "number") && (isFinite(data146))))) && (typeof data146 !== "boolean")){const err236 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/contains/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.contains.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.contains.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.contains,data:data146};if(vErrors === null){vErrors = [err236];}else {vErrors.push(err236);}errors++;}if(Array.isArray(data146)){if(data146.length < 1){const err237 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/contains/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.contains,data:data146};if(vErrors === null){vErrors = [err237];}else {vErrors.push(err237);}errors++;}const len19 = data146.length;for(let i19=0; i19<len19; i19++){let data147 = data146[i19];if(((typeof data147 !== "string") && (!((typeof data147 == "number") && (isFinite(data147))))) && (typeof data147 !== "boolean")){const err238 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/contains/" + i19,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/contains/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.contains.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.contains.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.contains.items,data:data147};if(vErrors === null){vErrors = [err238];}else {vErrors.push(err238);}errors++;}}}}if(data140.regex !== undefined){let data148 = data140.regex;if(((typeof data148 !== "string") && (!((typeof data148 == "number") && (isFinite(data148))))) && (typeof data148 !== "boolean")){const err239 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/regex",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/regex/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.regex.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.regex.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.regex,data:data148};if(vErrors === null){vErrors = [err239];}else {vErrors.push(err239);}errors++;}}if(data140.numbers !== undefined){let data149 = data140.numbers;if(Array.isArray(data149)){const len20 = data149.length;for(let i20=0; i20<len20; i20++){let data150 = data149[i20];if(!((typeof data150 == "number") && (isFinite(data150)))){const err240 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/numbers/" + i20,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/numbers/items/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.numbers.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.numbers.items,data:data150};if(vErrors === null){vErrors = [err240];}else {vErrors.push(err240);}errors++;}}}else {const err241 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/numbers",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/numbers/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.numbers.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.numbers,data:data149};if(vErrors === null){vErrors = [err241];}else {vErrors.push(err241);}errors++;}}if(data140.trim !== undefined){let data151 = data140.trim;if(typeof data151 !== "boolean"){const err242 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/trim",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/trim/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.trim.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.trim,data:data151};if(vErrors === null){vErrors = [err242];}else {vErrors.push(err242);}errors++;}}}}if(data115.stderr !== undefined){let data152 = data115.stderr;if((((!(data152 && typeof data152 == "object" && !Array.isArray(data152))) && (typeof data152 !== "string")) && (!((typeof data152 == "number") && (isFinite(data152))))) && (typeof data152 !== "boolean")){const err243 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stderr",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stderr/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr,data:data152};if(vErrors === null){vErrors = [err243];}else {vErrors.push(err243);}errors++;}if(data152 && typeof data152 == "object" && !Array.isArray(data152)){for(const key27 in data152){if(!((((((((key27 === "equals") || (key27 === "tolerance")) || (key27 === "unordered")) || (key27 === "schema")) || (key27 === "contains")) || (key27 === "regex")) || (key27 === "numbers")) || (key27 === "trim"))){const err244 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stderr",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stderr/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key27},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr,data:data152};if(vErrors === null){vErrors = [err244];}else {vErrors.push(err244);}errors++;}}if(data152.tolerance !== undefined){let data153 = data152.tolerance;if((!(data153 && typeof data153 == "object" && !Array.isArray(data153))) && (!((typeof data153 == "number") && (isFinite(data153))))){const err245 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stderr/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stderr/properties/tolerance/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.tolerance.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.tolerance.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.tolerance,data:data153};if(vErrors === null){vErrors = [err245];}else {vErrors.push(err245);}errors++;}if((typeof data153 == "number") && (isFinite(data153))){if(data153 < 0 || isNaN(data153)){const err246 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stderr/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stderr/properties/tolerance/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.tolerance,data:data153};if(vErrors === null){vErrors = [err246];}else {vErrors.push(err246);}errors++;}}if(data153 && typeof data153 == "object" && !Array.isArray(data153)){for(const key28 in data153){if(!((key28 === "relative") || (key28 === "absolute"))){const err247 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stderr/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stderr/properties/tolerance/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key28},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.tolerance,data:data153};if(vErrors === null){vErrors = [err247];}else {vErrors.push(err247);}errors++;}}if(data153.relative !== undefined){let data154 = data153.relative;if((typeof data154 == "number") && (isFinite(data154))){if(data154 < 0 || isNaN(data154)){const err248 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stderr/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stderr/properties/tolerance/properties/relative/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.tolerance.properties.relative,data:data154};if(vErrors === null){vErrors = [err248];}else {vErrors.push(err248);}errors++;}}else {const err249 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stderr/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stderr/properties/tolerance/properties/relative/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.tolerance.properties.relative.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.tolerance.properties.relative,data:data154};if(vErrors === null){vErrors = [err249];}else {vErrors.push(err249);}errors++;}}if(data153.absolute !== undefined){let data155 = data153.absolute;if((typeof data155 == "number") && (isFinite(data155))){if(data155 < 0 || isNaN(data155)){const err250 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stderr/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stderr/properties/tolerance/properties/absolute/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.tolerance.properties.absolute,data:data155};if(vErrors === null){vErrors = [err250];}else {vErrors.push(err250);}errors++;}}else {const err251 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stderr/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stderr/properties/tolerance/properties/absolute/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.tolerance.properties.absolute.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.tolerance.properties.absolute,data:data155};if(vErrors === null){vErrors = [err251];}else {vErrors.push(err251);}errors++;}}}}if(data152.unordered !== undefined){let data156 = data152.unordered;if(typeof data156 !== "boolean"){const err252 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stderr/unordered",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stderr/properties/unordered/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.unordered.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.unordered,data:data156};if(vErrors === null){vErrors = [err252];}else {vErrors.push(err252);}errors++;}}if(data152.schema !== undefined){let data157 = data152.schema;if((!(data157 && typeof data157 == "object" && !Array.isArray(data157))) && (typeof data157 !== "string")){const err253 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stderr/schema",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stderr/properties/schema/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.schema.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.schema.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.schema,data:data157};if(vErrors === null){vErrors = [err253];}else {vErrors.push(err253);}errors++;}}if(data152.contains !== undefined){let data158 = data152.contains;if((((!(Array.isArray(data158))) && (typeof data158 !== "string")) && (!((typeof data158 == "number") && (isFinite(data158))))) && (typeof data158 !== "boolean")){const err254 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stderr/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stderr/properties/contains/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.contains.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.contains.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.contains,data:data158};if(vErrors === null){vErrors = [err254];}else {vErrors.push(err254);}errors++;}if(Array.isArray(data158)){if(data158.length < 1){const err255 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stderr/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stderr/properties/contains/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.contains,data:data158};if(vErrors === null){vErrors = [err255];}else {vErrors.push(err255);}errors++;}const len21 = data158.length;for(let i21=0; i21<len21; i21++){let data159 = data158[i21];if(((typeof data159 !== "string") && (!((typeof data159 == "number") && (isFinite(data159))))) && (typeof data159 !== "boolean")){const err256 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stderr/contains/" + i21,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stderr/properties/contains/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.contains.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.contains.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.contains.items,data:data159};if(vErrors === null){vErrors = [err256];}else {vErrors.push(err256);}errors++;}}}}if(data152.regex !== undefined){let data160 = data152.regex;if(((typeof data160 !== "string") && (!((typeof data160 == "number") && (isFinite(data160))))) && (typeof data160 !== "boolean")){const err257 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stderr/regex",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stderr/properties/regex/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.regex.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.regex.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.regex,data:data160};if(vErrors === null){vErrors = [err257];}else {vErrors.push(err257);}errors++;}}if(data152.numbers !== undefined){let data161 = data152.numbers;if(Array.isArray(data161)){const len22 = data161.length;for(let i22=0; i22<len22; i22++){let data162 = data161[i22];if(!((typeof data162 == "number") && (isFinite(data162)))){const err258 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stderr/numbers/" + i22,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stderr/properties/numbers/items/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.numbers.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.numbers.items,data:data162};if(vErrors === null){vErrors = [err258];}else {vErrors.push(err258);}errors++;}}}else {const err259 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stderr/numbers",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stderr/properties/numbers/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.numbers.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.numbers,data:data161};if(vErrors === null){vErrors = [err259];}else {vErrors.push(err259);}errors++;}}if(data152.trim !== undefined){let data163 = data152.trim;if(typeof data163 !== "boolean"){const err260 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stderr/trim",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stderr/properties/trim/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.trim.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stderr.properties.trim,data:data163};if(vErrors === null){vErrors = [err260];}else {vErrors.push(err260);}errors++;}}}}if(data115.exit !== undefined){let data164 = data115.exit;if((!(((typeof data164 == "number") && (!(data164 % 1) && !isNaN(data164))) && (isFinite(data164)))) && (typeof data164 !== "string")){const err261 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/exit",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/exit/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.exit.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.exit.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.exit,data:data164};if(vErrors === null){vErrors = [err261];}else {vErrors.push(err261);}errors++;}if((typeof data164 == "number") && (isFinite(data164))){if(data164 > 255 || isNaN(data164)){const err262 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/exit",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/exit/maximum",keyword:"maximum",params:{comparison: "<=", limit: 255},schema:255,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.exit,data:data164};if(vErrors === null){vErrors = [err262];}else {vErrors.push(err262);}errors++;}if(data164 < 0 || isNaN(data164)){const err263 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/exit",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/exit/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.exit,data:data164};if(vErrors === null){vErrors = [err263];}else {vErrors.push(err263);}errors++;}}if(typeof data164 === "string"){if(!pattern30.test(data164)){const err264 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/exit",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/exit/pattern",keyword:"pattern",params:{pattern: "^nonzero$"},schema:"^nonzero$",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.exit,data:data164};if(vErrors === null){vErrors = [err264];}else {vErrors.push(err264);}errors++;}}}if(data115.files !== undefined){let data165 = data115.files;if(data165 && typeof data165 == "object" && !Array.isArray(data165)){if(Object.keys(data165).length < 1){const err265 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files,data:data165};if(vErrors === null){vErrors = [err265];}else {vErrors.push(err265);}errors++;}for(const key29 in data165){let data166 = data165[key29];if(data166 && typeof data166 == "object" && !Array.isArray(data166)){for(const key30 in data166){if(!(func1.call(schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties, key30))){const err266 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key29.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key30},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties,data:data166};if(vErrors === null){vErrors = [err266];}else {vErrors.push(err266);}errors++;}}if(data166.tolerance !== undefined){let data167 = data166.tolerance;if((!(data167 && typeof data167 == "object" && !Array.isArray(data167))) && (!((typeof data167 == "number") && (isFinite(data167))))){const err267 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key29.replace(/~/g, "~0").replace(/\//g, "~1")+"/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/tolerance/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance,data:data167};if(vErrors === null){vErrors = [err267];}else {vErrors.push(err267);}errors++;}if((typeof data167 == "number") && (isFinite(data167))){if(data167 < 0 || isNaN(data167)){const err268 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key29.replace(/~/g, "~0").replace(/\//g, "~1")+"/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/tolerance/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance,data:data167};if(vErrors === null){vErrors = [err268];}else {vErrors.push(err268);}errors++;}}if(data167 && typeof data167 == "object" && !Array.isArray(data167)){for(const key31 in data167){if(!((key31 === "relative") || (key31 === "absolute"))){const err269 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key29.replace(/~/g, "~0").replace(/\//g, "~1")+"/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/tolerance/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key31},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance,data:data167};if(vErrors === null){vErrors = [err269];}else {vErrors.push(err269);}errors++;}}if(data167.relative !== undefined){let data168 = data167.relative;if((typeof data168 == "number") && (isFinite(data168))){if(data168 < 0 || isNaN(data168)){const err270 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key29.replace(/~/g, "~0").replace(/\//g, "~1")+"/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/tolerance/properties/relative/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance.properties.relative,data:data168};if(vErrors === null){vErrors = [err270];}else {vErrors.push(err270);}errors++;}}else {const err271 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key29.replace(/~/g, "~0").replace(/\//g, "~1")+"/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/tolerance/properties/relative/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance.properties.relative.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance.properties.relative,data:data168};if(vErrors === null){vErrors = [err271];}else {vErrors.push(err271);}errors++;}}if(data167.absolute !== undefined){let data169 = data167.absolute;if((typeof data169 == "number") && (isFinite(data169))){if(data169 < 0 || isNaN(data169)){const err272 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key29.replace(/~/g, "~0").replace(/\//g, "~1")+"/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/tolerance/properties/absolute/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance.properties.absolute,data:data169};if(vErrors === null){vErrors = [err272];}else {vErrors.push(err272);}errors++;}}else {const err273 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key29.replace(/~/g, "~0").replace(/\//g, "~1")+"/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/tolerance/properties/absolute/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance.properties.absolute.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance.properties.absolute,data:data169};if(vErrors === null){vErrors = [err273];}else {vErrors.push(err273);}errors++;}}}}if(data166.unordered !== undefined){let data170 = data166.unordered;if(typeof data170 !== "boolean"){const err274 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key29.replace(/~/g, "~0").replace(/\//g, "~1")+"/unordered",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/unordered/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.unordered.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.unordered,data:data170};if(vErrors === null){vErrors = [err274];}else {vErrors.push(err274);}errors++;}}if(data166.schema !== undefined){let data171 = data166.schema;if((!(data171 && typeof data171 == "object" && !Array.isArray(data171))) && (typeof data171 !== "string")){const err275 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key29.replace(/~/g, "~0").replace(/\//g, "~1")+"/schema",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/schema/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.schema.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.schema.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.schema,data:data171};if(vErrors === null){vErrors = [err275];}else {vErrors.push(err275);}errors++;}}if(data166.contains !== undefined){let data172 = data166.contains;if((((!(Array.isArray(data172))) && (typeof data172 !== "string")) && (!((typeof data172 == "number") && (isFinite(data172))))) && (typeof data172 !== "boolean")){const err276 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key29.replace(/~/g, "~0").replace(/\//g, "~1")+"/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/contains/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.contains.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.contains.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.contains,data:data172};if(vErrors === null){vErrors = [err276];}else {vErrors.push(err276);}errors++;}if(Array.isArray(data172)){if(data172.length < 1){const err277 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key29.replace(/~/g, "~0").replace(/\//g, "~1")+"/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/contains/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.contains,data:data172};if(vErrors === null){vErrors = [err277];}else {vErrors.push(err277);}errors++;}const len23 = data172.length;for(let i23=0; i23<len23; i23++){let data173 = data172[i23];if(((typeof data173 !== "string") && (!((typeof data173 == "number") && (isFinite(data173))))) && (typeof data173 !== "boolean")){const err278 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key29.replace(/~/g, "~0").replace(/\//g, "~1")+"/contains/" + i23,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/contains/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.contains.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.contains.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.contains.items,data:data173};if(vErrors === null){vErrors = [err278];}else {vErrors.push(err278);}errors++;}}}}if(data166.regex !== undefined){let data174 = data166.regex;if(((typeof data174 !== "string") && (!((typeof data174 == "number") && (isFinite(data174))))) && (typeof data174 !== "boolean")){const err279 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key29.replace(/~/g, "~0").replace(/\//g, "~1")+"/regex",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/regex/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.regex.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.regex.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.regex,data:data174};if(vErrors === null){vErrors = [err279];}else {vErrors.push(err279);}errors++;}}if(data166.numbers !== undefined){let data175 = data166.numbers;if(Array.isArray(data175)){const len24 = data175.length;for(let i24=0; i24<len24; i24++){let data176 = data175[i24];if(!((typeof data176 == "number") && (isFinite(data176)))){const err280 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key29.replace(/~/g, "~0").replace(/\//g, "~1")+"/numbers/" + i24,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/numbers/items/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.numbers.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.numbers.items,data:data176};if(vErrors === null){vErrors = [err280];}else {vErrors.push(err280);}errors++;}}}else {const err281 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key29.replace(/~/g, "~0").replace(/\//g, "~1")+"/numbers",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/numbers/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.numbers.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.numbers,data:data175};if(vErrors === null){vErrors = [err281];}else {vErrors.push(err281);}errors++;}}if(data166.sheet !== undefined){let data177 = data166.sheet;if(((typeof data177 !== "string") && (!((typeof data177 == "number") && (isFinite(data177))))) && (typeof data177 !== "boolean")){const err282 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key29.replace(/~/g, "~0").replace(/\//g, "~1")+"/sheet",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/sheet/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.sheet.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.sheet.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.sheet,data:data177};if(vErrors === null){vErrors = [err282];}else {vErrors.push(err282);}errors++;}if(typeof data177 === "string"){if(!pattern4.test(data177)){const err283 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key29.replace(/~/g, "~0").replace(/\//g, "~1")+"/sheet",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/sheet/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.sheet,data:data177};if(vErrors === null){vErrors = [err283];}else {vErrors.push(err283);}errors++;}}}if(data166.header !== undefined){let data178 = data166.header;if(typeof data178 !== "boolean"){const err284 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key29.replace(/~/g, "~0").replace(/\//g, "~1")+"/header",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/header/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.header.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.header,data:data178};if(vErrors === null){vErrors = [err284];}else {vErrors.push(err284);}errors++;}}}else {const err285 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key29.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties,data:data166};if(vErrors === null){vErrors = [err285];}else {vErrors.push(err285);}errors++;}}}else {const err286 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files,data:data165};if(vErrors === null){vErrors = [err286];}else {vErrors.push(err286);}errors++;}}if(data115.plots !== undefined){let data179 = data115.plots;if(data179 && typeof data179 == "object" && !Array.isArray(data179)){for(const key32 in data179){if(!(((((((key32 === "equals") || (key32 === "tolerance")) || (key32 === "unordered")) || (key32 === "schema")) || (key32 === "contains")) || (key32 === "regex")) || (key32 === "numbers"))){const err287 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key32},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots,data:data179};if(vErrors === null){vErrors = [err287];}else {vErrors.push(err287);}errors++;}}if(data179.tolerance !== undefined){let data180 = data179.tolerance;if((!(data180 && typeof data180 == "object" && !Array.isArray(data180))) && (!((typeof data180 == "number") && (isFinite(data180))))){const err288 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/tolerance/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance,data:data180};if(vErrors === null){vErrors = [err288];}else {vErrors.push(err288);}errors++;}if((typeof data180 == "number") && (isFinite(data180))){if(data180 < 0 || isNaN(data180)){const err289 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/tolerance/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance,data:data180};if(vErrors === null){vErrors = [err289];}else {vErrors.push(err289);}errors++;}}if(data180 && typeof data180 == "object" && !Array.isArray(data180)){for(const key33 in data180){if(!((key33 === "relative") || (key33 === "absolute"))){const err290 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/tolerance/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key33},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance,data:data180};if(vErrors === null){vErrors = [err290];}else {vErrors.push(err290);}errors++;}}if(data180.relative !== undefined){let data181 = data180.relative;if((typeof data181 == "number") && (isFinite(data181))){if(data181 < 0 || isNaN(data181)){const err291 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/tolerance/properties/relative/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance.properties.relative,data:data181};if(vErrors === null){vErrors = [err291];}else {vErrors.push(err291);}errors++;}}else {const err292 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/tolerance/properties/relative/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance.properties.relative.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance.properties.relative,data:data181};if(vErrors === null){vErrors = [err292];}else {vErrors.push(err292);}errors++;}}if(data180.absolute !== undefined){let data182 = data180.absolute;if((typeof data182 == "number") && (isFinite(data182))){if(data182 < 0 || isNaN(data182)){const err293 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/tolerance/properties/absolute/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance.properties.absolute,data:data182};if(vErrors === null){vErrors = [err293];}else {vErrors.push(err293);}errors++;}}else {const err294 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/tolerance/properties/absolute/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance.properties.absolute.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance.properties.absolute,data:data182};if(vErrors === null){vErrors = [err294];}else {vErrors.push(err294);}errors++;}}}}if(data179.unordered !== undefined){let data183 = data179.unordered;if(typeof data183 !== "boolean"){const err295 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/unordered",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/unordered/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.unordered.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.unordered,data:data183};if(vErrors === null){vErrors = [err295];}else {vErrors.push(err295);}errors++;}}if(data179.schema !== undefined){let data184 = data179.schema;if((!(data184 && typeof data184 == "object" && !Array.isArray(data184))) && (typeof data184 !== "string")){const err296 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/schema",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/schema/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.schema.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.schema.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.schema,data:data184};if(vErrors === null){vErrors = [err296];}else {vErrors.push(err296);}errors++;}}if(data179.contains !== undefined){let data185 = data179.contains;if((((!(Array.isArray(data185))) && (typeof data185 !== "string")) && (!((typeof data185 == "number") && (isFinite(data185))))) && (typeof data185 !== "boolean")){const err297 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/contains/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.contains.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.contains.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.contains,data:data185};if(vErrors === null){vErrors = [err297];}else {vErrors.push(err297);}errors++;}if(Array.isArray(data185)){if(data185.length < 1){const err298 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/contains/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.contains,data:data185};if(vErrors === null){vErrors = [err298];}else {vErrors.push(err298);}errors++;}const len25 = data185.length;for(let i25=0; i25<len25; i25++){let data186 = data185[i25];if(((typeof data186 !== "string") && (!((typeof data186 == "number") && (isFinite(data186))))) && (typeof data186 !== "boolean")){const err299 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/contains/" + i25,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/contains/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.contains.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.contains.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.contains.items,data:data186};if(vErrors === null){vErrors = [err299];}else {vErrors.push(err299);}errors++;}}}}if(data179.regex !== undefined){let data187 = data179.regex;if(((typeof data187 !== "string") && (!((typeof data187 == "number") && (isFinite(data187))))) && (typeof data187 !== "boolean")){const err300 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/regex",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/regex/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.regex.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.regex.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.regex,data:data187};if(vErrors === null){vErrors = [err300];}else {vErrors.push(err300);}errors++;}}if(data179.numbers !== undefined){let data188 = data179.numbers;if(Array.isArray(data188)){const len26 = data188.length;for(let i26=0; i26<len26; i26++){let data189 = data188[i26];if(!((typeof data189 == "number") && (isFinite(data189)))){const err301 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/numbers/" + i26,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/numbers/items/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.numbers.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.numbers.items,data:data189};if(vErrors === null){vErrors = [err301];}else {vErrors.push(err301);}errors++;}}}else {const err302 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/numbers",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/numbers/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.numbers.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.numbers,data:data188};if(vErrors === null){vErrors = [err302];}else {vErrors.push(err302);}errors++;}}}else {const err303 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots,data:data179};if(vErrors === null){vErrors = [err303];}else {vErrors.push(err303);}errors++;}}}else {const err304 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect,data:data115};if(vErrors === null){vErrors = [err304];}else {vErrors.push(err304);}errors++;}}if(data46.profile !== undefined){let data190 = data46.profile;if(typeof data190 !== "boolean"){const err305 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/profile",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/profile/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.profile.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.profile,data:data190};if(vErrors === null){vErrors = [err305];}else {vErrors.push(err305);}errors++;}}if(data46.budget !== undefined){let data191 = data46.budget;if(data191 && typeof data191 == "object" && !Array.isArray(data191)){for(const key34 in data191){if(!((((key34 === "steps") || (key34 === "memory")) || (key34 === "speedup")) || (key34 === "growth"))){const err306 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key34},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget,data:data191};if(vErrors === null){vErrors = [err306];}else {vErrors.push(err306);}errors++;}}if(data191.steps !== undefined){let data192 = data191.steps;if(!(((typeof data192 == "number") && (!(data192 % 1) && !isNaN(data192))) && (isFinite(data192)))){const err307 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/steps",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/steps/type",keyword:"type",params:{type: "integer"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.steps.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.steps,data:data192};if(vErrors === null){vErrors = [err307];}else {vErrors.push(err307);}errors++;}if((typeof data192 == "number") && (isFinite(data192))){if(data192 < 1 || isNaN(data192)){const err308 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/steps",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/steps/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.steps,data:data192};if(vErrors === null){vErrors = [err308];}else {vErrors.push(err308);}errors++;}}}if(data191.memory !== undefined){let data193 = data191.memory;if((typeof data193 !== "string") && (!((typeof data193 == "number") && (isFinite(data193))))){const err309 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/memory",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/memory/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.memory.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.memory.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.memory,data:data193};if(vErrors === null){vErrors = [err309];}else {vErrors.push(err309);}errors++;}}if(data191.speedup !== undefined){let data194 = data191.speedup;if(data194 && typeof data194 == "object" && !Array.isArray(data194)){if(data194.over === undefined){const err310 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/speedup",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/speedup/required",keyword:"required",params:{missingProperty: "over"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.required,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup,data:data194};if(vErrors === null){vErrors = [err310];}else {vErrors.push(err310);}errors++;}if(data194["at-least"] === undefined){const err311 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/speedup",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/speedup/required",keyword:"required",params:{missingProperty: "at-least"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.required,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup,data:data194};if(vErrors === null){vErrors = [err311];}else {vErrors.push(err311);}errors++;}for(const key35 in data194){if(!((key35 === "over") || (key35 === "at-least"))){const err312 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/speedup",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/speedup/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key35},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup,data:data194};if(vErrors === null){vErrors = [err312];}else {vErrors.push(err312);}errors++;}}if(data194.over !== undefined){let data195 = data194.over;if(((typeof data195 !== "string") && (!((typeof data195 == "number") && (isFinite(data195))))) && (typeof data195 !== "boolean")){const err313 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/speedup/over",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/speedup/properties/over/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.properties.over.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.properties.over.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.properties.over,data:data195};if(vErrors === null){vErrors = [err313];}else {vErrors.push(err313);}errors++;}if(typeof data195 === "string"){if(!pattern4.test(data195)){const err314 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/speedup/over",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/speedup/properties/over/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.properties.over,data:data195};if(vErrors === null){vErrors = [err314];}else {vErrors.push(err314);}errors++;}}}if(data194["at-least"] !== undefined){let data196 = data194["at-least"];if((typeof data196 == "number") && (isFinite(data196))){if(data196 <= 0 || isNaN(data196)){const err315 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/speedup/at-least",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/speedup/properties/at-least/exclusiveMinimum",keyword:"exclusiveMinimum",params:{comparison: ">", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.properties["at-least"],data:data196};if(vErrors === null){vErrors = [err315];}else {vErrors.push(err315);}errors++;}}else {const err316 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/speedup/at-least",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/speedup/properties/at-least/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.properties["at-least"].type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.properties["at-least"],data:data196};if(vErrors === null){vErrors = [err316];}else {vErrors.push(err316);}errors++;}}}else {const err317 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/speedup",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/speedup/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup,data:data194};if(vErrors === null){vErrors = [err317];}else {vErrors.push(err317);}errors++;}}if(data191.growth !== undefined){let data197 = data191.growth;if(data197 && typeof data197 == "object" && !Array.isArray(data197)){if(data197.sizes === undefined){const err318 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/growth",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/growth/required",keyword:"required",params:{missingProperty: "sizes"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.required,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth,data:data197};if(vErrors === null){vErrors = [err318];}else {vErrors.push(err318);}errors++;}if(data197["at-most"] === undefined){const err319 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/growth",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/growth/required",keyword:"required",params:{missingProperty: "at-most"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.required,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth,data:data197};if(vErrors === null){vErrors = [err319];}else {vErrors.push(err319);}errors++;}for(const key36 in data197){if(!((key36 === "sizes") || (key36 === "at-most"))){const err320 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/growth",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/growth/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key36},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth,data:data197};if(vErrors === null){vErrors = [err320];}else {vErrors.push(err320);}errors++;}}if(data197.sizes !== undefined){let data198 = data197.sizes;if(Array.isArray(data198)){const len27 = data198.length;for(let i27=0; i27<len27; i27++){let data199 = data198[i27];if(!(((typeof data199 == "number") && (!(data199 % 1) && !isNaN(data199))) && (isFinite(data199)))){const err321 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/growth/sizes/" + i27,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/growth/properties/sizes/items/type",keyword:"type",params:{type: "integer"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.properties.sizes.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.properties.sizes.items,data:data199};if(vErrors === null){vErrors = [err321];}else {vErrors.push(err321);}errors++;}if((typeof data199 == "number") && (isFinite(data199))){if(data199 < 1 || isNaN(data199)){const err322 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/growth/sizes/" + i27,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/growth/properties/sizes/items/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.properties.sizes.items,data:data199};if(vErrors === null){vErrors = [err322];}else {vErrors.push(err322);}errors++;}}}}else {const err323 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/growth/sizes",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/growth/properties/sizes/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.properties.sizes.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.properties.sizes,data:data198};if(vErrors === null){vErrors = [err323];}else {vErrors.push(err323);}errors++;}}if(data197["at-most"] !== undefined){let data200 = data197["at-most"];if(!(((((((data200 === "1") || (data200 === 1)) || (data200 === "log n")) || (data200 === "n")) || (data200 === "n log n")) || (data200 === "n^2")) || (data200 === "n^3"))){const err324 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/growth/at-most",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/growth/properties/at-most/enum",keyword:"enum",params:{allowedValues: schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.properties["at-most"].enum},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.properties["at-most"].enum,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.properties["at-most"],data:data200};if(vErrors === null){vErrors = [err324];}else {vErrors.push(err324);}errors++;}}}else {const err325 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/growth",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/growth/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth,data:data197};if(vErrors === null){vErrors = [err325];}else {vErrors.push(err325);}errors++;}}}else {const err326 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget,data:data191};if(vErrors === null){vErrors = [err326];}else {vErrors.push(err326);}errors++;}}}else {const err327 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4,schemaPath:"#/properties/tasks/items/properties/checks/items/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items,data:data46};if(vErrors === null){vErrors = [err327];}else {vErrors.push(err327);}errors++;}}}else {const err328 = {instancePath:instancePath+"/tasks/" + i2+"/checks",schemaPath:"#/properties/tasks/items/properties/checks/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.type,parentSchema:schema31.properties.tasks.items.properties.checks,data:data45};if(vErrors === null){vErrors = [err328];}else {vErrors.push(err328);}errors++;}}}else {const err329 = {instancePath:instancePath+"/tasks/" + i2,schemaPath:"#/properties/tasks/items/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.type,parentSchema:schema31.properties.tasks.items,data:data27};if(vErrors === null){vErrors = [err329];}else {vErrors.push(err329);}errors++;}}}else {const err330 = {instancePath:instancePath+"/tasks",schemaPath:"#/properties/tasks/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.type,parentSchema:schema31.properties.tasks,data:data26};if(vErrors === null){vErrors = [err330];}else {vErrors.push(err330);}errors++;}}}else {const err331 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema31.type,parentSchema:schema31,data};if(vErrors === null){vErrors = [err331];}else {vErrors.push(err331);}errors++;}validate20.errors = vErrors;return errors === 0;}validate20.evaluated = {"props":true,"dynamicProps":false,"dynamicItems":false};

// EXTERNAL MODULE: ./.compiled/manifest/yaml/document.js + 2 modules
var yaml_document = __webpack_require__(7546);
// EXTERNAL MODULE: ./.compiled/base/near-miss.js
var near_miss = __webpack_require__(974);
;// CONCATENATED MODULE: ./.compiled/manifest/yaml/shape-errors.js




const typeNames = {
    string: "text",
    number: "a number",
    integer: "a whole number",
    boolean: "`true` or `false`",
    array: "a list",
    object: "a mapping of `key: value`",
};
/** What other graders call the same thing. */
const synonyms = new Map(Object.entries({
    tests: "checks",
    timeout: "time",
    input: "stdin",
    output: "stdout",
    expected: "expect",
    score: "points",
    weight: "points",
    value: "equals",
    returns: "equals",
    matches: "regex",
    pattern: "regex",
    rel: "relative",
    rtol: "relative",
    abs: "absolute",
    atol: "absolute",
    dependencies: "requirements",
    packages: "requirements",
    name: "title",
}));
/** The keys below `schema` under which `key` would be known, nearest first. */
function wayTo(key, schema, depth = 2) {
    const children = Object.entries(schema.properties ?? {});
    const parent = children.find(([, child]) => Object.hasOwn(child.properties ?? {}, key));
    if (parent)
        return [parent[0]];
    for (const [name, child] of depth > 1 ? children : []) {
        const way = wayTo(key, child, depth - 1);
        if (way)
            return [name, ...way];
    }
    return undefined;
}
function fixForKey(key, entry, schema) {
    const known = Object.keys(schema.properties ?? {});
    if (/^[\w-]+:\S/.test(key))
        return "Put a space after the colon.";
    const synonym = synonyms.get(key) ?? key;
    const way = wayTo(synonym, schema);
    const meant = known.includes(synonym) ? synonym : way ? undefined : (0,near_miss/* nearMiss */.b)(key, known);
    if (meant)
        return `Did you mean ${(0,manifest_errors/* quoted */.TL)(meant)}?`;
    if (way)
        return `Put it under ${(0,manifest_errors/* quoted */.TL)(way.join("."))}${synonym === key ? "" : `, as ${(0,manifest_errors/* quoted */.TL)(synonym)}`}.`;
    if (entry.isScalar && entry.text === "" && !/^[a-z-]+$/.test(key)) {
        return "Between `{` and `}` a comma ends a value: put a value with commas in quotes.";
    }
    return `Check its indentation, or use ${(0,manifest_errors/* oneOf */.yL)(known)}.`;
}
function wrongType(subject, entry, schema) {
    const types = [schema.type].flat();
    const wanted = types.filter((type) => type !== "null" && !(types.includes("string") && /^(num|bool)/.test(type)));
    const rule = `${subject} must be ${(0,prose/* listed */.KE)(wanted.map((type) => typeNames[type] ?? type), "or")}`;
    if (!entry.isScalar) {
        const found = "items" in entry.content ? "a list" : "a mapping";
        const fix = wanted.join() === "string"
            ? " Put it in quotes."
            : types.includes("array")
                ? " Start each item with `- `."
                : ` ${schema.description ?? ""}`.trimEnd();
        return `${rule}, but YAML reads it as ${found}.${fix}`;
    }
    if (entry.text === "")
        return `${rule}, but it is empty. Give it a value, or remove it.`;
    let fix = schema.description ?? "";
    if (types.includes("array") && schema.items?.type !== "object") {
        const items = entry.text.includes(",") ? entry.text : entry.text.split(/ +/).join(", ");
        fix = `Write ${(0,manifest_errors/* quoted */.TL)(`[${items}]`)}.`;
    }
    if (schema.properties)
        fix = `Its keys are ${(0,prose/* listed */.KE)(Object.keys(schema.properties).map(manifest_errors/* quoted */.TL))}.`;
    if (schema.properties?.equals)
        fix = `Did you mean ${(0,manifest_errors/* quoted */.TL)(`{ equals: ${entry.text} }`)}?`;
    const isText = typeof entry.json === "string";
    if (schema.properties?.relative && entry.text.endsWith("%"))
        fix = "For 1 %, write `{ relative: 0.01 }`.";
    if (isText && /^(-?[\d.]*\d|true|false)$/.test(entry.text))
        fix = "Remove the quotes.";
    return `${rule}, not ${isText ? "the text " : ""}${(0,manifest_errors/* quoted */.TL)(entry.text)}. ${fix}`.trim();
}
function explain({ keyword, params, parentSchema: schema = {} }, subject, entry) {
    switch (keyword) {
        case "type":
            return wrongType(subject, entry, schema);
        case "required": {
            const { description, const: only } = schema.properties[params.missingProperty];
            const fix = only ? `Add ${(0,manifest_errors/* quoted */.TL)(`${params.missingProperty}: ${only}`)}.` : `Add it. ${description}`;
            return `${subject} has no ${(0,manifest_errors/* quoted */.TL)(params.missingProperty)}. ${fix}`;
        }
        case "const":
            return `This release reads format ${params.allowedValue}, not ${(0,manifest_errors/* quoted */.TL)(entry.text)}. Write \`version: 1\`, or use a newer release.`;
        case "enum": {
            const allowed = [...new Set(params.allowedValues.map(String))];
            return `${subject} cannot be ${(0,manifest_errors/* quoted */.TL)(entry.text)}. ${(0,manifest_errors/* didYouMean */.au)(entry.text, allowed)}`;
        }
        case "minimum":
        case "maximum":
        case "exclusiveMinimum": {
            const bound = { minimum: "at least", maximum: "at most", exclusiveMinimum: "more than" }[keyword];
            return `${subject} must be ${bound} ${params.limit}, not ${(0,manifest_errors/* quoted */.TL)(entry.text)}.`;
        }
        default:
            if (keyword === "pattern" && entry.text.trim())
                return `${subject} cannot be ${(0,manifest_errors/* quoted */.TL)(entry.text)}. ${schema.description}`;
            return `${subject} is empty. Fill it in, or remove it.`;
    }
}
/** Notes each of a validator's errors as a sentence on its line. They need ajv's `verbose` fields. */
function explainShape(root, errors) {
    const mistyped = new Set(errors.filter((error) => error.keyword === "type").map((error) => error.instancePath));
    for (const error of errors) {
        if (error.keyword !== "type" && mistyped.has(error.instancePath))
            continue;
        let [entry, subject] = [root, "The manifest"];
        for (const step of (0,value/* pointerSteps */.$L)(error.instancePath)) {
            subject = "items" in entry.content ? `Item ${Number(step) + 1} of ${subject}` : (0,manifest_errors/* quoted */.TL)(step);
            entry = entry.child(step) ?? entry;
        }
        if (error.keyword === "additionalProperties") {
            const key = error.params.additionalProperty;
            const field = entry.child(key) ?? entry;
            field.refuse(`${(0,manifest_errors/* quoted */.TL)(key)} is not a key here. ${fixForKey(key, field, error.parentSchema ?? {})}`);
        }
        else if (!(error.keyword === "required" && isMisspelt(error, entry))) {
            entry.refuse(explain(error, subject, entry));
        }
    }
}
/** A misspelt key is one error, although it is also a missing one. */
function isMisspelt({ params }, entry) {
    const missing = params.missingProperty;
    return entry.fields.some(([key]) => synonyms.get(key) === missing || (0,near_miss/* nearMiss */.b)(key, [missing]));
}

;// CONCATENATED MODULE: ./.compiled/manifest/load.js

















/** Returns the checks that have the wrong shape. Anything else of the wrong shape ends the reading. */
function checkShape(root) {
    if (validate(root.json))
        return new Set();
    const errors = validate.errors ?? [];
    explainShape(root, errors);
    const checks = errors.map(({ instancePath }) => {
        const [, task = "", key, check = ""] = (0,value/* pointerSteps */.$L)(instancePath);
        return key === "checks" && check ? root.child("tasks")?.child(task)?.child(key)?.child(check) : undefined;
    });
    if (checks.includes(undefined))
        throw root.origin.errors.toError();
    return new Set(checks);
}
function readProtected(entry, folder) {
    const path = (0,paths/* readExistingPath */.p)(entry, folder, { mayBeFolder: true });
    if (path === ".")
        entry.refuse("Protecting the whole folder would replace the student's work. List data and tests only.");
    return path ? [path] : [];
}
function readOriginals(entry, folder, tasks) {
    const pairs = (entry?.fields ?? []).map(([written, field]) => {
        const file = (0,paths/* readPath */.G)(field, written) ?? written;
        if (!(0,manifest/* isNotebook */.Aj)(file) || !tasks.some((task) => task.file === file))
            field.refuse("No task has this notebook as its `file`. Correct the name, or remove it.");
        return [file, (0,paths/* readExistingPath */.p)(field, folder) ?? ""];
    });
    return Object.fromEntries(pairs);
}
/** A private file that is a link must be kept back under both of its names. */
function withLinkTargets(paths, folder) {
    const targets = paths
        .map((path) => (0,external_node_fs_.realpathSync)((0,external_node_path_.join)(folder, path)))
        .filter((path) => (0,base_paths/* isWithin */.UO)(folder, path));
    return [...new Set([...paths, ...targets.map((path) => (0,base_paths/* portablePath */.T9)(folder, path))])];
}
/** With `unrecorded`, each `{$recorded: true}` is left open, for the command that records them. */
async function readManifest(options, { unrecorded = false, mayBeStudents = false } = {}) {
    const path = (0,locate/* locateManifest */.Q)(options.folder, options.manifestPath);
    const folder = (0,external_node_path_.dirname)(path);
    const bytes = (0,yaml_document/* readLimited */.t)(path);
    if (options.manifestSha256)
        (0,pins/* requireManifestHash */.XX)(path, bytes, options.manifestSha256);
    const errors = new manifest_errors/* ManifestErrors */.hl();
    const root = (0,yaml_document/* readDocument */.u)(path, errors, bytes);
    // First, since a manifest for another release may well have keys that this one does not know.
    const release = root.get("checker");
    const before = errors.count;
    if (release?.isScalar)
        await (0,pins/* checkRelease */.me)(release);
    if (errors.count > before)
        throw errors.toError();
    const malformed = checkShape(root);
    const inherited = {
        limits: (0,units/* readLimits */.BU)(root.get("limits"), units/* defaultLimits */.MK),
        env: readEnv(root.get("env")),
        diagnosis: root.get("diagnosis")?.json ?? "line",
    };
    const { tasks, schemas, recorded } = readTasks(root.get("tasks"), inherited, malformed);
    const schemaFiles = schemas.length > 0
        ? await (await Promise.all(/* import() */[__webpack_require__.e(2815), __webpack_require__.e(33)]).then(__webpack_require__.bind(__webpack_require__, 33))).compileSchemas(schemas, folder)
        : [];
    const recordedFile = (0,recordings/* recordedName */.kq)(path);
    const answers = [(0,external_node_path_.basename)(path), recordedFile, ...schemaFiles].filter((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, name)));
    const manifest = {
        path,
        folder,
        sha256: (0,pins/* sha256Of */.Bj)(bytes),
        title: root.get("title")?.text.trim(),
        python: (0,python/* readPython */.Z)(root, folder),
        deadline: (0,units/* readDuration */.$7)(root.get("deadline")) ?? units/* DEFAULT_DEADLINE */.Du,
        seed: root.get("seed")?.json ?? 0,
        network: root.get("network")?.json ?? false,
        protected: root.get("protected")?.items.flatMap((entry) => readProtected(entry, folder)) ?? [],
        originals: readOriginals(root.get("originals"), folder, tasks),
        privateFiles: withLinkTargets(answers, folder),
        tasks,
    };
    if (!unrecorded) {
        const covered = (0,pins/* readChecksums */.FN)(root.get("checksums"), folder);
        (0,recordings/* fillRecorded */.MH)(recorded, manifest, { mayBeStudents });
        if (options.manifestSha256 && !covered.includes(recordedFile)) {
            recorded[0]?.entry.refuse(`\`manifest-sha256\` would not notice an edit of ${(0,manifest_errors/* quoted */.TL)(recordedFile)}. List that file and its SHA-256 under \`checksums\`, as \`exercise-checker release\` does.`);
        }
    }
    errors.throwIfAny();
    return { manifest, root, recorded };
}
/** Reads and validates an exercise's manifest. Throws a `UsageError` that lists every error. */
async function loadExercise(options) {
    return (await readManifest(options, { mayBeStudents: !options.manifestPath })).manifest;
}


/***/ }),

/***/ 7571:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ readPath),
/* harmony export */   p: () => (/* binding */ readExistingPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8551);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4124);




/** A path in the student's work, checked by name only, since the file need not exist. */
function readPath(entry, written = entry.text) {
    const path = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(written).replace(/(?<=.)\/$/, "");
    if (/^([a-z]:|~?[/\\]|\.\.(\/|$))/i.test(path)) {
        return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(written)} lies outside the exercise folder. Give a path inside it, starting from the manifest.`);
    }
    if (path.includes("\\")) {
        return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(written)} has a backslash. Write ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(written.replaceAll("\\", "/"))}.`);
    }
    if (!/\p{Cc}/u.test(path))
        return path;
    return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(JSON.stringify(written))} has a control character. Use forward slashes, on one line.`);
}
/** A path that must exist in the manifest's folder, and stay there when links are followed. */
function readExistingPath(entry, folder, { written = entry.text, mayBeFolder = false, fix = "Add it, or correct the path." } = {}) {
    const path = readPath(entry, written);
    if (path === undefined)
        return undefined;
    const full = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(full)) {
        const advice = (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .au)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(full), neighbours(folder, full), fix);
        return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(path)} does not exist in the manifest's folder. ${advice}`);
    }
    if (!(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(folder, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(full))) {
        return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(path)} is a link that leads outside the exercise folder. Put a copy there instead.`);
    }
    return mayBeFolder || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(full).isFile()
        ? path
        : entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(path)} is not a file. Name one.`);
}
function neighbours(folder, path) {
    try {
        return (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(folder, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path))) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)) : [];
    }
    catch {
        return [];
    }
}


/***/ }),

/***/ 7862:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ dataChanges),
/* harmony export */   U: () => (/* binding */ dataDigests)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8320);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8551);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4124);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7502);
/* harmony import */ var _settings_pins_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7069);
// The instructor's files that recorded values were computed from.







/** Larger files count by their size, so that no run waits for them. */
const LARGEST_READ = 2 ** 28;
function digestAt(path) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path) : undefined;
    if (!stats?.isFile())
        return undefined;
    if (stats.size > LARGEST_READ)
        return `${stats.size} bytes`;
    return (0,_settings_pins_js__WEBPACK_IMPORTED_MODULE_6__/* .sha256Of */ .Bj)((0,_settings_pins_js__WEBPACK_IMPORTED_MODULE_6__/* .withLineEnds */ .jB)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path), "\n")).slice(0, 24);
}
/** What the recorded checks can read from the manifest's folder, apart from tests and what checks write. */
function dataDigests(manifest, recorded) {
    const { folder, privateFiles } = manifest;
    const checks = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .checksIn */ .Jr)(manifest);
    const own = recorded.flatMap(({ check }) => check.hiddenFiles);
    const unread = [
        ...privateFiles,
        ...checks.flatMap((check) => [...Object.keys((0,_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .expectedFiles */ .qc)(check)), ...check.hiddenFiles]),
    ];
    const list = (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path)).isDirectory() ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .filesIn */ .nG)(folder, path) : [path];
    const isData = (file) => !(0,_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .isTestCode */ .MH)(file) && !unread.some((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtOrBelow */ .a5)(file, path));
    const files = [...manifest.protected.flatMap(list).filter(isData), ...own.flatMap(list)];
    const digests = files.sort().map((file) => [file.normalize(), digestAt((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file))]);
    return Object.fromEntries(digests.filter(([, digest]) => digest));
}
/** What differs, as clauses. */
function dataChanges(then, now, { ignoreAdded = false }) {
    const [before, after] = [new Map(Object.entries(then)), new Map(Object.entries(now))];
    return [...new Set([...before.keys(), ...after.keys()])].flatMap((file) => {
        if (!before.has(file))
            return ignoreAdded ? [] : `${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(file)} was added`;
        if (!after.has(file))
            return `${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(file)} was removed`;
        return before.get(file) === after.get(file) ? [] : `${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(file)} was changed`;
    });
}


/***/ }),

/***/ 4345:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C8: () => (/* binding */ callOf),
  p9: () => (/* binding */ callsOf),
  Li: () => (/* binding */ examplesOf),
  _F: () => (/* binding */ fieldOf),
  o_: () => (/* binding */ isExamples),
  _h: () => (/* binding */ withExamples)
});

// UNUSED EXPORTS: callsWithResults

// EXTERNAL MODULE: ./.compiled/base/value.js
var base_value = __webpack_require__(8702);
;// CONCATENATED MODULE: ./.compiled/manifest/recorded/rounding.js
// Generated floats find results that are zero but for rounding, such as the mean of 0.1, 0.2 and -0.3.
// Two right formulas then differ by far more than a relative tolerance allows.

/** The share of a usual result that counts as rounding. */
const NOISE = 1e-12;
const DEFAULT_RELATIVE = 1e-9;
function numbersIn(value) {
    if (typeof value === "number" || typeof value === "bigint")
        return [value];
    return Array.isArray(value) || (0,base_value/* isObject */.Gv)(value) ? Object.values(value).flatMap(numbersIn) : [];
}
/** The median of each result's smallest number, so that a large field does not make a small one free. */
function usualSize(results) {
    const sizes = results
        .map((numbers) => numbers.reduce((least, x) => Math.min(least, Math.abs(Number(x)) || least), Infinity))
        .filter(Number.isFinite)
        .sort((a, b) => a - b);
    return sizes[Math.floor(sizes.length / 2)] ?? 0;
}
/** The tolerance for each of one check's results. An `absolute` from the manifest always holds. */
function roundingTolerances(values, written) {
    const results = values.map(numbersIn);
    const isFraction = (x) => typeof x === "number" && Number.isFinite(x) && x % 1 !== 0;
    if (written?.absolute !== undefined || !results.some((numbers) => numbers.some(isFraction)))
        return values.map(() => written);
    const absolute = NOISE * usualSize(results);
    const relative = written?.relative ?? DEFAULT_RELATIVE;
    // The judge allows `NOISE` by default, and at an exact zero. Any tolerance makes large integers inexact.
    const needsIt = (x) => Math.max(Math.abs(Number(x)) * relative, x === 0 || !written ? NOISE : 0) < absolute;
    return results.map((numbers) => numbers.some(needsIt) && numbers.every((x) => typeof x === "number") ? { relative, absolute } : written);
}

;// CONCATENATED MODULE: ./.compiled/manifest/recorded/examples.js
// The stored inputs of a `given` check, and the plain check that each one stands for.


const fieldOf = (output) => output.kind === "file" ? `file ${output.path}` : output.kind;
const isText = (value) => typeof value === "string";
/** Whether a stored value is what `record` writes for this check. */
function isExamples(stored, { recordedOutputs }) {
    const isExample = (each) => {
        if (!(0,base_value/* isObject */.Gv)(each))
            return false;
        const { call, given = {}, raises } = each;
        const hasResults = recordedOutputs.every(({ output }) => Object.hasOwn(each, fieldOf(output)));
        const hasInput = isText(call) && (0,base_value/* isObject */.Gv)(given) && Object.values(given).every(isText);
        return hasInput && (raises === undefined ? hasResults : isText(raises));
    };
    const examples = (0,base_value/* isObject */.Gv)(stored) && stored.examples;
    return Array.isArray(examples) && examples.length > 0 && examples.every(isExample);
}
const examplesOf = ({ recording }) => (recording.equals ?? { examples: [] });
const withExamples = (check, examples) => ({
    ...check,
    recording: { equals: { ...examplesOf(check), examples } },
});
/** The plain check of one input. It expects what the `given` check itself does. */
function callOf(check, { call, given = {} }) {
    const { strategies, examples, recordedOutputs, recording, ...shared } = check;
    const assignments = Object.entries(given).map(([name, literal]) => `${name} = ${literal}`);
    const setup = [...assignments, ...(check.setup ? [check.setup] : [])].join("\n") || undefined;
    return { ...shared, kind: "eval", expression: call, setup, ownNames: Object.keys(given) };
}
function withMatchers(expect, output, matchers) {
    if (output.kind !== "file")
        return { ...expect, [output.kind]: matchers };
    return { ...expect, files: { ...expect.files, [output.path]: matchers } };
}
/** The plain checks of these examples, each of which expects its own results. */
function callsWithResults(check, examples) {
    const outputs = check.recordedOutputs.map(({ output, matchers }) => {
        const values = examples.map((example) => example[fieldOf(output)]);
        return { output, matchers, values, tolerances: roundingTolerances(values, matchers.tolerance) };
    });
    return examples.map((example, index) => {
        const call = callOf(check, example);
        if (example.raises !== undefined)
            return { ...call, expect: { raises: example.raises } };
        for (const { output, matchers, values, tolerances } of outputs) {
            const own = { ...matchers, equals: values[index], tolerance: tolerances[index] };
            call.expect = withMatchers(call.expect, output, own);
        }
        return call;
    });
}
/** A cohort shares one manifest, so the calls are made once. */
const made = new WeakMap();
function callsOf(check) {
    const { examples } = examplesOf(check);
    const calls = made.get(examples) ?? callsWithResults(check, examples);
    made.set(examples, calls);
    return calls;
}


/***/ }),

/***/ 6674:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D$: () => (/* binding */ readRecordings),
/* harmony export */   HO: () => (/* binding */ recordingKey),
/* harmony export */   MH: () => (/* binding */ fillRecorded),
/* harmony export */   Mw: () => (/* binding */ MAX_RECORDED_BYTES),
/* harmony export */   kq: () => (/* binding */ recordedName)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5024);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(7240);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7036);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8702);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4124);
/* harmony import */ var _kinds_given_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(170);
/* harmony import */ var _kinds_table_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8242);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7571);
/* harmony import */ var _settings_pins_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7069);
/* harmony import */ var _yaml_document_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(7546);
/* harmony import */ var _data_digests_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7862);
/* harmony import */ var _examples_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(4345);














const MAX_RECORDED_BYTES = 128 * 2 ** 20;
const RECORD = "Run `exercise-checker record`.";
function recordedName(manifestPath) {
    return `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(manifestPath).replace(/\.[^.]*$/, "")}.recorded.json`;
}
/** A hash of everything that decides which value a check sees. Stored files depend on it: never change it. */
function recordingKey({ task, check, output, matchers }, seed) {
    const { sheet, header = true } = matchers;
    const runs = (0,_kinds_table_js__WEBPACK_IMPORTED_MODULE_7__/* .kindOf */ .I)(check).recordedInputs?.(check);
    // Left out when there are none, so that the keys of files from before these settings stay the same.
    const world = task.beforeLoad || Object.keys(task.env).length > 0 ? [task.beforeLoad?.source, task.env] : [];
    const seen = output.kind === "file" ? [output.path, sheet, header] : output.kind === "sees" ? output : output.kind;
    return (0,_settings_pins_js__WEBPACK_IMPORTED_MODULE_9__/* .sha256Of */ .Bj)(JSON.stringify([task.file, task.cwd, seed, check.kind, runs, seen, ...world])).slice(0, 24);
}
function readRecordings(path) {
    const { text, encoding } = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)((0,_yaml_document_js__WEBPACK_IMPORTED_MODULE_10__/* .readLimited */ .t)(path, MAX_RECORDED_BYTES));
    const unusable = (reason) => new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .shownPath */ .pS)(path)}:1: ${reason}`);
    if (encoding === "windows-1252")
        throw unusable(`This file is no longer UTF-8. ${RECORD}`);
    let file;
    try {
        file = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .qF)(text);
    }
    catch (error) {
        throw unusable(`This file is damaged: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}. ${RECORD}`);
    }
    const { version, recordings, data } = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(file) ? file : {};
    if (typeof version === "number" && version > 1) {
        throw unusable(`This release reads format 1, not ${version}. Use a newer release, or record again.`);
    }
    const isRecording = (each) => (0,_base_value_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(each) && typeof each.key === "string" && "value" in each;
    if (version === 1 && Array.isArray(recordings) && recordings.every(isRecording))
        return { recordings, data: (0,_base_value_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(data) ? data : undefined };
    throw unusable(`This is not a file of recorded values. ${RECORD}`);
}
/** `mayBeStudents`: the manifest's folder may be a student's, who is free to keep more files beside the data. */
function fillRecorded(open, manifest, { mayBeStudents = false }) {
    const { path, folder, seed } = manifest;
    const [first] = open;
    const name = recordedName(path);
    if (!first)
        return;
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)))
        return first.entry.refuse(`No values are recorded yet in ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(name)}. ${RECORD}`);
    if (!(0,_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .readExistingPath */ .p)(first.entry, folder, { written: name }))
        return;
    const { recordings, data } = readRecordings((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name));
    const changes = data ? (0,_data_digests_js__WEBPACK_IMPORTED_MODULE_11__/* .dataChanges */ .M)(data, (0,_data_digests_js__WEBPACK_IMPORTED_MODULE_11__/* .dataDigests */ .U)(manifest, open), { ignoreAdded: mayBeStudents }) : [];
    if (changes.length > 0) {
        first.entry.refuse(`The values in ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(name)} come from other data: ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_13__/* .listedUpTo */ .MH)(changes, 4)} since. ${RECORD} ` +
            "If the change is a mistake, or you are a student, undo it instead.");
    }
    const values = new Map(recordings.map(({ key, value }) => [key, value]));
    for (const matcher of open) {
        const { check, entry, matchers } = matcher;
        const value = values.get(recordingKey(matcher, seed));
        if (value === undefined)
            entry.refuse(`This check was added or edited since ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(name)} was recorded. ${RECORD}`);
        else if ((0,_kinds_given_js__WEBPACK_IMPORTED_MODULE_6__/* .hasInputs */ ._)(check) && !(0,_examples_js__WEBPACK_IMPORTED_MODULE_12__/* .isExamples */ .o_)(value, check))
            entry.refuse(`This check's inputs in ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(name)} are damaged. ${RECORD}`);
        else
            matchers.equals = value;
    }
}


/***/ }),

/***/ 7069:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bj: () => (/* binding */ sha256Of),
/* harmony export */   FN: () => (/* binding */ readChecksums),
/* harmony export */   XX: () => (/* binding */ requireManifestHash),
/* harmony export */   ZL: () => (/* binding */ releaseRange),
/* harmony export */   jB: () => (/* binding */ withLineEnds),
/* harmony export */   me: () => (/* binding */ checkRelease)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5024);
/* harmony import */ var _base_locations_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1655);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4124);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7571);







const RESTORE = "Restore it from git's history.";
const sha256Of = (content) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(content).digest("hex");
const withLineEnds = (bytes, end) => end === "\n" && !bytes.includes("\r\n")
    ? bytes
    : Buffer.from(bytes.toString("latin1").replace(/\r?\n/g, end), "latin1");
/** Git may convert line ends on checkout, which is no edit. */
function hasHash(bytes, hash) {
    return (sha256Of(bytes) === hash || ["\n", "\r\n"].some((end) => sha256Of(withLineEnds(bytes, end)) === hash));
}
function requireManifestHash(path, bytes, given) {
    const hash = given
        .trim()
        .toLowerCase()
        .replace(/^sha256:/, "");
    if (!/^[\da-f]{64}$/.test(hash)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`\`manifest-sha256\` must be 64 hexadecimal digits, as \`sha256sum\` prints them, not ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(given)}.`);
    }
    if (hasHash(bytes, hash))
        return;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .shownPath */ .pS)(path)}:1: The manifest was edited: its SHA-256 is ${sha256Of(bytes)}, and \`manifest-sha256\` is ${hash}. ` +
        `${RESTORE} If the instructor made the change, \`manifest-sha256\` needs the new value.`);
}
/** Returns the paths that the checksums cover. */
function readChecksums(entry, folder) {
    return (entry?.fields ?? []).flatMap(([written, field]) => {
        const path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .readExistingPath */ .p)(field, folder, { written, fix: RESTORE });
        if (path === undefined)
            return [];
        if (!hasHash((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, path)), field.text.toLowerCase())) {
            field.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(path)} was edited, and this exercise needs it as it was handed out. ${RESTORE}`);
        }
        return [path];
    });
}
async function releaseRange(entry) {
    const { default: Range } = await __webpack_require__.e(/* import() */ 1084).then(__webpack_require__.t.bind(__webpack_require__, 6782, 19));
    try {
        // Instructors know version ranges from pip, with commas and `==`.
        return new Range(entry.text.replaceAll(",", " ").replaceAll("==", "="), { includePrerelease: true });
    }
    catch {
        return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(entry.text)} is not a range of releases. Write it like \`">=1.0 <2"\` or \`"1.0.0"\`.`);
    }
}
async function checkRelease(entry) {
    const range = await releaseRange(entry);
    if (!range || range.test(_base_locations_js__WEBPACK_IMPORTED_MODULE_4__/* .checkerVersion */ .gh))
        return;
    entry.refuse(`This exercise must be graded by exercise-checker ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(entry.text)}, and this is ${_base_locations_js__WEBPACK_IMPORTED_MODULE_4__/* .checkerVersion */ .gh}. ` +
        "Change the version after `@` on the workflow's `uses:` line (or install that release), " +
        "or change this `checker:` line to allow it.");
}


/***/ }),

/***/ 2863:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ DEFAULT_REQUIREMENTS),
/* harmony export */   Z: () => (/* binding */ readPython)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4124);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7571);




/** The first of these files that exists is read when the manifest names none. */
const DEFAULT_REQUIREMENTS = ["requirements.txt", "pyproject.toml"];
const BARE_VERSION = /^\d+(\.\d+){0,2}(\.\*)?$/;
const CLAUSE = /^(?:[=!]=\s*\d+(\.\d+)*\.\*|(?:[=!~]=|[<>]=?)\s*\d+(\.\d+)*((a|b|rc)\d+)?)$/;
function readVersion(entry) {
    const version = entry.text.trim();
    if (BARE_VERSION.test(version) || version.split(",").every((clause) => CLAUSE.test(clause.trim())))
        return version;
    return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(version)} is not a Python version. Write it like \`"3.12"\` or \`">=3.10,<3.14"\`.`);
}
function readRequirements(root, folder) {
    const entry = root.get("python")?.get("requirements");
    if (!entry) {
        const written = DEFAULT_REQUIREMENTS.find((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)));
        return written && (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .readExistingPath */ .p)(root, folder, { written });
    }
    if (entry.isScalar) {
        return (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .readExistingPath */ .p)(entry, folder, {
            fix: `Add it, or list packages like this: \`[numpy, pandas]\`.`,
        });
    }
    for (const item of entry.items) {
        if (/^[\w./-]+\.(txt|toml)$/.test(item.text)) {
            item.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(item.text)} is a file, not a package. Write ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(`requirements: ${item.text}`)}.`);
        }
        else if (/^\s*([<>=!~]|$)/.test(item.text)) {
            item.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(item.text)} names no package. Quote a requirement that has a comma: \`"numpy>=1,<3"\`.`);
        }
    }
    return entry.items.length > 0 ? entry.texts : undefined;
}
function readPython(root, folder) {
    const version = root.get("python")?.get("version");
    return { version: version && readVersion(version), requirements: readRequirements(root, folder) };
}


/***/ }),

/***/ 2874:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $7: () => (/* binding */ readDuration),
/* harmony export */   BU: () => (/* binding */ readLimits),
/* harmony export */   Du: () => (/* binding */ DEFAULT_DEADLINE),
/* harmony export */   MK: () => (/* binding */ defaultLimits),
/* harmony export */   ik: () => (/* binding */ readSize)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7240);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4124);


const SECONDS = new Map(Object.entries({ "": 1, ms: 0.001, s: 1, m: 60, min: 60, h: 3600 }));
const BYTES = new Map(Object.entries({ "": 1, b: 1, kb: 1e3, mb: 1e6, gb: 1e9, kib: 2 ** 10, mib: 2 ** 20, gib: 2 ** 30 }));
const DAY = 86_400;
const LEAST_MEMORY = 16 * 2 ** 20;
const DEFAULT_DEADLINE = 30 * 60;
const defaultLimits = {
    time: 30,
    memory: 2 ** 31,
    output: 2 ** 20,
    disk: 2 ** 30,
    processes: 64,
};
function amountOf(entry, units) {
    const [, number, unit = ""] = /^(\d+\.?\d*(?:e[+-]?\d+)?|\.\d+) ?([a-z]*)$/.exec(entry.text.toLowerCase()) ?? [];
    return Number(number) * (units.get(unit) ?? Number.NaN);
}
function readDuration(entry) {
    if (!entry)
        return undefined;
    const seconds = amountOf(entry, SECONDS);
    if (seconds > DAY)
        return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(entry.text)} is more than a day. Shorten it; a bare number counts seconds.`);
    if (seconds > 0)
        return seconds;
    return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(entry.text)} is not a duration above zero. Write it like \`500ms\`, \`10s\` or \`2m\`.`);
}
function readSize(entry, least = 1) {
    if (!entry)
        return undefined;
    const bytes = Math.round(amountOf(entry, BYTES));
    if (!Number.isSafeInteger(bytes)) {
        return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(entry.text)} is not a size. Write it like \`64KiB\`, \`300MiB\` or \`2GB\`.`);
    }
    if (bytes >= least)
        return bytes;
    return entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(entry.text)} is too little. Allow at least ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(least)}; a bare number counts bytes.`);
}
function readLimits(entry, inherited) {
    return {
        time: readDuration(entry?.get("time")) ?? inherited.time,
        memory: readSize(entry?.get("memory"), LEAST_MEMORY) ?? inherited.memory,
        output: readSize(entry?.get("output")) ?? inherited.output,
        disk: readSize(entry?.get("disk")) ?? inherited.disk,
        processes: entry?.get("processes")?.json ?? inherited.processes,
    };
}


/***/ })

};
