import { notebook } from "../../../support/files.ts";
import { body, type Case, calls, def, type Families } from "./case.ts";

const opens = (...written: string[]) => body(`return open(${written.join(", ")}).read()`);
const notText = { beside: { "a.xlsx": new Uint8Array([0x94]), "a.txt": new Uint8Array([0x94]) } };
const here = (name: string) => `__file__.replace("work.py", "${name}")`;
const briefly = { check: calls("f()", { limits: { time: "400ms" } }) };
const asScript = { check: { run: {} } };
const stub = body("raise NotImplementedError");
const answer = body("return 12");
const tagged = (source: string) => ({ source, tags: ["answer"] });
const oneCell = { check: { run: { cell: "answer" }, setup: "n = 6", expect: { stdout: "12" } } };
const afterAnswer = (expression = "f()") => ({ check: calls(expression, { after: "answer" }) });

function withText(text: string, ...cells: string[]) {
  const page = notebook(...cells);
  return { ...page, cells: [...page.cells, { cell_type: "markdown", metadata: {}, source: text }] };
}

const unreadable = {
  "merge-conflict": "<<<<<<< HEAD",
  "console-prompt": ">>> x = 1",
  magic: "%time x = 1",
  "pip-command": "pip install numpy",
  backslash: "x = 'C:\\Users'",
  encoding: new Uint8Array([0x78, 0x3d, 0x27, 0xe9, 0x27]),
  "curly-quotes": "x = “a”",
  "strange-character": "x = 1 − 2",
  tabs: "if 1:\n        x = 1\n\ty = 2",
  "no-block": "if 1:\nx = 1",
  "extra-indent": "x = 1\n  y = 2",
  "uneven-indent": "if 1:\n    x = 1\n  y = 2",
  "open-quote": "x = 'a",
  "open-bracket": "x = (1",
  "extra-bracket": "x = 1)",
  "print-statement": "print 'a'",
  "else-if": "if 1: pass\nelse if 2: pass",
  "else-condition": "if 1: pass\nelse x > 2: pass",
  "assignment-in-condition": "if x = 1: pass",
  "no-colon": "if x",
  "c-operators": "x = 1 && 2",
  "no-value": "x =",
  note: "Now I test it",
  "number-touches-name": "y = 2x",
  "no-comma": "x = [1 2]",
  "outside-function": "return 1",
  "default-first": "def f(a=1, b): pass",
  "keyword-first": "print(sep='', 1)",
  "bad-target": "a + 1 = b",
};

/** `address` is that of a server which would answer. */
export const programs = (address: string): Families => ({
  "a syntax error": [
    ...Object.entries(unreadable).map(([name, source]): Case => [`syntax/${name}`, source]),
    [null, "x = 1 +* 2"],
    [null, '"""\ndef f():\n    """\n    Adds two numbers.\n    """'],
    ["syntax/open-quote", '"""\nx = """\n"""', { says: "further up" }],
  ],
  "a file that is missing": [
    ["submission/similar-name", undefined, { beside: { "Thesis (1).py": "" }, file: "Thesis.py" }],
    [
      "submission/copy",
      body("raise NotImplementedError"),
      { beside: { "zebra (1).py": "" }, file: "zebra.py" },
    ],
    ["placeholder/raises", body("raise NotImplementedError"), { beside: { "work_test.py": "" } }],
    ["submission/other-form", undefined, { beside: { "essay.ipynb": "" }, file: "essay.py" }],
    ["submission/absent", undefined, { file: "poem.py" }],
  ],
  "a file that cannot be read": [
    ["file/chdir", `import os\n${body("os.chdir('/nowhere')")}`],
    ["file/no-folder", body("open('plots/a.txt', 'w')")],
    ["file/absolute-path", opens("'C:/Users/me/a.csv'")],
    ["file/backslash", opens("'data\\\\b.csv'")],
    ["file/other-case", opens("'Levels.csv'")],
    ["file/similar-name", opens("'level.csv'")],
    ["file/closed", body("with open('levels.csv') as file: pass", "file.read()")],
    ["file/other-mode", body("open('levels.csv').write('a')")],
    ["file/workbook-as-text", opens(here("a.xlsx"), "encoding='utf-8'"), notText],
    ["file/other-encoding", opens(here("a.txt"), "encoding='utf-8'"), notText],
    ["file/no-sheet", `import pandas\n${body("pandas.ExcelWriter('b.xlsx').close()")}`],
    [null, opens("'snow.csv'")],
  ],
  "the way that a program is run": [
    ["input/at-import", "x = input()"],
    [
      "input/at-import",
      "x = input()",
      { check: { pytest: "test_asks.py" }, file: "/asks.py", says: "__main__" },
    ],
    ["input/too-often-at-import", "x = input()\ny = input()", { check: calls("x", { stdin: "12" }) }],
    [
      "input/loop-goes-on",
      "word = input()\nwhile word != 'end':\n    word = input()",
      { check: { run: { stdin: "End\n" }, expect: { stdout: "Bye" } }, says: "loop on line 2" },
    ],
    ["input/too-often", body("input()")],
    ["input/too-often", "x = input()", asScript],
    ["program/runs-at-import", "import sys\nsys.argv[1]"],
    ["program/exit", `import sys\n${body("sys.exit()")}`],
    ["program/missing-argument", "import sys\nsys.argv[1]", asScript],
    ["program/name-as-argument", "import sys\nfloat(sys.argv[0])", asScript],
    ["machine/no-network", `from urllib.request import urlopen\nurlopen("${address}")`],
    ["machine/no-screen", "class TclError(Exception): pass\nraise TclError('no display name')"],
    ["machine/no-locale", "import locale\nlocale.setlocale(0, 'xx_XX')"],
    [null, "raise PermissionError(13, 'Permission denied')"],
  ],
  "too much memory": [
    ["machine/out-of-memory", body("return [0] * 10**15")],
    [
      "limit/memory",
      body("return b'x' * 300_000_000"),
      { check: calls("f()", { limits: { memory: "200MB" } }) },
    ],
  ],
  "a timeout": [
    [
      "input/endless",
      body("while True:", "    try: return int(input())", "    except Exception: pass"),
      { ...briefly, says: "has no answers left" },
    ],
    ["timeout/sleep", `import time\n${body("time.sleep(9)")}`, briefly],
    [
      "endless/nothing-changes",
      body("i = 0", "while i < 3:", "    total = i", "i += 1"),
      { ...briefly, says: "Line 5, `i += 1`, comes after the loop", line: 3 },
    ],
    [
      "endless/nothing-changes",
      `def g(): return sum(range(99))\n${body("while True:", "    g()")}`,
      { ...briefly, line: 3 },
    ],
    [
      "endless/list-grows",
      def("xs=[1]", "for x in xs:", "    xs.append(sum(range(99)))"),
      { ...briefly, says: "line 3", line: 2 },
    ],
    [
      "endless/change-skipped",
      def("xs=[1]", "while xs:", "    for x in xs:", "        if x < 0:", "            xs.remove(x)"),
      { ...briefly, says: "only on line 5", line: 2 },
    ],
    ["endless/while", body("i = 0", "while i < 3:", "    i += i"), { ...briefly, line: 3 }],
    [
      "endless/while",
      body("i = 0", "while i < 3:", "    i += 1", "    while i > 0:", "        i *= 1"),
      { ...briefly, line: 5 },
    ],
    ["timeout/general", body("for i in range(10**10):", "    if i < 0:", "        print(i)"), briefly],
  ],
  "a notebook": [
    ["name/set-later", notebook("y = f(2)\ndef f(n): pass", "def f(n): pass"), asScript],
    ["name/misspelt", notebook("def sizes(): pass", "assert size()"), { ...asScript, says: "rename it" }],
    ["notebook/defined-later", notebook("y = x", "x = 1"), asScript],
    ["notebook/placeholder-replaces", notebook(answer, stub)],
    ["notebook/answer-too-late", notebook(tagged(stub), { source: answer, tags: ["next"] }), afterAnswer()],
    ["notebook/text-cell", withText(answer, stub), { says: "cell 2" }],
    ["placeholder/raises", withText(`For example:\n\`\`\`python\n${answer}\n\`\`\``, stub)],
    ["notebook/failed-download", notebook("%%script true\n!wget rain.csv", "open('rain.csv')"), asScript],
    ["notebook/tries-exception", notebook(body("raise ValueError"), "f()"), asScript],
    ["program/late-magic", notebook("# How long?\n%%time\nx = 1"), asScript],
    ["output/cell-value", notebook("12"), { check: { run: {}, expect: { stdout: "12" } } }],
    [null, notebook("print(11)"), { check: { run: {}, expect: { stdout: "12" } } }],
    ["output/empty-cell", notebook(tagged("# YOUR CODE HERE")), oneCell],
    ["output/cell-value", notebook(tagged("n * 2")), oneCell],
    [null, notebook(tagged("if n < 0: print(n)")), oneCell],
    ["output/cell-sets-value", notebook(tagged("n = 3\nprint(n * 2)")), { ...oneCell, says: "`n`" }],
    [null, notebook(tagged("n = n + 1\nprint(n * 2)")), oneCell],
  ],
  "an answer that a notebook lacks": [
    ["notebook/commented-out", notebook("# total = ..."), { check: calls("total") }],
    ["notebook/text-cell", withText("total = 12"), { check: calls("total") }],
    [
      "missing/definition",
      withText("Set `total = 12`, like this:\n\n    total = 3"),
      { check: calls("total") },
    ],
    [
      "notebook/method-outside-class",
      notebook("class A: pass\ndef f(self): pass"),
      { check: calls("A().f()") },
    ],
    [
      "notebook/method-too-late",
      notebook(tagged("class A: pass"), { source: "class A:\n    def f(self): pass", tags: ["next"] }),
      afterAnswer("A().f()"),
    ],
    ["tag/misspelt", notebook({ source: answer, tags: ["anwser"] }), afterAnswer()],
    ["tag/absent", notebook(answer), afterAnswer()],
  ],
});

/** In the exercise's own folder. */
export const sharedFiles = { "levels.csv": "1", "test_asks.py": "import asks\ndef test_it(): pass" };
