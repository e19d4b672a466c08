// Takes the manual's pictures, from real runs of src/ on a made-up class.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import MarkdownIt from "markdown-it";
import { chromium } from "playwright-core";
import { writeClass } from "./pictured-class.mjs";
import { chromiumOnPath, pythonTool, root } from "./tools.mjs";

/** The comment is drawn in a plain style of our own. The picture is no screenshot of GitHub. */
const COMMENT_STYLE = `
  body { font: 15px/1.5 system-ui, sans-serif; margin: 20px; color: #222; }
  code { font-size: 13px; background: #eee; border-radius: 4px; padding: 1px 4px; }
  table { border-collapse: collapse; }
  th, td { border: 1px solid #ccc; padding: 4px 12px; }
  details, table { margin: 10px 0; }`;

/** A palette makes the file a third as large. Pillow comes with Matplotlib. */
const REDUCE_COLOURS = `
import sys
from PIL import Image
Image.open(sys.argv[1]).convert("RGB").quantize(256, Image.Quantize.MAXCOVERAGE).save(sys.argv[1], optimize=True)`;

const folder = mkdtempSync(join(tmpdir(), "pictures-"));
const browser = await chromium.launch({ executablePath: chromiumOnPath() });

function checker(expectedCode, ...args) {
  const { status, stderr } = spawnSync(process.execPath, [join(root, "src/cli/main.ts"), ...args], {
    cwd: folder,
  });
  if (status !== expectedCode) throw new Error(`${args[0]} ended with exit code ${status}:\n${stderr}`);
}

/** `prepare` uses the page as a reader would. The picture ends below the element that it returns, or with the window. */
async function takePicture(picture, file, [width, height], prepare) {
  const page = await browser.newPage({
    viewport: { width, height },
    deviceScaleFactor: width < 900 ? 1.5 : 1,
  });
  await page.goto(pathToFileURL(join(folder, file)).href);
  const last = await (await prepare?.(page))?.boundingBox();
  const clip = { x: 0, y: 0, width, height: last ? last.y + last.height + 8 : height };
  const path = join(root, "docs", picture);
  await page.screenshot({ path, clip });
  execFileSync(pythonTool("python"), ["-c", REDUCE_COLOURS, path]);
}

const stepBack = (steps) => async (page) => {
  const trace = page.locator("details:has(input[type=range])").first();
  await trace.locator("summary").first().click();
  const slider = trace.locator("input[type=range]");
  for (const key of ["End", ...Array(steps).fill("ArrowLeft")]) await slider.press(key);
  return trace;
};

try {
  writeClass(folder);
  const manifest = ["--manifest", "rainfall/exercise.yml"];
  checker(1, "check", join(root, "docs/examples/signs"), "--html", "signs.html");
  checker(1, "check", "submissions/student-02", ...manifest, "--html", "stepper.html");
  checker(1, "check", "submissions/student-05", ...manifest, "--markdown", "comment.md");
  checker(0, "grade", "submissions", ...manifest, "--out", "results");
  checker(0, "similar", "submissions", ...manifest, "--out", "similar");
  const comment = new MarkdownIt({ html: true }).render(readFileSync(join(folder, "comment.md"), "utf8"));
  writeFileSync(
    join(folder, "comment.html"),
    `<!doctype html><meta charset="utf-8"><style>${COMMENT_STYLE}</style>${comment}`,
  );

  await takePicture("examples/signs.png", "signs.html", [760, 1200], stepBack(0));
  await takePicture("pictures/stepper.png", "stepper.html", [760, 1200], stepBack(2));
  await takePicture("pictures/comment.png", "comment.html", [760, 1400], (page) =>
    page.locator("body > details").last(),
  );
  await takePicture("pictures/cohort.png", "results/index.html", [1000, 1600], (page) =>
    page.locator("tbody tr").nth(2),
  );
  await takePicture("pictures/marking.png", "results/marking.html", [1100, 680], async (page) => {
    for (const key of ["b", "Enter", "m", "a", "b"]) await page.keyboard.press(key, { delay: 800 });
  });
  await takePicture("pictures/similarity.png", "similar/index.html", [1100, 1400], (page) =>
    page.locator(".pair").nth(2),
  );
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
