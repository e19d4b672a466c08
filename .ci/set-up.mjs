// Installs what the tests need, unless it is there and current.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromiumOnPath, pythonTool, root, succeeds, toolsEnvironment } from "./tools.mjs";

function installOnce(list, stamp, install) {
  const wanted = readFileSync(join(root, list), "utf8");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  if (!install()) process.exit(1);
  writeFileSync(stamp, wanted);
}

installOnce("package-lock.json", join(root, "node_modules", ".installed"), () => succeeds("npm", "ci"));
// The tests run under Node 24, and try the CLI under the oldest Node that it supports.
const oldNode = join(root, "node_modules", ".cache", "node20");
if (!existsSync(join(oldNode, "node_modules", "node", "bin", "node"))) {
  mkdirSync(oldNode, { recursive: true });
  const project = { dependencies: { node: "20.11.1" }, allowScripts: { node: true } };
  writeFileSync(join(oldNode, "package.json"), JSON.stringify(project));
  if (!succeeds("npm", "install", "--prefix", oldNode)) process.exit(1);
}
installOnce(
  ".ci/requirements.txt",
  join(toolsEnvironment, ".installed"),
  () =>
    succeeds(process.platform === "win32" ? "python" : "python3", "-m", "venv", toolsEnvironment) &&
    succeeds(pythonTool("python"), "-m", "pip", "install", "--quiet", "-r", ".ci/requirements.txt"),
);

// Chromium comes from the system's packages in a container, and from Playwright anywhere else.
if (!chromiumOnPath()) {
  const installed =
    (process.getuid?.() === 0 &&
      existsSync("/usr/bin/apt-get") &&
      succeeds("apt-get", "update", "-qq") &&
      succeeds("apt-get", "install", "-y", "-qq", "--no-install-recommends", "chromium")) ||
    succeeds("npx", "playwright-core", "install", "chromium-headless-shell");
  if (!installed) console.error("Could not install Chromium. The tests of HTML pages need it on PATH.");
}
