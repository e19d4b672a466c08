// Installs the Node packages and a Python environment for the tests, unless they are current.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pythonTool, root, succeeds, toolsEnvironment } from "./tools.mjs";

function installOnce(list, stamp, install) {
  const wanted = readFileSync(join(root, list), "utf8");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  if (!install()) process.exit(1);
  writeFileSync(stamp, wanted);
}

installOnce("package-lock.json", join(root, "node_modules", ".installed"), () => succeeds("npm", "ci"));
installOnce(
  ".ci/requirements.txt",
  join(toolsEnvironment, ".installed"),
  () =>
    succeeds(process.platform === "win32" ? "python" : "python3", "-m", "venv", toolsEnvironment) &&
    succeeds(pythonTool("python"), "-m", "pip", "install", "--quiet", "-r", ".ci/requirements.txt"),
);
