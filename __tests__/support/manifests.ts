import { expect } from "vitest";
import { UsageError } from "../../src/base/errors.ts";
import { loadExercise } from "../../src/manifest/load.ts";
import { type Files, folderWith } from "./files.ts";

/** The text of a manifest whose list of checks starts on line 6. */
export function withChecks(checks: string, file = "a.py") {
  return `version: 1\ntasks:\n  - id: task\n    file: ${file}\n    checks:\n${checks.trim().replace(/^/gm, "      ")}\n`;
}

export function load(files: Files, options = {}) {
  return loadExercise({ folder: folderWith(files), ...options });
}

export async function loadChecks(checks: string, files: Files = {}) {
  return (await load({ "exercise.yml": withChecks(checks), ...files })).tasks[0].checks;
}

/** The message with which these files are refused, without their folder. */
export async function refusal(files: Files, options = {}) {
  const folder = folderWith(files);
  const error = await loadExercise({ folder, ...options }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  return error.message.replaceAll(`${folder}/`, "");
}
