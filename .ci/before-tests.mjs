// All of CI but the tests. Each step starts as soon as it can, so the cores work while the installs wait for the network.
import { execFileSync } from "node:child_process";
import {
  installChromium,
  installOldNode,
  installPackages,
  installPythonTools,
  installSiteTools,
} from "./installs.mjs";
import { lintPython, lintTypeScript } from "./linters.mjs";
import { all, root, succeeds } from "./tools.mjs";

const GENERATED = ["dist", "schemas", "docs/commands.md", "docs/*-reference.md"];

function isCommitted() {
  const stale = execFileSync("git", ["status", "--porcelain", "--", ...GENERATED], {
    cwd: root,
    encoding: "utf8",
  });
  if (stale) console.error(`Generated files are stale. Run "npm run bundle" and commit:\n${stale}`);
  return !stale;
}

const after = async (earlier, step) => (await all(...earlier)) && step();

const packages = installPackages();
const chromium = installChromium(packages);
const python = after([packages], installPythonTools);
const generated = after([packages], () => succeeds("npm", "run", "generate"));
const bundled = after([generated], () => succeeds("node", "src/build/bundle.ts"));
const steps = {
  "old Node": after([packages], installOldNode),
  bundle: after([bundled], isCommitted),
  "lint of TypeScript": after([generated], lintTypeScript),
  "lint of Python": after([generated, python], lintPython),
  // A page may link to dist/, which is gone while it is bundled.
  site: after([bundled, after([packages], installSiteTools)], () => succeeds("npm", "run", "site")),
};
await all(chromium, ...Object.values(steps));
for (const [name, step] of Object.entries(steps)) {
  if (await step) continue;
  console.error(`Failed, or could not start: ${name}`);
  process.exitCode = 1;
}
