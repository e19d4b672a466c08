// With many files, only the folders that a check touched are read again. Each check must still start afresh.
import { expect, test } from "vitest";
import { equals, expectOutcomes } from "../../support/cases.ts";

const source = `import mmap, os, pathlib, shutil
def write(path, text="changed"): pathlib.Path(path).write_text(text)
write("data/c/made-on-load", "loaded")
held = open("data/c/held", "r+b")
def state():
    return {str(path): path.is_dir() or path.read_text() for path in pathlib.Path().rglob("*")}
loaded = state()`;

const changes = [
  "write('data/a/1')",
  "write('data/a/new'); os.remove('data/b/2'); os.chmod('data/b/3', 0)",
  "write('data/c/made-on-load')",
  "shutil.rmtree('data/a')",
  "write('data/a/deep/1')",
  "os.rename('data/a', 'moved'); write('moved/deep/1')",
  "os.rename('data/a', 'moved'); os.makedirs('data/a/deep')",
  "os.rename('data/a', 'moved'); write('moved/deep/1'); os.rename('moved', 'data/a')",
  "os.rename('data/a', 'x'); os.rename('data/b', 'data/a'); os.rename('x', 'data/b')",
  "shutil.rmtree('data/a'); os.symlink('b', 'data/a')",
  "os.chmod('data/a/deep', 0)",
  "mmap.mmap(held.fileno(), 0).write(b'X')",
  "[write(f'data/b/{n % 200}') for n in range(9000)]; write('data/a/deep/1')",
  "os.link('data/a/deep/1', 'other'); write('other')",
];

test("every kind of change is undone, and written files are still found", async () => {
  const data = ["a", "a/deep", "b"].flatMap((folder) =>
    Array.from({ length: 200 }, (_, n) => [`data/${folder}/${n}`, `${folder} ${n}`]),
  );
  const writes = (setup, path) => ({ eval: "1", setup, expect: { files: { [path]: { contains: ["d"] } } } });
  const { checks } = await expectOutcomes(
    { "a.py": source, "data/c/held": "held", ...Object.fromEntries(data) },
    [
      ["passed", writes("write('data/b/5')", "data/b/5")],
      ["passed", writes("pass", "data/c/made-on-load")],
      ["wrong", writes("pass", "data/a/deep/5")],
      ["output-limit", equals("write('data/b/5', 'x' * 50_000)", null, { limits: { disk: "10KiB" } })],
      ...changes.flatMap((setup) => [
        ["passed", equals("1", 1, { setup })],
        ["passed", equals("state() == loaded", true)],
      ]),
    ],
    { args: ["--no-diagnosis"] },
  );
  expect(checks[2].feedback?.message).toContain("data/a/deep/5");
});
