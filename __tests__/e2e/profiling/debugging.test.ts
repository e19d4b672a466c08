import { beforeAll, describe, expect, test } from "vitest";
import { notebook } from "../../support/files.ts";
import { installedPythons } from "../../support/pythons.ts";
import { checkNamed } from "./profiled.ts";

const WORK = `import cProfile, dis, pdb, pstats, time
class Broken:
    def __repr__(self): raise RuntimeError
class Slow:
    def __repr__(self):
        while True: pass
def ratio(top, bottom):
    return top / bottom
def relative(x):
    broken, slow, many, text = Broken(), Slow(), list(range(10**5)), "x" * 10**5
    many[0] = many
    return ratio(x * 617, x - 1)
def ping(k): return pong(k + 1)
def pong(k): return ping(k + 1)
def countdown(k):
    while k != 0: k -= 2
def in_c():
    return sum(range(10**12))

def busy(): return sum(i for i in range(10**6))
def debugged():
    breakpoint()
    pdb.set_trace()
    return pdb.runcall(ratio, 6, 3) + pdb.runeval("1")
def profiled():
    with cProfile.Profile() as profile: busy()
    dis.dis(busy)
    return sorted(name for file, _, name in pstats.Stats(profile).stats if file not in ("~", cProfile.Profile.__exit__.__code__.co_filename))
def clock_ticks():
    readings = set()
    for _ in range(200):
        sum(range(200))
        readings.add(time.process_time())
    return len(readings) > 100

def shapes(k):
    for i in range(k):
        pass
    for i in range(k): pass
    squares = [i * i for i in range(k)]
    total = sum(i for i in squares)
    while k: k -= 1
def deep(k):
    if k:
        deep(k - 1)
`;

describe.each(installedPythons())("on Python $version", ({ python, version }) => {
  const brief = { limits: { time: "1s" } };
  const checks = {
    raises: { eval: "relative(1)" },
    recursion: { eval: "ping(0)" },
    loop: { eval: "countdown(7)", ...brief },
    debugged: { eval: "debugged()", expect: { equals: 3 } },
    profiled: {
      eval: "profiled()",
      expect: { equals: ["<genexpr>", "busy"], stdout: { contains: ["RETURN_VALUE"] } },
    },
    shapes: { eval: "shapes(100)", budget: { steps: 1000, memory: "50KiB" } },
    deep: { eval: "deep(970)", budget: { steps: 2000 } },
    clock: { eval: "clock_ticks()", expect: { equals: true } },
  };
  let named: Awaited<ReturnType<typeof checkNamed<keyof typeof checks>>>["named"];
  beforeAll(async () => {
    ({ named } = await checkNamed(WORK, checks, { args: ["--python", python] }));
  });

  test("an exception shows bounded variables, and never runs a `__repr__`", () => {
    const [outer, inner] = (named.raises.feedback?.frames ?? []).map(({ variables }) =>
      Object.fromEntries(variables.map(({ name, value }) => [name, value])),
    );
    expect(inner).toEqual({ top: "617", bottom: "0" });
    expect(outer).toMatchObject({ x: "1", broken: "Broken()", slow: "Slow()" });
    expect([outer?.many?.length, outer?.text?.length].map((length = 99) => length <= 80)).toEqual([
      true,
      true,
    ]);
  });

  test("recursion is folded", () => {
    const frames = named.recursion.feedback?.frames ?? [];
    expect(frames).toHaveLength(5);
    expect(frames[3]?.omitted).toBeGreaterThan(900);
  });

  test("a timeout names its line", () => {
    expect(named.loop).toMatchObject({
      outcome: "timeout",
      feedback: { place: { source: "while k != 0: k -= 2" } },
    });
  });

  test("debuggers are passed over with a note", () => {
    expect(named.debugged.outcome).toBe("passed");
    expect(named.debugged.notes?.map((note) => /line (\d+)/.exec(note)?.[1])).toEqual([
      "22",
      "23",
      "8",
      "24",
    ]);
  });

  test("steps differ only as CPython's own line events do", () => {
    // From 3.12 an inlined comprehension saves one; from 3.14 a `while` on one line takes one more.
    const steps = 606 - Number(version >= "3.12") + Number(version >= "3.14");
    expect(named.shapes).toMatchObject({
      outcome: "passed",
      profile: { steps },
    });
    expect(named.deep).toMatchObject({
      outcome: "passed",
      profile: { steps: 1941, functions: [{ calls: 971 }] },
    });
  });

  test("the student's profiler and clock see nothing of the sampler", () => {
    expect([named.profiled.feedback, named.clock.feedback]).toEqual([undefined, undefined]);
  });
});

test("a timeout inside compiled code names its line", async () => {
  const { named } = await checkNamed(WORK, { inC: { eval: "in_c()", limits: { time: "1s" } } });
  expect(named.inC).toMatchObject({ outcome: "timeout", feedback: { place: { line: 18 } } });
});

test("a notebook's profilers work, and its debuggers are passed over", async () => {
  const cells = notebook(
    "%pdb off\n%load_ext line_profiler\n%load_ext memory_profiler",
    "%pdb on\ndef work(k): return sum(j ^ (j >> 1) for j in range(k))",
    "timed = %timeit -o -n 2 -r 2 work(10)\nlines = %lprun -r -f work work(10)",
    "calls = %prun -r -q work(10)\nused = %memit -o work(10)",
    { source: "1 / 0", tags: ["raises-exception"] },
    "%debug",
    "%debug first = work(4)",
    "%%debug\nsecond = first + 1\ndef broken():\n    return 1 / 0",
    "from IPython.core.debugger import set_trace\nset_trace()",
    "%%prun -q\ndef total(k): return sum(i for i in range(k))",
  );
  const tools = "[timed.best, len(lines.get_stats().timings), calls.total_calls, used.mem_usage[0]]";
  const { named, report } = await checkNamed(cells, {
    whole: { run: {} },
    tools: { eval: `min(${tools}) > 0`, expect: { equals: true } },
    ran: { eval: "work(second)", expect: { equals: 24 }, budget: { steps: 20, memory: "50KiB" } },
    profiledCell: { eval: "total(100)", budget: { steps: 50 } },
    broken: { eval: "broken()" },
  });
  expect([named.whole.feedback, named.tools.feedback, named.ran.feedback]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(named.ran.profile?.steps).toBeGreaterThan(7);
  expect(named.profiledCell.outcome).toBe("over-budget");
  expect(named.broken.feedback?.place).toMatchObject({ cell: 8, line: 4 });
  expect(report.files[0]?.notes?.map((note) => /debugger at cell (\d+)/.exec(note)?.[1])).toEqual([
    "2",
    "6",
    "7",
    "8",
    "9",
  ]);
});
