// The linters and type checkers. They need the files of `npm run generate`.
import { pythonTool, succeeds } from "./tools.mjs";

/** Goes on after a failure, so that one run shows every finding. */
async function eachSucceeds(...commands) {
  const results = [];
  for (const command of commands) results.push(await succeeds(...command));
  return results.every(Boolean);
}

export const lintTypeScript = () =>
  eachSucceeds(
    ["biome", "ci", "--error-on-warnings", "."],
    ["tsc"],
    ["tsc", "--project", "bench"],
    ["tsc", "--project", "tsconfig.browser.json"],
  );

export const lintPython = () =>
  eachSucceeds(
    [pythonTool("ruff"), "check", "."],
    [pythonTool("ruff"), "format", "--check", "."],
    [pythonTool("mypy")],
  );
