export const id = 4703;
export const ids = [4703];
export const modules = {

/***/ 98909:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ dialogueKind),
/* harmony export */   Y: () => (/* binding */ keysOf)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97240);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44124);
/* harmony import */ var _expect_expect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39734);
/* harmony import */ var _text_notebooks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16811);
/* harmony import */ var _kind_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25801);






/** In place of a typed line, as at a terminal. `probe/runtime/keyboard.py` reads the same. */
const CTRL_D = "\x04";
const keysOf = (line = "") => (line === CTRL_D ? "Ctrl-D" : line);
function readSteps(check, pending) {
    const { items } = (0,_kind_js__WEBPACK_IMPORTED_MODULE_4__/* .keyOf */ .T)(check, "dialogue");
    const dialogue = { typed: [], sees: [], waits: false };
    for (const step of items) {
        const [sees, types, waits] = [step.get("sees"), step.get("types"), step.get("waits")];
        if (step.fields.length !== 1)
            step.refuse(`A step has one of ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .oneOf */ .yL)(["sees", "types", "presses", "waits"])}. Start each with \`-\`.`);
        const turn = dialogue.typed.length;
        if (sees)
            dialogue.sees.push({ turn, matchers: (0,_expect_expect_js__WEBPACK_IMPORTED_MODULE_2__/* .readTextMatchers */ .PD)(sees, { kind: "sees", turn }, pending) });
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
        const [steps, expect] = [(0,_kind_js__WEBPACK_IMPORTED_MODULE_4__/* .keyOf */ .T)(entry, "dialogue"), entry.get("expect")];
        if ((0,_text_notebooks_js__WEBPACK_IMPORTED_MODULE_3__/* .isOnlyNotebook */ .S$)(file))
            steps.refuse("A `dialogue` runs a .py script. For a notebook, use `run: { cell: TAG, stdin: TEXT }`.");
        const dialogue = readSteps(entry, pending);
        for (const key of dialogue.waits ? ["exit", "raises", "plots"] : [])
            expect
                ?.child(key)
                ?.refuse(`A program that \`waits\` has not ended, so ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(key)} cannot hold. Remove one.`);
        const typed = dialogue.typed.map((line) => (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(keysOf(line), 20) || "Enter").join(", ");
        return {
            kind: "dialogue",
            name: typed ? `run ${file}, typing ${typed}` : `run ${file}`,
            title: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("title/run", { program: file, typed: (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(typed, 100) || undefined }),
            ...dialogue,
            expect: (0,_expect_expect_js__WEBPACK_IMPORTED_MODULE_2__/* .readExpect */ .An)(expect, { kind: "dialogue", hasValue: false, seesPython: true }, pending),
        };
    },
    whatRuns: (_, file) => file,
    texts: ({ typed }) => typed,
    recordedInputs: ({ typed, setup }) => [typed, setup],
};


/***/ }),

/***/ 40170:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ hasInputs),
/* harmony export */   o: () => (/* binding */ givenKind)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44124);
/* harmony import */ var _expect_expect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39734);
/* harmony import */ var _recorded_examples_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61221);
/* harmony import */ var _kind_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25801);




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
            expect,
            strategies: readStrategies(entry),
            examples: entry.get("examples")?.json ?? DEFAULT_EXAMPLES,
            recordedOutputs,
            recording,
        };
    },
    whatRuns: ({ expression }) => expression,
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
            const { sheet, table, header = true } = matchers;
            return [output, sheet ?? table, header];
        }),
    ],
    calls: _recorded_examples_js__WEBPACK_IMPORTED_MODULE_2__/* .callsOf */ .p9,
};


/***/ }),

/***/ 66786:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ LINTER_NAMES),
/* harmony export */   s: () => (/* binding */ lintKind)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41496);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83688);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44124);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7502);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67571);
/* harmony import */ var _kind_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(25801);







const LINTER_NAMES = { ruff: "Ruff", mypy: "mypy" };
/** Only Ruff knows which rules exist, so it refuses the others as it runs. */
function readRules(entry, tool) {
    if (tool !== "ruff")
        return (entry?.refuse("`select` takes Ruff's rules. Choose mypy's in a file, and name it under `config`.") ?? []);
    return (entry?.items ?? []).map((item) => {
        if (!/^[A-Z]+\d*$/.test(item.text))
            item.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(item.text)} is not a rule's code. Write a list such as \`[F, E7, W291]\`.`);
        return { rule: item.text, origin: item.place };
    });
}
function readConfig(entry, tool, file) {
    const { folder } = entry;
    const path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .readExistingPath */ .p)(entry, folder);
    if (path === undefined)
        return undefined;
    if (path === file)
        return entry.refuse("This is the student's own file. Keep the settings in one of yours.");
    if (tool === "ruff" && !path.endsWith(".toml"))
        return entry.refuse(`Ruff reads its settings from a .toml file, and ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(path)} is none.`);
    return { path, text: (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, path)), origin: entry.place };
}
function readLintedPath(entry) {
    const path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .readPath */ .G)(entry);
    if (path === undefined)
        return [];
    if (/[*?]/.test(path))
        entry.refuse("`paths` takes no patterns. Name a folder for all the code in it.");
    else if (!(0,_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .isCode */ ._m)(path) && /^\.[a-z]+$/i.test(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(path)) && !entry.text.endsWith("/"))
        entry.refuse(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(path)} is neither a .py file nor a notebook. If it is a folder, end it with \`/\`.`);
    return [path];
}
const lintKind = {
    keys: [],
    needsCodeFile: false,
    packages: ({ tool }) => [tool],
    read(check, { file }) {
        const entry = (0,_kind_js__WEBPACK_IMPORTED_MODULE_6__/* .keyOf */ .T)(check, "lint");
        const [tool, config, each] = [entry.get("tool").json, entry.get("config"), entry.get("each")];
        const paths = entry.get("paths")?.items.flatMap(readLintedPath) ?? (file ? [file] : []);
        if (!entry.get("paths") && !(0,_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .isCode */ ._m)(file ?? ""))
            entry.refuse("`lint` has no code to read. Give the task a .py file or notebook as its `file`, or add `paths`.");
        if (check.get("points")?.json === 0)
            each?.refuse("This check has no points for `each` to take. Remove `each`, or give it points.");
        return {
            kind: "lint",
            name: `${tool === "ruff" ? "style" : "types"} of ${paths.map((path) => (path === "." ? "your code" : path)).join(", ")}`,
            title: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("title/lint", {
                tool,
                paths: paths.map((text) => (text === "." ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("noun/your-code") : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("noun/as-it-is", { text }))),
            }),
            tool,
            paths,
            select: readRules(entry.get("select"), tool),
            config: config && readConfig(config, tool, file),
            each: each?.json,
            allowIgnore: entry.get("allow-ignore")?.json ?? false,
        };
    },
    whatRuns: ({ paths }) => paths.join(", "),
    seesHiddenFiles: () => false,
    settingsPaths: ({ config }) => (config ? [config.path] : []),
};


/***/ }),

/***/ 87058:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XP: () => (/* binding */ formsOf),
/* harmony export */   a6: () => (/* binding */ refuseOpenTwins),
/* harmony export */   jK: () => (/* binding */ usesExpression),
/* harmony export */   zN: () => (/* binding */ mayHoldAnswer)
/* harmony export */ });
const TOKEN = /(?<![fF])(?:"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|[\p{L}_][\p{L}\p{N}_]*|\d[\w.]*|[=!<>]=|\S/gu;
const LITERAL = /^(["'].|\d)/;
const OPERATOR = /^([=!<>]=|[-+*/%@&|^<>]|in|is|if|and|or)$/;
const BEFORE_SIGN = /^[(,=[{:]?$/;
const NUMBER = String.raw `(?:\d[\d_.]*(?:[eE][-+]?\d+)?|(?:np|numpy|math)\.(?:pi|e)\b)`;
/** Such as `1e-3`, `10**6` or `np.pi / 2`. Nothing of the student's is in it, so it compares nothing. */
const CONSTANT = new RegExp(String.raw `(?<![\w.])${NUMBER}(?: *(?:\*\*|[-+*/]) *${NUMBER})*`, "g");
/** The braces of an f-string hold code, so it is not taken as one text. */
const tokensOf = (python) => (python.match(TOKEN) ?? []).map((token) => token.replace(/^'(.*)'$/, '"$1"'));
/** What stands in `table[…]` only picks a part of the student's value. */
function outsideSubscripts(tokens) {
    let depth = 0;
    return tokens.filter((token, at) => {
        const before = tokens[at - 1] ?? "";
        if (token === "[" && (depth > 0 || (/[\p{L}\p{N}_)\]]$/u.test(before) && !OPERATOR.test(before))))
            depth++;
        const isOutside = depth === 0;
        if (token === "]" && depth > 0)
            depth--;
        return isOutside;
    });
}
function hasOperator(tokens) {
    const count = (word) => tokens.filter((token) => token === word).length;
    const operates = (token, at) => token === "in"
        ? count("in") > count("for")
        : OPERATOR.test(token) && !("+-*".includes(token) && BEFORE_SIGN.test(tokens[at - 1] ?? ""));
    return tokens.some(operates);
}
/** A function of the student's, called with constants alone, has nothing to compare. */
const isPlainCall = ([, bracket, ...rest]) => bracket === "(" &&
    rest.every((token, at) => LITERAL.test(token) || /^(True|False|None|[-,:=()[\]{}])$/.test(token) || rest[at + 1] === "=");
/**
 * Whether the check's own Python may hold the answer, with the value as a mere verdict on it: `abs(x - 0.427)` is 0,
 * and `x.count("median")` is 1. `parts` are those of the sealed value.
 */
function mayHoldAnswer({ expression = "", setup = "" }, parts) {
    const forms = formsOf(expression).map((form) => tokensOf(form.replace(CONSTANT, "0")));
    if (hasOperator(outsideSubscripts(forms[0] ?? [])))
        return true;
    const all = forms.at(-1) ?? [];
    const tokens = outsideSubscripts(all);
    const isVerdict = parts.every((part) => part !== null && (typeof part === "object" || /^(true|false|0|1)$/i.test(String(part))));
    const hasConstant = [...tokens, ...tokensOf(setup)].some((token) => LITERAL.test(token));
    return isVerdict && hasConstant && !(isPlainCall(all) && !setup);
}
const CONVERSION = /^(?:str|int|bool|float|abs|round|list|tuple|set|sorted)\((.*?)(?:, *\d+)?\)$/s;
const TIDYING = /^(.*)\.(?:strip|lower|upper|casefold|round|item|tolist)\(\d*\)$/s;
/** The expression, and what it only converts or tidies: for `choice.lower()`, that is `choice` too. */
function formsOf(expression) {
    const inner = (TIDYING.exec(expression) ?? CONVERSION.exec(expression))?.[1];
    return [expression, ...(inner ? formsOf(inner.trim()) : [])];
}
/** An attribute keeps its dot, and a keyword argument loses its name, so that neither is taken for a variable. */
const spaced = (python) => ` ${tokensOf(python).join(" ")} `.replaceAll(" . ", " .").replace(/(?<=[(,] )\S+ = /g, "");
/** Whether `python` has the expression in it, and has not given its first name another meaning. */
function usesExpression(python, expression) {
    const text = spaced(python);
    return formsOf(expression).some((form) => {
        const [name] = tokensOf(form);
        const isRebound = [` ${name} = `, ` for ${name} `, ` lambda ${name} `].some((each) => text.includes(each));
        return !isRebound && text.includes(spaced(form));
    });
}
function showsValueOf(sealed, { task, check, python }) {
    const { expression = "", setup, stdin, after } = sealed.check;
    const place = check.after ?? check.before;
    const isOtherState = task.file !== sealed.task.file ||
        (after !== undefined && place !== undefined && after !== place) ||
        (setup !== undefined && setup !== check.setup) ||
        (stdin !== undefined && stdin !== check.stdin);
    const hasMatchers = Object.entries(check.expect).some(([key, value]) => key !== "type" && value);
    if (isOtherState || (!hasMatchers && formsOf(expression).includes(check.expression ?? "")))
        return false;
    const inputs = check.kind === "given" ? check.strategies.map(([name]) => `${name} = ...`) : [];
    const code = python.filter(({ key }) => key !== "setup" || setup === undefined).map(({ source }) => source);
    return usesExpression([...inputs, ...code].join("\n"), expression);
}
/** Whatever a public check expects of a sealed value, apart from its type, says something about the answer. */
function refuseOpenTwins(checks) {
    const sealed = checks.filter(({ check }) => check.seal);
    for (const open of checks.filter(({ check }) => !check.seal && !check.hidden)) {
        const twin = sealed.find((each) => showsValueOf(each, open));
        if (twin)
            open.entry.refuse(`Students can read this check, and it tests the value that line ${twin.entry.origin.line} seals. Hide it, or let it expect only a \`type\`.`);
    }
}


/***/ }),

/***/ 74579:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KI: () => (/* binding */ readSeal),
/* harmony export */   Qo: () => (/* binding */ MOST_SEALED_PARTS),
/* harmony export */   lm: () => (/* binding */ SEALED_KEY),
/* harmony export */   vX: () => (/* binding */ partsOfValue),
/* harmony export */   zk: () => (/* binding */ whyUnsealable)
/* harmony export */ });
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18702);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44124);
/* harmony import */ var _sealed_reading_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87058);
// Reads `sealed` and `digits`, and refuses what a hash could not judge, or could not keep secret.



/** `equals: {$sealed: "SALT:HASH"}` is what `release` writes in place of the value. */
const SEALED_KEY = "$sealed";
const SALT_AND_HASH = /^[\da-f]{16}:[\da-f]{64}$/;
const MOST_SEALED_PARTS = 1000;
const KEYS_OF_SEALED_EXPECT = ["equals", "unordered", "type"];
/** The value, and each of its parts at any depth. */
function partsOfValue(value) {
    const items = typeof value === "object" && value !== null ? Object.values(value) : [];
    return [value, ...items.flatMap(partsOfValue)];
}
/** Why this value cannot be the sealed answer to the expression, with the remedy. */
function whyUnsealable(value, { digits }, python) {
    const parts = partsOfValue(value);
    const numbers = parts.filter((part) => typeof part === "number" || typeof part === "bigint").map(Number);
    if (parts.length > MOST_SEALED_PARTS)
        return `A sealed value may have ${MOST_SEALED_PARTS} parts. Check a summary of it, or use \`hidden\`.`;
    if (parts.some((part) => (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(part) && Object.hasOwn(part, "$rows")))
        return "A hash cannot let tied rows stand in any order, as `$rows` does. Seal a list, such as `list(result.index)`.";
    if (parts.some((part) => (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(part) && ["$formula", "$unit", "$dims"].some((key) => key in part)))
        return "A hash cannot allow for another form of a formula, another unit or another order of dimensions. Seal a number, such as `result.subs(x, 2)` or `result.m_as('km')`.";
    if (parts.some((part) => (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(part) && Object.keys(part).length === 0))
        return "A hash cannot tell `{}` from an object without public attributes. Seal another value, such as its length.";
    if (digits === undefined && numbers.some((number) => Number.isFinite(number) && !Number.isInteger(number)))
        return "A hash cannot allow for the rounding errors of a float. Say how many significant digits count, as in `digits: 3`.";
    if (digits !== undefined && numbers.length === 0)
        return "`digits` has no number to apply to in this value. Remove it.";
    if ((0,_sealed_reading_js__WEBPACK_IMPORTED_MODULE_2__/* .mayHoldAnswer */ .zN)(python, parts))
        return "Students can read `eval` and `setup`, and a comparison or calculation there would give the answer away. Put only their value in `eval` and yours in `equals`, or use `hidden`.";
    return undefined;
}
/** Takes a hash out of `expect`, where it would be read as the value. */
function readSeal(entry, expect, expression) {
    const [sealed, digits, written] = [entry.get("sealed"), entry.get("digits"), entry.get("expect")];
    const equals = written?.child("equals");
    const hash = equals?.child(SEALED_KEY);
    if (!sealed?.json) {
        digits?.refuse("`digits` applies to sealed checks. Add `sealed: true`, or use `tolerance`.");
        return hash?.refuse("`$sealed` is the hash of a sealed answer. Add `sealed: true` to the check.");
    }
    if (entry.get("hidden")?.json)
        sealed.refuse("Students run a sealed check, and never get a hidden one. Remove `sealed` or `hidden`.");
    const others = written?.fields.filter(([key]) => !KEYS_OF_SEALED_EXPECT.includes(key)) ?? [];
    for (const [key, field] of others) {
        field.refuse(key === "tolerance"
            ? "A hash cannot tell how close a number is. Put `digits` beside `sealed`, in place of `tolerance`."
            : key === "sorted-by"
                ? "A hash cannot let tied rows stand in any order. Remove `sorted-by`, or use `hidden`."
                : `Only \`equals\` can be sealed, so students could read ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(key)}. Move it to another check.`);
    }
    if (!equals && others.length === 0)
        sealed.refuse("There is nothing to seal. Add `equals` to `expect`.");
    const seal = { digits: digits?.json, hash: hash?.text };
    if (hash && (equals?.fields.length !== 1 || !SALT_AND_HASH.test(hash.text)))
        hash.refuse("This is not a hash as `release` writes it. Give the value itself, or undo the edit.");
    const { value = {} } = expect;
    // A recorded value is looked at once it has been read.
    if (hash || value.isRecorded)
        delete value.equals;
    const reason = value.equals !== undefined &&
        others.length === 0 &&
        whyUnsealable(value.equals, seal, { expression, setup: entry.get("setup")?.text });
    if (reason)
        equals?.refuse(reason);
    return seal;
}


/***/ }),

/***/ 94703:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  GW: () => (/* binding */ KINDS),
  kd: () => (/* binding */ KIND_NAMES),
  I: () => (/* binding */ kindOf),
  we: () => (/* binding */ pythonOf),
  CB: () => (/* binding */ textsOf)
});

// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/asserts-text.js
var asserts_text = __webpack_require__(24942);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/kind.js
var kind = __webpack_require__(25801);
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
    read(entry, task) {
        const written = (0,kind/* keyOf */.T)(entry, "asserts");
        const statements = written.text.replace(/^\s*\n/, "").trimEnd();
        if ((0,asserts_text/* statementsIn */.WI)(statements).length === 0)
            written.refuse("This `asserts` has no statement, so any answer would pass. Add an `assert`.");
        const { name, title } = defaultName(statements);
        return {
            kind: "asserts",
            name,
            title,
            statements,
            allowsMagics: (0,manifest/* hasCells */.GQ)(task),
        };
    },
    whatRuns: ({ statements }) => defaultName(statements).code,
    python: ({ statements, allowsMagics }) => [
        { key: "asserts", source: allowsMagics ? withoutMagics(statements) : statements, mode: "exec" },
    ],
    texts: ({ statements }) => (0,asserts_text/* statementsIn */.WI)(statements).flatMap(({ text, isMagic }) => (isMagic ? text : [])),
};

// EXTERNAL MODULE: ./.compiled/manifest/expect/expect.js + 1 modules
var expect_expect = __webpack_require__(39734);
;// CONCATENATED MODULE: ./.compiled/manifest/kinds/command.js

const commandKind = {
    keys: ["stdin", "expect"],
    needsCodeFile: false,
    read(entry, _task, pending) {
        const line = entry.get("command")?.text.trim() ?? "";
        const visible = { kind: "command", hasValue: false, seesPython: false };
        return { kind: "command", name: line, line, expect: (0,expect_expect/* readExpect */.An)(entry.get("expect"), visible, pending) };
    },
    whatRuns: ({ line }) => line,
    texts: ({ line }) => [line],
    recordedInputs: ({ line, stdin }) => [line, stdin],
};

// EXTERNAL MODULE: ./.compiled/manifest/kinds/dialogue.js
var dialogue = __webpack_require__(98909);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/doctest.js
var doctest = __webpack_require__(4885);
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

// EXTERNAL MODULE: ./.compiled/manifest/kinds/sealed.js
var sealed = __webpack_require__(74579);
;// CONCATENATED MODULE: ./.compiled/manifest/kinds/eval.js



const evalKind = {
    keys: ["setup", "after", "stdin", "expect", "profile", "budget", "sealed", "digits"],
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
        const visible = { kind: "eval", hasValue: true, seesPython: true, expression };
        const expected = (0,expect_expect/* readExpect */.An)(expect, visible, pending);
        return {
            kind: "eval",
            name: expression,
            expression,
            expect: expected,
            seal: (0,sealed/* readSeal */.KI)(entry, expected, expression),
            profile: profile?.json === true || budget !== undefined,
            budget: budget && readBudget(budget, `${entry.get("setup")?.text ?? ""}\n${expression}`),
        };
    },
    whatRuns: ({ expression }) => expression,
    python: ({ expression, budget }) => [
        { key: "eval", source: expression, mode: "eval" },
        ...(budget?.speedup ? [{ key: "over", source: budget.speedup.over, mode: "eval" }] : []),
    ],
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
var given = __webpack_require__(40170);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/lint.js
var lint = __webpack_require__(66786);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/files.js
var files = __webpack_require__(78320);
// EXTERNAL MODULE: ./.compiled/base/message.js
var message = __webpack_require__(41496);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/manifest/errors.js
var errors = __webpack_require__(44124);
// EXTERNAL MODULE: ./.compiled/manifest/paths.js
var manifest_paths = __webpack_require__(67571);
;// CONCATENATED MODULE: ./.compiled/manifest/kinds/pytest.js









function readVersion(entry, tests, file = tests) {
    const { folder } = entry;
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
    packages: () => ["pytest"],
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
            title: against && (0,message/* msg */.a)("title/own-tests", { target, hasWrong: against.wrong.length > 0 }),
            target,
            args,
            partial: entry.get("partial")?.json ?? true,
            isOwn: path === file || against !== undefined,
            against,
        };
    },
    whatRuns: ({ target }) => target,
    texts: ({ args }) => args,
    testPaths: ({ target, isOwn }) => (isOwn ? [] : [(0,manifest/* pathOfTarget */.GL)(target)]),
    versionPaths: ({ against }) => (against ? [...against.right, ...against.wrong] : []),
};

// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/manifest/text-notebooks.js
var text_notebooks = __webpack_require__(16811);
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
    read(entry, { file = "", reader }, pending) {
        const run = entry.get("run");
        const [args, module, cell] = [run?.get("args"), run?.get("module"), run?.get("cell")];
        if ((0,text_notebooks/* isOnlyNotebook */.S$)(file) || (reader && cell)) {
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
            title: (0,message/* msg */.a)("title/run", {
                program: (0,prose/* shorten */.ml)((0,kind/* commandLine */.a)(...programOf(program, file)), 116),
                typed: undefined,
            }),
            ...program,
            stdin: run?.get("stdin")?.text,
            expect: (0,expect_expect/* readExpect */.An)(entry.get("expect"), { kind: "run", hasValue: false, seesPython: true }, pending),
        };
    },
    whatRuns: (check, file) => (0,kind/* commandLine */.a)(...programOf(check, file)),
    seesHiddenFiles: ({ cell }, file) => cell !== undefined || !(0,text_notebooks/* isOnlyNotebook */.S$)(file),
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
    const isNamed = NAMED_CONSTRUCTS.includes(word);
    if (name === undefined ? PLAIN_CONSTRUCTS.includes(word) : isNamed && expect_expect/* DOTTED_NAME */.Pr.test(name))
        return;
    const all = `Use ${(0,errors/* oneOf */.yL)([...PLAIN_CONSTRUCTS, ...NAMED_CONSTRUCTS.map((each) => `${each}:NAME`)])}.`;
    const fix = isNamed
        ? `Write ${(0,errors/* quoted */.TL)(`${word}:NAME`)}, with a plain or dotted name and no spaces or brackets.`
        : (0,errors/* didYouMean */.au)(word, name === undefined ? PLAIN_CONSTRUCTS : NAMED_CONSTRUCTS, all);
    entry.refuse(`${(0,errors/* quoted */.TL)(entry.text)} is not a construct. ${fix}`);
}
function readSourceRules(check) {
    const entry = (0,kind/* keyOf */.T)(check, "source");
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
        const rules = readSourceRules(entry);
        const title = (0,message/* msg */.a)("title/source", { scope: rules.in ?? file ?? "" });
        return { kind: "source", name: `source of ${rules.in ?? file}`, title, ...rules };
    },
    whatRuns: (check, file) => check.in ?? file,
    seesHiddenFiles: () => false,
};

;// CONCATENATED MODULE: ./.compiled/manifest/kinds/table.js










const KINDS = {
    eval: evalKind,
    given: given/* givenKind */.o,
    run: runKind,
    dialogue: dialogue/* dialogueKind */.T,
    asserts: assertsKind,
    doctest: doctest/* doctestKind */.d,
    source: sourceKind,
    pytest: pytestKind,
    lint: lint/* lintKind */.s,
    command: commandKind,
};
const KIND_NAMES = Object.keys(KINDS);
const kindOf = (check) => KINDS[check.kind];
/** All of a check's Python, its `setup` first. */
function pythonOf(check) {
    const setup = check.setup ? [{ key: "setup", source: check.setup, mode: "exec" }] : [];
    return [...setup, ...(kindOf(check).python?.(check) ?? [])];
}
const textsOf = (check) => kindOf(check).texts?.(check) ?? [];


/***/ }),

/***/ 61221:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ callOf),
/* harmony export */   Li: () => (/* binding */ examplesOf),
/* harmony export */   _F: () => (/* binding */ fieldOf),
/* harmony export */   _h: () => (/* binding */ withExamples),
/* harmony export */   o_: () => (/* binding */ isExamples),
/* harmony export */   p9: () => (/* binding */ callsOf)
/* harmony export */ });
/* unused harmony export callsWithResults */
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18702);
/* harmony import */ var _rounding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43026);
// The stored inputs of a `given` check, and the plain check that each one stands for.


const fieldOf = (output) => output.kind === "file" ? `file ${output.path}` : output.kind;
const isText = (value) => typeof value === "string";
/** Whether a stored value is what `record` writes for this check. */
function isExamples(stored, { recordedOutputs }) {
    const isExample = (each) => {
        if (!(0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(each))
            return false;
        const { call, given = {}, raises, rounding = {} } = each;
        const hasResults = recordedOutputs.every(({ output }) => Object.hasOwn(each, fieldOf(output)));
        const hasInput = isText(call) && (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(given) && Object.values(given).every(isText);
        const isSize = (size) => typeof size === "number" && size >= 0;
        if (!(0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(rounding) || !Object.values(rounding).every(isSize))
            return false;
        return hasInput && (raises === undefined ? hasResults : isText(raises));
    };
    const examples = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(stored) && stored.examples;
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
        const measured = examples.map(({ rounding }) => rounding?.[fieldOf(output)]);
        return { output, matchers, values, tolerances: (0,_rounding_js__WEBPACK_IMPORTED_MODULE_1__/* .roundingTolerances */ .ho)(values, measured, matchers.tolerance) };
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

/***/ 43026:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cZ: () => (/* binding */ numbersOf),
/* harmony export */   ej: () => (/* binding */ mayRound),
/* harmony export */   ho: () => (/* binding */ roundingTolerances)
/* harmony export */ });
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18702);
// The tolerance that allows for the rounding of a generated input's result. `record` measures that rounding.

/** Where no rounding was measured, as in a recording of 1.1.0, it is this share of a usual result. */
const NOISE = 1e-12;
const DEFAULT_RELATIVE = 1e-9;
function numbersOf(value) {
    if (typeof value === "number" || typeof value === "bigint")
        return [value];
    return Array.isArray(value) || (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value) ? Object.values(value).flatMap(numbersOf) : [];
}
/** The median of each result's smallest number, so that a large field does not make a small one free. */
function usualSize(results) {
    const sizes = results
        .map((numbers) => numbers.reduce((least, x) => Math.min(least, Math.abs(Number(x)) || least), Infinity))
        .filter(Number.isFinite)
        .sort((a, b) => a - b);
    return sizes[Math.floor(sizes.length / 2)] ?? 0;
}
const isFraction = (x) => typeof x === "number" && Number.isFinite(x) && x % 1 !== 0;
/** Whether one check's results need a tolerance for rounding. An `absolute` from the manifest always holds. */
const mayRound = (values, written) => written?.absolute === undefined && values.some((value) => numbersOf(value).some(isFraction));
/** The tolerance for each of one check's results. */
function roundingTolerances(values, measured, written) {
    const results = values.map(numbersOf);
    const unmeasured = mayRound(values, written) ? NOISE * usualSize(results) : 0;
    const relative = written?.relative ?? DEFAULT_RELATIVE;
    return results.map((numbers, index) => {
        const absolute = written?.absolute === undefined ? (measured[index] ?? unmeasured) : 0;
        // The judge allows `NOISE` by default, and at an exact zero. Any tolerance makes large integers inexact.
        const needsIt = (x) => Math.max(Math.abs(Number(x)) * relative, x === 0 || !written ? NOISE : 0) < absolute;
        return numbers.some(needsIt) && numbers.every((x) => typeof x === "number")
            ? { relative, absolute }
            : written;
    });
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
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97240);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44124);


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
