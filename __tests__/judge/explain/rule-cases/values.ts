import { body, calls, def, type Families } from "./case.ts";

const returns = (expression: string) => body(`return ${expression}`);
const withTable = (expression: string) =>
  `import pandas as pd\n${body("table = pd.DataFrame({'rank': [1], 'depth': [2]})", `return ${expression}`)}`;
const withArrays = (expression: string) =>
  `import math, numpy as np\n${body("a, b = np.ones(2), np.ones(3)", `return ${expression}`)}`;
const dropping = (loop: string, removal: string) =>
  def("xs=[1, 1, 2]", "n, i = len(xs), 0", loop, "    if xs[i] == 1:", `        ${removal}`, "    i += 1");

export const values: Families = {
  "a position that does not exist": [
    ["index/item-as-position", def("xs=[5]", "for x in xs:", "    print(xs[x])")],
    ["index/item-as-position", def("xs=['a']", "for x in xs:", "    print(xs[x])")],
    [
      "index/list-shrank",
      dropping("for i in range(n):", "xs.pop(i)"),
      { says: "`xs.pop(i)`", never: "start at 0" },
    ],
    ["index/list-shrank", dropping("while i < n:", "del xs[i]")],
    ["index/list-shrank", dropping("for i in range(n):", "xs = xs[:i] + xs[i + 1:]")],
    [
      "index/past-the-end",
      dropping("for i in range(n + 1):", "print(i)"),
      { says: "last position is 2, but `i` is 3" },
    ],
    ["index/past-the-end", def("xs=[1, 2]", "return xs[0] + xs[-3]"), { says: "down to -2" }],
    [
      "index/past-the-end",
      def("rows=[[1, 2], [3]]", "return rows[0][1] + rows[1][1]"),
      { says: "`rows[1]` has 1 item" },
    ],
    ["index/empty", def("xs=[]", "return xs[0]"), { says: "Handle the empty case" }],
    ["index/empty", def("xs=[1]", "while True:", "    xs.remove(xs[0])"), { says: "loop on line 2" }],
    ["index/empty", def("xs", "xs.remove(xs[0])"), { check: calls("f([])"), never: "takes items out" }],
    ["index/empty", def("xs=[1]", "return xs[0] + f(xs[1:])"), { says: "stops calling itself" }],
    ["index/pop-takes-position", def("xs=[2, 1]", "xs.pop(max(xs))")],
    ["index/not-a-position", def("xs=[1]", "return xs['a']")],
    ["index/general", returns("'a b'.split()[2]")],
    ["empty/pop", def("xs=[]", "xs.pop()")],
  ],
  "a key that does not exist": [
    ["key/first-use", body("counts, word = {}, 'a'", "counts[word] += 1")],
    ["key/misspelt", withTable("table['Depth']")],
    ["key/position-for-label", withTable("table[0]")],
    ["key/absent", body("ages = {'Al': 1}", "return ages['Bo']"), { says: "`{'Al': 1}`" }],
    ["key/general", withTable("table['width']")],
  ],
  "a collection": [
    ["empty/no-extreme", def("xs=[]", "return max(xs)"), { says: "`xs` is empty" }],
    ["empty/no-extreme", returns("min(x for x in [1] if x < 0)"), { says: "no smallest" }],
    ["list/item-not-found", returns("[].remove(1)"), { says: "`1` is not in `[]`" }],
    ["list/item-for-list", body("out, x = [], 1", "out += x"), { says: "`out.append(x)`", never: "range" }],
    ["list/item-for-list", body("out, x = (), 1", "out += (x)"), { says: "`(x,)`" }],
    ["list/item-for-list", body("xs = [1]", "return xs[0] + xs"), { says: "`[xs[0]]`" }],
    ["list/with-tuple", body("out = ()", "out += [1]")],
    ["list/arithmetic", body("temps = [1]", "return temps + 273.15"), { says: "NumPy", never: "append" }],
    ["list/extend-with-item", returns("[].extend(1)")],
    ["list/number-for-list", body("seen = 1", "return 2 in seen"), { says: "line 2, `seen = 1`", line: 2 }],
    ["list/general", returns("sum(int('1'))")],
    ["loop/over-number", def("xs=[1]", "for i in len(xs): pass"), { says: "`range(len(xs))`" }],
    ["loop/over-number", def("n=1", "return [i for i in n]")],
    ["loop/range-of-list", def("xs=[1]", "for i in range(xs): pass")],
    ["loop/over-type", def("lst=()", "for x in list: pass"), { says: "`lst`" }],
    ["loop/changes-its-items", def("ages={1: 2}", "for key in ages: del ages[key]")],
    ["unpack/dictionary", def("ages={'abc': 2}", "for key, age in ages: pass")],
    ["unpack/general", def("ages=['abc']", "for key, age in ages: pass")],
  ],
  None: [
    ["none/in-place-call", returns("[2, 1].sort()[0]"), { says: "`.sort()`" }],
    [
      "none/assigned-in-place-call",
      body("xs = []", "for x in 1, 2:", "    len(xs)", "    xs = xs.append(x)"),
      { line: 5 },
    ],
    [
      "none/assigned-result",
      `def g(): pass\n${body("x = g()", "return x + 1")}`,
      { says: "`g()` returned on line 3" },
    ],
    ["none/passed-in", def("x", "return x + 1"), { check: calls("f(None)") }],
    ["none/variable", body("best = None", "return best > 1"), { says: "line 2", never: "sort" }],
    ["none/call-result", `def g(): pass\n${returns("g() + 1")}`, { says: "`g()` returned" }],
    ["none/call-result", returns("{}.get(1) + 1"), { says: "key" }],
    ["none/general", `def g(): pass\n${returns("g() + int('1')")}`],
  ],
  "a call": [
    ["call/column-is-method", withTable("1 - table.rank")],
    ["call/assigned-without-call", body("xs = [1].copy", "return len(xs)"), { line: 2 }],
    ["call/square-brackets", body("xs = []", "xs.append[1]"), { says: "`xs.append(1)`" }],
    ["call/not-called", returns("'a'.upper + 'b'")],
    ["call/round-brackets", body("xs = [1]", "return xs(0)"), { says: "`xs[0]`" }],
    ["call/number", body("a = 2", "return a(1 + 1)")],
    ["call/general", withArrays("a.shape()")],
    ["name/hides-builtin", body("sum = 0", "return sum([1])")],
  ],
  "a type": [
    ["type/caret-for-power", returns("1.5 ^ 2")],
    ["type/text-and-number", body("age = '7'", "return age + 1"), { says: "`age` is the text `'7'`" }],
    ["type/both-text", returns("'2' - '1'")],
    ["type/text-multiplied", returns("'2' * 1.5")],
    ["type/number-for-text", returns("','.join([1])")],
    ["type/write-like-print", returns("open('out', 'w').write('a', 'b')")],
    ["type/append-several", returns("[].append(1, 2)")],
    ["type/math-on-array", withArrays("math.sqrt(a)")],
    ["type/float-for-int", returns("range(4 / 2)")],
    ["type/unchangeable", body("word = 'a'", "word[0] = 'b'")],
    ["type/list-as-key", returns("set([[1]])")],
    ["type/not-json", `import json\n${returns("json.dumps({1})")}`],
    [null, returns("{} / 2")],
  ],
  "a value": [
    ["convert/decimal-comma", returns("float('1,5')")],
    ["convert/decimal-to-int", returns("int('1.5')")],
    ["convert/not-a-number", returns("float('depth')")],
    ["array/truth-value", withArrays("a > 0 and a < 2")],
    ["array/shapes", withArrays("a + b"), { says: "`a` has shape `(2,)`, and `b` has shape `(3,)`" }],
    ["math/domain", withArrays("math.sqrt(-1)")],
    ["zero/empty-length", def("xs=[]", "return sum(xs) / len(xs)"), { says: "`xs` is empty" }],
    ["zero/divisor", def("a=1, b=1", "return 1 / a / (a - b)"), { says: "`a - b` is `0`" }],
    ["zero/general", returns("1 / int('0')")],
    [null, returns("bytes(-1)")],
  ],
};
