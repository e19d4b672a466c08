import { describe, expect, test } from "vitest";
import { testCases } from "../../judge/cases.ts";
import { checkExercise } from "../../support/cli.ts";
import { manifestFor } from "../../support/files.ts";
import { load } from "../../support/manifests.ts";

const till = (ask) => `import sys\ndue = 50\nwhile due > 0:\n    ${ask}\nprint("Change:", -due)\n`;
const SAME_SCREEN = {
  "prompt.py": till('due -= int(input(f"Due: {due}\\nCoin: "))'),
  "print.py": till('print("Due:", due); due -= int(input("Coin: "))'),
  "stream.py": till('print(f"Due: {due}\\nCoin: ", end=""); due -= int(sys.stdin.readline())'),
};
const talk = (...dialogue) => ({ dialogue });
const WAITS = { waits: true };

describe("programs that show the same screen get one grade", () => {
  const rows = [
    [talk({ sees: "Due: 50" }, { types: "20" }, { sees: { numbers: [30] } }, WAITS), "passed"],
    [{ ...talk({ types: "60" }), expect: { stdout: "Due: 50\nCoin: Change: 10" } }, "passed"],
    [
      talk({ types: "20" }, { sees: "Due: 50" }, WAITS),
      "wrong",
      "After `20` was typed",
      "Coin: «20»\nDue: 30",
    ],
    [talk({ types: "60" }, WAITS), "wrong", "ended; expected it to ask again"],
    [talk({ types: "60" }, { types: "5" }), "wrong", "`5` could be typed"],
    [talk({ types: "20" }), "wrong", "asked for more input; expected it to end"],
    [talk({ types: "ten" }, { sees: "Due: 50" }), "error", "ValueError", "«ten»"],
  ];
  testCases(SAME_SCREEN, Object.fromEntries(Object.keys(SAME_SCREEN).map((file) => [file, rows])));
});

describe("every way to read standard input gets the typed lines", () => {
  const readings = [
    "sys.stdin = io.TextIOWrapper(sys.stdin.buffer, encoding='utf-8'); name = input()",
    "sys.stdin = io.TextIOWrapper(sys.stdin.detach()); name = input()",
    "sys.stdin = codecs.getreader('utf-8')(sys.stdin.buffer); name = sys.stdin.read()",
    "sys.stdin = open(sys.stdin.fileno(), encoding='utf-8', closefd=False); name = input()",
    "name = open(0).readline()",
    "name = os.fdopen(0, 'rb', 0).readline().decode()",
    "name = os.read(0, 99).decode()",
    "name = sys.__stdin__.readline()",
    "name = next(fileinput.input())",
    "name, = open(0).read().split()",
    "name, = sys.stdin.readlines()",
    "name = pathlib.Path('/dev/stdin').read_text()",
    "name, = list(sys.stdin)",
  ];
  const greeter = (reading) =>
    `import codecs, fileinput, io, os, pathlib, sys\nprint("Name?")\n${reading}\nprint("Hello", name)\n`;
  const files = Object.fromEntries(readings.map((reading, at) => [`way${at}.py`, greeter(reading)]));
  const greets = [talk({ sees: "Name" }, { types: "Zoë" }, { sees: "Hello Zoë" }), "passed"];
  testCases(files, {
    ...Object.fromEntries(Object.keys(files).map((file) => [file, [greets]])),
    "way9.py": [greets, [talk({ types: "Zoë" }, WAITS), "passed"]],
  });
});

describe("other ways to ask and to end", () => {
  testCases(
    {
      "retry.py":
        "while True:\n    try:\n        print(int(input('n: ')) * 2)\n        break\n    except:\n        pass\n",
      "leave.py": "import sys\nif not input('Name: '):\n    sys.exit('No name')\n",
      "vanish.py": "import os\ninput()\nos._exit(0)\n",
      "until.py": "import sys\nfor line in sys.stdin:\n    print(line.upper())\nprint('bye')\n",
      "silent.py": "def main():\n    input()\n",
    },
    {
      "retry.py": [[talk({ types: "cat" }, { sees: "n:" }, WAITS), "passed"]],
      "leave.py": [
        [{ ...talk({ types: "" }), expect: { exit: 1, stderr: "No name" } }, "passed"],
        [{ ...talk({ types: "" }), expect: { exit: "nonzero" } }, "passed"],
        [talk({ types: "" }), "wrong", "exit code 1"],
      ],
      "until.py": [
        [talk({ types: "a" }, { sees: "A" }, { presses: "ctrl-d" }, { sees: "bye" }), "passed"],
        [talk({ types: "a" }, { sees: "bye" }), "wrong", "reads until the input ends"],
        [talk({ presses: "ctrl-d" }, WAITS), "wrong", "«Ctrl-D»"],
        [{ run: {}, expect: { exit: "nonzero" } }, "wrong", "another exit code"],
      ],
      "vanish.py": [[talk({ types: "a" }, WAITS), "crashed"]],
      "silent.py": [[talk(WAITS), "wrong", "must also call the function"]],
    },
  );
});

test("a dialogue gets the same outcomes without fork, and tells nothing when hidden", async () => {
  const checks = [talk({ types: "20" }, WAITS), { ...talk({ types: "7177" }, WAITS), hidden: true }];
  const files = { ...SAME_SCREEN, "exercise.yml": manifestFor("prompt.py", checks) };
  const { outcomes, report } = await checkExercise(files, [], { env: { EXERCISE_CHECKER_NO_FORK: "1" } });
  expect(outcomes).toEqual(["passed", "wrong"]);
  expect(JSON.stringify(report.tasks)).not.toContain("7177");
});

test.each([
  [talk(WAITS, { types: "1" }), "can only be the last step"],
  [talk({ sees: "a", types: "1" }), "A step has one of"],
  [talk({ types: "1\n2" }), "is one line"],
  [{ ...talk(WAITS), expect: { exit: 0 } }, "has not ended"],
])("a dialogue that cannot hold is refused: %j", async (check, words) => {
  await expect(load({ "exercise.yml": manifestFor("a.py", [check]) })).rejects.toThrow(words);
});

describe("the screen has standard error, and no colour codes", () => {
  const program = `import sys
print("Note 7", file=sys.stderr)
text = input("Due: \\x1b[1m50\\x1b[0m ")
if not text.isdigit(): sys.exit("Invalid")
`;
  const ending = { exit: 1, stderr: "Note 7\nInvalid" };
  testCases(
    { "a.py": program },
    {
      "a.py": [
        [{ dialogue: [{ sees: "Due: 50" }, { sees: { numbers: [50] } }, { waits: true }] }, "passed"],
        [{ dialogue: [{ types: "x" }, { sees: "Invalid" }], expect: ending }, "passed"],
        [{ dialogue: [{ sees: "Invalid" }, { types: "x" }], expect: ending }, "wrong"],
        [{ dialogue: [{ types: "x" }, { sees: "Note" }], expect: ending }, "wrong", "showed `'Invalid'`"],
      ],
    },
  );
});
