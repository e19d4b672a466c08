import { expect, test } from "vitest";
import { checkExercise } from "../../support/cli.ts";
import { type Files, manifestFor, notebook } from "../../support/files.ts";

/** Each row is `SCOPE CONSTRUCT ANSWER`. `yes` and `no` must hold both as required and as forbidden. */
async function expectAnswers(file: string, files: Files, table: string) {
  const rows = table.trim().split(/\s*[\n;]\s*/);
  const checks = rows.flatMap((row) => {
    const [scope, construct] = row.split(" ");
    return ["require", "forbid"].map((rule) => ({
      source: { in: scope === "*" ? undefined : scope, [rule]: [construct] },
    }));
  });
  const result = await checkExercise({ ...files, "exercise.yml": manifestFor(file, checks) });
  const answers: Record<string, string> = {
    "passed wrong": "yes",
    "wrong passed": "no",
    "wrong wrong": "maybe",
    "missing missing": "missing",
    "error error": "error",
  };
  const seen = rows.map((row, index) => {
    const pair = result.outcomes.slice(2 * index, 2 * index + 2).join(" ");
    return row.replace(/\S+$/, answers[pair] ?? pair);
  });
  expect(seen).toEqual(rows);
  return result;
}

test("constructs are found in code, never in comments or text, and nothing is run", async () => {
  const code = `"""About."""
raise SystemExit("never run")
def plain(x):
    # for x in y: lambda
    return "while True: yield"
@staticmethod
async def busy(xs):
    """Does it all."""
    global total
    async for x in xs:
        with x:
            try: yield [lambda: y for y in x]
            finally: pass
def lazy(xs): return sum(x for x in xs)
def twice(xs):
    while xs: pass
def twice(xs): return xs
def gone(): sorted([])
def gone(): pass
square = lambda x: x * x
def inner(xs):
    for x in xs: pass
wrapped = cache(inner)
unset = None
class Fish:
    @property
    def weight(self):
        "In kg."
    @weight.setter
    def weight(self, value):
        try: pass
        except ValueError: pass
    def swim(self): ""
class Carp(Fish): pass
Carp.dive = inner
`;
  const all = "loop comprehension lambda generator decorator with try global docstring".split(" ");
  await expectAnswers(
    "a.py",
    { "a.py": code },
    `${all.map((construct) => `plain ${construct} no; busy ${construct} yes`).join("\n")}
    lazy comprehension yes; lazy generator yes; lazy loop no; * docstring yes; * loop yes
    twice loop no; * call:sorted no; square lambda yes; wrapped loop yes; unset loop missing
    Fish.weight try yes; Fish.weight docstring yes; Fish.swim docstring no; Fish docstring maybe
    Carp.swim loop missing; Carp.dive loop yes; swim loop missing`,
  );
});

test("names are followed through imports, aliases and the student's modules", async () => {
  const code = `import numpy as np, os.path
import numpy.linalg as la
from numpy import nanmean as average
from statistics import *
from tools import tidy, Base as Root
order, other = sorted, len
load = np.loadtxt
def aliased(x): return average(load(x)), la.norm(order(x))
def starred(x): return median(x)
def shadowed(np, sorted): return np.mean(1), print(sorted)
def counted(xs):
    sum = 0
    for x in xs: sum += x
    return sum, isinstance(xs, (list, set))
def methods(xs):
    add = xs.append
    add(xs.sort())
def mapped(xs): return map(np.sqrt, xs)
def smuggled(xs): return run([sorted], xs)
def dynamic(xs): return getattr(__import__("math"), "fsum")(xs)
def borrowed(xs): return tidy(xs)
def max(xs): return max(xs[1:])
class Fish(Root): pass
class Carp(Fish):
    class Fin(dict): pass
class Sick(ValueError): pass
`;
  const tools =
    "from builtins import reversed as tidy\nclass Animal: pass\nclass Base(Animal):\n  while 0: pass\n";
  await expectAnswers(
    "a.py",
    { "a.py": code, "tools.py": tools },
    `aliased call:numpy.nanmean yes; aliased call:numpy.mean no; aliased call:np.loadtxt yes
    aliased call:numpy.linalg.norm yes; aliased call:sorted yes; aliased call:len no; aliased import:numpy yes
    starred call:statistics.median yes; starred call:numpy.median no; counted import:statistics no
    shadowed call:numpy.mean no; shadowed call:sorted no; shadowed import:numpy no; shadowed call:mean yes
    counted call:sum no; counted call:list no; methods call:append yes; methods call:sort yes
    methods call:list.sort yes; methods call:numpy.sort no; mapped call:numpy.sqrt yes
    smuggled call:sorted maybe; dynamic call:math.fsum yes; dynamic import:math yes; borrowed call:reversed yes
    max call:max no; * import:os yes; * import:numpy.linalg yes; * import:num no; Root loop yes
    Carp inherits:Fish yes; Carp inherits:Animal yes; Carp inherits:tools.Base yes; Fish inherits:Carp no
    Fish inherits:Fish no; Carp inherits:dict maybe; Sick inherits:Exception yes; Sick inherits:KeyError no`,
  );
});

test("recursion is a call that can lead back to its own function", async () => {
  const code = `import numpy as np
def even(n): return n == 0 or odd(n - 1)
def odd(n): return n != 0 and even(n - 1)
def caller(n): return even(n)
def mean(x): return np.mean(x) if x else x.mean()
def outer(n):
    def walk(k): return walk(k - 1)
    return walk(n)
def depth(x): return 1 + max(map(depth, x))
def hidden(hidden): return hidden()
fact = lambda n: n * fact(n - 1)
class Base:
    def grow(self): pass
class Tree(Base):
    def __init__(self, data):
        super().__init__()
        self.left, self.items, self.data = None, [], data
    def count(self, n): return self.count(n - 1)
    def insert(self, x):
        if self.left: self.left.insert(x)
    def append(self, x):
        if x: self.items.append(x)
    def std(self): return self.data.std()
    def grow(self):
        if self.left: super().grow()
    def odd(self): return odd(1)
`;
  const yes = "even odd outer depth fact Tree Tree.count Tree.insert".split(" ");
  const no = "caller mean hidden Tree.__init__ Tree.append Tree.std Tree.grow Tree.odd".split(" ");
  const rows = [...yes.map((name) => `${name} recursion yes`), ...no.map((name) => `${name} recursion no`)];
  await expectAnswers("a.py", { "a.py": code }, rows.join("\n"));
});

test("a notebook is read with its magics, and a broken cell costs only what it may touch", async () => {
  const cells = notebook(
    "%matplotlib inline\n!ls\nlen?",
    "import numpy as np\nprint 'oops'\nwith open(name) as file: pass",
    "\n%%time\n\ndef timed(xs):\n    for x in xs: np.mean(x)",
    "def kept(xs): return xs",
    "%%timeit -n 1\ndef kept(xs): return [x for x in xs]",
    "best = %timeit -o -r 2 sorted(data)\nawait thing",
    "def spoiled(): pass",
    "def spoiled(:\n    pass",
    "def mended(:\n    pass",
    "def mended(): return lambda: 1",
    "%%bash\ntry: this",
    { source: "global x", tags: ["skip-execution"] },
  );
  const { checks } = await expectAnswers(
    "a.ipynb",
    { "a.ipynb": cells },
    `timed loop yes; timed call:numpy.mean yes; kept comprehension no; * call:sorted yes
    spoiled loop error; mended lambda yes; * with error; * call:open error; * try no; * global no`,
  );
  expect(checks[1]?.feedback?.place).toEqual({
    file: "a.ipynb",
    cell: 3,
    line: 5,
    source: "for x in xs: np.mean(x)",
  });
  expect(checks[8]?.feedback?.place).toMatchObject({ cell: 8, line: 1 });
});

test("a script that Python cannot compile passes no rule", async () => {
  const { checks } = await expectAnswers("a.py", { "a.py": "def f(): pass\nreturn 1\n" }, "f loop error");
  expect(checks[0]?.feedback?.place).toMatchObject({ file: "a.py", line: 2 });
});
