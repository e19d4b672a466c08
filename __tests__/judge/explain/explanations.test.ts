// Each explanation has a case where it speaks and, right after, one where it must not.
import { describe, expect, test } from "vitest";
import { gives, never, silent, testCases } from "../cases.ts";

const module = `
def prints(r): print(3 * r * r)
def forgets(r): 3 * r * r
def chatty(r):
    print("working")
    if r < 0: return 0
def returns(): return "hello"
def stub(x):
    """Your code here."""
    pass
def unwritten(): raise NotImplementedError
def feet_to_metre(feet): return feet * 0.3048
def mean_a(): return 1
answer = ...
class Point:
    def __init__(self): self.depth = 2
    def area(self): return 4
    def no_self(): return 1
    def scaled(factor): return factor
    def forgets_self(self): return depth
    def calc_density(self): self.density = 1
    @property
    def size(self): return self.size
def checked(value): return max(value, 0)
class Gauge:
    @property
    def level(self): return 0
    @level.setter
    def level(self, value):
        value = checked(value)
        self.level = value
class Typo:
    def _init_(self): self.depth = 2
def hides():
    list = [1]
    return list((2, 3))
def hides_unused():
    list, other = [1], 5
    return other(list)
def asks(): return input("Name? ")
def reads(path): return open(path).read()
def ratio(top, bottom): return top / bottom
def misspelt(length): return lenght
def unimported(): return np.pi
def unbound(flag):
    if flag: total = 1
    return total
def dive(k): return dive(k)
def refuses(): raise ValueError("math domain error")
def writes(): open("out/a.txt", "w")
def table(): return {}
import functools
def passing(f):
    @functools.wraps(f)
    def inner(): return f()
    return inner
def losing(f):
    @functools.wraps(f)
    def inner(): f()
    return inner
@passing
def wrapped_stub(): pass
@losing
def wrapped(): return 12
class Named:
    def __str__(self): return "?"
    def __init__(self): pass
def imports(name): return __import__(name)
`;
const broken = {
  "colon.py": ["def f()\n    return 1", "must end with a colon"],
  "bracket.py": ["x = (1 +\ny = 2", "bracket is opened"],
  "indent.py": ["def f():\nreturn 1", "indented further"],
  "tabs.py": ["if 1:\n        x = 1\n\ty = 2", "tabs"],
  "compare.py": ["x = 1\nif x = 1:\n    pass", "write `==`"],
  "quote.py": ["x = 'a", "never closed"],
  "curly.py": ["x = “a”", "curly"],
  "windows.py": ["x = 'C:\\Users'", "forward slashes"],
  "merge.py": ["<<<<<<< HEAD\nx = 1", "merge conflict"],
  "magic.py": ["%matplotlib inline", "only in a notebook"],
  "odd.py": ["x = 1 +* 2", silent],
  "asks.py": ["x = input()", '`if __name__ == "__main__":`'],
  "raises.py": ["x = [][0]", never("__main__")],
};
const files = {
  "a.py": module,
  "data/flow.csv": "1",
  "Lab1_copy.py": "",
  "lab2.py": "",
  "own/random.py": "",
  "own/dice.py":
    "import random\ndef roll(): return random.randint(1, 6)\nimport math\ndef root(): return math.sqtr(4)",
  ...Object.fromEntries(Object.entries(broken).map(([file, [source]]) => [file, source])),
};
const failing = (expression) => gives(expression, 12);

const cases = {
  "a.py": [
    [failing("prints(2)"), "wrong", "returned `None`", "prints, but does not return"],
    [failing("chatty(2)"), "wrong", never("prints, but"), "without meeting a `return`"],
    [failing("forgets(2)"), "wrong", never("prints"), "has no `return`"],
    [{ eval: "returns()", expect: { stdout: "hello" } }, "wrong", "asks you to `print`"],
    [{ eval: "prints(1)", expect: { stdout: "4" } }, "wrong", silent],
    [{ name: "stub 1", ...failing("stub(1)") }, "wrong", "no code of yours yet"],
    [{ name: "stub 2", eval: "stub(2)", expect: { raises: "ValueError" } }, "wrong", "no code of yours yet"],
    [{ name: "stub 3", ...failing("stub(1, scale=2)") }, "error", "do not fit this call"],
    [failing("wrapped_stub()"), "wrong", "`wrapped_stub` has no code"],
    [failing("wrapped()"), "wrong", "`inner` has no `return`"],
    [gives("str(Named())", "name"), "wrong", silent],
    [failing("table().get('a')"), "wrong", silent],
    [failing("writes()"), "error", "os.makedirs"],
    [failing("reads('out/a.txt')"), "error", silent],
    [failing("unwritten()"), "error", "no code of yours yet"],
    [failing("answer"), "wrong", "placeholder"],
    [failing("mean_a()"), "wrong", silent],
    [failing("Point().area"), "wrong", "never called", "`area()`"],
    [failing("Point().area * 2"), "error", "without being called"],
    [failing("Point().area()"), "wrong", silent],
    [failing("Point().density"), "missing", "must be called first"],
    [failing("Typo().depth"), "missing", "spelt `__init__`"],
    [failing("feet_to_meter(1)"), "missing", "has `feet_to_metre`"],
    [failing("mean_b()"), "missing", never("mean_a")],
    [failing("Point().no_self()"), "error", "`def no_self(self)`"],
    [failing("Point().scaled(2)"), "error", "Add `self`"],
    [failing("Point().area(2)"), "error", never("`self`")],
    [failing("Point().forgets_self()"), "error", "`self.depth`"],
    [failing("misspelt(1)"), "error", "Did you mean `length`", never("self")],
    [failing("'12'"), "wrong", "as text"],
    [failing("'13'"), "wrong", silent],
    [failing("12000"), "wrong", "1,000 times too large"],
    [gives("[0.1, 0.2, 0]", [10, 20, 0]), "wrong", "100 times too small"],
    [gives("[0.1, 2, 0]", [10, 20, 0]), "wrong", silent],
    [failing("1250"), "wrong", silent],
    [gives("10", 1), "wrong", silent],
    [failing("-12"), "wrong", "Only the sign"],
    [failing("-13"), "wrong", silent],
    [failing("285.15"), "wrong", "kelvin"],
    [gives("3.14", Math.PI), "wrong", "rounded"],
    [gives("3.15", Math.PI), "wrong", silent],
    [gives("7 // 2", 3.5), "wrong", "`//`"],
    [gives("[2, 3, 1]", [1, 2, 3]), "wrong", "wrong order"],
    [gives("[3, 2, 1]", [1, 2, 3]), "wrong", "reverse order"],
    [gives("[3, 1, 1]", [1, 3, 3]), "wrong", silent],
    [
      gives("[[1, 3], [2, 4]]", [
        [1, 2],
        [3, 4],
      ]),
      "wrong",
      "Rows and columns are swapped",
    ],
    [
      gives("[[1, 2], [3, 5], [9, 9]]", [
        [1, 2, 3],
        [4, 5, 6],
      ]),
      "wrong",
      "It has 3 items; expected 2",
      silent,
    ],
    [failing("float('nan')"), "wrong", "np.nanmean"],
    [gives("[float('nan'), 7]", [1, 2]), "wrong", silent],
    [gives("'Hello'", "hello"), "wrong", "upper and lower case"],
    [gives("'Hallo'", "hello"), "wrong", silent],
    [failing("hides()"), "error", "hides Python's `list()`"],
    [failing("hides_unused()"), "error", never("hides Python")],
    [failing("asks()"), "error", "more often than", never("__main__")],
    [failing("imports('sklearn')"), "error", "`scikit-learn` is not installed"],
    [failing("imports('lab_2')"), "error", "There is `lab2.py`", never("package")],
    [failing(String.raw`reads("data\\flow.csv")`), "error", "backslash", "`data/flow.csv`"],
    [failing(String.raw`reads("data\flow.csv")`), "error", "backslash", "`data/flow.csv`"],
    [failing("reads('C:/Users/me/flow.csv')"), "error", "your own computer", "`data/flow.csv`"],
    [failing("reads('flow.csv')"), "error", "Did you mean `data/flow.csv`", never("backslash")],
    [failing("reads('rain.csv')"), "error", silent],
    [failing("ratio(1, 0)"), "error", "`bottom` is `0` here"],
    [failing("ratio('1', 2)"), "error", "Text and a number"],
    [failing("ratio(None, 2)"), "error", "is `None`", "this check passes in"],
    [failing("ratio(forgets(1), 2)"), "error", "Find out where it gets that value", never("passes in")],
    [failing("ratio({}, 2)"), "error", silent],
    [failing("ratio(1)"), "error", "do not fit this call"],
    [failing("unimported()"), "error", "`import numpy as np`"],
    [failing("unbound(False)"), "error", "`total` is read before"],
    [failing("dive(1)"), "error", "keeps calling itself"],
    [failing("Point().size"), "error", "A property"],
    [failing("setattr(Gauge(), 'level', 1)"), "error", "A property"],
    [failing("refuses()"), "error", silent],
  ],
  "lab1.py": [[{ run: {} }, "missing", "There is `Lab1_copy.py`"]],
  "lab3.py": [[{ run: {} }, "missing", never("lab2")]],
  "own/dice.py": [
    [failing("roll()"), "error", "`own/random.py` hides"],
    [failing("root()"), "error", never("hides"), "Did you mean `sqrt`"],
  ],
  ...Object.fromEntries(
    Object.entries(broken).map(([file, [, words]]) => [
      file,
      [[{ name: file, ...failing("x") }, "error", words]],
    ]),
  ),
};
cases["colon.py"].push([{ name: "colon.py as a script", run: {} }, "error"]);

describe("plain Python", () => {
  const report = testCases(files, cases);

  test("one stub or one syntax error is one cause", () => {
    expect(report("stub 1").feedback.cause).toBe(report("stub 2").feedback.cause);
    expect(report("stub 1").feedback.cause).toBe(report("stub 3").feedback.cause);
    expect(report("colon.py").feedback.cause).toBe(report("colon.py as a script").feedback.cause);
    expect(report("colon.py").feedback.cause).not.toBe(report("quote.py").feedback.cause);
  });
});
