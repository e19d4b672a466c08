// IPython 8 is pure Python and the last for 3.10, so one copy serves all. The other tests have the latest.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { sciencePython } from "../../support/cli.ts";
import { folderWith, notebook } from "../../support/files.ts";
import { installedPythons } from "../../support/pythons.ts";
import { checkNamed, told } from "../profiling/profiled.ts";

const MAKE_ENVIRONMENT = `import os, pathlib, subprocess, sys
folder, packages = sys.argv[1:]
subprocess.run([os.path.realpath(sys.executable), "-m", "venv", "--without-pip", folder], check=True)
next(pathlib.Path(folder).glob("lib/*/site-packages")).joinpath("ipython.pth").write_text(packages)`;

const packages = folderWith();
beforeAll(() => {
  const wanted = ["ipython<9", "exceptiongroup", "typing_extensions"];
  const options = ["--quiet", "--no-compile", "--only-binary", ":all:", "--python-version", "3.10"];
  execFileSync(sciencePython, ["-m", "pip", "install", ...options, "--target", packages, ...wanted]);
});

const lab = notebook(
  {
    source:
      "%store -r\ndef total(k):\n    result = 0\n    for i in range(k):\n        result += i\n    return result",
    tags: ["loop"],
  },
  "%%time\ndef total(k): return k * (k - 1) // 2",
  "def timed(k):\n    result = %time total(k)\n    return result",
  "%%time\nx = 1\n1 / 0",
);
const sum = { eval: "total(1000)", expect: { equals: 499500 }, budget: { steps: 50, memory: "50KiB" } };

test.each(installedPythons())("a notebook with budgets on CPython $version", async ({ python }) => {
  const environment = folderWith();
  execFileSync(python, ["-c", MAKE_ENVIRONMENT, environment, packages]);
  const { named, outcomes } = await checkNamed(
    lab,
    {
      loop: { ...sum, after: "loop" },
      formula: sum,
      timed: { eval: "timed(4)", expect: { equals: 6 } },
      whole: { run: {} },
    },
    { args: ["--python", join(environment, "bin", "python")] },
  );
  expect(outcomes).toEqual(["over-budget", "passed", "passed", "error"]);
  expect(told(named.loop)).toContain("it ran 2,003 lines");
  expect(named.loop.feedback?.place).toMatchObject({ cell: 1, line: 5 });
  expect(named.whole.feedback?.place).toMatchObject({ cell: 4, line: 3 });
});
