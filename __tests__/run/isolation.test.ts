import { expect, test } from "vitest";
import { type Case, equals, expectOutcomes } from "../support/cases.ts";
import { checkExercise } from "../support/cli.ts";

const source = `
import os, signal

def state():
    return [open("data.txt").read(), oct(os.stat("data.txt").st_mode), os.listdir("empty"), "new" in os.listdir(os.environ["HOME"])]

def rewrite_unseen():
    before = os.stat("data.txt")
    open("data.txt", "r+").write("new")
    os.utime("data.txt", ns=(before.st_atime_ns, before.st_mtime_ns))

os.mkdir("empty")
`;

test("a check that changes anything is undone before the next, however quickly they follow", async () => {
  const untouched: Case = ["passed", equals("state()", ["old", "0o100644", [], false])];
  const changes: Case[] = [
    ["passed", equals("rewrite_unseen()", null)],
    ["passed", equals("os.chmod('data.txt', 0o600)", null)],
    ["passed", equals("os.rename('data.txt', 'moved.txt')", null)],
    ["passed", equals("os.mkdir('empty/new')", null)],
    ["passed", equals("os.chmod('empty', 0)", null)],
    ["passed", equals("os.mkdir(os.environ['HOME'] + '/new')", null)],
    ["crashed", equals("os.kill(os.getppid(), signal.SIGKILL) or signal.pause()", null)],
    ["timeout", equals("signal.pause()", null, { limits: { time: "100ms" } })],
  ];
  await expectOutcomes(
    { "a.py": source, "data.txt": "old" },
    changes.flatMap((change) => [untouched, change, untouched]),
  );
});

test("among many quick checks, each gets its own answer and output", async () => {
  const numbers = Array.from({ length: 80 }, (_, number) => number);
  const checks = numbers.map((number) => ({
    eval: `echo(${number})`,
    expect: { equals: number, stdout: `${number}`, files: number % 35 ? undefined : { "out.txt": {} } },
  }));
  const { outcomes } = await checkExercise({
    "a.py":
      "def echo(n):\n    print(n)\n    if n == 35: open('out.txt', 'w')\n    return n if n != 50 else 0",
    "exercise.yml": { version: 1, tasks: [{ id: "echo", file: "a.py", checks }] },
  });
  expect(numbers.filter((number) => outcomes[number] !== "passed")).toEqual([0, 50, 70]);
});
