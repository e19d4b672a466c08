import { describe, expect, test } from "vitest";
import { testCases } from "../../judge/cases.ts";
import { checkExercise } from "../../support/cli.ts";
import { notebook } from "../../support/files.ts";

const LAB = `import math
from math import isclose
g = 9.81
RATE = 1
count = 7
log = []
temps = [1, 1]
def mean(values): return sum(data) / len(data)
def mean_of_own(values): return sum(temps) / len(temps)
def right_mean(values): return sum(values) / len(values)
def root(x): return np.sqrt(x)
def weight(mass): return mass * g
def price(amount): return amount * RATE
def with_tax(amount): return amount * TAX
def tick():
    global count
    count += 1
def note(x): log.append(x)
def fetch(): raise OSError("no network")
def latest(): return fetch() + 1
def ask(): return input()
def first(items): return list(range(n))[0]
def in_pool(work):
    import multiprocessing
    with multiprocessing.Pool(1) as pool: return pool.map(work, [2])
class Fish:
    def __init__(self, length): self.__length = length
    @property
    def length(self): return self.__length
    @length.deleter
    def length(self): del carp.__length
    def double(self): return 2 * pike.length
    def __str__(self): return f"{pike.length} cm"
    def __mul__(self, factor): return self.__length * k
    def __setitem__(self, key, value): self.__length = k
pike, k, tank = Fish(1), 2, []
def hatch(length): return Fish(length)
def release(): tank.pop()
def caught(): return fetch().length
def reset():
    global score
    score = 0
`;

const after = (setup, expression, equals) => ({ setup, eval: expression, expect: { equals } });

const rows = [
  // The student's code does not see what the check reads.
  [after("data = [1, 2, 3]", "mean(data)", 2), "error", "`data`"],
  [after("import numpy as np", "root(np.array([4]))", [2]), "error", "import numpy as np"],
  [after("carp = Fish(3)\ndel carp.length", "hasattr(carp, 'length')", false), "error", "`carp`"],
  [{ eval: "(data := [2, 2]) and mean(data)", expect: { equals: 2 } }, "error", "`data`"],
  [after("for data in [[4]]: result = mean(data)", "result", 4), "error", "`data`"],
  // It keeps its own name of the same spelling.
  [after("g = 500", "weight(g / 1000)", 4.905), "passed"],
  [after("temps = [5, 7]", "mean_of_own(temps)", 6), "wrong"],
  [after("temps = [5, 7]; copy = list(temps)", "mean_of_own(copy)", 6), "wrong"],
  [after("temps = [5, 7]", "list(map(mean_of_own, [temps]))", [6]), "wrong"],
  [after("pike = Fish(40)", "pike.double()", 80), "wrong"],
  [after("pike = Fish(41)", "str(pike)", "41 cm"), "wrong"],
  [after("pike = hatch(42)", "str(pike)", "42 cm"), "wrong"],
  [after("cod = Fish(2); k = 5", "cod * k", 10), "wrong"],
  [after("k = 5", "Fish(2) * k", 10), "wrong"],
  [after("k = 5", "pike * k", 5), "wrong"],
  [after("temps = [5, 7]", "globals()['mean_of_own'](temps)", 6), "wrong"],
  [after("cod = Fish(2); k = 5; cod[0] = k", "cod.length", 5), "wrong"],
  [after("temps = [5, 7]; box = []; box.extend(temps)", "mean_of_own(box)", 6), "wrong"],
  [after("temps = [5, 7]\ndef fresh(): return temps[:]", "mean_of_own(fresh())", 6), "wrong"],
  [after("temps = [5, 7]", "(lambda v: mean_of_own(v))(temps)", 6), "wrong"],
  [after("sum = 6", "right_mean([2, 4]) * 2 == sum", true), "passed"],
  // It is given what is meant for it.
  [after("RATE = 2", "price(10)", 20), "passed"],
  [after("RATE: int = 3; x = 10", "price(x)", 30), "passed"],
  [after("count = 0; tick()", "count", 1), "passed"],
  [after("count = 0; k = 2", "[(tick(), count)[1] for _ in range(k)]", [1, 2]), "passed"],
  [after("log = []; note(1)", "(log.count(1), len(log))", [1, 1]), "passed"],
  [after("global TAX; TAX = 3", "with_tax(10) / TAX", 10), "passed"],
  [
    after(
      "from unittest.mock import Mock\nfetch = Mock(return_value=2)",
      "(latest(), fetch.call_count)",
      [3, 1],
    ),
    "passed",
  ],
  [after("answers = ['a']\ninput = answers.pop", "ask()", "a"), "passed"],
  [after("RATE = 2", "isclose(price(10), 10 * RATE)", true), "passed"],
  [after("tank = [Fish(1), Fish(2)]; release()", "len(tank)", 1), "passed"],
  [after("score = 5; reset()", "score", 0), "passed"],
  [
    after(
      "from unittest.mock import Mock\nfetch = Mock(return_value=Fish(3))",
      "(caught(), fetch.assert_called_once())",
      [3, null],
    ),
    "passed",
  ],
  [
    after("seen = []\ndef sum(x): return seen.append(sum) or 0", "(right_mean([1]), len(seen))", [0, 1]),
    "passed",
  ],
  // The check's own Python works as it does anywhere.
  [after("data = [1, 3]\ndef twice(k): return [k * x for x in data]", "right_mean(twice(2))", 4), "passed"],
  [
    after(
      "size = 3\nclass Cod(Fish):\n    size = size\n    def big(self): return size",
      "Cod(1).big() + Cod.size",
      6,
    ),
    "passed",
  ],
  [after("def fact(k): return k * fact(k - 1) if k else 1", "fact(4)", 24), "passed"],
  [after("from math import *\nxs = [4]", "[sqrt(x) for x in xs]", [2]), "passed"],
  [after("temps = temps + [4]", "right_mean(temps)", 2), "passed"],
  [after("x = 5", "[x for x in range(x)][-1] + (lambda x=x: x)() + eval('x')", 14), "passed"],
  [after("calls = 0\ndef spy():\n    global calls\n    calls += 1\nspy()", "calls", 1), "passed"],
  [after("so_far = 0", "[so_far := so_far + price(x) for x in (1, 2)]", [1, 3]), "passed"],
  [after("class C: pass\ndef is_c(v):\n    match v:\n        case C(): return 1", "is_c(C())", 1), "passed"],
  [after("def square(k): return k * k", "in_pool(square)", [4]), "passed"],
];

describe("in a script", () => {
  testCases({ "lab.py": LAB }, { "lab.py": rows });
});

describe("in a notebook", () => {
  testCases({ "lab.ipynb": notebook(LAB) }, { "lab.ipynb": rows });
});

test("growth's n is the check's own", async () => {
  const budget = { growth: { sizes: [10, 20, 40], "at-most": "n" } };
  const checks = [{ eval: "first(range(n))", expect: { equals: 0 }, budget }];
  const { outcomes } = await checkExercise({
    "lab.py": LAB,
    "exercise.yml": { version: 1, tasks: [{ id: "t", file: "lab.py", checks }] },
  });
  expect(outcomes).toEqual(["error"]);
});

test("what a speedup's baseline reads is the check's own", async () => {
  const racing = (over, check) => ({ ...check, budget: { speedup: { over, "at-least": 2 } } });
  const checks = [
    racing("np.sqrt(4)", after("import numpy as np", "root(4)", 2)),
    racing("plain()", after("def fetch(): return 1\ndef plain(): return fetch() + 1", "latest()", 2)),
  ];
  const { outcomes } = await checkExercise({
    "lab.py": LAB,
    "exercise.yml": { version: 1, tasks: [{ id: "t", file: "lab.py", checks }] },
  });
  expect(outcomes).toEqual(["error", "error"]);
});
