import { existsSync, readFileSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { decodeText } from "../../base/text.ts";
import { match } from "../../judge/match/matchers.ts";
import { subjectOf } from "../../judge/subject.ts";
import { type Check, isNotebook, type Manifest } from "../../manifest/manifest.ts";
import { quoted } from "../../manifest/mistakes.ts";
import { isAtOrBelow } from "../../run/layout.ts";
import { planScratch } from "../../run/scratch-plan.ts";
import { SOLUTION } from "../exercise-files.ts";
import { codeCells, codeOf, readCleanNotebook } from "../notebook-file.ts";

const checksOf = ({ tasks }: Manifest): Check[] => tasks.flatMap((task) => task.checks);

function pytestPaths(checks: Check[]): string[] {
  return checks.flatMap((check) => (check.kind === "pytest" ? check.target.split("::", 1) : []));
}

function hiddenTests(manifest: Manifest, files: string[]): string[] {
  const hidden = pytestPaths(checksOf(manifest).filter((check) => check.hidden));
  const shown = pytestPaths(checksOf(manifest).filter((check) => !check.hidden));
  const shared = hidden.find(
    (path) => shown.includes(path) || manifest.tasks.some(({ file }) => file === path),
  );
  if (shared) {
    throw new UsageError(
      `The tests of a hidden check lie in ${quoted(shared)}, which students get. Move them to a file or folder of their own.`,
    );
  }
  const { common, tests } = planScratch(manifest.folder, manifest, []);
  const isAlsoPublic = (file: string) =>
    common.has(file) &&
    shown.some((path) => isAtOrBelow(file, path) || isAtOrBelow(path, posix.dirname(file)));
  return files.filter(
    (file) => [...tests.values()].some((layout) => layout.has(file)) && !isAlsoPublic(file),
  );
}

function textRun(check: Check): (string | undefined)[] {
  if (check.kind === "eval") return [check.expression, check.setup, check.stdin];
  if (check.kind === "run") return [...check.args, check.stdin];
  if (check.kind === "command") return [check.line, check.stdin];
  return check.kind === "pytest" ? check.args : [];
}

function readText(folder: string, file: string): string {
  const path = join(folder, file);
  return isNotebook(file) ? JSON.stringify(readCleanNotebook(path)) : decodeText(readFileSync(path)).text;
}

/** Data and scripts that a hidden check names, and nothing that students get does. */
function hiddenInputs(manifest: Manifest, files: string[], tests: string[]): string[] {
  const { folder, tasks } = manifest;
  const runBy = (hidden: boolean) =>
    checksOf(manifest)
      .filter((check) => check.hidden === hidden)
      .flatMap(textRun);
  const secret = [
    ...runBy(true),
    ...tests.filter((file) => file.endsWith(".py")).map((file) => readText(folder, file)),
  ];
  const words = new Set(
    secret
      .join("\n")
      .match(/[\p{L}\p{N}_./-]+/gu)
      ?.map((word) => posix.normalize(word)),
  );
  const isNamed = (file: string) =>
    (file.includes(".") && [...words].some((word) => `/${file}`.endsWith(`/${word}`))) ||
    (/\s/.test(file) && secret.some((text) => text?.includes(file)));
  const isStudents = (file: string) =>
    tasks.some((task) => task.file === file) || existsSync(join(folder, SOLUTION, file));
  const named = files.filter((file) => isNamed(file) && !isStudents(file));
  const read = files.filter(
    (file) => /\.(py|ipynb|md)$/i.test(file) && !named.includes(file) && !tests.includes(file),
  );
  const open =
    named.length > 0 ? [...runBy(false), ...read.map((file) => readText(folder, file))].join("\n") : "";
  return named.filter((file) => !open.includes(basename(file)));
}

/** Files that already hold what a check wants written, as after a run of the solution. */
async function storedAnswers(manifest: Manifest, files: string[]): Promise<string[]> {
  const answers: string[] = [];
  for (const check of checksOf(manifest)) {
    for (const [file, matchers] of Object.entries(("expect" in check && check.expect.files) || {})) {
      if (!files.includes(file) || manifest.protected.some((path) => isAtOrBelow(file, path))) continue;
      const written = {
        [file]: { state: "written", bytes: readFileSync(join(manifest.folder, file)) },
      } as const;
      const subject = await subjectOf(check, { file }, matchers, { files: written });
      if (!("outcome" in subject) && !(await match(subject, matchers))) answers.push(file);
    }
  }
  return answers;
}

function requireUnsolved({ folder, tasks }: Manifest, files: string[]): void {
  const code = (path: string) =>
    (isNotebook(path)
      ? codeCells(readCleanNotebook(path)).map(codeOf).join("\n")
      : readFileSync(path, "latin1")
    ).replace(/\s/g, "");
  for (const { file } of tasks) {
    if (!file || !files.includes(file) || !existsSync(join(folder, SOLUTION, file))) continue;
    if (code(join(folder, file)) !== code(join(folder, SOLUTION, file))) continue;
    throw new UsageError(
      `${quoted(file)} has the same code as ${quoted(`${SOLUTION}/${file}`)}, so students would get the answers. ` +
        "Take them out of the starter; or, if students need not change this file, remove the solution's copy.",
    );
  }
}

/** Which of the starter's files must not reach students, each with the reason. */
export async function withheldFiles(manifest: Manifest, files: string[]): Promise<Map<string, string>> {
  requireUnsolved(manifest, files);
  const tests = hiddenTests(manifest, files);
  const reasons = {
    "holds what a check expects to be written": await storedAnswers(manifest, files),
    "only a hidden check names it": hiddenInputs(manifest, files, tests),
    "holds hidden tests": tests,
    "belongs to your own automation": files.filter((file) => /^\.github\/(workflows|classroom)\//.test(file)),
  };
  return new Map(Object.entries(reasons).flatMap(([reason, paths]) => paths.map((path) => [path, reason])));
}
