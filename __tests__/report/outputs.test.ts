import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { renderComment } from "../../src/report/comment.ts";
import { parseReport } from "../../src/report/read.ts";
import { launchBrowser, openPage } from "../support/browser.ts";
import { checkExercise, entryPoint, sciencePython, start } from "../support/cli.ts";
import { folderWith, manifestFor, projectRoot } from "../support/files.ts";
import { classroom50Variables } from "./samples.ts";

const program = `
def double(x):
    print("::error::@octocat <script>alert(1)</script>\\x1b[2J")
    return x + 2
`;
const manifest = manifestFor("a.py", [
  { eval: "double(2)", points: 1.5, expect: { equals: 4 } },
  { eval: "double(3)", points: 0.5, expect: { equals: 6 }, hint: "Multiply." },
  { eval: "double(4471)", hidden: true, expect: { equals: 8942 } },
]);

test("a real run gives every format, each with the feedback and none with a hidden check's content", async () => {
  const out = folderWith();
  const formats = ["html", "junit", "gradescope"];
  const paths = formats.map((format) => join(out, `result.${format}`));
  const args = formats.flatMap((format, index) => [`--${format}`, paths[index]]);
  const { report, comment, stdout } = await checkExercise(
    { "a.py": program, "exercise.yml": manifest },
    args,
  );

  expect(renderComment(parseReport(JSON.stringify(report)))).toBe(comment);
  for (const text of [stdout, comment, ...paths.map((path) => readFileSync(path, "utf8"))]) {
    for (const phrase of ["double(3)", "Multiply.", "@octocat", "Hidden check"])
      expect(text).toContain(phrase);
    expect(text).not.toMatch(/4471|8942|^\s*::|[^\P{Cc}\n]/mu);
  }
  const browser = await launchBrowser();
  try {
    const { page, faults } = await openPage(browser, paths[0]);
    expect(await page.locator("h1").innerText()).toContain("1.5/3 points");
    expect(await page.locator(".source").innerText()).toContain("return x + 2");
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});

describe("the example autograder.py", () => {
  const release = folderWith({ "dist/cli/index.js": `import("${pathToFileURL(entryPoint("cli"))}");` });
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.test"];
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Release"], ["tag", "v1.2.0"]]) {
    execFileSync("git", [...identity, ...args], { cwd: release, stdio: "ignore" });
  }

  async function grade(trusted: object) {
    const script = readFileSync(join(projectRoot, "docs/examples/autograder.py"), "utf8");
    const bundle = folderWith({
      "autograder.py": script.replace(/^REPOSITORY = .*/m, `REPOSITORY = "${pathToFileURL(release)}"`),
      "exercise.yml": trusted,
    });
    const own = manifestFor("a.py", [{ run: {}, points: 100 }]);
    const cwd = folderWith({ "a.py": program, "exercise.yml": own, "result.json": { score: 100 } });
    const env = classroom50Variables;
    const { code } = await start(sciencePython, [join(bundle, "autograder.py")], { cwd, env }).finished;
    return { code, result: join(cwd, "result.json"), body: join(cwd, "release-body.md") };
  }

  test("grades by the instructor's manifest, and exits 0 although checks fail", async () => {
    const { code, result, body } = await grade(manifest);
    expect(code).toBe(0);
    expect(JSON.parse(readFileSync(result, "utf8"))).toMatchObject({ score: 3, "max-score": 6 });
    expect(readFileSync(body, "utf8")).toContain("Multiply.");
  });

  test("leaves no result after a fault", async () => {
    const { code, result } = await grade({ version: 1 });
    expect([code, existsSync(result)]).toEqual([1, false]);
  });
});
