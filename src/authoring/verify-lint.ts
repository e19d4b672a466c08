// Points for style and types that a student could get without the work.
import type { Checked } from "../check/submission.ts";
import { quoted } from "../manifest/errors.ts";
import { checksIn, type Manifest } from "../manifest/manifest.ts";
import { resultsOf, type VerifyFinding, warningAbout } from "./verify-finding.ts";

const LINTERS = "ruff|mypy|dmypy|flake8|pylint|pyflakes|pycodestyle|pydocstyle|pep8|pyright|black|isort|nbqa";
/** As the program of a command, or after something that starts one. */
const RUNS_LINTER = new RegExp(
  `(?:^|[;&|(!]|\\s-m|\\b(?:uvx|run|xargs|then|do|if|exec|env|timeout \\S+))\\s*(?:\\w+=\\S*\\s+)*(?:\\S*/)?(?:${LINTERS})(?=$|[\\s;&|)])`,
  "m",
);

export function lintCommandFindings(manifest: Manifest): VerifyFinding[] {
  const details = checksIn(manifest).flatMap((check) =>
    check.kind === "command" && RUNS_LINTER.test(check.line) ? `${check.origin}: ${quoted(check.line)}` : [],
  );
  const summary =
    "a `command` runs a style or type checker, which a student's own settings or comments can switch off. Use a `lint` check.";
  return warningAbout(details, summary);
}

export function lintStarterFindings(starter: Checked): VerifyFinding[] {
  const details = resultsOf(starter).flatMap(({ label, check }) =>
    check.kind === "lint" && check.score > 0 ? label : [],
  );
  const summary =
    "the starter earns `lint` points, since little code has little to find. Put those checks in a task that `needs` one which checks results.";
  return warningAbout(details, summary);
}
