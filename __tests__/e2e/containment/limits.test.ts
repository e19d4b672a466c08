import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { equals, expectOutcomes } from "../../support/cases.ts";
import { sciencePython, startCli } from "../../support/cli.ts";
import { folderWith, manifestFor, notebook } from "../../support/files.ts";
import { processesWith } from "../../support/processes.ts";

const unruly = `
import os, signal, subprocess, sys, tempfile, time

def in_c():
    return sum(range(10**13))

def deaf():
    for number in signal.valid_signals() - {signal.SIGKILL, signal.SIGSTOP}:
        signal.signal(number, signal.SIG_IGN)
    while True: pass

def swallow():
    try:
        time.sleep(60)
    except BaseException:
        return 1

def python(code):
    return subprocess.run([sys.executable, "-c", code]).returncode

def many_files():
    for index in range(50):
        with open(f"{index}.bin", "wb") as file: file.write(bytes(100_000))

def unlinked():
    files = [tempfile.TemporaryFile() for _ in range(5)]
    for file in files: file.write(bytes(900_000))
    time.sleep(30)

def brood():
    for _ in range(40):
        if os.fork() == 0:
            os.setsid()
            time.sleep(60)
    time.sleep(60)

def daemon():
    if os.fork() == 0:
        os.setsid()
        if os.fork() == 0: time.sleep(60)
        os._exit(0)
    return 1

def scribble():
    for fd in range(3, 64):
        try: os.write(fd, b'\\n{"returned": {"view": 2}}\\nD0 0\\n')
        except OSError: pass
    return 1

def burrow():
    open(b"\\xff", "w").close()
    os.mkfifo("pipe")
    for _ in range(300):
        os.mkdir("d" * 30)
        os.chdir("d" * 30)
    return 1
`;

test("every limit holds, for children too, and nothing is left behind", async () => {
  const temporary = folderWith();
  const brief = { limits: { time: "300ms" } };
  const little = { limits: { memory: "100MiB", output: "10KiB", disk: "1MiB", processes: 8 } };
  const { checks } = await expectOutcomes(
    { "a.py": unruly },
    [
      ["timeout", equals("in_c()", 0, brief)],
      ["timeout", equals("deaf()", 0, brief)],
      ["timeout", equals("swallow()", 1, brief)],
      ["timeout", equals("os.kill(os.getpid(), signal.SIGSTOP)", null, brief)],
      ["timeout", { command: "trap '' TERM USR2; sleep 60", ...brief }],
      ["memory", equals("len(b'x' * 200_000_000)", 200_000_000, little)],
      ["memory", equals(`python("import time; x = b'x' * 200_000_000; time.sleep(30)")`, 0, little)],
      ["output-limit", equals("print('x' * 20_000)", null, little)],
      ["output-limit", equals(`python("while True: print('x')")`, 0, little)],
      ["output-limit", equals("many_files()", null, little)],
      ["output-limit", equals("unlinked()", null, little)],
      ["crashed", equals("brood()", null, little)],
      ["passed", equals("daemon()", 1)],
      ["wrong", equals("scribble()", 2)],
      ["crashed", equals("os.closerange(0, 1000)", null)],
      ["crashed", equals("[os.kill(os.getppid(), 9), time.sleep(30)]", null)],
      ["passed", equals("burrow()", 1)],
      ["passed", equals("os.listdir()", ["a.py"])],
    ],
    { env: { TMPDIR: temporary } },
  );
  expect(checks[0].feedback?.place).toMatchObject({ line: 5, source: "return sum(range(10**13))" });
  expect(readdirSync(temporary)).toEqual([]);
  expect(processesWith(temporary)).toEqual([]);
});

test("what a greedy cell took does not fail the later ones", async () => {
  const lab = notebook(
    "early = 1",
    "heap = []\nwhile True: heap.append(bytearray(b'x') * 10**7)",
    "late = 2",
  );
  await expectOutcomes(
    { "a.ipynb": lab },
    [
      ["passed", equals("early + late", 3)],
      ["memory", { run: {} }],
    ],
    { top: { limits: { memory: "200MiB" } } },
  );
});

test("at the deadline the run reports what it has", async () => {
  const { report } = await expectOutcomes(
    { "a.py": "import time" },
    [
      ["passed", equals("1", 1)],
      ["timeout", equals("time.sleep(25)", null)],
      ["timeout", equals("2", 2)],
      ["timeout", { run: {} }],
    ],
    { top: { deadline: "4s" } },
  );
  expect(report.notes[0]).toContain("deadline of 4 s");
});

test.each([
  ["SIGINT", 130],
  ["SIGTERM", 143],
  ["SIGKILL", null],
] as const)("after %s nothing is left running or on disk", async (signal, exitCode) => {
  const temporary = folderWith();
  const source = `import os, subprocess\nsubprocess.Popen(["sh", "-c", "sleep 100; : ${temporary} child"], start_new_session=True)\nwhile True: pass`;
  const folder = folderWith({ "a.py": source, "exercise.yml": manifestFor("a.py", [{ run: {} }]) });
  const { child, finished } = startCli(["check", folder, "--python", sciencePython, "--no-install"], {
    env: { TMPDIR: temporary },
  });
  const patiently = { timeout: 60_000 };
  await expect.poll(() => processesWith(`${temporary} child`).length, patiently).toBeGreaterThan(0);
  child.kill(signal);
  expect((await finished).code).toBe(exitCode);
  await expect.poll(() => [...processesWith(temporary), ...readdirSync(temporary)], patiently).toEqual([]);
});
