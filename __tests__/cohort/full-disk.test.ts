import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { entryPoint, start } from "../support/cli.ts";
import { folderWith } from "../support/files.ts";
import { gradeArguments, smallExercise, worth } from "./grading.ts";

const canMount = spawnSync("unshare", ["-rm", "mount", "-t", "tmpfs", "tmpfs", folderWith()]).status === 0;

/** Runs the shell `script`, in which `grade` writes to `out` and `disk` is a disk of 1 MiB. */
function withSmallDisk(work: string, out: string, script: string) {
  const cwd = folderWith({ ...smallExercise, "submissions/ann/work.py": work, "disk/.keep": "" });
  const prelude = `mount -t tmpfs -o size=1m tmpfs disk
grade() { "$NODE" "$CLI" $ARGUMENTS >/dev/null; echo "exit $?"; }`;
  const env = { NODE: process.execPath, CLI: entryPoint("cli"), ARGUMENTS: gradeArguments(out).join(" ") };
  return start("unshare", ["-rm", "sh", "-c", `${prelude}\n${script}`], { cwd, env }).finished;
}

test.skipIf(!canMount)("a full temporary folder is a fault, which the next run grades again", async () => {
  const work = `import tempfile\nwith tempfile.TemporaryFile() as file: file.write(bytes(2_000_000))\n${worth[2]}`;
  const script = 'TMPDIR="$PWD/disk" grade; cat out/grades.csv; grade; cat out/grades.csv';
  const { stdout } = await withSmallDisk(work, "out", script);
  expect(stdout).toMatch(/^exit 3\n.*\nann,,2,,,fault,.*exit 0\n.*\nann,2,2,1,1,graded/s);
});

test.skipIf(!canMount)(
  "a full disk under --out gets a message and no empty file, and the next run goes on",
  async () => {
    const script = `cat /dev/zero >disk/filler 2>/dev/null
grade; find disk -type f -empty
truncate -s -32K disk/filler; grade; find disk -type f -empty
rm disk/filler; grade; cat disk/out/grades.csv`;
    const { stdout, stderr } = await withSmallDisk(worth[2], "disk/out", script);
    expect(stdout).toMatch(/^exit 3\nexit 3\nexit 0\n.*\nann,2,2/s);
    expect(stderr.match(/Could not write .*disk\/out.*: the disk is full/g)).toHaveLength(2);
    expect(stderr).not.toContain("    at ");
  },
);
