import { body, type Case, calls, def, type Families, gives } from "./case.ts";

const differs = (rule: string | null, value: string, expected: unknown): Case => [
  rule,
  body(`return ${value}`),
  gives(expected),
];
const printing = { check: { eval: "f()", expect: { stdout: "12" } } };
const run = (expect: object, settings: object = {}) => ({ check: { run: settings, expect } });
const writes = (name: string) => `open(${JSON.stringify(name)}, "w")`;
const needs = (path: string) => run({ files: { [path]: {} } });

export const results: Families = {
  "a result of None": [
    ["placeholder/function", body("pass")],
    ["result/prints-instead", body("print(12)")],
    ["result/prints-instead", body("return print(11)")],
    ["result/no-return", body("x = 12")],
    ["result/returns-none-call", body("xs = [1]", "xs = xs.sort()", "return xs"), { line: 3 }],
    ["result/returns-none", def("x=0", "if x: return 1", "return None"), { line: 3 }],
    ["result/reaches-end", body("for x in [1]:", "    if x > 9: return x"), { never: "sort" }],
    [null, def("x=0", "if x: return [1].sort()")],
    [null, body("if True: return {}.get(1)")],
  ],
  "a wrong kind of result": [
    ["placeholder/value", "answer = ...", { check: calls("answer") }],
    ["result/complex", body("return (-1) ** 1.5")],
    ["result/not-called", body("return 'a'.upper")],
    ["result/defined-as-function", "def answer(x): return x", { check: calls("answer") }],
    ["result/not-called", "def f(): return 1\nanswer = f", { check: calls("answer") }],
    [
      "result/list-for-generator",
      body("return [1]"),
      { check: { eval: "f()", expect: { type: "generator" } } },
    ],
    ["result/no-str-method", "class Fish: pass", gives("a fish", "str(Fish())")],
    [
      "result/global-for-parameter",
      `${def("values", "total = 0", "return total + sum(data)")}\ndata = [1]`,
      { check: calls("f([12])"), says: "reads `data`", line: 3 },
    ],
    ["result/unused-parameter", `RATE = 2\n${def("values", "return RATE")}`, { check: calls("f([12])") }],
    [null, `${def("values", "return len(values + data)")}\ndata = [1]`, { check: calls("f([12])") }],
  ],
  "a wrong value": [
    differs("difference/number-as-text", "'12'", 12),
    differs("difference/text-as-number", "12", "12"),
    differs("difference/constant-as-text", "'True'", true),
    differs("difference/no-f-string", "'the {river}'", "the Tay"),
    differs("difference/slash-n", "'a/nb'", "a\nb"),
    [
      "difference/json-twice",
      "import json\njson.dump(json.dumps({'a': 1}), open('a.json', 'w'))",
      run({ files: { "a.json": { equals: { a: 1 } } } }),
    ],
    differs("difference/nan", "float('nan')", 12),
    differs("difference/transposed", "[[1, 2]]", [[1], [2]]),
    differs("difference/decimal-comma", "1,5", 1.5),
    differs("difference/wrapped", "[12]", 12),
    differs("difference/nesting", "[[1], [2, 3]]", [[1, 2], [3]]),
    differs("difference/order", "[2, 3, 1]", [1, 2, 3]),
    differs("difference/other-names", "{'Depth': 1}", { depth: 1 }),
    differs("difference/similar-text", "'Tay'", "tay"),
    ...[
      ["C’est", "C'est", "`’` (U+2019) stands in place of `'` (U+0027)"],
      ["Мocква", "Москва", "(U+006F)"],
      ["こ一ひ一", "こーひー", "(U+4E00)"],
      ["علي", "علی", "(U+064A)"],
      ["cafe\u0301", "café", "(U+0065 U+0301)"],
      ["1\u00a0m", "1 m", "a space (U+00A0)"],
      ["\ufeffid", "id", "an invisible character (U+FEFF)"],
    ].map(
      ([found, wanted, says]): Case => [
        "difference/similar-text",
        body(`return "${found}"`),
        { ...gives(wanted), says },
      ],
    ),
    differs(null, "'é 1'", "é I"),
    differs(null, "'cafe'", "café"),
    differs(null, "'Dee'", "tay"),
    differs(null, "[3, 1, 1]", [1, 3, 3]),
  ],
  "a wrong number": [
    differs("scale/sign", "-12", 12),
    differs("scale/percent", "63", 0.63),
    differs("scale/power-of-ten", "1200", 12),
    differs("scale/kelvin", "285.15", 12),
    differs("scale/rounded", "3.14", Math.PI),
    differs("scale/truncated", "3", 3.5),
    differs(null, "0.5", 0.47),
    differs(null, "-1", 1),
    differs(null, "4", 40),
    differs(null, "{12}", 12),
    differs(null, "13", 12),
  ],
  "wrong output": [
    ["output/not-called", body("print('a'.upper)"), printing],
    ["output/returns-instead", body("return 12"), printing],
    ["output/nothing-printed", "12", run({ stdout: "12" })],
    ["output/printed-prompt", "print('Number:')\nprint(input())", run({ stdout: "12" }, { stdin: "12" })],
    [null, body("print(11)"), printing],
    ["output/nothing-printed", body("input('12')"), { check: { dialogue: [{ sees: "12" }] } }],
    ["output/in-prompt", "input('12')", run({ stdout: "12" }, { stdin: "a" })],
    ["output/on-stderr", "import sys\nprint(12, file=sys.stderr)", run({ stdout: "12" })],
    ["output/on-stdout", "print(12)", run({ stderr: "12" })],
    [null, "print(11)", run({ stderr: "12" })],
    ["output/no-message", "raise ValueError", run({ raises: "ValueError", message: "12" })],
    [null, "raise ValueError(11)", run({ raises: "ValueError", message: "12" })],
    ["text/case-or-spacing", "print('a B')", run({ stdout: { contains: "ab" } })],
    ["text/look-alike", "print('20 ºC')", run({ stdout: { contains: "20 °C" } })],
  ],
  "a file that was not written": [
    ["written/backslash", writes("out\\flow.csv"), needs("out/flow.csv")],
    ["written/similar-name", writes("Flow.csv"), needs("flow.csv")],
    ["written/other-files", writes("rain.csv"), needs("flow.csv")],
    [null, writes("rain.txt"), needs("flow.csv")],
  ],
};
