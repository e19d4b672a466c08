// What the tests, the linters and the site need. Each function does nothing if its part is there and current.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  chromiumOnPath,
  pythonTool,
  root,
  siteEnvironment,
  siteTool,
  succeeds,
  toolsEnvironment,
} from "./tools.mjs";

const python = process.platform === "win32" ? "python" : "python3";

async function installOnce(list, folder, install) {
  const [wanted, stamp] = [readFileSync(join(root, list), "utf8"), join(folder, ".installed")];
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return true;
  if (!(await install())) return false;
  writeFileSync(stamp, wanted);
  return true;
}

/** This empties node_modules, where all but Chromium are installed, so they must wait for it. */
export const installPackages = () =>
  installOnce("package-lock.json", join(root, "node_modules"), () => succeeds("npm", "ci"));

/** The tests run under Node 24, and try the CLI under the oldest Node that it supports. */
export function installOldNode() {
  const oldNode = join(root, "node_modules", ".cache", "node20");
  if (existsSync(join(oldNode, "node_modules", "node", "bin", "node"))) return true;
  mkdirSync(oldNode, { recursive: true });
  const project = { dependencies: { node: "20.11.1" }, allowScripts: { node: true } };
  writeFileSync(join(oldNode, "package.json"), JSON.stringify(project));
  return succeeds("npm", "install", "--prefix", oldNode);
}

const pipInstall = (interpreter, ...what) =>
  succeeds(interpreter, "-m", "pip", "install", "--quiet", "--no-compile", ...what);

export const installSiteTools = () =>
  installOnce(
    ".ci/site-requirements.txt",
    siteEnvironment,
    async () =>
      (await succeeds(python, "-m", "venv", siteEnvironment)) &&
      pipInstall(siteTool("python"), "-r", ".ci/site-requirements.txt"),
  );

export const installPythonTools = () =>
  installOnce(".ci/requirements.txt", toolsEnvironment, async () => {
    const [interpreter, list] = [pythonTool("python"), ["-r", ".ci/requirements.txt"]];
    if (!(await succeeds(python, "-m", "venv", toolsEnvironment))) return false;
    // uv stays out of that environment, where the checker would find it and prefer it to pip.
    const uvFolder = join(root, "node_modules", ".cache", "uv");
    const isInstalled =
      ((await pipInstall(interpreter, "--upgrade", "--target", uvFolder, "uv")) &&
        (await succeeds(
          join(uvFolder, "bin", "uv"),
          "pip",
          "install",
          "--quiet",
          "--python",
          interpreter,
          ...list,
        ))) ||
      // uv does not read pip's settings, which a network with its own index or certificates needs.
      (await pipInstall(interpreter, ...list));
    // Confined code cannot save bytecode, so every test would compile its imports again.
    if (isInstalled)
      await succeeds(
        interpreter,
        "-m",
        "compileall",
        "-qq",
        "-j0",
        "-x",
        "site-packages.*/tests/",
        toolsEnvironment,
      );
    return isInstalled;
  });

/** Chromium comes from the system's packages in a container, and from Playwright, one of `packages`, anywhere else. */
export async function installChromium(packages) {
  const isInstalled =
    chromiumOnPath() ||
    (process.getuid?.() === 0 &&
      existsSync("/usr/bin/apt-get") &&
      (await succeeds("apt-get", "update", "-qq")) &&
      (await succeeds("apt-get", "install", "-y", "-qq", "--no-install-recommends", "chromium"))) ||
    ((await packages) && (await succeeds("npx", "playwright-core", "install", "chromium-headless-shell")));
  if (!isInstalled) console.error("Could not install Chromium. The tests of HTML pages need it on PATH.");
}
