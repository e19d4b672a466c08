// Runs every linter and type checker, and fails if any of them does.
import { lintPython, lintTypeScript } from "./linters.mjs";
import { all, succeeds } from "./tools.mjs";

const isGenerated = await succeeds("node", "src/build/generate.ts");
process.exit((await all(isGenerated, lintTypeScript(), lintPython())) ? 0 : 1);
