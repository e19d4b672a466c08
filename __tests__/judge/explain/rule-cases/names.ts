import { body, calls, def, type Families } from "./case.ts";

const fish = (...lines: string[]) => ["class Fish:", ...lines.map((line) => `    ${line}`)].join("\n");
const heir = (init: string) =>
  `class A:\n    def __init__(self): self.size = 1\nclass Fish(A):\n    def __init__(self): ${init}\n    def swim(self): return self.size`;
const swims = { check: calls("Fish().swim()") };
const withSetup = (setup: string, expression: string) => calls(expression, { setup });

export const names: Families = {
  "an undefined name": [
    ["name/get-ipython", body("get_ipython()")],
    ["name/no-self", body("return self.x")],
    ["name/constant", body("return true"), { says: "`True`" }],
    ["name/on-self", fish("size = 1", "def swim(self): return size"), swims],
    ["name/not-imported", body("return Counter([1])"), { says: "from collections import Counter" }],
    ["name/removed", body("return xrange(3)")],
    ["name/misspelt", body("length = 1", "return lenght"), { says: "`length`" }],
    ["name/method-as-function", body("items = []", "append(items, 1)")],
    ["name/no-such-function", def("x=1", "return tidy(x)"), { never: "quotation" }],
    ["name/unquoted-text", body("row = {'depth': 1}", "return row[depth]")],
    ["name/unused-loop-variable", body("for item in [1]:", "    print(x)"), { says: "Did you mean `item`" }],
    [
      "name/unused-parameter",
      def("day=1, days=()", "return days.count(wanted)"),
      { says: "Did you mean `day`" },
    ],
    ["name/local-elsewhere", `def g():\n    total = 1\n${body("return total")}`, { says: "function `g`" }],
    [
      "name/undefined",
      body("for item in [1]:", "    print(item, x)"),
      { says: "only variable here is `item`" },
    ],
    ["name/undefined", "print(total)\ntotal = 1", { says: "set on line 2" }],
  ],
  "a name that only the check has": [
    [
      "check-name/for-parameter",
      def("rate, values", "return [rate * x for x in values if x in prices]"),
      { check: withSetup("prices = [1]", "f(2, prices)"), says: "parameter `values`" },
    ],
    [
      "check-name/for-self",
      fish("def swim(self): return carp.size"),
      { check: withSetup("carp = Fish()", "carp.swim()"), says: "`self` in place of `carp`" },
    ],
    [
      "check-name/not-imported",
      def("x", "return fractions.Fraction(x)"),
      { check: withSetup("import fractions", "f(fractions.Fraction(1))"), says: "`import fractions`" },
    ],
    [
      "check-name/not-imported",
      def("x", "return floor(x)"),
      { check: withSetup("from math import floor", "f(floor(1))"), says: "`from math import floor`" },
    ],
    ["check-name/other", def("x", "return x + limit"), { check: withSetup("limit = [9]", "f(limit[0])") }],
    ["name/undefined", def("x", "return x + prices"), { check: calls("f([1])") }],
  ],
  "a variable without a value": [
    ["unbound/hides-function", body("sum = sum([1])")],
    ["unbound/compared", body("count == 0", "count += 1")],
    ["unbound/own-loop-variable", body("for j in range(j, 3): pass")],
    [
      "unbound/empty-loop",
      def("xs=[]", "for i, x in enumerate(xs): pass", "return i"),
      { says: "`xs` is empty" },
    ],
    [
      "unbound/empty-loop",
      def("xs=[]", "if xs == (): return 0", "for x in xs: pass", "return x"),
      { says: "`[]` is not equal to `()`", line: 2 },
    ],
    [
      "unbound/not-reached",
      def("xs=[1]", "for x in xs:", "    if x < 0: found = x", "return found"),
      { says: "line 3" },
    ],
    [
      "unbound/not-reached",
      def("xs=[1]", "for x in xs:", "    if x < 0: found = x", "xs.pop()", "return found"),
    ],
    ["unbound/global", `count = 0\n${body("count += 1")}`],
    [
      "unbound/no-first-value",
      body("for x in [1]:", "    total += x"),
      { says: "before the loop on line 2" },
    ],
  ],
  "a name that the check asks for": [
    ["missing/import", body("pass"), { check: calls("f(np.ones(2))") }],
    ["missing/misspelt", "def to_metre(): pass", { check: calls("to_meter()") }],
    ["missing/parent-not-initialised", heir("pass"), { check: calls("Fish().size") }],
    ["missing/method", fish("pass"), swims],
    ["missing/misspelt-init", fish("def _init_(self): self.size = 1"), { check: calls("Fish().size") }],
    ["missing/attribute", fish("pass"), { check: calls("Fish().size") }],
    ["missing/definition", ""],
  ],
  "an attribute that does not exist": [
    ["attribute/removed", body("return {}.has_key(1)")],
    ["attribute/private", fish("__size = 1", "def swim(self): return self._size"), swims],
    ["attribute/parent-not-initialised", heir("pass"), swims],
    ["attribute/not-set", heir("super().__init__(); del self.size"), swims],
    ["attribute/misspelt", body("[].apend(1)")],
    ["attribute/no-method", fish("def swim(self): return self.dive()"), swims],
    ["attribute/assigned-backwards", fish("def __init__(self, tag=1):", "    tag = self.tag"), swims],
    ["attribute/misspelt-init", fish("def _init_(self): pass", "def swim(self): return self.size"), swims],
    ["attribute/not-set", fish("def swim(self): return self.size"), swims],
    ["attribute/unchangeable", body("pair = (1, 2)", "pair.append(3)"), { says: "`list(pair)`" }],
    ["attribute/other-type", body("xs = [1]", "xs.push(3)"), { says: "`.append(...)`" }],
    ["attribute/other-type", body("xs = 0", "xs.append(3)"), { says: "line 2, `xs = 0`" }],
    [null, body("return object().size")],
  ],
  "a class": [
    ["class/no-operator", fish("pass"), { check: calls("Fish() + 1") }],
    [
      "class/self-passed-to-super",
      `class A:\n    def swim(self): pass\nclass Fish(A):\n    def swim(self): super().swim(self)`,
      swims,
    ],
    ["class/super-not-called", fish("def __init__(self): super.__init__()"), swims],
    ["class/no-self", fish("def swim(): pass"), swims],
    ["class/no-init", fish("pass"), { check: calls("Fish(1)") }],
    ["class/no-object", fish("def swim(self): pass"), { check: calls("Fish.swim()") }],
    ["class/str-not-text", fish("def __str__(self): print(1)"), { check: calls("str(Fish())") }],
    ["class/no-setter", fish("size = property(len)", "def swim(self): self.size = 1"), swims],
    ["class/property-calls-itself", fish("@property", "def swim(self): return self.swim"), swims],
    ["call/endless-recursion", fish("def swim(self): return self.swim()"), swims],
    ["class/not-overridden", fish("def swim(self): raise NotImplementedError('use a subclass')"), swims],
    [
      "class/calls-abstract",
      "class A:\n    def swim(self): raise NotImplementedError('abstract')\nclass Fish(A):\n    def swim(self): super().swim()",
      swims,
    ],
    ["call/def-does-not-fit", fish("def swim(self, speed): pass"), swims],
    ["call/arguments-do-not-fit", `def g(x): pass\n${body("g()")}`],
  ],
  "a raise": [
    ["placeholder/top-level", "raise NotImplementedError"],
    [
      "placeholder/comparison",
      fish("def __eq__(self, other): raise NotImplementedError"),
      { check: calls("Fish() == 1") },
    ],
    ["placeholder/raises", body("raise NotImplementedError")],
    ["placeholder/used", body("x = ...", "return x + 1")],
    ["raise/not-implemented", body("x = 1", "raise NotImplemented")],
    ["raise/not-a-class", `def Refusal(): pass\n${body("raise Refusal()")}`],
    ["raise/bare-text", body("raise 'no'")],
    [null, body("raise IndexError('out of range')")],
  ],
  "an import": [
    [
      "import/hidden-by-file",
      `import random\n${body("random.randint(1, 2)")}`,
      { beside: { "random.py": "" } },
    ],
    ["import/colab", "import google.colab"],
    ["import/with-ending", "import tools.py", { beside: { "tools.py": "" } }],
    [
      "import/folder-elsewhere",
      "from shop import tax",
      { beside: { "lib/shop/tax.py": "" }, never: "install" },
    ],
    [
      "import/folder-elsewhere",
      "import garden.beds",
      { beside: { "Garden/beds.py": "" }, says: "lower case" },
    ],
    [
      "import/folder-elsewhere",
      "from till.tax import RATE",
      { file: "till/cart.py", check: { run: {} }, says: "leave out `till.`" },
    ],
    ["import/file-elsewhere", "import weights", { beside: { "lib/weights.py": "" } }],
    ["import/misspelt-package", "import numpyy"],
    ["import/not-installed", "import sklearn"],
    ["import/removed-name", "from collections import Iterable"],
    ["import/misspelt-name", "from math import sqtr"],
    [null, "from math import nothing"],
  ],
};
