// Runs every linter and type checker, and fails if any of them does.
import { pythonTool, succeeds } from "./tools.mjs";

const results = [
  succeeds("node", "src/build/generate.ts"),
  succeeds("biome", "ci", "--error-on-warnings", "."),
  succeeds("tsc"),
  succeeds("tsc", "--project", "bench"),
  succeeds("tsc", "--project", "tsconfig.browser.json"),
  succeeds(pythonTool("ruff"), "check", "."),
  succeeds(pythonTool("ruff"), "format", "--check", "."),
  succeeds(pythonTool("mypy")),
];
process.exit(results.every(Boolean) ? 0 : 1);
