import { linkSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { equals, expectOutcomes } from "../../support/cases.ts";
import { checkExercise } from "../../support/cli.ts";
import { folderWith, notebook } from "../../support/files.ts";

const twice = (check: object) => [check, check];

const programs: Record<string, [source: string, checks: object[]]> = {
  transaction: [
    `import sqlite3
db = sqlite3.connect("a.db")
db.execute("create table t(x)")
db.execute("insert into t values (1)")`,
    twice(equals("db.execute('select * from t').fetchall()", [[1]], { setup: "db.commit()" })),
  ],
  nameless: [
    "import tempfile\nfile = tempfile.TemporaryFile('w+')",
    ["long", "a"].map((text) =>
      equals("file.read()", text, { setup: `file.write('${text}'); file.seek(0)` }),
    ),
  ],
  log: [
    "import logging, os\nlogging.basicConfig(filename='a.log', format='%(message)s')",
    [
      equals("os.remove('a.log')", null),
      equals("open('a.log').read()", "x\n", { setup: "logging.error('x')" }),
    ],
  ],
  loop: [
    "import asyncio, time\nloop = asyncio.new_event_loop()",
    twice(
      equals("loop.close()", null, { setup: "loop.run_until_complete(asyncio.to_thread(time.sleep, 0.05))" }),
    ),
  ],
  listing: ["import os\nentries = os.scandir()", twice(equals("any(list(entries))", true))],
  mode: [
    "import os\nopen('key', 'w').close()\nos.chmod('key', 0o600)",
    twice(equals("[os.stat('key').st_mode & 0o777, open('key', 'w').write('x')]", [0o600, 1])),
  ],
  input: [
    "import sys\nprint(len(sys.stdin.read()))",
    [{ run: { stdin: "a".repeat(200_000) }, expect: { stdout: "200000" }, limits: { disk: "10KiB" } }],
  ],
  archive: ["", [{ command: "tar cf a.tar --owner=1234 archive.py && tar xf a.tar" }]],
  mocked: ["from unittest import mock\nmock.patch('os.listdir', lambda _: ['a']).start()", [equals("1", 1)]],
  manager: ["import multiprocessing", [equals("list(multiprocessing.Manager().list([1]))", [1])]],
};

test.each(["", "1"])("ordinary code passes in a long, linked TMPDIR, with NO_FORK=%j", async (noFork) => {
  const root = folderWith();
  const long = join(root, "é and a long name ".repeat(5));
  mkdirSync(long);
  symlinkSync(long, join(root, "link"));
  const entries = Object.entries(programs);
  const tasks = entries.map(([id, [, checks]]) => ({ id, file: `${id}.py`, checks }));
  const { checks, code } = await checkExercise(
    {
      ...Object.fromEntries(entries.map(([id, [source]]) => [`${id}.py`, source])),
      "exercise.yml": JSON.stringify({ version: 1, title: "Ordinary", tasks }),
    },
    [],
    { env: { TMPDIR: join(root, "link"), EXERCISE_CHECKER_NO_FORK: noFork } },
  );
  expect(checks.flatMap(({ feedback }) => feedback?.message ?? [])).toEqual([]);
  expect(code).toBe(0);
});

test("a notebook that holds only plain files and figures open is still forked", async () => {
  const lab = notebook(
    "import os, pandas, matplotlib.pyplot as plt\nloader = os.getpid()\nlog = open('log', 'w')",
    "plt.plot([1])\nplt.savefig('a.png')",
  );
  await expectOutcomes({ "a.ipynb": lab }, [["passed", equals("os.getppid() == loader", true)]]);
});

test("a library's open file that an installer linked to its cache does not prevent a fork", async () => {
  const library = folderWith({ font: "abc" });
  linkSync(join(library, "font"), join(library, "cached"));
  const source = `import os\nloader = os.getpid()\nfont = open(${JSON.stringify(join(library, "font"))})`;
  const check = equals("[os.getppid() == loader, font.read()]", [true, "abc"]);
  await expectOutcomes(
    { "a.py": source },
    [
      ["passed", check],
      ["passed", check],
    ],
    { env: { LD_LIBRARY_PATH: library } },
  );
});
