// What is the machine's or the checker's doing is never told as the student's, and the other way round.
import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { equals, expectOutcomes } from "../../support/cases.ts";
import { entryPoint, sciencePython, start } from "../../support/cli.ts";
import { folderWith, manifestFor } from "../../support/files.ts";

const source = `import mmap, os, tempfile
def spool(size=20_000_000):
    with tempfile.TemporaryFile() as file:
        file.write(bytes(size))
    return 1
def careful():
    try: return spool()
    except OSError: return 0
def mapped():
    with tempfile.TemporaryFile() as file:
        file.truncate(20_000_000)
        mmap.mmap(file.fileno(), 0).write(bytes(20_000_000))
    return 1
def many():
    with tempfile.TemporaryDirectory() as folder:
        for n in range(3000): open(f"{folder}/{n}", "w").close()
    return 1
def pretend():
    raise OSError(28, "No space left on device")
def device():
    with open("/dev/full", "w") as file: file.write("x")
`;

const canMount = spawnSync("unshare", ["-rm", "mount", "-t", "tmpfs", "tmpfs", folderWith()]).status === 0;

/** Runs the shell `script`, in which `check` checks these calls and `$DISK` is a disk of 4 MiB. */
function onSmallDisk(calls: string[], script: string) {
  const checks = calls.map((call) => equals(call, 1));
  const env = { DISK: folderWith(), NODE: process.execPath, CLI: entryPoint("cli"), PYTHON: sciencePython };
  const prelude = `mount -t tmpfs -o size=4m,nr_inodes=1000 tmpfs "$DISK"
check() { "$NODE" "$CLI" check --python "$PYTHON" --no-install --no-diagnosis "$@"; }`;
  const cwd = folderWith({ "a.py": source, "exercise.yml": manifestFor("a.py", checks) });
  return start("unshare", ["-rm", "sh", "-c", `${prelude}\n${script}`], { cwd, env }).finished;
}

describe.skipIf(!canMount)("on a small disk", () => {
  test.each([
    ["spool()", ""],
    ["careful()", ""],
    ["careful()", "1"],
    ["mapped()", ""],
    ["many()", ""],
  ])("%s is a fault and no grade, with NO_FORK=%j", async (call, noFork) => {
    const script = `export TMPDIR=$DISK EXERCISE_CHECKER_NO_FORK=${noFork}; check`;
    const { code, stdout, stderr } = await onSmallDisk([call, "1"], script);
    expect([code, stdout]).toEqual([3, ""]);
    expect(stderr).toContain("set TMPDIR to a folder on another disk");
  });

  test("code that fits, or only says that the disk is full, is graded", async () => {
    const calls = ["spool(1_000_000)", "spool(1_000_000) + 1", "pretend()"];
    const { code, stdout } = await onSmallDisk(calls, "export TMPDIR=$DISK; check");
    expect(stdout).toContain("1/3");
    expect(code).toBe(1);
  });

  test("a report that does not fit gets a message, and leaves neither an empty file nor a damaged one", async () => {
    const script = `echo earlier >"$DISK/old.json"; cat /dev/zero >"$DISK/filler" 2>/dev/null
for name in new old; do check --json "$DISK/$name.json" >/dev/null; echo $?; done; ls "$DISK"; cat "$DISK/old.json"`;
    const { stdout, stderr } = await onSmallDisk(["1"], script);
    expect(stdout).toBe("3\n3\nfiller\nold.json\nearlier\n");
    expect(stderr).toMatch(/new\.json: the disk is full.*old\.json: the disk is full/s);
    expect(stderr).not.toContain("    at ");
  });
});

test("student code cannot turn a failed check into a fault", async () => {
  const damage = "import sys; sys.modules['_exercise_probe.runtime.notes'].take = None";
  const { checks, code } = await expectOutcomes(
    { "a.py": source },
    [
      ["error", equals("device()", 1)],
      ["passed", equals("1", 1)],
      ["error", equals("1", 1, { setup: damage })],
      ["crashed", equals("os._exit(1)", 1)],
      ["passed", equals("spool()", 1)],
    ],
    { args: ["--no-diagnosis"] },
  );
  expect(checks[2].feedback).toMatchObject({
    cause: "checker",
    message: expect.stringMatching(/the checker itself failed.*TypeError at operations\/dispatch\.py/),
  });
  expect(code).toBe(1);
});
