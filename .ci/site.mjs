// Builds the manual's site in .site/public. It fails on a dead link, or a page that the navigation lacks.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path/posix";
import { installSiteTools } from "./installs.mjs";
import { root, siteTool, succeeds } from "./tools.mjs";

process.chdir(root);
const {
  GITHUB_SERVER_URL = "https://github.com",
  GITHUB_REPOSITORY = "OWNER/exercise-checker",
  GITHUB_SHA = "main",
  SITE_URL,
} = process.env;
const repository = `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}`;
const read = (path) => readFileSync(path, "utf8");

/** The README's table under "Manual" is the navigation: a section for each row, with the pages that it links to. */
function readSections() {
  const manual = read("README.md").split("\n## Manual\n")[1] ?? "";
  return [...manual.split("\n## ")[0].matchAll(/^\| *(.+?) *\|(.*\]\(.*)$/gm)].map(([, title, links]) => ({
    title,
    pages: [...links.matchAll(/\[(.+?)\]\(([^):#]+\.md)\)/g)].map(([, name, path]) => ({
      name: name.replaceAll("`", ""),
      path,
    })),
  }));
}

function projectFiles(...patterns) {
  const args = ["ls-files", "-z", "--cached", "--others", "--exclude-standard", "--", ...patterns];
  return execFileSync("git", args, { encoding: "utf8" }).split("\0").filter(Boolean);
}

/** Sends each link to a file that is not on the site to the repository. The first alternative skips code. */
function withRepositoryLinks(page, siteFiles) {
  return read(page).replace(/(`+)[^`].*?\1|\]\((?![a-z]+:|#)([^)#\s]+)/gs, (text, _, target) => {
    const path = target && join(dirname(page), target);
    return !path || siteFiles.includes(path) ? text : `](${repository}/blob/${GITHUB_SHA}/${path}`;
  });
}

/** Zensical needs four spaces inside a list item, and keeps the backslash of `\|` in a table's code. GitHub does neither. */
function inZensicalsDialect(markdown) {
  return markdown
    .replace(/^```.*?^```|^(- |\d\. )[^\n]*(?:\n+ [^\n]*)+/gms, (text, marker) =>
      marker ? text.replace(/^ /gm, " ".repeat(5 - marker.length)) : text,
    )
    .replace(/^\|.*/gm, (row) => row.replace(/`.+?`/g, (code) => code.replaceAll("\\|", "|")));
}

function writeSource(sections, pages) {
  const pictures = projectFiles("docs/*.png");
  rmSync(".site", { recursive: true, force: true });
  for (const picture of pictures) cpSync(picture, join(".site/source", picture));
  cpSync(".ci/site.css", ".site/source/site.css");
  for (const page of pages) {
    mkdirSync(join(".site/source", dirname(page)), { recursive: true });
    const markdown = withRepositoryLinks(page, [...pages, ...pictures]);
    writeFileSync(join(".site/source", page), inZensicalsDialect(markdown));
  }
  const nav = [
    { Home: "README.md" },
    ...sections.map(({ title, pages }) => ({ [title]: pages.map(({ name, path }) => ({ [name]: path })) })),
    { "Source code": repository },
  ];
  const added = Object.entries({ nav, site_url: SITE_URL })
    .filter(([, value]) => value)
    .map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`);
  writeFileSync(".site/mkdocs.yml", [read(".ci/site.yml"), ...added].join(""));
}

/** Only links within the project are followed, so that no other site can fail the build. */
const linksHold = (...inputs) =>
  succeeds(siteTool("lychee"), "--offline", "--include-fragments", "--no-progress", ...inputs);

const sections = readSections();
const pages = ["README.md", ...sections.flatMap((section) => section.pages.map(({ path }) => path))];
const unlisted = projectFiles("docs/*.md", ":(exclude)docs/examples").filter((page) => !pages.includes(page));
for (const page of unlisted)
  console.error(`${page} is not in the navigation. Add it to the table under "Manual" in README.md.`);

if (!(await installSiteTools())) process.exit(1);
const isLinked = await linksHold(...projectFiles("*.md", ":(exclude)__tests__/fixtures"));
writeSource(sections, pages);
const isBuilt =
  (await succeeds(siteTool("zensical"), "build", "--config-file", ".site/mkdocs.yml")) &&
  (await linksHold(
    ...pages.map((page) =>
      join(".site/public", page.replace(/README\.md$/, "index.md").replace(/md$/, "html")),
    ),
  ));
process.exit(isLinked && isBuilt && unlisted.length === 0 ? 0 : 1);
