import { describe, expect, test } from "vitest";
import { type Case, equals, expectOutcomes, raises } from "../support/cases.ts";
import { installedPythons } from "../support/pythons.ts";

const script = `
import atexit, os, random, sys, threading, time
from helper import twice

seen = []
drawn = random.random()
table = open("data.txt")
with open("loaded.txt", "w") as file:
    file.write("from loading")

def add(x):
    seen.append(x)
    return seen

def vandalise():
    os.remove("data.txt")
    with open("loaded.txt", "w") as file:
        file.write("same length!")
    os.makedirs("new/deep")
    os.chmod("new", 0)
    os.chdir("/")
    return 1

def spin():
    while True: pass

def busy():
    end = time.process_time() + 0.2
    while time.process_time() < end: sum(range(1000))
    return 1

def dive(k): return dive(k + 1)

class Noisy:
    def __del__(self): print("deleted")

if __name__ == "__main__":
    n = int(input("A number: "))
    if n < 0:
        sys.exit(3)
    if n == 0:
        sys.exit("no zeros")
    noisy = Noisy()
    unclosed = open("out.txt", "w")
    unclosed.write("never closed")
    atexit.register(print, "at exit")
    threading.Timer(0.05, print, ["from a thread"]).start()
    print(sys.argv[1:], twice(n))
`;

const files = { "lab.py": script, "helper.py": "def twice(x): return 2 * x", "data.txt": "one\ntwo\n" };

const cases: Case[] = [
  ["timeout", equals("spin()", null, { limits: { time: "300ms" } })],
  ["passed", equals("busy()", 1)],
  ["error", equals("dive(0)", null)],
  ["passed", equals("add(1)", [1])],
  ["passed", equals("add(2)", [2])],
  ["passed", equals("table.readline()", "one\n")],
  ["passed", equals("table.readline()", "one\n")],
  ["passed", equals("vandalise()", 1)],
  [
    "passed",
    equals("[open(name).read() for name in ('data.txt', 'loaded.txt')]", ["one\ntwo\n", "from loading"]),
  ],
  ["passed", equals("sorted(os.listdir())", ["data.txt", "helper.py", "lab.py", "loaded.txt"])],
  ["passed", equals("[drawn, random.random()]", [0.8444218515250481, 0.7579544029403025])],
  ["passed", equals("sys.flags.hash_randomization", 0)],
  ["passed", equals("input('?') + y", "xy", { stdin: "x\n", setup: "y = 'y'" })],
  ["missing", equals("y", "y")],
  ["error", raises("1", "ZeroDivisionError", { setup: "1 / 0" })],
  ["missing", raises("absent()", "Exception")],
  ["error", equals("sys.exit(0)", null)],
  ["crashed", equals("os._exit(0)", null)],
  ["crashed", equals("__import__('ctypes').string_at(0)", null)],
  ["passed", equals("os.fork() > 0", true)],
  ["passed", { eval: "1", expect: { files: { "loaded.txt": { equals: "from loading" } } } }],
  ["wrong", { eval: "1", expect: { files: { "data.txt": {} } } }],
  [
    "passed",
    {
      run: { args: ["a b"], stdin: "21\n" },
      expect: {
        stdout: "['a b'] 42\nfrom a thread\nat exit\ndeleted",
        files: { "out.txt": { equals: "never closed" } },
      },
    },
  ],
  ["passed", { run: { stdin: "-1\n" }, expect: { exit: 3 } }],
  ["wrong", { run: { stdin: "0\n" } }],
  ["error", { run: {}, expect: { exit: 1 } }],
  [
    "passed",
    { command: "python -c 'import lab; print(lab.drawn)'", expect: { stdout: "0.8444218515250481" } },
  ],
  ["passed", { command: "python3 -c 'print(input())' | tr a b", stdin: "a\n", expect: { stdout: "b" } }],
  ["wrong", { command: "python lab.py" }],
];

async function expectScriptOutcomes(setting: Parameters<typeof expectOutcomes>[2]) {
  const result = await expectOutcomes(files, cases, setting);
  const [spin, busy, dive] = result.checks;
  expect(spin.feedback?.place).toMatchObject({ file: "lab.py", source: "while True: pass" });
  expect(busy.usage?.hotLines[0].source).toContain("sum(range(1000))");
  expect(busy.usage?.peakMemory).toBeGreaterThan(2 ** 20);
  expect(dive.feedback?.frames?.length).toBeLessThan(5);
  expect(result.checks.at(-1)?.feedback?.stderr).toContain('File "lab.py"');
  return result;
}

describe("modules, scripts and commands", () => {
  test.each(installedPythons())("on CPython $version", async ({ version, python }) => {
    const { report } = await expectScriptOutcomes({ args: ["--python", python] });
    expect(report.python.version).toContain(version);
  });

  test("get the same outcomes without fork", async () => {
    await expectScriptOutcomes({ env: { EXERCISE_CHECKER_NO_FORK: "1" } });
  });
});

test("state that a fork would lose or share is loaded again for each check", async () => {
  const source = `
from concurrent.futures import ThreadPoolExecutor
pool = ThreadPoolExecutor(1)
pool.submit(int).result()
`;
  const twice = (check: object): Case[] => [
    ["passed", check],
    ["passed", check],
  ];
  await expectOutcomes({ "a.py": source }, twice(equals("pool.submit(abs, -1).result()", 1)));
  await expectOutcomes(
    { "a.py": "import mmap\nshared = mmap.mmap(-1, 1)" },
    twice(equals("shared[0]", 1, { setup: "shared[0] += 1" })),
  );
});

test("the student's files hide libraries from the student, but not from the probe", async () => {
  const files = {
    "a.py": "import json, random\nlist = [3]\nasync def later(): return 7",
    "json.py": "mine = True",
    "random.py": "mine = True",
    "asyncio.py": "raise SystemExit",
    "probe.py": "raise SystemExit",
  };
  await expectOutcomes(files, [
    ["passed", equals("[json.mine, random.mine]", [true, true])],
    ["passed", equals("list(range(2)) + list", [0, 1, 3])],
    ["passed", equals("later()", 7)],
  ]);
});

test("modules in packages and with odd names load, under the manifest's seed", async () => {
  await expectOutcomes({ "pkg/b.py": "from .c import x", "pkg/__init__.py": "", "pkg/c.py": "x = 1" }, [
    ["passed", equals("[x, __name__]", [1, "pkg.b"])],
  ]);
  await expectOutcomes(
    { "Übung 1/my lab-1.2.py": "import numpy as np\nx = np.random.rand()" },
    [
      ["passed", equals("x", 0.3745401188473625)],
      ["passed", { run: {} }],
    ],
    { top: { seed: 42 } },
  );
});
