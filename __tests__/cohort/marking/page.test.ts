import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { markingPage } from "../../../src/cohort/marking/page.ts";
import { readMarksFile } from "../../../src/cohort/sheets/marks-file.ts";
import { launchBrowser, openPage, screens } from "../../support/browser.ts";
import { folderWith } from "../../support/files.ts";

const roster = Array.from({ length: 300 }, (_, index) => `student-${String(index).padStart(3, "0")}`);
const manual = [
  { name: "why", position: 1, points: 3, guide: "Names **both** causes" },
  { name: "how", position: 2, points: 2 },
];
const run = {
  title: "Lab",
  roster,
  tasks: [
    { id: "essay", manual },
    { id: "code", checks: [{ name: "f", position: 1, points: 5 }] },
  ],
};
const written = (digest, text) => ({ digest, parts: [{ kind: "markdown", text }] });
const MARKUP = [
  "<b>bold</b> <img src=plot.png> </template></script> [a link](https://example.org) ![plot](plot.png)",
  "It costs $5 or $6, and `$code$`, but $\\color{red} \\frac{a_1}{b_1}$ and $\\nosuch{<i>}$ and $\\href{https://example.org}{x}$",
  "$$\na\n- b\n$$",
  "| a | b |\n|--:|---|\n| 1 | 2 |",
].join("\n\n");
/** For `why`, 200 students wrote the same and the others each their own. For `how`, all wrote the same. */
const grades = roster.map((student, index) => ({
  student,
  answers: [
    index < 200 ? written("common", "It doubles.") : written(`own${index}`, `Answer ${index}`),
    written("markup", MARKUP),
  ],
}));

let browser: Browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser.close());

const writePage = (path, marks = undefined) =>
  writeFileSync(path, [...markingPage({ ...run, marks }, grades)].join(""));
const newPage = (marks = undefined) => {
  const path = join(folderWith(), "marking.html");
  writePage(path, marks);
  return path;
};

async function save(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("s")]);
  const path = await download.path();
  return { text: readFileSync(path, "utf8"), marks: readMarksFile(path, run) };
}

test("300 students are marked with the keyboard alone", async () => {
  const { page, faults } = await openPage(browser, newPage());
  const text = (selector) => page.locator(selector).innerText();
  expect(await text("#who")).toMatch(/^200 students, marked together: student-000, /);
  expect(await text("#guide strong")).toBe("both");
  await page.keyboard.type("v");
  expect(await text("body")).not.toContain("student-");

  await page.keyboard.type("35\n");
  expect([await text("#error"), await text("#questions button >> nth=0")]).toEqual([
    "Give a number from 0 to 3.",
    "essay: why · 0/300",
  ]);
  await page.keyboard.type("1,5");
  await page.keyboard.press("Tab");
  await page.keyboard.type('-1.5: one cause, "only"\n');
  expect(await text("#answer")).toBe("Answer 200");
  await page.keyboard.type(`a\n${"m".repeat(99)}`);
  expect(await text("#message")).toBe("essay: why is marked. This is essay: how.");
  await page.keyboard.type("2\nx0\n");
  expect(await text("#message")).toContain("Every answer is marked");

  const { marks } = await save(page);
  const pointsFor = (position) =>
    roster.map(
      (student) => marks.find((mark) => mark.student === student && mark.position === position).points,
    );
  expect(pointsFor(1)).toEqual([...Array(201).fill(1.5), ...Array(99).fill(3)]);
  expect(pointsFor(2)).toEqual([0, ...Array(299).fill(2)]);
  expect(marks.filter(({ comment }) => comment === '-1.5: one cause, "only"')).toHaveLength(201);
  expect(faults).toEqual([]);
});

test("a student's text stays text, with its formulas set", async () => {
  const { page, faults, overflows } = await openPage(browser, newPage(), screens.phone);
  await page.keyboard.type("n");
  const answer = page.locator("#answer");
  expect(await answer.innerText()).toContain(MARKUP.split("\n")[0]);
  expect(await answer.innerText()).toContain("It costs $5 or $6, and $code$");
  expect(await answer.locator("b, i, a, img, script, li, [href]").count()).toBe(0);
  expect([await answer.locator("math").count(), await answer.locator("mfrac, td").count()]).toEqual([2, 3]);
  expect([await overflows(), faults]).toEqual([false, []]);
});

test("a closed tab loses nothing, and a later marks file wins over what was saved", async () => {
  const [path, context] = [newPage(), await browser.newContext()];
  let page: Page;
  const reopen = async () => {
    await page?.close();
    page = await context.newPage();
    await page.goto(pathToFileURL(path).href);
    await page.keyboard.press("k");
    return [await page.inputValue("#points"), await page.inputValue("#comment")];
  };
  await reopen();
  await page.keyboard.type("2");
  await page.keyboard.press("Tab");
  await page.keyboard.type("Half a sent");
  expect(await reopen()).toEqual(["2", "Half a sent"]);

  const { marks } = await save(page);
  await page.keyboard.type("1");
  writePage(path, marks);
  expect((await reopen())[0]).toBe("1");
  await save(page);
  expect((await reopen())[0]).toBe("1");
  writePage(
    path,
    marks.map((mark) => ({ ...mark, points: 3 })),
  );
  expect((await reopen())[0]).toBe("3");
});

test("a loaded file is joined with the page's marks, and one with a wrong row is refused whole", async () => {
  const stale = { student: "student-299", task: "essay", position: 1, points: 1, answer: "earlier" };
  const { page } = await openPage(
    browser,
    newPage([{ student: "student-001", task: "code", points: 4 }, stale]),
  );
  const load = async (rows) => {
    const buffer = Buffer.from(
      `\ufeffStudent;Task;Check;Points;Comment;Marker\r\n${rows.join("\r\n")}`,
      "utf16le",
    );
    await page.setInputFiles("#file", { name: "theirs.csv", mimeType: "text/csv", buffer });
  };
  const message = () => page.locator("#message").innerText();
  const good = 'STUDENT-000;essay;1;2,5;"Zoë; ""good""\r\nwork";TA 2';
  await load([good, "student-002;essay;why;4;;"]);
  await expect
    .poll(message)
    .toBe('theirs.csv was not loaded. Line 4: "4" is not a number of points from 0 to 3.');
  await load([good]);
  await expect.poll(message).toBe("Loaded 1 mark.");
  expect(await page.locator("#questions button").first().innerText()).toBe("essay: why · 1/300");
  await page.locator("#list li", { hasText: "student-299" }).click();
  expect(await page.locator("#warning").innerText()).toContain("has changed since it was marked");
  await page.keyboard.press("Enter");
  expect((await save(page)).marks).toMatchObject([
    {
      student: "student-000",
      position: 1,
      points: 2.5,
      comment: 'Zoë; "good"\nwork',
      others: { Marker: "TA 2" },
    },
    { student: "student-001", task: "code", points: 4 },
    { ...stale, answer: "own299" },
  ]);
});
