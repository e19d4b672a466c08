// What differs between platforms. This file also runs on Windows and macOS, and under `.ci/wine`.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchParent } from "../../src/run/process/worker.ts";
import { equals, expectOutcomes } from "../support/cases.ts";
import { checkExercise } from "../support/cli.ts";
import { folderWith, manifestFor, notebook } from "../support/files.ts";

const env = { EXERCISE_CHECKER_NO_FORK: "1" };
const isWindows = (process.env.TEST_PLATFORM ?? process.platform) === "win32";
const briefly = { limits: { time: 1 } };

test("a timeout names its line, whatever the code is doing", async () => {
  const source = `import time
def spin():
    while True: pass
def nap():
    time.sleep(600)
def stubborn():
    while True:
        try: time.sleep(600)
        except BaseException: pass
def compiled():
    return sum(range(10**12))
def grow():
    kept = []
    while len(kept) < 600:
        kept.append(b"x" * 2**20)
    time.sleep(30)
`;
  const stuck = ["spin", "nap", "stubborn", "compiled"].map((name) => [
    "timeout",
    equals(`${name}()`, 1, briefly),
  ]);
  const { checks } = await expectOutcomes(
    { "é b/a.py": source },
    [...stuck, ["memory", equals("grow()", 1, { limits: { memory: "200MiB" } })], ["passed", equals("1", 1)]],
    { env },
  );
  expect(checks.slice(0, 4).map(({ feedback }) => feedback?.place?.line)).toEqual([3, 5, 8, 11]);
});

test("scripts, commands, tests and processes work alike", async () => {
  const source = `import multiprocessing, subprocess, sys
def shared():
    with multiprocessing.Manager() as manager:
        return list(manager.list([1]))
def leave_child():
    subprocess.Popen([sys.executable, "-c", "import time; file = open('held', 'w'); time.sleep(600)"])
    return 1
if __name__ == "__main__":
    print("π is", input())
    print("two", file=open("out.txt", "w"))
`;
  const printed = { stdout: "π is 3" };
  await expectOutcomes(
    { "a.py": source, "in.txt": "3\r\n", "test_a.py": "import a\ndef test_it(): assert a.shared" },
    [
      [
        "passed",
        { run: { stdin: "3" }, expect: { ...printed, files: { "out.txt": { contains: ["two"] } } } },
      ],
      ["passed", { dialogue: [{ types: "3" }, { sees: "π is 3" }] }],
      ["passed", { command: "python3 a.py < in.txt", expect: printed }],
      ["passed", { command: 'python -c "print(3)" | python a.py', expect: printed }],
      ["passed", { command: 'python3 -c "print(1); print(2)"', expect: { stdout: "1\n2" } }],
      ["passed", { command: 'python3 -c "exit(4)"', expect: { exit: 4 } }],
      ["passed", { pytest: "test_a.py" }],
      ["passed", equals("leave_child()", 1)],
      ["passed", equals("shared()", [1])],
    ],
    { env },
  );
});

test("a line that needs Bash passes, or is skipped without blame on a Windows that has none", async () => {
  const check = {
    command: `for n in 1 2; do python3 -c 'print("a\\\\b")'; done`,
    expect: { stdout: "a\\b\na\\b" },
  };
  const { checks } = await checkExercise({ "a.py": "", "exercise.yml": manifestFor("a.py", [check]) });
  const hasBash = !isWindows || existsSync(join(process.env.ProgramFiles ?? "", "Git/bin/bash.exe"));
  expect(checks[0]).toMatchObject(
    hasBash
      ? { outcome: "passed" }
      : { outcome: "skipped", feedback: { message: expect.stringContaining("Git for Windows") } },
  );
});

test("a cell that timed out keeps what it defined, and is not waited for again", async () => {
  const stuck = "time.sleep(0.3)\ndef early(): return 1\nbegan = time.monotonic()\nwhile True:\n    seen = 2";
  const lab = notebook("import time", stuck, "waited = time.monotonic() - began");
  // Each of these changes something, so that the next one needs a new interpreter.
  const check = (expression, value) => equals(`[open('f', 'w').close(), ${expression}][1]`, value);
  const { report } = await expectOutcomes(
    { "a.ipynb": lab },
    [
      ["passed", check("waited > 3", true)],
      ["passed", check("[early(), seen, waited < 3]", [1, 2, true])],
    ],
    { env, top: { limits: { time: 5 } } },
  );
  const { feedback } = report.files[0].cells[1];
  expect(feedback).toMatchObject({ message: expect.stringContaining("after 5 s"), place: { cell: 2 } });
});

test("Matplotlib's fonts are listed before the checks, even if only pandas imports it", async () => {
  const listed =
    "[name for name in os.listdir(os.environ['MPLCONFIGDIR']) if name.startswith('fontlist')] != []";
  await expectOutcomes({ "a.py": "import os" }, [["passed", equals(listed, true)]], {
    env: { ...env, EXERCISE_CHECKER_CACHE: folderWith() },
  });
});

test("macOS's long temporary folder is avoided, and one that the user chose is kept", () => {
  expect(scratchParent("/var/folders/zz/zyxvpxvq6csfxvn_n0000000000000/T", "darwin")).toBe("/tmp");
  expect(scratchParent("/Volumes/big", "darwin")).toBe("/Volumes/big");
});
