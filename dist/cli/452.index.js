export const id = 452;
export const ids = [452];
export const modules = {

/***/ 4452:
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
// EXTERNAL MODULE: ./.compiled/manifest/document.js + 2 modules
var manifest_document = __webpack_require__(1518);
// EXTERNAL MODULE: ./.compiled/manifest/locate.js
var locate = __webpack_require__(5845);
// EXTERNAL MODULE: ./.compiled/manifest/mistakes.js
var manifest_mistakes = __webpack_require__(7090);
// EXTERNAL MODULE: ./.compiled/manifest/paths.js
var paths = __webpack_require__(7571);
// EXTERNAL MODULE: ./.compiled/manifest/pins.js
var pins = __webpack_require__(3443);
// EXTERNAL MODULE: ./.compiled/manifest/python.js
var python = __webpack_require__(4421);
// EXTERNAL MODULE: ./.compiled/manifest/recordings.js
var recordings = __webpack_require__(6079);
// EXTERNAL MODULE: ./.compiled/base/near-miss.js
var near_miss = __webpack_require__(974);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(7240);
;// CONCATENATED MODULE: ./.compiled/manifest/shape.js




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
        return `Did you mean ${(0,manifest_mistakes/* quoted */.TL)(meant)}?`;
    if (way)
        return `Put it under ${(0,manifest_mistakes/* quoted */.TL)(way.join("."))}${synonym === key ? "" : `, as ${(0,manifest_mistakes/* quoted */.TL)(synonym)}`}.`;
    if (entry.isScalar && entry.text === "" && !/^[a-z-]+$/.test(key)) {
        return "Between `{` and `}` a comma ends a value: put a value with commas in quotes.";
    }
    return `Check its indentation, or use ${(0,manifest_mistakes/* oneOf */.yL)(known)}.`;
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
        fix = `Write ${(0,manifest_mistakes/* quoted */.TL)(`[${items}]`)}.`;
    }
    if (schema.properties)
        fix = `Its keys are ${(0,prose/* listed */.KE)(Object.keys(schema.properties).map(manifest_mistakes/* quoted */.TL))}.`;
    if (schema.properties?.equals)
        fix = `Did you mean ${(0,manifest_mistakes/* quoted */.TL)(`{ equals: ${entry.text} }`)}?`;
    const isText = typeof entry.json === "string";
    if (schema.properties?.relative && entry.text.endsWith("%"))
        fix = "For 1 %, write `{ relative: 0.01 }`.";
    if (isText && /^(-?[\d.]*\d|true|false)$/.test(entry.text))
        fix = "Remove the quotes.";
    return `${rule}, not ${isText ? "the text " : ""}${(0,manifest_mistakes/* quoted */.TL)(entry.text)}. ${fix}`.trim();
}
function explain({ keyword, params, parentSchema: schema = {} }, subject, entry) {
    switch (keyword) {
        case "type":
            return wrongType(subject, entry, schema);
        case "required": {
            const { description, const: only } = schema.properties[params.missingProperty];
            const fix = only ? `Add ${(0,manifest_mistakes/* quoted */.TL)(`${params.missingProperty}: ${only}`)}.` : `Add it. ${description}`;
            return `${subject} has no ${(0,manifest_mistakes/* quoted */.TL)(params.missingProperty)}. ${fix}`;
        }
        case "const":
            return `This release reads format ${params.allowedValue}, not ${(0,manifest_mistakes/* quoted */.TL)(entry.text)}. Write \`version: 1\`, or use a newer release.`;
        case "enum": {
            const allowed = [...new Set(params.allowedValues.map(String))];
            return `${subject} cannot be ${(0,manifest_mistakes/* quoted */.TL)(entry.text)}. ${(0,manifest_mistakes/* didYouMean */.au)(entry.text, allowed)}`;
        }
        case "minimum":
        case "maximum":
        case "exclusiveMinimum": {
            const bound = { minimum: "at least", maximum: "at most", exclusiveMinimum: "more than" }[keyword];
            return `${subject} must be ${bound} ${params.limit}, not ${(0,manifest_mistakes/* quoted */.TL)(entry.text)}.`;
        }
        default:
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
            subject = "items" in entry.content ? `Item ${Number(step) + 1} of ${subject}` : (0,manifest_mistakes/* quoted */.TL)(step);
            entry = entry.child(step) ?? entry;
        }
        if (error.keyword === "additionalProperties") {
            const key = error.params.additionalProperty;
            const field = entry.child(key) ?? entry;
            field.refuse(`${(0,manifest_mistakes/* quoted */.TL)(key)} is not a key here. ${fixForKey(key, field, error.parentSchema ?? {})}`);
        }
        else if (!(error.keyword === "required" && isMisspelt(error, entry))) {
            entry.refuse(explain(error, subject, entry));
        }
    }
}
/** A misspelt key is one mistake, although it is also a missing one. */
function isMisspelt({ params }, entry) {
    const missing = params.missingProperty;
    return entry.fields.some(([key]) => synonyms.get(key) === missing || (0,near_miss/* nearMiss */.b)(key, [missing]));
}

// EXTERNAL MODULE: ./.compiled/manifest/units.js
var units = __webpack_require__(8628);
;// CONCATENATED MODULE: ./.compiled/manifest/budget.js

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

// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(5024);
// EXTERNAL MODULE: ./.compiled/manifest/regex.js
var regex = __webpack_require__(588);
;// CONCATENATED MODULE: ./.compiled/manifest/matchers.js



const TEXT_MATCHERS = ["contains", "regex", "numbers"];
const MATCHERS = ["equals", "schema", ...TEXT_MATCHERS];
const MODIFIERS = ["tolerance", "unordered"];
function isText(output) {
    return output.kind === "stdout" || (output.kind === "file" && !/\.(json|[ct]sv|xlsx)$/i.test(output.path));
}
function mentionsRecorded(entry) {
    const parts = [...entry.items, ...entry.fields.map(([, field]) => field)];
    return entry.child("$recorded") !== undefined || parts.some(mentionsRecorded);
}
function yamlSpelling(text) {
    if (text === "None")
        return "null";
    if (/^(nan|-?inf)$/.test(text))
        return text.replace(/\w/, ".$&");
    return /^-?\d{1,3}(_\d{3})+(\.\d+)?$/.test(text) ? text.replaceAll("_", "") : undefined;
}
/** What Python reads as a value and YAML as text would fail every right answer. */
function refusePythonSpellings(entry) {
    const { content, text } = entry;
    const meant = "scalar" in content && content.isPlain && yamlSpelling(text);
    if (meant)
        entry.refuse(`YAML reads ${(0,manifest_mistakes/* quoted */.TL)(text)} as text. Write ${(0,manifest_mistakes/* quoted */.TL)(meant)} for Python's ${(0,manifest_mistakes/* quoted */.TL)(text)}, or ${(0,manifest_mistakes/* quoted */.TL)(`"${text}"`)} for the text.`);
    for (const item of entry.items)
        refusePythonSpellings(item);
    for (const [, field] of entry.fields)
        refusePythonSpellings(field);
}
function readEquals(entry, matchers, output, asText, pending) {
    const isPlain = "scalar" in entry.content && entry.content.isPlain;
    matchers.equals = asText && entry.isScalar ? entry.text : entry.exact;
    if (entry.fields.length === 1 && entry.child("$recorded")?.json === true) {
        pending.recorded.push({ entry, matchers, output });
    }
    else if (mentionsRecorded(entry)) {
        entry.refuse("`$recorded` stands for a whole value. Write exactly `equals: {$recorded: true}`.");
    }
    else if (isPlain && entry.text === "") {
        entry.refuse('`equals` is empty. Give the value: `null` for `None`, or `""` for empty text.');
    }
    else if (output.kind === "plots" && !("items" in entry.content)) {
        entry.refuse("`plots` is a list of axes, so this can never be equal to it. Put it between `[` and `]`.");
    }
    else if (!asText) {
        refusePythonSpellings(entry);
    }
}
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
function readRegex(entry) {
    const written = entry.text;
    if (written.includes("\b"))
        return entry.refuse("Between double quotes `\\b` is a backspace. Use single quotes.");
    try {
        const pattern = (0,regex/* compileRegex */.D)(written);
        if (!(0,regex/* matchesAnything */.G)(written, pattern))
            return { written, pattern };
        return entry.refuse(`${(0,manifest_mistakes/* quoted */.TL)(written)} is found in every text. Make it ask for something, or anchor it with \`^\` and \`$\`.`);
    }
    catch (error) {
        return entry.refuse(`${(0,manifest_mistakes/* quoted */.TL)(written)} is not a regular expression: ${(0,errors/* messageOf */.bD)(error)}. A backslash makes a sign literal.`);
    }
}
function checkModifiers(entry, { equals, numbers, unordered }, onText) {
    if (numbers)
        return;
    const isRecorded = entry.get("equals")?.child("$recorded") !== undefined;
    if (equals === undefined || (onText && (isRecorded || typeof equals === "string"))) {
        const needed = onText ? "`numbers`" : "`equals` or `numbers`";
        entry.get("tolerance")?.refuse(`\`tolerance\` has no numbers to apply to. Give ${needed} beside it.`);
    }
    const hasLines = onText && typeof equals === "string";
    if ((unordered || equals === undefined) && !Array.isArray(equals) && !isRecorded && !hasLines) {
        entry
            .get("unordered")
            ?.refuse("`unordered` has no list to apply to. Give one with `equals` or `numbers`.");
    }
}
/** Reads the matchers among an entry's keys. Schemas and recorded values are left to `pending`. */
function readMatchers(entry, output, pending) {
    const matchers = {};
    const [equals, schema, contains, regex] = [
        entry.get("equals"),
        entry.get("schema"),
        entry.get("contains"),
        entry.get("regex"),
    ];
    const [tolerance, unordered, numbers] = [
        entry.get("tolerance"),
        entry.get("unordered"),
        entry.get("numbers"),
    ];
    const onText = isText(output) && !schema;
    if (equals)
        readEquals(equals, matchers, output, onText && !tolerance, pending);
    if (schema)
        pending.schemas.push({ entry: schema, matchers, output });
    if (tolerance)
        matchers.tolerance = readTolerance(tolerance);
    if (unordered)
        matchers.unordered = unordered.json;
    if (entry.child("trim")?.json)
        matchers.trim = true;
    if (regex)
        matchers.regex = readRegex(regex);
    if (numbers)
        matchers.numbers = numbers.exact;
    if (contains)
        matchers.contains = contains.texts;
    if (matchers.contains?.includes(""))
        contains?.refuse("Every text contains the empty text. Say what must be there.");
    checkModifiers(entry, matchers, onText);
    for (const key of output.kind === "plots" ? TEXT_MATCHERS : []) {
        entry
            .child(key)
            ?.refuse(`${(0,manifest_mistakes/* quoted */.TL)(key)} applies to text, and \`plots\` is a list of axes. Use \`schema\` or \`equals\`.`);
    }
    if ((output.kind === "stdout" || output.kind === "plots") && !MATCHERS.some((key) => entry.child(key))) {
        const usable = output.kind === "plots" ? ["equals", "schema"] : MATCHERS;
        entry.refuse(`${(0,manifest_mistakes/* quoted */.TL)(output.kind)} expects nothing, so anything would pass. Give ${(0,manifest_mistakes/* oneOf */.yL)(usable)}.`);
    }
    return matchers;
}

;// CONCATENATED MODULE: ./.compiled/manifest/expect.js



const VALUE_KEYS = [...MATCHERS, ...MODIFIERS];
const DOTTED_NAME = /^[\p{XID_Start}_]\p{XID_Continue}*(\.[\p{XID_Start}_]\p{XID_Continue}*)*$/u;
/** Why a key of `expect` would be ignored, with the fix. */
function objection(key, kind, raises) {
    const onValue = VALUE_KEYS.includes(key) || key === "type";
    if (onValue && kind !== "eval") {
        const fix = key === "type" ? "Remove it" : "Put it under `stdout` or `files`";
        return `applies to the value of \`eval\`, and a ${(0,manifest_mistakes/* quoted */.TL)(kind)} check has none. ${fix}.`;
    }
    if (key === "exit" && kind === "eval")
        return "applies to `run` and `command`. Use `raises: SystemExit` here.";
    if (key === "raises" && kind === "command")
        return "cannot be seen from outside a `command`. Use `exit`.";
    if (key === "plots" && kind === "command")
        return "cannot be seen from outside a `command`. Use a `run` check.";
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
        return entry.refuse(`${(0,manifest_mistakes/* quoted */.TL)(entry.text)} is not a class. Python calls it ${(0,manifest_mistakes/* quoted */.TL)(meant)}.`);
    if (!entry || DOTTED_NAME.test(entry.text))
        return entry?.text;
    return entry.refuse(`${(0,manifest_mistakes/* quoted */.TL)(entry.text)} is not the name of a class. Give one name, such as \`list\` or \`ValueError\`.`);
}
function readFiles(entry, pending) {
    const files = new Map();
    for (const [written, field] of entry.fields) {
        const path = (0,paths/* readPath */.G)(field, written) ?? written;
        if (files.has(path))
            field.refuse(`${(0,manifest_mistakes/* quoted */.TL)(path)} is given twice. Join its matchers.`);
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
function readExpect(entry, kind, pending) {
    if (!entry)
        return {};
    const raises = readClassName(entry.get("raises"));
    let isSound = true;
    for (const [key, field] of entry.fields) {
        const reason = objection(key, kind, raises !== undefined);
        if (reason)
            field.refuse(`${(0,manifest_mistakes/* quoted */.TL)(key)} ${reason}`);
        isSound &&= !reason;
    }
    const hasValue = isSound && VALUE_KEYS.some((key) => entry.child(key));
    const [stdout, files, plots] = [entry.get("stdout"), entry.get("files"), entry.get("plots")];
    return {
        value: hasValue ? readMatchers(entry, { kind: "value" }, pending) : undefined,
        type: readClassName(entry.get("type")),
        raises,
        stdout: stdout?.isScalar
            ? { equals: stdout.text }
            : stdout && readMatchers(stdout, { kind: "stdout" }, pending),
        exit: entry.get("exit")?.json,
        files: files && readFiles(files, pending),
        plots: plots && readMatchers(plots, { kind: "plots" }, pending),
    };
}

// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest = __webpack_require__(7502);
;// CONCATENATED MODULE: ./.compiled/manifest/source-rules.js


const PLAIN = [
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
const NAMED = ["import", "call", "inherits"];
function checkConstruct(entry) {
    const [, word = "", name] = /^([^:]*)(?::(.*))?$/s.exec(entry.text) ?? [];
    if (name === undefined ? PLAIN.includes(word) : NAMED.includes(word) && DOTTED_NAME.test(name))
        return;
    const all = `Use ${(0,manifest_mistakes/* oneOf */.yL)([...PLAIN, ...NAMED.map((each) => `${each}:NAME`)])}.`;
    const fix = NAMED.includes(word)
        ? `Write ${(0,manifest_mistakes/* quoted */.TL)(`${word}:NAME`)}, with a plain or dotted name and no spaces or brackets.`
        : (0,manifest_mistakes/* didYouMean */.au)(word, name === undefined ? PLAIN : NAMED, all);
    entry.refuse(`${(0,manifest_mistakes/* quoted */.TL)(entry.text)} is not a construct. ${fix}`);
}
function readSourceRules(entry) {
    const [scope, required, forbidden] = [entry.get("in"), entry.get("require"), entry.get("forbid")];
    const rules = [...(required?.items ?? []), ...(forbidden?.items ?? [])];
    if (rules.length === 0)
        entry.refuse("`source` has no rule, so any code would pass. Give `require` or `forbid`.");
    rules.forEach(checkConstruct);
    if (scope && !DOTTED_NAME.test(scope.text)) {
        scope.refuse(`${(0,manifest_mistakes/* quoted */.TL)(scope.text)} is not a function or class. Give its name, such as \`mean\` or \`Fish.swim\`.`);
    }
    const require = required?.texts ?? [];
    for (const rule of forbidden?.items ?? []) {
        if (require.includes(rule.text))
            rule.refuse(`${(0,manifest_mistakes/* quoted */.TL)(rule.text)} is both required and forbidden. Remove one.`);
    }
    return { in: scope?.text, require, forbid: forbidden?.texts ?? [] };
}

;// CONCATENATED MODULE: ./.compiled/manifest/checks.js









const KINDS = ["eval", "run", "source", "pytest", "command"];
const kindsWith = {
    setup: ["eval"],
    after: ["eval"],
    profile: ["eval"],
    budget: ["eval"],
    stdin: ["eval", "command"],
    expect: ["eval", "run", "command"],
};
function readEval(entry, file, pending) {
    const expression = entry.get("eval")?.text.trim() ?? "";
    const [expect, after, budget, profile] = [
        entry.get("expect"),
        entry.get("after"),
        entry.get("budget"),
        entry.get("profile"),
    ];
    const setup = entry.get("setup")?.text;
    if (!expect?.fields.length) {
        (expect ?? entry).refuse("This check expects nothing, so any value would pass. Add, say, `expect: { equals: 42 }`.");
    }
    if (!(0,manifest/* isNotebook */.Aj)(file))
        after?.refuse("`after` names a notebook's cell, and this task's file is no notebook. Remove it.");
    if (budget && profile?.json === false)
        profile.refuse("A `budget` always takes a profile. Remove `profile: false`.");
    if (expect?.get("raises"))
        budget?.refuse("A `budget` measures a call that returns. Remove it, or `raises`.");
    return {
        kind: "eval",
        name: expression,
        expression,
        setup,
        stdin: entry.get("stdin")?.text,
        after: after?.text,
        expect: readExpect(expect, "eval", pending),
        profile: profile?.json === true || budget !== undefined,
        budget: budget && readBudget(budget, `${setup ?? ""}\n${expression}`),
    };
}
function readRun(entry, file, pending) {
    const run = entry.get("run");
    const args = run?.get("args")?.texts ?? [];
    if ((0,manifest/* isNotebook */.Aj)(file) && args.length > 0)
        run?.get("args")?.refuse("A notebook takes no `args`. Remove them.");
    const expect = readExpect(entry.get("expect"), "run", pending);
    return {
        kind: "run",
        name: commandLine("run", file, ...args),
        args,
        stdin: run?.get("stdin")?.text,
        expect,
    };
}
function readPytest(entry) {
    const written = entry.isScalar ? entry : entry.get("path");
    const [path = "", ...test] = written.text.split("::");
    if (/^-|\s-|^\s*$/.test(path)) {
        written.refuse("`pytest` takes a path. Give options like this: `pytest: { path: tests, args: [-k, mean] }`.");
    }
    const target = [(0,paths/* readPath */.G)(written, path), ...test].join("::");
    const args = entry.get("args")?.texts ?? [];
    const partial = entry.get("partial")?.json ?? true;
    return { kind: "pytest", name: commandLine("pytest", target, ...args), target, args, partial };
}
function readAction(entry, file, pending) {
    const [source, pytest, line] = [
        entry.get("source"),
        entry.get("pytest"),
        entry.get("command")?.text.trim(),
    ];
    if (pytest)
        return readPytest(pytest);
    if (source)
        return {
            kind: "source",
            name: `source of ${source.get("in")?.text ?? file}`,
            ...readSourceRules(source),
        };
    if (line === undefined)
        return (entry.get("run") ? readRun : readEval)(entry, file, pending);
    const expect = readExpect(entry.get("expect"), "command", pending);
    return { kind: "command", name: line, line, stdin: entry.get("stdin")?.text, expect };
}
function readHiddenFiles(entry, file, kind) {
    const list = entry.get("hidden-files");
    if (!entry.get("hidden")?.json)
        list?.refuse("A visible check's feedback could show these files. Add `hidden: true`, or use `protected`.");
    if (kind === "source" || (kind === "run" && (0,manifest/* isNotebook */.Aj)(file ?? "")))
        list?.refuse("This check would not see `hidden-files`. Use an `eval` check that reads them.");
    return (list?.items ?? []).flatMap((item) => {
        const path = (0,paths/* readExistingPath */.p)(item, (0,external_node_path_.dirname)(item.origin.path), { mayBeFolder: true });
        if (path === "." || `${file}/`.startsWith(`${path}/`))
            item.refuse("This holds the student's own file. List data only.");
        return path ?? [];
    });
}
const commandLine = (...words) => words.map((word) => (/^\S+$/.test(word) ? word : JSON.stringify(word))).join(" ");
const oneLine = (text) => text.trim().replace(/\s*\n\s*/g, " ");
function readCheck(entry, task, pending) {
    const [kind, ...others] = KINDS.filter((each) => entry.child(each));
    if (!kind)
        return entry.refuse(`This check does nothing. Give it ${(0,manifest_mistakes/* oneOf */.yL)(KINDS)}.`);
    if (others.length > 0) {
        const kinds = (0,prose/* listed */.KE)([kind, ...others].map(manifest_mistakes/* quoted */.TL));
        return entry.refuse(`A check does one thing, and this has ${kinds}. Start another check with \`-\`.`);
    }
    for (const [key, kinds] of Object.entries(kindsWith)) {
        if (kinds.includes(kind))
            continue;
        const fix = key === "stdin" && kind === "run" ? "Put it under `run`" : `It belongs to ${(0,manifest_mistakes/* oneOf */.yL)(kinds)} checks`;
        entry.child(key)?.refuse(`${(0,manifest_mistakes/* quoted */.TL)(key)} would be ignored beside ${(0,manifest_mistakes/* quoted */.TL)(kind)}. ${fix}.`);
    }
    const action = readAction(entry, task.file ?? "", pending);
    return {
        ...action,
        name: oneLine(entry.get("name")?.text ?? (0,prose/* shorten */.ml)(action.name, 120)),
        origin: `${(0,manifest_mistakes/* shownPath */.pS)(entry.origin.path)}:${entry.origin.line}`,
        points: entry.get("points")?.json ?? 1,
        hint: entry.get("hint")?.text.trim(),
        hidden: entry.get("hidden")?.json ?? false,
        hiddenFiles: readHiddenFiles(entry, task.file, kind),
        limits: (0,units/* readLimits */.BU)(entry.get("limits"), task.limits),
    };
}

;// CONCATENATED MODULE: ./.compiled/manifest/tasks.js





function checkFile(entry, task) {
    const user = task.checks.find(({ kind }) => kind !== "pytest" && kind !== "command");
    if (user && !entry.get("file")) {
        entry.refuse(`This task has no \`file\` for its ${(0,manifest_mistakes/* quoted */.TL)(user.kind)} check. Name the student's .py file or notebook.`);
    }
    else if (user && task.file && !(0,manifest/* isCode */._m)(task.file)) {
        entry
            .get("file")
            ?.refuse(`${(0,manifest_mistakes/* quoted */.TL)(task.file)} is neither a .py file nor an .ipynb notebook. Give its whole name.`);
    }
}
function checkNeeds(entries) {
    const byId = new Map();
    for (const entry of entries) {
        const id = entry.get("id");
        const first = byId.get(id.text);
        if (first)
            id.refuse(`The task on line ${first.origin.line} also has the id ${(0,manifest_mistakes/* quoted */.TL)(id.text)}. Rename one.`);
        else
            byId.set(id.text, entry);
    }
    const done = new Set();
    const visit = (id, way) => {
        if (done.has(id))
            return;
        for (const need of byId.get(id)?.get("needs")?.items ?? []) {
            if (!byId.has(need.text)) {
                need.refuse(`No task has the id ${(0,manifest_mistakes/* quoted */.TL)(need.text)}. ${(0,manifest_mistakes/* didYouMean */.au)(need.text, [...byId.keys()])}`);
            }
            else if (way.includes(need.text)) {
                const circle = [...way.slice(way.indexOf(need.text)), need.text].map(manifest_mistakes/* quoted */.TL).join(" needs ");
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
function readTasks(list, limits, malformed) {
    const schemas = [];
    const recorded = [];
    const tasks = list.items.map((entry) => {
        const [file, cwd] = [entry.get("file"), entry.get("cwd")];
        const task = {
            id: entry.get("id").text,
            title: entry.get("title")?.text.trim(),
            file: file && (0,paths/* readPath */.G)(file),
            cwd: cwd && (0,paths/* readPath */.G)(cwd),
            needs: [...new Set(entry.get("needs")?.texts)],
            limits: (0,units/* readLimits */.BU)(entry.get("limits"), limits),
            checks: [],
        };
        const uses = new Map();
        for (const written of entry.get("checks").items) {
            const pending = { schemas, recorded: [] };
            const check = malformed.has(written) ? undefined : readCheck(written, task, pending);
            if (!check)
                continue;
            const use = (uses.get(check.name) ?? 0) + 1;
            uses.set(check.name, use);
            if (use > 1 && !written.get("name"))
                check.name += ` (${use})`;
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
const validate = validate20;/* harmony default export */ const validate_generated = ((/* unused pure expression or super */ null && (validate20)));const schema31 = {"title":"exercise-checker manifest","description":"How to check one Python exercise.","additionalProperties":false,"type":"object","required":["version","tasks"],"properties":{"$schema":{"description":"Where editors find this schema. The checker ignores it.","type":["string","number","boolean"],"pattern":"\\S"},"version":{"description":"The manifest format.","const":1,"type":"number"},"title":{"description":"The heading of the feedback.","type":["string","number","boolean"],"pattern":"\\S"},"checker":{"description":"The releases that may grade this exercise, such as \">=1.0 <2\".","type":["string","number","boolean"],"pattern":"\\S"},"python":{"description":"The interpreter and its packages.","additionalProperties":false,"type":"object","properties":{"version":{"description":"The versions allowed, such as \"3.12\" or \">=3.10,<3.14\".","type":["string","number","boolean"],"pattern":"\\S"},"requirements":{"description":"A list of packages, or a file; default requirements.txt, else pyproject.toml.","minItems":0,"type":["array","string"],"items":{"type":["string","number","boolean"]}}}},"limits":{"description":"Limits. A check's override its task's, which override those at the top.","additionalProperties":false,"type":"object","properties":{"time":{"description":"For each check, a module's import and each notebook cell; default 30s. Such as 500ms, 10s, 2m, or a number of seconds.","type":["string","number"]},"memory":{"description":"Memory in use; default 2GiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"output":{"description":"Printed text; default 1MiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"disk":{"description":"Bytes written to files; default 1GiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"processes":{"description":"Processes at one time; default 64.","minimum":1,"type":"integer"}}},"deadline":{"description":"For one submission as a whole; default 30m. Such as 500ms, 10s, 2m, or a number of seconds.","type":["string","number"]},"seed":{"description":"Seeds random and NumPy; default 0.","minimum":0,"maximum":4294967295,"type":"integer"},"network":{"description":"Let student code use the network.","type":"boolean"},"protected":{"description":"Files and folders that are always taken from the manifest's folder.","minItems":0,"type":"array","items":{"type":["string","number","boolean"]}},"checksums":{"description":"Files that must not be edited, each with its SHA-256. The release command writes these.","type":"object","additionalProperties":{"type":["string","number","boolean"]}},"tasks":{"description":"The tasks, in the order shown.","minItems":1,"type":"array","items":{"description":"A group of checks on one file.","additionalProperties":false,"type":"object","required":["id","checks"],"properties":{"id":{"description":"A name that no other task has.","type":["string","number","boolean"],"pattern":"\\S"},"title":{"description":"What students see; default the id.","type":["string","number","boolean"],"pattern":"\\S"},"file":{"description":"The student's .py file or notebook. Optional for pytest and command checks.","type":["string","number","boolean"],"pattern":"\\S"},"cwd":{"description":"The folder to start in; default the exercise folder, or a notebook's own.","type":["string","number","boolean"],"pattern":"\\S"},"needs":{"description":"Skip this task unless every check of these tasks passed.","minItems":0,"type":"array","items":{"type":["string","number","boolean"]}},"limits":{"description":"Limits. A check's override its task's, which override those at the top.","additionalProperties":false,"type":"object","properties":{"time":{"description":"For each check, a module's import and each notebook cell; default 30s. Such as 500ms, 10s, 2m, or a number of seconds.","type":["string","number"]},"memory":{"description":"Memory in use; default 2GiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"output":{"description":"Printed text; default 1MiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"disk":{"description":"Bytes written to files; default 1GiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"processes":{"description":"Processes at one time; default 64.","minimum":1,"type":"integer"}}},"checks":{"description":"The checks, in the order shown.","minItems":1,"type":"array","items":{"description":"One check. It has exactly one of eval, run, source, pytest and command.","additionalProperties":false,"type":"object","properties":{"name":{"description":"What students see; by default, what the check runs.","type":["string","number","boolean"],"pattern":"\\S"},"points":{"description":"Default 1; 0 and fractions are allowed.","minimum":0,"type":"number"},"hint":{"description":"Shown when the check fails.","type":["string","number","boolean"],"pattern":"\\S"},"hidden":{"description":"Students see the outcome and the points, and nothing else.","type":"boolean"},"hidden-files":{"description":"Files and folders of a hidden check, which exist only while it runs.","minItems":0,"type":"array","items":{"type":["string","number","boolean"]}},"limits":{"description":"Limits. A check's override its task's, which override those at the top.","additionalProperties":false,"type":"object","properties":{"time":{"description":"For each check, a module's import and each notebook cell; default 30s. Such as 500ms, 10s, 2m, or a number of seconds.","type":["string","number"]},"memory":{"description":"Memory in use; default 2GiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"output":{"description":"Printed text; default 1MiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"disk":{"description":"Bytes written to files; default 1GiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"processes":{"description":"Processes at one time; default 64.","minimum":1,"type":"integer"}}},"eval":{"description":"A Python expression, evaluated among the file's names.","type":["string","number","boolean"],"pattern":"\\S"},"run":{"description":"Run the script as __main__, or the notebook from top to bottom.","additionalProperties":false,"type":["object","null"],"properties":{"args":{"description":"The script's arguments.","minItems":0,"type":"array","items":{"type":["string","number","boolean"]}},"stdin":{"description":"What is typed in.","type":["string","number","boolean"]}}},"source":{"description":"Rules on the syntax tree.","additionalProperties":false,"type":"object","properties":{"in":{"description":"Look only inside this function or class.","type":["string","number","boolean"],"pattern":"\\S"},"require":{"description":"Constructs that must be used, such as recursion or call:numpy.mean.","minItems":0,"type":"array","items":{"type":["string","number","boolean"]}},"forbid":{"description":"Constructs that must not be used, such as loop or import:statistics.","minItems":0,"type":"array","items":{"type":["string","number","boolean"]}}}},"pytest":{"description":"Run pytest or unittest files: a path, or these keys.","additionalProperties":false,"type":["object","string"],"required":["path"],"properties":{"path":{"description":"A file or folder, optionally followed by ::TEST.","type":["string","number","boolean"],"pattern":"\\S"},"args":{"description":"Further arguments for pytest, such as [-k, mean].","minItems":0,"type":"array","items":{"type":["string","number","boolean"]}},"partial":{"description":"With false, the points are given only if every test passes.","type":"boolean"}}},"command":{"description":"A shell line, run with the exercise's Python on PATH.","type":["string","number","boolean"],"pattern":"\\S"},"setup":{"description":"Python statements that run before eval.","type":["string","number","boolean"]},"stdin":{"description":"What is typed in, for eval and command.","type":["string","number","boolean"]},"after":{"description":"In a notebook, evaluate right after the cell with this tag or id.","type":["string","number","boolean"],"pattern":"\\S"},"expect":{"description":"What must hold. Matchers here apply to the value of eval.","additionalProperties":false,"type":"object","properties":{"equals":{"description":"The expected value, or {$recorded: true} for the solution's."},"tolerance":{"description":"For every number compared. A bare number is an absolute tolerance.","additionalProperties":false,"type":["object","number"],"properties":{"relative":{"description":"A share of the expected number: 0.01 is 1 %.","minimum":0,"type":"number"},"absolute":{"description":"A distance from the expected number.","minimum":0,"type":"number"}},"minimum":0},"unordered":{"description":"Compare the outer list in any order.","type":"boolean"},"schema":{"description":"A JSON Schema, inline or the path of a file.","type":["object","string"]},"contains":{"description":"Pieces of text that must each be there.","minItems":1,"type":["array","string","number","boolean"],"items":{"type":["string","number","boolean"]}},"regex":{"description":"A regular expression in Python's syntax, searched for in the text.","type":["string","number","boolean"]},"numbers":{"description":"The numbers in the text, in order.","type":"array","items":{"type":"number"}},"type":{"description":"The name of the value's class, or of a base of it.","type":["string","number","boolean"],"pattern":"\\S"},"raises":{"description":"The name of the exception that must be raised, or of a base of it.","type":["string","number","boolean"],"pattern":"\\S"},"stdout":{"description":"Matchers on what is printed. Bare text means equals.","additionalProperties":false,"type":["object","string","number","boolean"],"properties":{"equals":{"description":"The expected value, or {$recorded: true} for the solution's."},"tolerance":{"description":"For every number compared. A bare number is an absolute tolerance.","additionalProperties":false,"type":["object","number"],"properties":{"relative":{"description":"A share of the expected number: 0.01 is 1 %.","minimum":0,"type":"number"},"absolute":{"description":"A distance from the expected number.","minimum":0,"type":"number"}},"minimum":0},"unordered":{"description":"Compare the outer list in any order.","type":"boolean"},"schema":{"description":"A JSON Schema, inline or the path of a file.","type":["object","string"]},"contains":{"description":"Pieces of text that must each be there.","minItems":1,"type":["array","string","number","boolean"],"items":{"type":["string","number","boolean"]}},"regex":{"description":"A regular expression in Python's syntax, searched for in the text.","type":["string","number","boolean"]},"numbers":{"description":"The numbers in the text, in order.","type":"array","items":{"type":"number"}},"trim":{"description":"Ignore white space at the start of the output too.","type":"boolean"}}},"exit":{"description":"The exit code; default 0.","minimum":0,"maximum":255,"type":"integer"},"files":{"description":"Files that the check or the file's loading must write, by path.","type":"object","minProperties":1,"additionalProperties":{"description":"Matchers on the file's content; {} only asks that it was written.","additionalProperties":false,"type":"object","properties":{"equals":{"description":"The expected value, or {$recorded: true} for the solution's."},"tolerance":{"description":"For every number compared. A bare number is an absolute tolerance.","additionalProperties":false,"type":["object","number"],"properties":{"relative":{"description":"A share of the expected number: 0.01 is 1 %.","minimum":0,"type":"number"},"absolute":{"description":"A distance from the expected number.","minimum":0,"type":"number"}},"minimum":0},"unordered":{"description":"Compare the outer list in any order.","type":"boolean"},"schema":{"description":"A JSON Schema, inline or the path of a file.","type":["object","string"]},"contains":{"description":"Pieces of text that must each be there.","minItems":1,"type":["array","string","number","boolean"],"items":{"type":["string","number","boolean"]}},"regex":{"description":"A regular expression in Python's syntax, searched for in the text.","type":["string","number","boolean"]},"numbers":{"description":"The numbers in the text, in order.","type":"array","items":{"type":"number"}},"sheet":{"description":"The sheet of an xlsx workbook; default the first.","type":["string","number","boolean"],"pattern":"\\S"},"header":{"description":"With false, a table's rows are lists, and its first row is data.","type":"boolean"}}}},"plots":{"description":"Matchers on the list of Matplotlib axes drawn.","additionalProperties":false,"type":"object","properties":{"equals":{"description":"The expected value, or {$recorded: true} for the solution's."},"tolerance":{"description":"For every number compared. A bare number is an absolute tolerance.","additionalProperties":false,"type":["object","number"],"properties":{"relative":{"description":"A share of the expected number: 0.01 is 1 %.","minimum":0,"type":"number"},"absolute":{"description":"A distance from the expected number.","minimum":0,"type":"number"}},"minimum":0},"unordered":{"description":"Compare the outer list in any order.","type":"boolean"},"schema":{"description":"A JSON Schema, inline or the path of a file.","type":["object","string"]},"contains":{"description":"Pieces of text that must each be there.","minItems":1,"type":["array","string","number","boolean"],"items":{"type":["string","number","boolean"]}},"regex":{"description":"A regular expression in Python's syntax, searched for in the text.","type":["string","number","boolean"]},"numbers":{"description":"The numbers in the text, in order.","type":"array","items":{"type":"number"}}}}}},"profile":{"description":"Add the function, line and allocation tables to an eval check.","type":"boolean"},"budget":{"description":"What a right answer may cost. Implies profile.","additionalProperties":false,"type":"object","properties":{"steps":{"description":"Lines of the student's code executed.","minimum":1,"type":"integer"},"memory":{"description":"Peak allocation during the call. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"speedup":{"description":"How much faster than a baseline the expression must be.","additionalProperties":false,"type":"object","required":["over","at-least"],"properties":{"over":{"description":"The baseline: a Python expression, usually a call of a function from setup.","type":["string","number","boolean"],"pattern":"\\S"},"at-least":{"description":"The factor.","exclusiveMinimum":0,"type":"number"}}},"growth":{"description":"How the cost may grow with n, which setup and eval can use.","additionalProperties":false,"type":"object","required":["sizes","at-most"],"properties":{"sizes":{"description":"At least 3 rising values of n that span a factor of 4. expect is judged at the first.","type":"array","items":{"minimum":1,"type":"integer"}},"at-most":{"description":"The steepest growth allowed.","enum":["1",1,"log n","n","n log n","n^2","n^3"]}}}}}}}}}}}}};const func1 = Object.prototype.hasOwnProperty;const pattern4 = new RegExp("\\S", "u");function validate20(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){let vErrors = null;let errors = 0;const evaluated0 = validate20.evaluated;if(evaluated0.dynamicProps){evaluated0.props = undefined;}if(evaluated0.dynamicItems){evaluated0.items = undefined;}if(data && typeof data == "object" && !Array.isArray(data)){if(data.version === undefined){const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "version"},schema:schema31.required,parentSchema:schema31,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data.tasks === undefined){const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "tasks"},schema:schema31.required,parentSchema:schema31,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}for(const key0 in data){if(!(func1.call(schema31.properties, key0))){const err2 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema31,data};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data.$schema !== undefined){let data0 = data.$schema;if(((typeof data0 !== "string") && (!((typeof data0 == "number") && (isFinite(data0))))) && (typeof data0 !== "boolean")){const err3 = {instancePath:instancePath+"/$schema",schemaPath:"#/properties/%24schema/type",keyword:"type",params:{type: schema31.properties.$schema.type},schema:schema31.properties.$schema.type,parentSchema:schema31.properties.$schema,data:data0};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}if(typeof data0 === "string"){if(!pattern4.test(data0)){const err4 = {instancePath:instancePath+"/$schema",schemaPath:"#/properties/%24schema/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.$schema,data:data0};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}}if(data.version !== undefined){let data1 = data.version;if(!((typeof data1 == "number") && (isFinite(data1)))){const err5 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/type",keyword:"type",params:{type: "number"},schema:schema31.properties.version.type,parentSchema:schema31.properties.version,data:data1};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}if(1 !== data1){const err6 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/const",keyword:"const",params:{allowedValue: 1},schema:1,parentSchema:schema31.properties.version,data:data1};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}if(data.title !== undefined){let data2 = data.title;if(((typeof data2 !== "string") && (!((typeof data2 == "number") && (isFinite(data2))))) && (typeof data2 !== "boolean")){const err7 = {instancePath:instancePath+"/title",schemaPath:"#/properties/title/type",keyword:"type",params:{type: schema31.properties.title.type},schema:schema31.properties.title.type,parentSchema:schema31.properties.title,data:data2};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}if(typeof data2 === "string"){if(!pattern4.test(data2)){const err8 = {instancePath:instancePath+"/title",schemaPath:"#/properties/title/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.title,data:data2};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}}if(data.checker !== undefined){let data3 = data.checker;if(((typeof data3 !== "string") && (!((typeof data3 == "number") && (isFinite(data3))))) && (typeof data3 !== "boolean")){const err9 = {instancePath:instancePath+"/checker",schemaPath:"#/properties/checker/type",keyword:"type",params:{type: schema31.properties.checker.type},schema:schema31.properties.checker.type,parentSchema:schema31.properties.checker,data:data3};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}if(typeof data3 === "string"){if(!pattern4.test(data3)){const err10 = {instancePath:instancePath+"/checker",schemaPath:"#/properties/checker/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.checker,data:data3};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}}if(data.python !== undefined){let data4 = data.python;if(data4 && typeof data4 == "object" && !Array.isArray(data4)){for(const key1 in data4){if(!((key1 === "version") || (key1 === "requirements"))){const err11 = {instancePath:instancePath+"/python",schemaPath:"#/properties/python/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},schema:false,parentSchema:schema31.properties.python,data:data4};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}if(data4.version !== undefined){let data5 = data4.version;if(((typeof data5 !== "string") && (!((typeof data5 == "number") && (isFinite(data5))))) && (typeof data5 !== "boolean")){const err12 = {instancePath:instancePath+"/python/version",schemaPath:"#/properties/python/properties/version/type",keyword:"type",params:{type: schema31.properties.python.properties.version.type},schema:schema31.properties.python.properties.version.type,parentSchema:schema31.properties.python.properties.version,data:data5};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}if(typeof data5 === "string"){if(!pattern4.test(data5)){const err13 = {instancePath:instancePath+"/python/version",schemaPath:"#/properties/python/properties/version/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.python.properties.version,data:data5};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}}if(data4.requirements !== undefined){let data6 = data4.requirements;if((!(Array.isArray(data6))) && (typeof data6 !== "string")){const err14 = {instancePath:instancePath+"/python/requirements",schemaPath:"#/properties/python/properties/requirements/type",keyword:"type",params:{type: schema31.properties.python.properties.requirements.type},schema:schema31.properties.python.properties.requirements.type,parentSchema:schema31.properties.python.properties.requirements,data:data6};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}if(Array.isArray(data6)){if(data6.length < 0){const err15 = {instancePath:instancePath+"/python/requirements",schemaPath:"#/properties/python/properties/requirements/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.python.properties.requirements,data:data6};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}const len0 = data6.length;for(let i0=0; i0<len0; i0++){let data7 = data6[i0];if(((typeof data7 !== "string") && (!((typeof data7 == "number") && (isFinite(data7))))) && (typeof data7 !== "boolean")){const err16 = {instancePath:instancePath+"/python/requirements/" + i0,schemaPath:"#/properties/python/properties/requirements/items/type",keyword:"type",params:{type: schema31.properties.python.properties.requirements.items.type},schema:schema31.properties.python.properties.requirements.items.type,parentSchema:schema31.properties.python.properties.requirements.items,data:data7};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}}}}}else {const err17 = {instancePath:instancePath+"/python",schemaPath:"#/properties/python/type",keyword:"type",params:{type: "object"},schema:schema31.properties.python.type,parentSchema:schema31.properties.python,data:data4};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}if(data.limits !== undefined){let data8 = data.limits;if(data8 && typeof data8 == "object" && !Array.isArray(data8)){for(const key2 in data8){if(!(((((key2 === "time") || (key2 === "memory")) || (key2 === "output")) || (key2 === "disk")) || (key2 === "processes"))){const err18 = {instancePath:instancePath+"/limits",schemaPath:"#/properties/limits/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key2},schema:false,parentSchema:schema31.properties.limits,data:data8};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}if(data8.time !== undefined){let data9 = data8.time;if((typeof data9 !== "string") && (!((typeof data9 == "number") && (isFinite(data9))))){const err19 = {instancePath:instancePath+"/limits/time",schemaPath:"#/properties/limits/properties/time/type",keyword:"type",params:{type: schema31.properties.limits.properties.time.type},schema:schema31.properties.limits.properties.time.type,parentSchema:schema31.properties.limits.properties.time,data:data9};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}if(data8.memory !== undefined){let data10 = data8.memory;if((typeof data10 !== "string") && (!((typeof data10 == "number") && (isFinite(data10))))){const err20 = {instancePath:instancePath+"/limits/memory",schemaPath:"#/properties/limits/properties/memory/type",keyword:"type",params:{type: schema31.properties.limits.properties.memory.type},schema:schema31.properties.limits.properties.memory.type,parentSchema:schema31.properties.limits.properties.memory,data:data10};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}if(data8.output !== undefined){let data11 = data8.output;if((typeof data11 !== "string") && (!((typeof data11 == "number") && (isFinite(data11))))){const err21 = {instancePath:instancePath+"/limits/output",schemaPath:"#/properties/limits/properties/output/type",keyword:"type",params:{type: schema31.properties.limits.properties.output.type},schema:schema31.properties.limits.properties.output.type,parentSchema:schema31.properties.limits.properties.output,data:data11};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}}if(data8.disk !== undefined){let data12 = data8.disk;if((typeof data12 !== "string") && (!((typeof data12 == "number") && (isFinite(data12))))){const err22 = {instancePath:instancePath+"/limits/disk",schemaPath:"#/properties/limits/properties/disk/type",keyword:"type",params:{type: schema31.properties.limits.properties.disk.type},schema:schema31.properties.limits.properties.disk.type,parentSchema:schema31.properties.limits.properties.disk,data:data12};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}if(data8.processes !== undefined){let data13 = data8.processes;if(!(((typeof data13 == "number") && (!(data13 % 1) && !isNaN(data13))) && (isFinite(data13)))){const err23 = {instancePath:instancePath+"/limits/processes",schemaPath:"#/properties/limits/properties/processes/type",keyword:"type",params:{type: "integer"},schema:schema31.properties.limits.properties.processes.type,parentSchema:schema31.properties.limits.properties.processes,data:data13};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}if((typeof data13 == "number") && (isFinite(data13))){if(data13 < 1 || isNaN(data13)){const err24 = {instancePath:instancePath+"/limits/processes",schemaPath:"#/properties/limits/properties/processes/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema31.properties.limits.properties.processes,data:data13};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}}}else {const err25 = {instancePath:instancePath+"/limits",schemaPath:"#/properties/limits/type",keyword:"type",params:{type: "object"},schema:schema31.properties.limits.type,parentSchema:schema31.properties.limits,data:data8};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}if(data.deadline !== undefined){let data14 = data.deadline;if((typeof data14 !== "string") && (!((typeof data14 == "number") && (isFinite(data14))))){const err26 = {instancePath:instancePath+"/deadline",schemaPath:"#/properties/deadline/type",keyword:"type",params:{type: schema31.properties.deadline.type},schema:schema31.properties.deadline.type,parentSchema:schema31.properties.deadline,data:data14};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}}if(data.seed !== undefined){let data15 = data.seed;if(!(((typeof data15 == "number") && (!(data15 % 1) && !isNaN(data15))) && (isFinite(data15)))){const err27 = {instancePath:instancePath+"/seed",schemaPath:"#/properties/seed/type",keyword:"type",params:{type: "integer"},schema:schema31.properties.seed.type,parentSchema:schema31.properties.seed,data:data15};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}if((typeof data15 == "number") && (isFinite(data15))){if(data15 > 4294967295 || isNaN(data15)){const err28 = {instancePath:instancePath+"/seed",schemaPath:"#/properties/seed/maximum",keyword:"maximum",params:{comparison: "<=", limit: 4294967295},schema:4294967295,parentSchema:schema31.properties.seed,data:data15};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}if(data15 < 0 || isNaN(data15)){const err29 = {instancePath:instancePath+"/seed",schemaPath:"#/properties/seed/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.seed,data:data15};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}}}if(data.network !== undefined){let data16 = data.network;if(typeof data16 !== "boolean"){const err30 = {instancePath:instancePath+"/network",schemaPath:"#/properties/network/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.network.type,parentSchema:schema31.properties.network,data:data16};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}}if(data.protected !== undefined){let data17 = data.protected;if(Array.isArray(data17)){if(data17.length < 0){const err31 = {instancePath:instancePath+"/protected",schemaPath:"#/properties/protected/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.protected,data:data17};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}const len1 = data17.length;for(let i1=0; i1<len1; i1++){let data18 = data17[i1];if(((typeof data18 !== "string") && (!((typeof data18 == "number") && (isFinite(data18))))) && (typeof data18 !== "boolean")){const err32 = {instancePath:instancePath+"/protected/" + i1,schemaPath:"#/properties/protected/items/type",keyword:"type",params:{type: schema31.properties.protected.items.type},schema:schema31.properties.protected.items.type,parentSchema:schema31.properties.protected.items,data:data18};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;}}}else {const err33 = {instancePath:instancePath+"/protected",schemaPath:"#/properties/protected/type",keyword:"type",params:{type: "array"},schema:schema31.properties.protected.type,parentSchema:schema31.properties.protected,data:data17};if(vErrors === null){vErrors = [err33];}else {vErrors.push(err33);}errors++;}}if(data.checksums !== undefined){let data19 = data.checksums;if(data19 && typeof data19 == "object" && !Array.isArray(data19)){for(const key3 in data19){let data20 = data19[key3];if(((typeof data20 !== "string") && (!((typeof data20 == "number") && (isFinite(data20))))) && (typeof data20 !== "boolean")){const err34 = {instancePath:instancePath+"/checksums/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/checksums/additionalProperties/type",keyword:"type",params:{type: schema31.properties.checksums.additionalProperties.type},schema:schema31.properties.checksums.additionalProperties.type,parentSchema:schema31.properties.checksums.additionalProperties,data:data20};if(vErrors === null){vErrors = [err34];}else {vErrors.push(err34);}errors++;}}}else {const err35 = {instancePath:instancePath+"/checksums",schemaPath:"#/properties/checksums/type",keyword:"type",params:{type: "object"},schema:schema31.properties.checksums.type,parentSchema:schema31.properties.checksums,data:data19};if(vErrors === null){vErrors = [err35];}else {vErrors.push(err35);}errors++;}}if(data.tasks !== undefined){let data21 = data.tasks;if(Array.isArray(data21)){if(data21.length < 1){const err36 = {instancePath:instancePath+"/tasks",schemaPath:"#/properties/tasks/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks,data:data21};if(vErrors === null){vErrors = [err36];}else {vErrors.push(err36);}errors++;}const len2 = data21.length;for(let i2=0; i2<len2; i2++){let data22 = data21[i2];if(data22 && typeof data22 == "object" && !Array.isArray(data22)){if(data22.id === undefined){const err37 = {instancePath:instancePath+"/tasks/" + i2,schemaPath:"#/properties/tasks/items/required",keyword:"required",params:{missingProperty: "id"},schema:schema31.properties.tasks.items.required,parentSchema:schema31.properties.tasks.items,data:data22};if(vErrors === null){vErrors = [err37];}else {vErrors.push(err37);}errors++;}if(data22.checks === undefined){const err38 = {instancePath:instancePath+"/tasks/" + i2,schemaPath:"#/properties/tasks/items/required",keyword:"required",params:{missingProperty: "checks"},schema:schema31.properties.tasks.items.required,parentSchema:schema31.properties.tasks.items,data:data22};if(vErrors === null){vErrors = [err38];}else {vErrors.push(err38);}errors++;}for(const key4 in data22){if(!(((((((key4 === "id") || (key4 === "title")) || (key4 === "file")) || (key4 === "cwd")) || (key4 === "needs")) || (key4 === "limits")) || (key4 === "checks"))){const err39 = {instancePath:instancePath+"/tasks/" + i2,schemaPath:"#/properties/tasks/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key4},schema:false,parentSchema:schema31.properties.tasks.items,data:data22};if(vErrors === null){vErrors = [err39];}else {vErrors.push(err39);}errors++;}}if(data22.id !== undefined){let data23 = data22.id;if(((typeof data23 !== "string") && (!((typeof data23 == "number") && (isFinite(data23))))) && (typeof data23 !== "boolean")){const err40 = {instancePath:instancePath+"/tasks/" + i2+"/id",schemaPath:"#/properties/tasks/items/properties/id/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.id.type},schema:schema31.properties.tasks.items.properties.id.type,parentSchema:schema31.properties.tasks.items.properties.id,data:data23};if(vErrors === null){vErrors = [err40];}else {vErrors.push(err40);}errors++;}if(typeof data23 === "string"){if(!pattern4.test(data23)){const err41 = {instancePath:instancePath+"/tasks/" + i2+"/id",schemaPath:"#/properties/tasks/items/properties/id/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.id,data:data23};if(vErrors === null){vErrors = [err41];}else {vErrors.push(err41);}errors++;}}}if(data22.title !== undefined){let data24 = data22.title;if(((typeof data24 !== "string") && (!((typeof data24 == "number") && (isFinite(data24))))) && (typeof data24 !== "boolean")){const err42 = {instancePath:instancePath+"/tasks/" + i2+"/title",schemaPath:"#/properties/tasks/items/properties/title/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.title.type},schema:schema31.properties.tasks.items.properties.title.type,parentSchema:schema31.properties.tasks.items.properties.title,data:data24};if(vErrors === null){vErrors = [err42];}else {vErrors.push(err42);}errors++;}if(typeof data24 === "string"){if(!pattern4.test(data24)){const err43 = {instancePath:instancePath+"/tasks/" + i2+"/title",schemaPath:"#/properties/tasks/items/properties/title/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.title,data:data24};if(vErrors === null){vErrors = [err43];}else {vErrors.push(err43);}errors++;}}}if(data22.file !== undefined){let data25 = data22.file;if(((typeof data25 !== "string") && (!((typeof data25 == "number") && (isFinite(data25))))) && (typeof data25 !== "boolean")){const err44 = {instancePath:instancePath+"/tasks/" + i2+"/file",schemaPath:"#/properties/tasks/items/properties/file/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.file.type},schema:schema31.properties.tasks.items.properties.file.type,parentSchema:schema31.properties.tasks.items.properties.file,data:data25};if(vErrors === null){vErrors = [err44];}else {vErrors.push(err44);}errors++;}if(typeof data25 === "string"){if(!pattern4.test(data25)){const err45 = {instancePath:instancePath+"/tasks/" + i2+"/file",schemaPath:"#/properties/tasks/items/properties/file/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.file,data:data25};if(vErrors === null){vErrors = [err45];}else {vErrors.push(err45);}errors++;}}}if(data22.cwd !== undefined){let data26 = data22.cwd;if(((typeof data26 !== "string") && (!((typeof data26 == "number") && (isFinite(data26))))) && (typeof data26 !== "boolean")){const err46 = {instancePath:instancePath+"/tasks/" + i2+"/cwd",schemaPath:"#/properties/tasks/items/properties/cwd/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.cwd.type},schema:schema31.properties.tasks.items.properties.cwd.type,parentSchema:schema31.properties.tasks.items.properties.cwd,data:data26};if(vErrors === null){vErrors = [err46];}else {vErrors.push(err46);}errors++;}if(typeof data26 === "string"){if(!pattern4.test(data26)){const err47 = {instancePath:instancePath+"/tasks/" + i2+"/cwd",schemaPath:"#/properties/tasks/items/properties/cwd/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.cwd,data:data26};if(vErrors === null){vErrors = [err47];}else {vErrors.push(err47);}errors++;}}}if(data22.needs !== undefined){let data27 = data22.needs;if(Array.isArray(data27)){if(data27.length < 0){const err48 = {instancePath:instancePath+"/tasks/" + i2+"/needs",schemaPath:"#/properties/tasks/items/properties/needs/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.needs,data:data27};if(vErrors === null){vErrors = [err48];}else {vErrors.push(err48);}errors++;}const len3 = data27.length;for(let i3=0; i3<len3; i3++){let data28 = data27[i3];if(((typeof data28 !== "string") && (!((typeof data28 == "number") && (isFinite(data28))))) && (typeof data28 !== "boolean")){const err49 = {instancePath:instancePath+"/tasks/" + i2+"/needs/" + i3,schemaPath:"#/properties/tasks/items/properties/needs/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.needs.items.type},schema:schema31.properties.tasks.items.properties.needs.items.type,parentSchema:schema31.properties.tasks.items.properties.needs.items,data:data28};if(vErrors === null){vErrors = [err49];}else {vErrors.push(err49);}errors++;}}}else {const err50 = {instancePath:instancePath+"/tasks/" + i2+"/needs",schemaPath:"#/properties/tasks/items/properties/needs/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.needs.type,parentSchema:schema31.properties.tasks.items.properties.needs,data:data27};if(vErrors === null){vErrors = [err50];}else {vErrors.push(err50);}errors++;}}if(data22.limits !== undefined){let data29 = data22.limits;if(data29 && typeof data29 == "object" && !Array.isArray(data29)){for(const key5 in data29){if(!(((((key5 === "time") || (key5 === "memory")) || (key5 === "output")) || (key5 === "disk")) || (key5 === "processes"))){const err51 = {instancePath:instancePath+"/tasks/" + i2+"/limits",schemaPath:"#/properties/tasks/items/properties/limits/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key5},schema:false,parentSchema:schema31.properties.tasks.items.properties.limits,data:data29};if(vErrors === null){vErrors = [err51];}else {vErrors.push(err51);}errors++;}}if(data29.time !== undefined){let data30 = data29.time;if((typeof data30 !== "string") && (!((typeof data30 == "number") && (isFinite(data30))))){const err52 = {instancePath:instancePath+"/tasks/" + i2+"/limits/time",schemaPath:"#/properties/tasks/items/properties/limits/properties/time/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.limits.properties.time.type},schema:schema31.properties.tasks.items.properties.limits.properties.time.type,parentSchema:schema31.properties.tasks.items.properties.limits.properties.time,data:data30};if(vErrors === null){vErrors = [err52];}else {vErrors.push(err52);}errors++;}}if(data29.memory !== undefined){let data31 = data29.memory;if((typeof data31 !== "string") && (!((typeof data31 == "number") && (isFinite(data31))))){const err53 = {instancePath:instancePath+"/tasks/" + i2+"/limits/memory",schemaPath:"#/properties/tasks/items/properties/limits/properties/memory/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.limits.properties.memory.type},schema:schema31.properties.tasks.items.properties.limits.properties.memory.type,parentSchema:schema31.properties.tasks.items.properties.limits.properties.memory,data:data31};if(vErrors === null){vErrors = [err53];}else {vErrors.push(err53);}errors++;}}if(data29.output !== undefined){let data32 = data29.output;if((typeof data32 !== "string") && (!((typeof data32 == "number") && (isFinite(data32))))){const err54 = {instancePath:instancePath+"/tasks/" + i2+"/limits/output",schemaPath:"#/properties/tasks/items/properties/limits/properties/output/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.limits.properties.output.type},schema:schema31.properties.tasks.items.properties.limits.properties.output.type,parentSchema:schema31.properties.tasks.items.properties.limits.properties.output,data:data32};if(vErrors === null){vErrors = [err54];}else {vErrors.push(err54);}errors++;}}if(data29.disk !== undefined){let data33 = data29.disk;if((typeof data33 !== "string") && (!((typeof data33 == "number") && (isFinite(data33))))){const err55 = {instancePath:instancePath+"/tasks/" + i2+"/limits/disk",schemaPath:"#/properties/tasks/items/properties/limits/properties/disk/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.limits.properties.disk.type},schema:schema31.properties.tasks.items.properties.limits.properties.disk.type,parentSchema:schema31.properties.tasks.items.properties.limits.properties.disk,data:data33};if(vErrors === null){vErrors = [err55];}else {vErrors.push(err55);}errors++;}}if(data29.processes !== undefined){let data34 = data29.processes;if(!(((typeof data34 == "number") && (!(data34 % 1) && !isNaN(data34))) && (isFinite(data34)))){const err56 = {instancePath:instancePath+"/tasks/" + i2+"/limits/processes",schemaPath:"#/properties/tasks/items/properties/limits/properties/processes/type",keyword:"type",params:{type: "integer"},schema:schema31.properties.tasks.items.properties.limits.properties.processes.type,parentSchema:schema31.properties.tasks.items.properties.limits.properties.processes,data:data34};if(vErrors === null){vErrors = [err56];}else {vErrors.push(err56);}errors++;}if((typeof data34 == "number") && (isFinite(data34))){if(data34 < 1 || isNaN(data34)){const err57 = {instancePath:instancePath+"/tasks/" + i2+"/limits/processes",schemaPath:"#/properties/tasks/items/properties/limits/properties/processes/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.limits.properties.processes,data:data34};if(vErrors === null){vErrors = [err57];}else {vErrors.push(err57);}errors++;}}}}else {const err58 = {instancePath:instancePath+"/tasks/" + i2+"/limits",schemaPath:"#/properties/tasks/items/properties/limits/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.limits.type,parentSchema:schema31.properties.tasks.items.properties.limits,data:data29};if(vErrors === null){vErrors = [err58];}else {vErrors.push(err58);}errors++;}}if(data22.checks !== undefined){let data35 = data22.checks;if(Array.isArray(data35)){if(data35.length < 1){const err59 = {instancePath:instancePath+"/tasks/" + i2+"/checks",schemaPath:"#/properties/tasks/items/properties/checks/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks,data:data35};if(vErrors === null){vErrors = [err59];}else {vErrors.push(err59);}errors++;}const len4 = data35.length;for(let i4=0; i4<len4; i4++){let data36 = data35[i4];if(data36 && typeof data36 == "object" && !Array.isArray(data36)){for(const key6 in data36){if(!(func1.call(schema31.properties.tasks.items.properties.checks.items.properties, key6))){const err60 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4,schemaPath:"#/properties/tasks/items/properties/checks/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key6},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items,data:data36};if(vErrors === null){vErrors = [err60];}else {vErrors.push(err60);}errors++;}}if(data36.name !== undefined){let data37 = data36.name;if(((typeof data37 !== "string") && (!((typeof data37 == "number") && (isFinite(data37))))) && (typeof data37 !== "boolean")){const err61 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/name",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/name/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.name.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.name.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.name,data:data37};if(vErrors === null){vErrors = [err61];}else {vErrors.push(err61);}errors++;}if(typeof data37 === "string"){if(!pattern4.test(data37)){const err62 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/name",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/name/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.name,data:data37};if(vErrors === null){vErrors = [err62];}else {vErrors.push(err62);}errors++;}}}if(data36.points !== undefined){let data38 = data36.points;if((typeof data38 == "number") && (isFinite(data38))){if(data38 < 0 || isNaN(data38)){const err63 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/points",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/points/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.points,data:data38};if(vErrors === null){vErrors = [err63];}else {vErrors.push(err63);}errors++;}}else {const err64 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/points",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/points/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.points.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.points,data:data38};if(vErrors === null){vErrors = [err64];}else {vErrors.push(err64);}errors++;}}if(data36.hint !== undefined){let data39 = data36.hint;if(((typeof data39 !== "string") && (!((typeof data39 == "number") && (isFinite(data39))))) && (typeof data39 !== "boolean")){const err65 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/hint",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/hint/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.hint.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.hint.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.hint,data:data39};if(vErrors === null){vErrors = [err65];}else {vErrors.push(err65);}errors++;}if(typeof data39 === "string"){if(!pattern4.test(data39)){const err66 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/hint",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/hint/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.hint,data:data39};if(vErrors === null){vErrors = [err66];}else {vErrors.push(err66);}errors++;}}}if(data36.hidden !== undefined){let data40 = data36.hidden;if(typeof data40 !== "boolean"){const err67 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/hidden",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/hidden/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.hidden.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.hidden,data:data40};if(vErrors === null){vErrors = [err67];}else {vErrors.push(err67);}errors++;}}if(data36["hidden-files"] !== undefined){let data41 = data36["hidden-files"];if(Array.isArray(data41)){if(data41.length < 0){const err68 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/hidden-files",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/hidden-files/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties["hidden-files"],data:data41};if(vErrors === null){vErrors = [err68];}else {vErrors.push(err68);}errors++;}const len5 = data41.length;for(let i5=0; i5<len5; i5++){let data42 = data41[i5];if(((typeof data42 !== "string") && (!((typeof data42 == "number") && (isFinite(data42))))) && (typeof data42 !== "boolean")){const err69 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/hidden-files/" + i5,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/hidden-files/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties["hidden-files"].items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties["hidden-files"].items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties["hidden-files"].items,data:data42};if(vErrors === null){vErrors = [err69];}else {vErrors.push(err69);}errors++;}}}else {const err70 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/hidden-files",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/hidden-files/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties["hidden-files"].type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties["hidden-files"],data:data41};if(vErrors === null){vErrors = [err70];}else {vErrors.push(err70);}errors++;}}if(data36.limits !== undefined){let data43 = data36.limits;if(data43 && typeof data43 == "object" && !Array.isArray(data43)){for(const key7 in data43){if(!(((((key7 === "time") || (key7 === "memory")) || (key7 === "output")) || (key7 === "disk")) || (key7 === "processes"))){const err71 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/limits",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/limits/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key7},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.limits,data:data43};if(vErrors === null){vErrors = [err71];}else {vErrors.push(err71);}errors++;}}if(data43.time !== undefined){let data44 = data43.time;if((typeof data44 !== "string") && (!((typeof data44 == "number") && (isFinite(data44))))){const err72 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/limits/time",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/limits/properties/time/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.time.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.time.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.time,data:data44};if(vErrors === null){vErrors = [err72];}else {vErrors.push(err72);}errors++;}}if(data43.memory !== undefined){let data45 = data43.memory;if((typeof data45 !== "string") && (!((typeof data45 == "number") && (isFinite(data45))))){const err73 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/limits/memory",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/limits/properties/memory/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.memory.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.memory.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.memory,data:data45};if(vErrors === null){vErrors = [err73];}else {vErrors.push(err73);}errors++;}}if(data43.output !== undefined){let data46 = data43.output;if((typeof data46 !== "string") && (!((typeof data46 == "number") && (isFinite(data46))))){const err74 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/limits/output",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/limits/properties/output/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.output.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.output.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.output,data:data46};if(vErrors === null){vErrors = [err74];}else {vErrors.push(err74);}errors++;}}if(data43.disk !== undefined){let data47 = data43.disk;if((typeof data47 !== "string") && (!((typeof data47 == "number") && (isFinite(data47))))){const err75 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/limits/disk",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/limits/properties/disk/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.disk.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.disk.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.disk,data:data47};if(vErrors === null){vErrors = [err75];}else {vErrors.push(err75);}errors++;}}if(data43.processes !== undefined){let data48 = data43.processes;if(!(((typeof data48 == "number") && (!(data48 % 1) && !isNaN(data48))) && (isFinite(data48)))){const err76 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/limits/processes",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/limits/properties/processes/type",keyword:"type",params:{type: "integer"},schema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.processes.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.processes,data:data48};if(vErrors === null){vErrors = [err76];}else {vErrors.push(err76);}errors++;}if((typeof data48 == "number") && (isFinite(data48))){if(data48 < 1 || isNaN(data48)){const err77 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/limits/processes",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/limits/properties/processes/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.processes,data:data48};if(vErrors === null){vErrors = [err77];}else {vErrors.push(err77);}errors++;}}}}else {const err78 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/limits",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/limits/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.limits.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.limits,data:data43};if(vErrors === null){vErrors = [err78];}else {vErrors.push(err78);}errors++;}}if(data36.eval !== undefined){let data49 = data36.eval;if(((typeof data49 !== "string") && (!((typeof data49 == "number") && (isFinite(data49))))) && (typeof data49 !== "boolean")){const err79 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/eval",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/eval/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.eval.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.eval.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.eval,data:data49};if(vErrors === null){vErrors = [err79];}else {vErrors.push(err79);}errors++;}if(typeof data49 === "string"){if(!pattern4.test(data49)){const err80 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/eval",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/eval/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.eval,data:data49};if(vErrors === null){vErrors = [err80];}else {vErrors.push(err80);}errors++;}}}if(data36.run !== undefined){let data50 = data36.run;if((!(data50 && typeof data50 == "object" && !Array.isArray(data50))) && (data50 !== null)){const err81 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/run",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/run/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.run.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.run.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.run,data:data50};if(vErrors === null){vErrors = [err81];}else {vErrors.push(err81);}errors++;}if(data50 && typeof data50 == "object" && !Array.isArray(data50)){for(const key8 in data50){if(!((key8 === "args") || (key8 === "stdin"))){const err82 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/run",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/run/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key8},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.run,data:data50};if(vErrors === null){vErrors = [err82];}else {vErrors.push(err82);}errors++;}}if(data50.args !== undefined){let data51 = data50.args;if(Array.isArray(data51)){if(data51.length < 0){const err83 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/run/args",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/run/properties/args/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.args,data:data51};if(vErrors === null){vErrors = [err83];}else {vErrors.push(err83);}errors++;}const len6 = data51.length;for(let i6=0; i6<len6; i6++){let data52 = data51[i6];if(((typeof data52 !== "string") && (!((typeof data52 == "number") && (isFinite(data52))))) && (typeof data52 !== "boolean")){const err84 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/run/args/" + i6,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/run/properties/args/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.run.properties.args.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.args.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.args.items,data:data52};if(vErrors === null){vErrors = [err84];}else {vErrors.push(err84);}errors++;}}}else {const err85 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/run/args",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/run/properties/args/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.args.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.args,data:data51};if(vErrors === null){vErrors = [err85];}else {vErrors.push(err85);}errors++;}}if(data50.stdin !== undefined){let data53 = data50.stdin;if(((typeof data53 !== "string") && (!((typeof data53 == "number") && (isFinite(data53))))) && (typeof data53 !== "boolean")){const err86 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/run/stdin",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/run/properties/stdin/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.run.properties.stdin.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.stdin.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.stdin,data:data53};if(vErrors === null){vErrors = [err86];}else {vErrors.push(err86);}errors++;}}}}if(data36.source !== undefined){let data54 = data36.source;if(data54 && typeof data54 == "object" && !Array.isArray(data54)){for(const key9 in data54){if(!(((key9 === "in") || (key9 === "require")) || (key9 === "forbid"))){const err87 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key9},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source,data:data54};if(vErrors === null){vErrors = [err87];}else {vErrors.push(err87);}errors++;}}if(data54.in !== undefined){let data55 = data54.in;if(((typeof data55 !== "string") && (!((typeof data55 == "number") && (isFinite(data55))))) && (typeof data55 !== "boolean")){const err88 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source/in",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/properties/in/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.source.properties.in.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.in.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.in,data:data55};if(vErrors === null){vErrors = [err88];}else {vErrors.push(err88);}errors++;}if(typeof data55 === "string"){if(!pattern4.test(data55)){const err89 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source/in",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/properties/in/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.in,data:data55};if(vErrors === null){vErrors = [err89];}else {vErrors.push(err89);}errors++;}}}if(data54.require !== undefined){let data56 = data54.require;if(Array.isArray(data56)){if(data56.length < 0){const err90 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source/require",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/properties/require/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.require,data:data56};if(vErrors === null){vErrors = [err90];}else {vErrors.push(err90);}errors++;}const len7 = data56.length;for(let i7=0; i7<len7; i7++){let data57 = data56[i7];if(((typeof data57 !== "string") && (!((typeof data57 == "number") && (isFinite(data57))))) && (typeof data57 !== "boolean")){const err91 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source/require/" + i7,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/properties/require/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.source.properties.require.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.require.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.require.items,data:data57};if(vErrors === null){vErrors = [err91];}else {vErrors.push(err91);}errors++;}}}else {const err92 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source/require",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/properties/require/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.require.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.require,data:data56};if(vErrors === null){vErrors = [err92];}else {vErrors.push(err92);}errors++;}}if(data54.forbid !== undefined){let data58 = data54.forbid;if(Array.isArray(data58)){if(data58.length < 0){const err93 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source/forbid",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/properties/forbid/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.forbid,data:data58};if(vErrors === null){vErrors = [err93];}else {vErrors.push(err93);}errors++;}const len8 = data58.length;for(let i8=0; i8<len8; i8++){let data59 = data58[i8];if(((typeof data59 !== "string") && (!((typeof data59 == "number") && (isFinite(data59))))) && (typeof data59 !== "boolean")){const err94 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source/forbid/" + i8,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/properties/forbid/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.source.properties.forbid.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.forbid.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.forbid.items,data:data59};if(vErrors === null){vErrors = [err94];}else {vErrors.push(err94);}errors++;}}}else {const err95 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source/forbid",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/properties/forbid/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.forbid.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.forbid,data:data58};if(vErrors === null){vErrors = [err95];}else {vErrors.push(err95);}errors++;}}}else {const err96 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.source.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source,data:data54};if(vErrors === null){vErrors = [err96];}else {vErrors.push(err96);}errors++;}}if(data36.pytest !== undefined){let data60 = data36.pytest;if((!(data60 && typeof data60 == "object" && !Array.isArray(data60))) && (typeof data60 !== "string")){const err97 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.pytest.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest,data:data60};if(vErrors === null){vErrors = [err97];}else {vErrors.push(err97);}errors++;}if(data60 && typeof data60 == "object" && !Array.isArray(data60)){if(data60.path === undefined){const err98 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/required",keyword:"required",params:{missingProperty: "path"},schema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.required,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest,data:data60};if(vErrors === null){vErrors = [err98];}else {vErrors.push(err98);}errors++;}for(const key10 in data60){if(!(((key10 === "path") || (key10 === "args")) || (key10 === "partial"))){const err99 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key10},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest,data:data60};if(vErrors === null){vErrors = [err99];}else {vErrors.push(err99);}errors++;}}if(data60.path !== undefined){let data61 = data60.path;if(((typeof data61 !== "string") && (!((typeof data61 == "number") && (isFinite(data61))))) && (typeof data61 !== "boolean")){const err100 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/path",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/path/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.path.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.path.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.path,data:data61};if(vErrors === null){vErrors = [err100];}else {vErrors.push(err100);}errors++;}if(typeof data61 === "string"){if(!pattern4.test(data61)){const err101 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/path",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/path/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.path,data:data61};if(vErrors === null){vErrors = [err101];}else {vErrors.push(err101);}errors++;}}}if(data60.args !== undefined){let data62 = data60.args;if(Array.isArray(data62)){if(data62.length < 0){const err102 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/args",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/args/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.args,data:data62};if(vErrors === null){vErrors = [err102];}else {vErrors.push(err102);}errors++;}const len9 = data62.length;for(let i9=0; i9<len9; i9++){let data63 = data62[i9];if(((typeof data63 !== "string") && (!((typeof data63 == "number") && (isFinite(data63))))) && (typeof data63 !== "boolean")){const err103 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/args/" + i9,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/args/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.args.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.args.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.args.items,data:data63};if(vErrors === null){vErrors = [err103];}else {vErrors.push(err103);}errors++;}}}else {const err104 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/args",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/args/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.args.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.args,data:data62};if(vErrors === null){vErrors = [err104];}else {vErrors.push(err104);}errors++;}}if(data60.partial !== undefined){let data64 = data60.partial;if(typeof data64 !== "boolean"){const err105 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/partial",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/partial/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.partial.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.partial,data:data64};if(vErrors === null){vErrors = [err105];}else {vErrors.push(err105);}errors++;}}}}if(data36.command !== undefined){let data65 = data36.command;if(((typeof data65 !== "string") && (!((typeof data65 == "number") && (isFinite(data65))))) && (typeof data65 !== "boolean")){const err106 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/command",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/command/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.command.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.command.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.command,data:data65};if(vErrors === null){vErrors = [err106];}else {vErrors.push(err106);}errors++;}if(typeof data65 === "string"){if(!pattern4.test(data65)){const err107 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/command",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/command/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.command,data:data65};if(vErrors === null){vErrors = [err107];}else {vErrors.push(err107);}errors++;}}}if(data36.setup !== undefined){let data66 = data36.setup;if(((typeof data66 !== "string") && (!((typeof data66 == "number") && (isFinite(data66))))) && (typeof data66 !== "boolean")){const err108 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/setup",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/setup/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.setup.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.setup.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.setup,data:data66};if(vErrors === null){vErrors = [err108];}else {vErrors.push(err108);}errors++;}}if(data36.stdin !== undefined){let data67 = data36.stdin;if(((typeof data67 !== "string") && (!((typeof data67 == "number") && (isFinite(data67))))) && (typeof data67 !== "boolean")){const err109 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/stdin",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/stdin/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.stdin.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.stdin.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.stdin,data:data67};if(vErrors === null){vErrors = [err109];}else {vErrors.push(err109);}errors++;}}if(data36.after !== undefined){let data68 = data36.after;if(((typeof data68 !== "string") && (!((typeof data68 == "number") && (isFinite(data68))))) && (typeof data68 !== "boolean")){const err110 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/after",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/after/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.after.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.after.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.after,data:data68};if(vErrors === null){vErrors = [err110];}else {vErrors.push(err110);}errors++;}if(typeof data68 === "string"){if(!pattern4.test(data68)){const err111 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/after",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/after/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.after,data:data68};if(vErrors === null){vErrors = [err111];}else {vErrors.push(err111);}errors++;}}}if(data36.expect !== undefined){let data69 = data36.expect;if(data69 && typeof data69 == "object" && !Array.isArray(data69)){for(const key11 in data69){if(!(func1.call(schema31.properties.tasks.items.properties.checks.items.properties.expect.properties, key11))){const err112 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key11},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect,data:data69};if(vErrors === null){vErrors = [err112];}else {vErrors.push(err112);}errors++;}}if(data69.tolerance !== undefined){let data70 = data69.tolerance;if((!(data70 && typeof data70 == "object" && !Array.isArray(data70))) && (!((typeof data70 == "number") && (isFinite(data70))))){const err113 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/tolerance/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance,data:data70};if(vErrors === null){vErrors = [err113];}else {vErrors.push(err113);}errors++;}if((typeof data70 == "number") && (isFinite(data70))){if(data70 < 0 || isNaN(data70)){const err114 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/tolerance/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance,data:data70};if(vErrors === null){vErrors = [err114];}else {vErrors.push(err114);}errors++;}}if(data70 && typeof data70 == "object" && !Array.isArray(data70)){for(const key12 in data70){if(!((key12 === "relative") || (key12 === "absolute"))){const err115 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/tolerance/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key12},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance,data:data70};if(vErrors === null){vErrors = [err115];}else {vErrors.push(err115);}errors++;}}if(data70.relative !== undefined){let data71 = data70.relative;if((typeof data71 == "number") && (isFinite(data71))){if(data71 < 0 || isNaN(data71)){const err116 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/tolerance/properties/relative/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance.properties.relative,data:data71};if(vErrors === null){vErrors = [err116];}else {vErrors.push(err116);}errors++;}}else {const err117 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/tolerance/properties/relative/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance.properties.relative.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance.properties.relative,data:data71};if(vErrors === null){vErrors = [err117];}else {vErrors.push(err117);}errors++;}}if(data70.absolute !== undefined){let data72 = data70.absolute;if((typeof data72 == "number") && (isFinite(data72))){if(data72 < 0 || isNaN(data72)){const err118 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/tolerance/properties/absolute/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance.properties.absolute,data:data72};if(vErrors === null){vErrors = [err118];}else {vErrors.push(err118);}errors++;}}else {const err119 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/tolerance/properties/absolute/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance.properties.absolute.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance.properties.absolute,data:data72};if(vErrors === null){vErrors = [err119];}else {vErrors.push(err119);}errors++;}}}}if(data69.unordered !== undefined){let data73 = data69.unordered;if(typeof data73 !== "boolean"){const err120 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/unordered",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/unordered/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.unordered.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.unordered,data:data73};if(vErrors === null){vErrors = [err120];}else {vErrors.push(err120);}errors++;}}if(data69.schema !== undefined){let data74 = data69.schema;if((!(data74 && typeof data74 == "object" && !Array.isArray(data74))) && (typeof data74 !== "string")){const err121 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/schema",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/schema/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.schema.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.schema.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.schema,data:data74};if(vErrors === null){vErrors = [err121];}else {vErrors.push(err121);}errors++;}}if(data69.contains !== undefined){let data75 = data69.contains;if((((!(Array.isArray(data75))) && (typeof data75 !== "string")) && (!((typeof data75 == "number") && (isFinite(data75))))) && (typeof data75 !== "boolean")){const err122 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/contains/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.contains.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.contains.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.contains,data:data75};if(vErrors === null){vErrors = [err122];}else {vErrors.push(err122);}errors++;}if(Array.isArray(data75)){if(data75.length < 1){const err123 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/contains/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.contains,data:data75};if(vErrors === null){vErrors = [err123];}else {vErrors.push(err123);}errors++;}const len10 = data75.length;for(let i10=0; i10<len10; i10++){let data76 = data75[i10];if(((typeof data76 !== "string") && (!((typeof data76 == "number") && (isFinite(data76))))) && (typeof data76 !== "boolean")){const err124 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/contains/" + i10,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/contains/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.contains.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.contains.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.contains.items,data:data76};if(vErrors === null){vErrors = [err124];}else {vErrors.push(err124);}errors++;}}}}if(data69.regex !== undefined){let data77 = data69.regex;if(((typeof data77 !== "string") && (!((typeof data77 == "number") && (isFinite(data77))))) && (typeof data77 !== "boolean")){const err125 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/regex",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/regex/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.regex.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.regex.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.regex,data:data77};if(vErrors === null){vErrors = [err125];}else {vErrors.push(err125);}errors++;}}if(data69.numbers !== undefined){let data78 = data69.numbers;if(Array.isArray(data78)){const len11 = data78.length;for(let i11=0; i11<len11; i11++){let data79 = data78[i11];if(!((typeof data79 == "number") && (isFinite(data79)))){const err126 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/numbers/" + i11,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/numbers/items/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.numbers.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.numbers.items,data:data79};if(vErrors === null){vErrors = [err126];}else {vErrors.push(err126);}errors++;}}}else {const err127 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/numbers",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/numbers/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.numbers.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.numbers,data:data78};if(vErrors === null){vErrors = [err127];}else {vErrors.push(err127);}errors++;}}if(data69.type !== undefined){let data80 = data69.type;if(((typeof data80 !== "string") && (!((typeof data80 == "number") && (isFinite(data80))))) && (typeof data80 !== "boolean")){const err128 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/type",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/type/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.type.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.type.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.type,data:data80};if(vErrors === null){vErrors = [err128];}else {vErrors.push(err128);}errors++;}if(typeof data80 === "string"){if(!pattern4.test(data80)){const err129 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/type",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/type/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.type,data:data80};if(vErrors === null){vErrors = [err129];}else {vErrors.push(err129);}errors++;}}}if(data69.raises !== undefined){let data81 = data69.raises;if(((typeof data81 !== "string") && (!((typeof data81 == "number") && (isFinite(data81))))) && (typeof data81 !== "boolean")){const err130 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/raises",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/raises/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.raises.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.raises.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.raises,data:data81};if(vErrors === null){vErrors = [err130];}else {vErrors.push(err130);}errors++;}if(typeof data81 === "string"){if(!pattern4.test(data81)){const err131 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/raises",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/raises/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.raises,data:data81};if(vErrors === null){vErrors = [err131];}else {vErrors.push(err131);}errors++;}}}if(data69.stdout !== undefined){let data82 = data69.stdout;if((((!(data82 && typeof data82 == "object" && !Array.isArray(data82))) && (typeof data82 !== "string")) && (!((typeof data82 == "number") && (isFinite(data82))))) && (typeof data82 !== "boolean")){const err132 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout,data:data82};if(vErrors === null){vErrors = [err132];}else {vErrors.push(err132);}errors++;}if(data82 && typeof data82 == "object" && !Array.isArray(data82)){for(const key13 in data82){if(!((((((((key13 === "equals") || (key13 === "tolerance")) || (key13 === "unordered")) || (key13 === "schema")) || (key13 === "contains")) || (key13 === "regex")) || (key13 === "numbers")) || (key13 === "trim"))){const err133 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key13},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout,data:data82};if(vErrors === null){vErrors = [err133];}else {vErrors.push(err133);}errors++;}}if(data82.tolerance !== undefined){let data83 = data82.tolerance;if((!(data83 && typeof data83 == "object" && !Array.isArray(data83))) && (!((typeof data83 == "number") && (isFinite(data83))))){const err134 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/tolerance/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance,data:data83};if(vErrors === null){vErrors = [err134];}else {vErrors.push(err134);}errors++;}if((typeof data83 == "number") && (isFinite(data83))){if(data83 < 0 || isNaN(data83)){const err135 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/tolerance/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance,data:data83};if(vErrors === null){vErrors = [err135];}else {vErrors.push(err135);}errors++;}}if(data83 && typeof data83 == "object" && !Array.isArray(data83)){for(const key14 in data83){if(!((key14 === "relative") || (key14 === "absolute"))){const err136 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/tolerance/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key14},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance,data:data83};if(vErrors === null){vErrors = [err136];}else {vErrors.push(err136);}errors++;}}if(data83.relative !== undefined){let data84 = data83.relative;if((typeof data84 == "number") && (isFinite(data84))){if(data84 < 0 || isNaN(data84)){const err137 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/tolerance/properties/relative/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance.properties.relative,data:data84};if(vErrors === null){vErrors = [err137];}else {vErrors.push(err137);}errors++;}}else {const err138 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/tolerance/properties/relative/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance.properties.relative.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance.properties.relative,data:data84};if(vErrors === null){vErrors = [err138];}else {vErrors.push(err138);}errors++;}}if(data83.absolute !== undefined){let data85 = data83.absolute;if((typeof data85 == "number") && (isFinite(data85))){if(data85 < 0 || isNaN(data85)){const err139 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/tolerance/properties/absolute/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance.properties.absolute,data:data85};if(vErrors === null){vErrors = [err139];}else {vErrors.push(err139);}errors++;}}else {const err140 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/tolerance/properties/absolute/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance.properties.absolute.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance.properties.absolute,data:data85};if(vErrors === null){vErrors = [err140];}else {vErrors.push(err140);}errors++;}}}}if(data82.unordered !== undefined){let data86 = data82.unordered;if(typeof data86 !== "boolean"){const err141 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/unordered",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/unordered/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.unordered.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.unordered,data:data86};if(vErrors === null){vErrors = [err141];}else {vErrors.push(err141);}errors++;}}if(data82.schema !== undefined){let data87 = data82.schema;if((!(data87 && typeof data87 == "object" && !Array.isArray(data87))) && (typeof data87 !== "string")){const err142 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/schema",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/schema/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.schema.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.schema.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.schema,data:data87};if(vErrors === null){vErrors = [err142];}else {vErrors.push(err142);}errors++;}}if(data82.contains !== undefined){let data88 = data82.contains;if((((!(Array.isArray(data88))) && (typeof data88 !== "string")) && (!((typeof data88 == "number") && (isFinite(data88))))) && (typeof data88 !== "boolean")){const err143 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/contains/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.contains.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.contains.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.contains,data:data88};if(vErrors === null){vErrors = [err143];}else {vErrors.push(err143);}errors++;}if(Array.isArray(data88)){if(data88.length < 1){const err144 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/contains/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.contains,data:data88};if(vErrors === null){vErrors = [err144];}else {vErrors.push(err144);}errors++;}const len12 = data88.length;for(let i12=0; i12<len12; i12++){let data89 = data88[i12];if(((typeof data89 !== "string") && (!((typeof data89 == "number") && (isFinite(data89))))) && (typeof data89 !== "boolean")){const err145 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/contains/" + i12,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/contains/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.contains.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.contains.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.contains.items,data:data89};if(vErrors === null){vErrors = [err145];}else {vErrors.push(err145);}errors++;}}}}if(data82.regex !== undefined){let data90 = data82.regex;if(((typeof data90 !== "string") && (!((typeof data90 == "number") && (isFinite(data90))))) && (typeof data90 !== "boolean")){const err146 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/regex",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/regex/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.regex.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.regex.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.regex,data:data90};if(vErrors === null){vErrors = [err146];}else {vErrors.push(err146);}errors++;}}if(data82.numbers !== undefined){let data91 = data82.numbers;if(Array.isArray(data91)){const len13 = data91.length;for(let i13=0; i13<len13; i13++){let data92 = data91[i13];if(!((typeof data92 == "number") && (isFinite(data92)))){const err147 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/numbers/" + i13,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/numbers/items/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.numbers.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.numbers.items,data:data92};if(vErrors === null){vErrors = [err147];}else {vErrors.push(err147);}errors++;}}}else {const err148 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/numbers",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/numbers/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.numbers.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.numbers,data:data91};if(vErrors === null){vErrors = [err148];}else {vErrors.push(err148);}errors++;}}if(data82.trim !== undefined){let data93 = data82.trim;if(typeof data93 !== "boolean"){const err149 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/trim",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/trim/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.trim.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.trim,data:data93};if(vErrors === null){vErrors = [err149];}else {vErrors.push(err149);}errors++;}}}}if(data69.exit !== undefined){let data94 = data69.exit;if(!(((typeof data94 == "number") && (!(data94 % 1) && !isNaN(data94))) && (isFinite(data94)))){const err150 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/exit",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/exit/type",keyword:"type",params:{type: "integer"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.exit.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.exit,data:data94};if(vErrors === null){vErrors = [err150];}else {vErrors.push(err150);}errors++;}if((typeof data94 == "number") && (isFinite(data94))){if(data94 > 255 || isNaN(data94)){const err151 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/exit",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/exit/maximum",keyword:"maximum",params:{comparison: "<=", limit: 255},schema:255,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.exit,data:data94};if(vErrors === null){vErrors = [err151];}else {vErrors.push(err151);}errors++;}if(data94 < 0 || isNaN(data94)){const err152 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/exit",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/exit/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.exit,data:data94};if(vErrors === null){vErrors = [err152];}else {vErrors.push(err152);}errors++;}}}if(data69.files !== undefined){let data95 = data69.files;if(data95 && typeof data95 == "object" && !Array.isArray(data95)){if(Object.keys(data95).length < 1){const err153 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files,data:data95};if(vErrors === null){vErrors = [err153];}else {vErrors.push(err153);}errors++;}for(const key15 in data95){let data96 = data95[key15];if(data96 && typeof data96 == "object" && !Array.isArray(data96)){for(const key16 in data96){if(!(func1.call(schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties, key16))){const err154 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key16},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties,data:data96};if(vErrors === null){vErrors = [err154];}else {vErrors.push(err154);}errors++;}}if(data96.tolerance !== undefined){let data97 = data96.tolerance;if((!(data97 && typeof data97 == "object" && !Array.isArray(data97))) && (!((typeof data97 == "number") && (isFinite(data97))))){const err155 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/tolerance/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance,data:data97};if(vErrors === null){vErrors = [err155];}else {vErrors.push(err155);}errors++;}if((typeof data97 == "number") && (isFinite(data97))){if(data97 < 0 || isNaN(data97)){const err156 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/tolerance/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance,data:data97};if(vErrors === null){vErrors = [err156];}else {vErrors.push(err156);}errors++;}}if(data97 && typeof data97 == "object" && !Array.isArray(data97)){for(const key17 in data97){if(!((key17 === "relative") || (key17 === "absolute"))){const err157 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/tolerance/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key17},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance,data:data97};if(vErrors === null){vErrors = [err157];}else {vErrors.push(err157);}errors++;}}if(data97.relative !== undefined){let data98 = data97.relative;if((typeof data98 == "number") && (isFinite(data98))){if(data98 < 0 || isNaN(data98)){const err158 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/tolerance/properties/relative/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance.properties.relative,data:data98};if(vErrors === null){vErrors = [err158];}else {vErrors.push(err158);}errors++;}}else {const err159 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/tolerance/properties/relative/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance.properties.relative.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance.properties.relative,data:data98};if(vErrors === null){vErrors = [err159];}else {vErrors.push(err159);}errors++;}}if(data97.absolute !== undefined){let data99 = data97.absolute;if((typeof data99 == "number") && (isFinite(data99))){if(data99 < 0 || isNaN(data99)){const err160 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/tolerance/properties/absolute/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance.properties.absolute,data:data99};if(vErrors === null){vErrors = [err160];}else {vErrors.push(err160);}errors++;}}else {const err161 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/tolerance/properties/absolute/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance.properties.absolute.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance.properties.absolute,data:data99};if(vErrors === null){vErrors = [err161];}else {vErrors.push(err161);}errors++;}}}}if(data96.unordered !== undefined){let data100 = data96.unordered;if(typeof data100 !== "boolean"){const err162 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/unordered",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/unordered/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.unordered.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.unordered,data:data100};if(vErrors === null){vErrors = [err162];}else {vErrors.push(err162);}errors++;}}if(data96.schema !== undefined){let data101 = data96.schema;if((!(data101 && typeof data101 == "object" && !Array.isArray(data101))) && (typeof data101 !== "string")){const err163 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/schema",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/schema/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.schema.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.schema.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.schema,data:data101};if(vErrors === null){vErrors = [err163];}else {vErrors.push(err163);}errors++;}}if(data96.contains !== undefined){let data102 = data96.contains;if((((!(Array.isArray(data102))) && (typeof data102 !== "string")) && (!((typeof data102 == "number") && (isFinite(data102))))) && (typeof data102 !== "boolean")){const err164 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/contains/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.contains.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.contains.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.contains,data:data102};if(vErrors === null){vErrors = [err164];}else {vErrors.push(err164);}errors++;}if(Array.isArray(data102)){if(data102.length < 1){const err165 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/contains/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.contains,data:data102};if(vErrors === null){vErrors = [err165];}else {vErrors.push(err165);}errors++;}const len14 = data102.length;for(let i14=0; i14<len14; i14++){let data103 = data102[i14];if(((typeof data103 !== "string") && (!((typeof data103 == "number") && (isFinite(data103))))) && (typeof data103 !== "boolean")){const err166 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/contains/" + i14,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/contains/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.contains.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.contains.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.contains.items,data:data103};if(vErrors === null){vErrors = [err166];}else {vErrors.push(err166);}errors++;}}}}if(data96.regex !== undefined){let data104 = data96.regex;if(((typeof data104 !== "string") && (!((typeof data104 == "number") && (isFinite(data104))))) && (typeof data104 !== "boolean")){const err167 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/regex",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/regex/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.regex.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.regex.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.regex,data:data104};if(vErrors === null){vErrors = [err167];}else {vErrors.push(err167);}errors++;}}if(data96.numbers !== undefined){let data105 = data96.numbers;if(Array.isArray(data105)){const len15 = data105.length;for(let i15=0; i15<len15; i15++){let data106 = data105[i15];if(!((typeof data106 == "number") && (isFinite(data106)))){const err168 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/numbers/" + i15,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/numbers/items/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.numbers.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.numbers.items,data:data106};if(vErrors === null){vErrors = [err168];}else {vErrors.push(err168);}errors++;}}}else {const err169 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/numbers",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/numbers/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.numbers.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.numbers,data:data105};if(vErrors === null){vErrors = [err169];}else {vErrors.push(err169);}errors++;}}if(data96.sheet !== undefined){let data107 = data96.sheet;if(((typeof data107 !== "string") && (!((typeof data107 == "number") && (isFinite(data107))))) && (typeof data107 !== "boolean")){const err170 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/sheet",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/sheet/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.sheet.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.sheet.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.sheet,data:data107};if(vErrors === null){vErrors = [err170];}else {vErrors.push(err170);}errors++;}if(typeof data107 === "string"){if(!pattern4.test(data107)){const err171 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/sheet",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/sheet/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.sheet,data:data107};if(vErrors === null){vErrors = [err171];}else {vErrors.push(err171);}errors++;}}}if(data96.header !== undefined){let data108 = data96.header;if(typeof data108 !== "boolean"){const err172 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/header",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/header/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.header.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.header,data:data108};if(vErrors === null){vErrors = [err172];}else {vErrors.push(err172);}errors++;}}}else {const err173 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties,data:data96};if(vErrors === null){vErrors = [err173];}else {vErrors.push(err173);}errors++;}}}else {const err174 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files,data:data95};if(vErrors === null){vErrors = [err174];}else {vErrors.push(err174);}errors++;}}if(data69.plots !== undefined){let data109 = data69.plots;if(data109 && typeof data109 == "object" && !Array.isArray(data109)){for(const key18 in data109){if(!(((((((key18 === "equals") || (key18 === "tolerance")) || (key18 === "unordered")) || (key18 === "schema")) || (key18 === "contains")) || (key18 === "regex")) || (key18 === "numbers"))){const err175 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key18},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots,data:data109};if(vErrors === null){vErrors = [err175];}else {vErrors.push(err175);}errors++;}}if(data109.tolerance !== undefined){let data110 = data109.tolerance;if((!(data110 && typeof data110 == "object" && !Array.isArray(data110))) && (!((typeof data110 == "number") && (isFinite(data110))))){const err176 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/tolerance/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance,data:data110};if(vErrors === null){vErrors = [err176];}else {vErrors.push(err176);}errors++;}if((typeof data110 == "number") && (isFinite(data110))){if(data110 < 0 || isNaN(data110)){const err177 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/tolerance/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance,data:data110};if(vErrors === null){vErrors = [err177];}else {vErrors.push(err177);}errors++;}}if(data110 && typeof data110 == "object" && !Array.isArray(data110)){for(const key19 in data110){if(!((key19 === "relative") || (key19 === "absolute"))){const err178 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/tolerance/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key19},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance,data:data110};if(vErrors === null){vErrors = [err178];}else {vErrors.push(err178);}errors++;}}if(data110.relative !== undefined){let data111 = data110.relative;if((typeof data111 == "number") && (isFinite(data111))){if(data111 < 0 || isNaN(data111)){const err179 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/tolerance/properties/relative/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance.properties.relative,data:data111};if(vErrors === null){vErrors = [err179];}else {vErrors.push(err179);}errors++;}}else {const err180 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/tolerance/properties/relative/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance.properties.relative.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance.properties.relative,data:data111};if(vErrors === null){vErrors = [err180];}else {vErrors.push(err180);}errors++;}}if(data110.absolute !== undefined){let data112 = data110.absolute;if((typeof data112 == "number") && (isFinite(data112))){if(data112 < 0 || isNaN(data112)){const err181 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/tolerance/properties/absolute/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance.properties.absolute,data:data112};if(vErrors === null){vErrors = [err181];}else {vErrors.push(err181);}errors++;}}else {const err182 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/tolerance/properties/absolute/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance.properties.absolute.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance.properties.absolute,data:data112};if(vErrors === null){vErrors = [err182];}else {vErrors.push(err182);}errors++;}}}}if(data109.unordered !== undefined){let data113 = data109.unordered;if(typeof data113 !== "boolean"){const err183 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/unordered",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/unordered/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.unordered.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.unordered,data:data113};if(vErrors === null){vErrors = [err183];}else {vErrors.push(err183);}errors++;}}if(data109.schema !== undefined){let data114 = data109.schema;if((!(data114 && typeof data114 == "object" && !Array.isArray(data114))) && (typeof data114 !== "string")){const err184 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/schema",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/schema/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.schema.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.schema.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.schema,data:data114};if(vErrors === null){vErrors = [err184];}else {vErrors.push(err184);}errors++;}}if(data109.contains !== undefined){let data115 = data109.contains;if((((!(Array.isArray(data115))) && (typeof data115 !== "string")) && (!((typeof data115 == "number") && (isFinite(data115))))) && (typeof data115 !== "boolean")){const err185 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/contains/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.contains.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.contains.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.contains,data:data115};if(vErrors === null){vErrors = [err185];}else {vErrors.push(err185);}errors++;}if(Array.isArray(data115)){if(data115.length < 1){const err186 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/contains/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.contains,data:data115};if(vErrors === null){vErrors = [err186];}else {vErrors.push(err186);}errors++;}const len16 = data115.length;for(let i16=0; i16<len16; i16++){let data116 = data115[i16];if(((typeof data116 !== "string") && (!((typeof data116 == "number") && (isFinite(data116))))) && (typeof data116 !== "boolean")){const err187 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/contains/" + i16,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/contains/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.contains.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.contains.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.contains.items,data:data116};if(vErrors === null){vErrors = [err187];}else {vErrors.push(err187);}errors++;}}}}if(data109.regex !== undefined){let data117 = data109.regex;if(((typeof data117 !== "string") && (!((typeof data117 == "number") && (isFinite(data117))))) && (typeof data117 !== "boolean")){const err188 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/regex",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/regex/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.regex.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.regex.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.regex,data:data117};if(vErrors === null){vErrors = [err188];}else {vErrors.push(err188);}errors++;}}if(data109.numbers !== undefined){let data118 = data109.numbers;if(Array.isArray(data118)){const len17 = data118.length;for(let i17=0; i17<len17; i17++){let data119 = data118[i17];if(!((typeof data119 == "number") && (isFinite(data119)))){const err189 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/numbers/" + i17,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/numbers/items/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.numbers.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.numbers.items,data:data119};if(vErrors === null){vErrors = [err189];}else {vErrors.push(err189);}errors++;}}}else {const err190 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/numbers",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/numbers/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.numbers.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.numbers,data:data118};if(vErrors === null){vErrors = [err190];}else {vErrors.push(err190);}errors++;}}}else {const err191 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots,data:data109};if(vErrors === null){vErrors = [err191];}else {vErrors.push(err191);}errors++;}}}else {const err192 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect,data:data69};if(vErrors === null){vErrors = [err192];}else {vErrors.push(err192);}errors++;}}if(data36.profile !== undefined){let data120 = data36.profile;if(typeof data120 !== "boolean"){const err193 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/profile",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/profile/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.profile.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.profile,data:data120};if(vErrors === null){vErrors = [err193];}else {vErrors.push(err193);}errors++;}}if(data36.budget !== undefined){let data121 = data36.budget;if(data121 && typeof data121 == "object" && !Array.isArray(data121)){for(const key20 in data121){if(!((((key20 === "steps") || (key20 === "memory")) || (key20 === "speedup")) || (key20 === "growth"))){const err194 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key20},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget,data:data121};if(vErrors === null){vErrors = [err194];}else {vErrors.push(err194);}errors++;}}if(data121.steps !== undefined){let data122 = data121.steps;if(!(((typeof data122 == "number") && (!(data122 % 1) && !isNaN(data122))) && (isFinite(data122)))){const err195 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/steps",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/steps/type",keyword:"type",params:{type: "integer"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.steps.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.steps,data:data122};if(vErrors === null){vErrors = [err195];}else {vErrors.push(err195);}errors++;}if((typeof data122 == "number") && (isFinite(data122))){if(data122 < 1 || isNaN(data122)){const err196 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/steps",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/steps/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.steps,data:data122};if(vErrors === null){vErrors = [err196];}else {vErrors.push(err196);}errors++;}}}if(data121.memory !== undefined){let data123 = data121.memory;if((typeof data123 !== "string") && (!((typeof data123 == "number") && (isFinite(data123))))){const err197 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/memory",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/memory/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.memory.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.memory.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.memory,data:data123};if(vErrors === null){vErrors = [err197];}else {vErrors.push(err197);}errors++;}}if(data121.speedup !== undefined){let data124 = data121.speedup;if(data124 && typeof data124 == "object" && !Array.isArray(data124)){if(data124.over === undefined){const err198 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/speedup",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/speedup/required",keyword:"required",params:{missingProperty: "over"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.required,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup,data:data124};if(vErrors === null){vErrors = [err198];}else {vErrors.push(err198);}errors++;}if(data124["at-least"] === undefined){const err199 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/speedup",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/speedup/required",keyword:"required",params:{missingProperty: "at-least"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.required,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup,data:data124};if(vErrors === null){vErrors = [err199];}else {vErrors.push(err199);}errors++;}for(const key21 in data124){if(!((key21 === "over") || (key21 === "at-least"))){const err200 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/speedup",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/speedup/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key21},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup,data:data124};if(vErrors === null){vErrors = [err200];}else {vErrors.push(err200);}errors++;}}if(data124.over !== undefined){let data125 = data124.over;if(((typeof data125 !== "string") && (!((typeof data125 == "number") && (isFinite(data125))))) && (typeof data125 !== "boolean")){const err201 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/speedup/over",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/speedup/properties/over/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.properties.over.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.properties.over.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.properties.over,data:data125};if(vErrors === null){vErrors = [err201];}else {vErrors.push(err201);}errors++;}if(typeof data125 === "string"){if(!pattern4.test(data125)){const err202 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/speedup/over",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/speedup/properties/over/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.properties.over,data:data125};if(vErrors === null){vErrors = [err202];}else {vErrors.push(err202);}errors++;}}}if(data124["at-least"] !== undefined){let data126 = data124["at-least"];if((typeof data126 == "number") && (isFinite(data126))){if(data126 <= 0 || isNaN(data126)){const err203 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/speedup/at-least",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/speedup/properties/at-least/exclusiveMinimum",keyword:"exclusiveMinimum",params:{comparison: ">", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.properties["at-least"],data:data126};if(vErrors === null){vErrors = [err203];}else {vErrors.push(err203);}errors++;}}else {const err204 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/speedup/at-least",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/speedup/properties/at-least/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.properties["at-least"].type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.properties["at-least"],data:data126};if(vErrors === null){vErrors = [err204];}else {vErrors.push(err204);}errors++;}}}else {const err205 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/speedup",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/speedup/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup,data:data124};if(vErrors === null){vErrors = [err205];}else {vErrors.push(err205);}errors++;}}if(data121.growth !== undefined){let data127 = data121.growth;if(data127 && typeof data127 == "object" && !Array.isArray(data127)){if(data127.sizes === undefined){const err206 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/growth",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/growth/required",keyword:"required",params:{missingProperty: "sizes"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.required,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth,data:data127};if(vErrors === null){vErrors = [err206];}else {vErrors.push(err206);}errors++;}if(data127["at-most"] === undefined){const err207 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/growth",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/growth/required",keyword:"required",params:{missingProperty: "at-most"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.required,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth,data:data127};if(vErrors === null){vErrors = [err207];}else {vErrors.push(err207);}errors++;}for(const key22 in data127){if(!((key22 === "sizes") || (key22 === "at-most"))){const err208 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/growth",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/growth/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key22},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth,data:data127};if(vErrors === null){vErrors = [err208];}else {vErrors.push(err208);}errors++;}}if(data127.sizes !== undefined){let data128 = data127.sizes;if(Array.isArray(data128)){const len18 = data128.length;for(let i18=0; i18<len18; i18++){let data129 = data128[i18];if(!(((typeof data129 == "number") && (!(data129 % 1) && !isNaN(data129))) && (isFinite(data129)))){const err209 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/growth/sizes/" + i18,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/growth/properties/sizes/items/type",keyword:"type",params:{type: "integer"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.properties.sizes.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.properties.sizes.items,data:data129};if(vErrors === null){vErrors = [err209];}else {vErrors.push(err209);}errors++;}if((typeof data129 == "number") && (isFinite(data129))){if(data129 < 1 || isNaN(data129)){const err210 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/growth/sizes/" + i18,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/growth/properties/sizes/items/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.properties.sizes.items,data:data129};if(vErrors === null){vErrors = [err210];}else {vErrors.push(err210);}errors++;}}}}else {const err211 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/growth/sizes",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/growth/properties/sizes/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.properties.sizes.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.properties.sizes,data:data128};if(vErrors === null){vErrors = [err211];}else {vErrors.push(err211);}errors++;}}if(data127["at-most"] !== undefined){let data130 = data127["at-most"];if(!(((((((data130 === "1") || (data130 === 1)) || (data130 === "log n")) || (data130 === "n")) || (data130 === "n log n")) || (data130 === "n^2")) || (data130 === "n^3"))){const err212 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/growth/at-most",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/growth/properties/at-most/enum",keyword:"enum",params:{allowedValues: schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.properties["at-most"].enum},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.properties["at-most"].enum,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.properties["at-most"],data:data130};if(vErrors === null){vErrors = [err212];}else {vErrors.push(err212);}errors++;}}}else {const err213 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/growth",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/growth/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth,data:data127};if(vErrors === null){vErrors = [err213];}else {vErrors.push(err213);}errors++;}}}else {const err214 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget,data:data121};if(vErrors === null){vErrors = [err214];}else {vErrors.push(err214);}errors++;}}}else {const err215 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4,schemaPath:"#/properties/tasks/items/properties/checks/items/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items,data:data36};if(vErrors === null){vErrors = [err215];}else {vErrors.push(err215);}errors++;}}}else {const err216 = {instancePath:instancePath+"/tasks/" + i2+"/checks",schemaPath:"#/properties/tasks/items/properties/checks/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.type,parentSchema:schema31.properties.tasks.items.properties.checks,data:data35};if(vErrors === null){vErrors = [err216];}else {vErrors.push(err216);}errors++;}}}else {const err217 = {instancePath:instancePath+"/tasks/" + i2,schemaPath:"#/properties/tasks/items/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.type,parentSchema:schema31.properties.tasks.items,data:data22};if(vErrors === null){vErrors = [err217];}else {vErrors.push(err217);}errors++;}}}else {const err218 = {instancePath:instancePath+"/tasks",schemaPath:"#/properties/tasks/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.type,parentSchema:schema31.properties.tasks,data:data21};if(vErrors === null){vErrors = [err218];}else {vErrors.push(err218);}errors++;}}}else {const err219 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema31.type,parentSchema:schema31,data};if(vErrors === null){vErrors = [err219];}else {vErrors.push(err219);}errors++;}validate20.errors = vErrors;return errors === 0;}validate20.evaluated = {"props":true,"dynamicProps":false,"dynamicItems":false};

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
        throw root.origin.mistakes.toError();
    return new Set(checks);
}
function readProtected(entry, folder) {
    const path = (0,paths/* readExistingPath */.p)(entry, folder, { mayBeFolder: true });
    if (path === ".")
        entry.refuse("Protecting the whole folder would replace the student's work. List data and tests only.");
    return path ? [path] : [];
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
    const bytes = (0,manifest_document/* readLimited */.t)(path);
    if (options.manifestSha256)
        (0,pins/* requireManifestHash */.XX)(path, bytes, options.manifestSha256);
    const mistakes = new manifest_mistakes/* Mistakes */.So();
    const root = (0,manifest_document/* readDocument */.u)(path, mistakes, bytes);
    // First, since a manifest for another release may well have keys that this one does not know.
    const release = root.get("checker");
    const before = mistakes.count;
    if (release?.isScalar)
        await (0,pins/* checkRelease */.me)(release);
    if (mistakes.count > before)
        throw mistakes.toError();
    const malformed = checkShape(root);
    const limits = (0,units/* readLimits */.BU)(root.get("limits"), units/* defaultLimits */.MK);
    const { tasks, schemas, recorded } = readTasks(root.get("tasks"), limits, malformed);
    const schemaFiles = schemas.length > 0 ? await (await Promise.all(/* import() */[__webpack_require__.e(196), __webpack_require__.e(686)]).then(__webpack_require__.bind(__webpack_require__, 8686))).compileSchemas(schemas, folder) : [];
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
        privateFiles: withLinkTargets(answers, folder),
        tasks,
    };
    if (!unrecorded) {
        const covered = (0,pins/* readChecksums */.FN)(root.get("checksums"), folder);
        (0,recordings/* fillRecorded */.MH)(recorded, manifest, { mayBeStudents });
        if (options.manifestSha256 && !covered.includes(recordedFile)) {
            recorded[0]?.entry.refuse(`\`manifest-sha256\` would not notice an edit of ${(0,manifest_mistakes/* quoted */.TL)(recordedFile)}. List that file and its SHA-256 under \`checksums\`, as \`exercise-checker release\` does.`);
        }
    }
    mistakes.throwIfAny();
    return { manifest, root, recorded };
}
/** Reads and validates an exercise's manifest. Throws a `UsageError` that tells every mistake. */
async function loadExercise(options) {
    return (await readManifest(options, { mayBeStudents: !options.manifestPath })).manifest;
}


/***/ }),

/***/ 5845:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ manifestsIn),
/* harmony export */   Q: () => (/* binding */ locateManifest)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5024);
/* harmony import */ var _base_near_miss_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(974);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8551);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7240);
/* harmony import */ var _mistakes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7090);







const NAMES = ["exercise.yml", "exercise.yaml", "exercise.json"];
const manifestsIn = (folder) => NAMES.filter((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)));
function whereElse(folder) {
    const names = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder);
    const misnamed = (0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_3__/* .nearMiss */ .b)("exercise.yml", names) ?? names.find((name) => /^exercise\.ya?ml\./i.test(name));
    if (misnamed)
        return `Should ${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(misnamed)} have that name?`;
    const below = names.filter((name) => manifestsIn((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)).length > 0).slice(0, 5);
    if (below.length > 0)
        return `Name the exercise's own folder: there is one in ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .listed */ .KE)(below.map(_mistakes_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL))}.`;
    return "Name the exercise's folder or the manifest, or make one with `exercise-checker init`.";
}
function findIn(folder) {
    const shown = (0,_mistakes_js__WEBPACK_IMPORTED_MODULE_5__/* .shownPath */ .pS)(folder);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`The folder ${shown} does not exist.`);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(folder).isDirectory())
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${shown} is a file. Name the exercise's folder.`);
    const [name, ...others] = manifestsIn(folder);
    const where = shown === "." ? "this folder" : shown;
    if (!name)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`There is no exercise.yml in ${where}. ${whereElse(folder)}`);
    if (others.length > 0)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${shown} has ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .listed */ .KE)([name, ...others])}. Keep only one manifest.`);
    const path = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name));
    // Messages quote the manifest, so a link could otherwise show any file of the machine.
    if ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder), path))
        return path;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_5__/* .shownPath */ .pS)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))}:1: This link leads outside the exercise folder. Put a copy there instead.`);
}
/** The manifest's absolute path, with links resolved. */
function locateManifest(folder, manifestPath) {
    if (!manifestPath)
        return findIn((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder));
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(manifestPath);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`The manifest ${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_5__/* .shownPath */ .pS)(path)} does not exist.`);
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory() ? findIn(path) : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path);
}


/***/ }),

/***/ 4421:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ DEFAULT_REQUIREMENTS),
/* harmony export */   Z: () => (/* binding */ readPython)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _mistakes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7090);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7571);




/** The first of these files that exists is read when the manifest names none. */
const DEFAULT_REQUIREMENTS = ["requirements.txt", "pyproject.toml"];
const BARE_VERSION = /^\d+(\.\d+){0,2}(\.\*)?$/;
const CLAUSE = /^(?:[=!]=\s*\d+(\.\d+)*\.\*|(?:[=!~]=|[<>]=?)\s*\d+(\.\d+)*((a|b|rc)\d+)?)$/;
function readVersion(entry) {
    const version = entry.text.trim();
    if (BARE_VERSION.test(version) || version.split(",").every((clause) => CLAUSE.test(clause.trim())))
        return version;
    return entry.refuse(`${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(version)} is not a Python version. Write it like \`"3.12"\` or \`">=3.10,<3.14"\`.`);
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
            item.refuse(`${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(item.text)} is a file, not a package. Write ${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(`requirements: ${item.text}`)}.`);
        }
        else if (/^\s*([<>=!~]|$)/.test(item.text)) {
            item.refuse(`${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(item.text)} names no package. Quote a requirement that has a comma: \`"numpy>=1,<3"\`.`);
        }
    }
    return entry.items.length > 0 ? entry.texts : undefined;
}
function readPython(root, folder) {
    const version = root.get("python")?.get("version");
    return { version: version && readVersion(version), requirements: readRequirements(root, folder) };
}


/***/ }),

/***/ 588:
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

/***/ 8628:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $7: () => (/* binding */ readDuration),
/* harmony export */   BU: () => (/* binding */ readLimits),
/* harmony export */   Du: () => (/* binding */ DEFAULT_DEADLINE),
/* harmony export */   MK: () => (/* binding */ defaultLimits),
/* harmony export */   ik: () => (/* binding */ readSize)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7240);
/* harmony import */ var _mistakes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7090);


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
        return entry.refuse(`${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(entry.text)} is more than a day. Shorten it; a bare number counts seconds.`);
    if (seconds > 0)
        return seconds;
    return entry.refuse(`${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(entry.text)} is not a duration above zero. Write it like \`500ms\`, \`10s\` or \`2m\`.`);
}
function readSize(entry, least = 1) {
    if (!entry)
        return undefined;
    const bytes = Math.round(amountOf(entry, BYTES));
    if (!Number.isSafeInteger(bytes)) {
        return entry.refuse(`${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(entry.text)} is not a size. Write it like \`64KiB\`, \`300MiB\` or \`2GB\`.`);
    }
    if (bytes >= least)
        return bytes;
    return entry.refuse(`${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(entry.text)} is too little. Allow at least ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(least)}; a bare number counts bytes.`);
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
