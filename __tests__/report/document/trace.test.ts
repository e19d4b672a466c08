import { join } from "node:path";
import { expect, test } from "vitest";
import { diagnosed } from "../../diagnosis/diagnosing.ts";
import { launchBrowser, openPage, screens } from "../../support/browser.ts";
import { equals } from "../../support/cases.ts";
import { folderWith } from "../../support/files.ts";

const SOURCE = `def label(k):
    return "<b>|" * k

def longest(n):
    best = ""
    for k in range(n):
        best = label(k % 3)
    return best
`;

test("a long trace is a short table in the comment, and the page steps through it", async () => {
  const html = join(folderWith(), "page.html");
  const { comment } = await diagnosed(
    { "a.py": [SOURCE, equals("longest(500)", "none")] },
    { args: ["--html", html] },
  );
  const fold = comment.split("step by step</summary>")[1].split("</details>")[0];
  const rows = fold.trim().split("\n");
  expect(rows.length).toBeLessThan(18);
  expect(fold).toMatch(/… [\d,]+ steps left out …/);
  expect(rows.at(-2)).toContain("ends after 500 passes");
  expect(rows.at(-1)).toBe("| 8: `return best` | returns `'<b>\\|'` |");

  const browser = await launchBrowser();
  try {
    const { page, faults, overflows } = await openPage(browser, html, screens.phone);
    const shown = async () => (await page.locator(".current, .step:visible").allInnerTexts()).join(" ");
    await page.getByText("step by step").click();
    expect(await shown()).toMatch(/def longest\(n\).*Step 1 of.*n=500/s);
    for (const name of ["Back", "Next", "Next", "Next", "Back"])
      await page.getByRole("button", { name }).click();
    expect(await shown()).toMatch(/for k in range.*pass 1.*n=500, best='', k=0/s);
    await page.getByRole("slider").press("End");
    expect(await shown()).toContain("returns '<b>|'");
    expect([faults, await overflows()]).toEqual([[], false]);
  } finally {
    await browser.close();
  }
});
