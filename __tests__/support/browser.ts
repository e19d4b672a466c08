import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium } from "playwright-core";

export const screens = { phone: { width: 375, height: 667 }, desktop: { width: 1280, height: 800 } };

export function launchBrowser() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const executablePath = ["chromium", "chromium-browser", "google-chrome", "chrome"]
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  if (!executablePath) throw new Error("These tests need Chromium or Chrome on PATH.");
  return chromium.launch({ executablePath });
}

/** Opens a file offline. `faults` collects errors, breaches of its policy, dialogs and other requests. */
export async function openPage(
  browser: Browser,
  path: string,
  viewport = screens.desktop,
  colorScheme: "light" | "dark" = "light",
) {
  const url = pathToFileURL(path).href;
  const page = await browser.newPage({ viewport, colorScheme, offline: true });
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => request.url() !== url && faults.push(`requested ${request.url()}`));
  page.on("dialog", (dialog) => {
    faults.push(`dialog ${dialog.message()}`);
    return dialog.dismiss();
  });
  await page.goto(url);
  const overflows = () => page.evaluate("document.documentElement.scrollWidth > window.innerWidth");
  return { page, faults, overflows };
}
