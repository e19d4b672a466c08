import { expect, test } from "vitest";
import { equals, expectOutcomes } from "../support/cases.ts";
import { installing } from "../support/libraries.ts";
import { installedPythons } from "../support/pythons.ts";

const listing = `
import glob, os, pathlib, pickle, shutil

def orders():
    with os.scandir("years") as entries:
        scanned = [entry.name for entry in entries]
    return [
        pickle.loads(pickle.dumps(os.listdir))("years"),
        scanned,
        next(os.walk("years"))[2],
        glob.glob("*", root_dir="years"),
        [path.name for path in pathlib.Path("years").iterdir()],
        [path.name for path in pathlib.Path("years").glob("*")],
        [name.decode() for name in os.listdir(b"years")],
        os.listdir(os.open("years", os.O_RDONLY)),
        os.listdir(shutil.copytree("years", "copy")),
    ]

def distinct():
    return [" ".join(names) for names in {tuple(order) for order in orders()}]

if __name__ == "__main__":
    print(*distinct())
`;
const years = Object.fromEntries([1, 2, 3, 4, 5, 6, 7, 8].map((year) => [`years/200${year}`, ""]));
const ORDER = "2002 2004 2007 2005 2003 2006 2008 2001";

test.each(installedPythons())("folders have one jumbled order on CPython $version", async ({ python }) => {
  await expectOutcomes(
    { "a.py": listing, ...years },
    [
      ["passed", equals("distinct()", [ORDER])],
      ["passed", { command: "python a.py", expect: { stdout: ORDER } }],
      ["passed", { eval: "os.listdir('absent')", expect: { raises: "FileNotFoundError" } }],
      ["passed", equals("shutil.rmtree('years') or os.listdir()", ["a.py"])],
    ],
    { args: ["--python", python] },
  );
});

test("generators without a seed repeat from run to run, yet differ from each other", async () => {
  const source = `
import multiprocessing, numpy as np
def draw(_=None): return np.random.default_rng().random()
first = draw()
def in_workers():
    with multiprocessing.Pool(2, maxtasksperchild=1) as pool:
        return len(set(pool.map(draw, range(4), chunksize=1)))
if __name__ == "__main__":
    print(first, draw())
`;
  const shown = { expect: { stdout: "nothing" } };
  const drawn = async (options: object) => {
    const { checks } = await expectOutcomes(
      { "a.py": source },
      [
        ["wrong", { eval: "print(first, draw())", ...shown }],
        ["wrong", { eval: "print(first,  draw())", ...shown }],
        ["wrong", { run: {}, ...shown }],
        ["wrong", { command: "python a.py", ...shown }],
        ["passed", equals("len({first, draw(), draw(), np.random.default_rng(0).random()})", 4)],
        ["passed", equals("in_workers()", 4)],
        ["passed", equals("np.random.default_rng(1).random()", 0.5118216247002567)],
      ],
      options,
    );
    return checks.slice(0, 4).map(({ feedback }) => JSON.stringify(feedback).match(/0\.\d+ 0\.\d+/)?.[0]);
  };
  const forked = await drawn({});
  const loadedAgain = await drawn({ env: { EXERCISE_CHECKER_NO_FORK: "1" } });
  expect(forked[0]).toBeDefined();
  expect(new Set([...forked, ...loadedAgain]).size).toBe(1);
  expect(await drawn({ top: { seed: 1 } })).not.toContain(forked[0]);
});

test.each(["", "1"])("Numba's own generators are seeded and kept, with NO_FORK=%j", async (noFork) => {
  const numba = installing({
    "numba/__init__.py": "",
    "numba/_helperlib.py": `import os
states = {"np": None, "py": None}
os.register_at_fork(after_in_child=lambda: states.update(np=None, py=None))
rnd_get_np_state_ptr, rnd_get_py_state_ptr = lambda: "np", lambda: "py"
rnd_seed = rnd_set_state = states.__setitem__
rnd_get_state = states.get`,
  });
  await expectOutcomes(
    { "a.py": `${numba}from numba._helperlib import states\nstates["np"] += 10` },
    [["passed", equals("states", { np: 14, py: 5 })]],
    { top: { seed: 4 }, env: { EXERCISE_CHECKER_NO_FORK: noFork } },
  );
});
