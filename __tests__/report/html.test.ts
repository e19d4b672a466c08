import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { htmlPage } from "../../src/report/html/page.ts";
import { renderHtml } from "../../src/report/html.ts";
import { launchBrowser, openPage, screens } from "../support/browser.ts";
import { folderWith } from "../support/files.ts";
import { exhibits, rewritten, sample, TRICKS } from "./samples.ts";

const browser = await launchBrowser();
afterAll(() => browser.close());

function open(html: string, screen = screens.desktop, scheme: "light" | "dark" = "light") {
  return openPage(browser, join(folderWith({ "page.html": html }), "page.html"), screen, scheme);
}

const openFolds = () => {
  for (const fold of document.querySelectorAll("details")) fold.open = true;
};
const background = (element) => getComputedStyle(element).backgroundColor;

test("shows the feedback, the plots, the heat map and the growth curve, and loads nothing", async () => {
  const { page, faults } = await open(renderHtml(sample, exhibits));
  expect(await page.locator("h1").innerText()).toContain("2.5/12.5 points");
  expect(await page.locator(".card").first().innerText()).toContain("top=617");
  expect(await page.getByAltText("Discharge").evaluate((image) => image.naturalWidth)).toBe(1);

  const row = (text: string) => page.locator(".source tr", { hasText: text });
  const colours = ["x not in seen", "seen.append", "seen = []"].map((text) => row(text).evaluate(background));
  expect(new Set(await Promise.all(colours)).size).toBe(3);
  expect(await row("x not in seen").innerText()).toContain("90%");

  // Quadratic time ends above the budget's curve, and linear steps below it.
  const curve = page.getByRole("img", { name: "Growth curve" }).first();
  const top = async (name: string) => (await curve.locator(`g.${name}`).boundingBox()).y;
  expect(await top("seconds")).toBeLessThan(await top("allowed"));
  expect(await top("allowed")).toBeLessThan(await top("steps"));

  await page.getByRole("link", { name: "lib/flow.py, line 9" }).first().click();
  expect(await page.locator(":target").innerText()).toContain("return top / bottom");
  expect(faults).toEqual([]);
});

test("fits a phone with every fold open, and follows the dark scheme", async () => {
  const { page, overflows } = await open(renderHtml(sample, exhibits), screens.phone, "dark");
  await page.evaluate(openFolds);
  expect(await overflows()).toBe(false);
  const dark = await page.locator("body").evaluate(background);
  await page.emulateMedia({ colorScheme: "light" });
  expect(await page.locator("body").evaluate(background)).not.toBe(dark);
});

test("a student's text stays text", async () => {
  const attack = `"'></pre></title>${TRICKS.join("")}`;
  const html = renderHtml(
    ...rewritten([sample, exhibits], (old) => (old.startsWith("iVBOR") ? old : attack)),
  );
  const { page, faults, overflows } = await open(html, screens.phone);
  await page.evaluate(openFolds);
  expect(await page.locator("main").innerText()).toContain("<script>alert(1)</script>");
  expect(await page.locator("script, [onerror], a:not([href^='#'])").count()).toBe(0);
  expect(await page.locator("img").count()).toBe(1);
  expect(html).not.toMatch(/[^\P{Cc}\n\t]|\p{Bidi_Control}/u);
  expect(await overflows()).toBe(false);
  expect(faults).toEqual([]);
});

test("the page's policy runs its own script and no other", async () => {
  const body = "<script>document.title += ' foreign'</script>";
  const { page, faults } = await open(htmlPage({ title: "ran:", body, script: "document.title += ' own'" }));
  expect(await page.title()).toBe("ran: own");
  expect(faults).toEqual([expect.stringContaining("Content Security Policy")]);
});
