import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { renderComment } from "../../src/report/comment.ts";
import { parseReport } from "../../src/report/read.ts";
import { launchBrowser, openPage } from "../support/browser.ts";
import { checkExercise } from "../support/cli.ts";
import { folderWith, manifestFor } from "../support/files.ts";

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
