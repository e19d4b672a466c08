import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { Document } from "yaml";
import { UsageError } from "../../base/errors.ts";
import { filesIn } from "../../base/files.ts";
import { portablePath } from "../../base/paths.ts";
import { loadExercise } from "../../manifest/load.ts";
import { DEFAULT_REQUIREMENTS } from "../../manifest/settings/python.ts";
import { DEFAULT_DEADLINE } from "../../manifest/settings/units.ts";
import { total } from "../../report/score.ts";
import { writeNewFiles } from "../new-files.ts";
import { readClassroom } from "./classroom.ts";
import { Conversion } from "./convert.ts";
import { idFor, importComment } from "./manifest-parts.ts";
import { flaggedOwners, unclearOwners } from "./owners.ts";
import { type ImportOptions, tryRepository } from "./rehearsal.ts";
import { testedNames } from "./tested-names.ts";

/** GitHub ends a job after six hours. */
const LONGEST_MINUTES = 360;

const slugOf = (name: string): string =>
  name
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join("-") ?? "test";

/** Writes `exercise.yml` at the root of a Classroom repository. `notes` say what differs. */
export async function importClassroom(source: string, options: ImportOptions) {
  const classroom = readClassroom(source);
  const { folder, tests, pythonVersion } = classroom;
  const conversion = new Conversion(classroom, flaggedOwners(folder, filesIn(folder), options));
  const hasPoints = tests.some((test) => test.points > 0);
  if (!hasPoints) conversion.notes.add("No test had points, so each now has 1.");
  const ids = new Set<string>();
  const tasks = tests.flatMap((test) => {
    const minutes = Math.min(test.minutes, LONGEST_MINUTES);
    const task = conversion.taskFor({ ...test, minutes, points: hasPoints ? test.points : 1 });
    return task ? [{ id: idFor(slugOf(test.name), ids), ...task }] : [];
  });
  if (conversion.doubts.size > 0) throw unclearOwners(conversion.doubts);
  const notes = [...conversion.notes];
  if (tasks.length === 0) throw new UsageError(["No test can be carried over.", ...notes].join("\n"));
  const targets = tasks.map(({ checks: [{ pytest }] }) =>
    typeof pytest === "object" ? pytest.path : undefined,
  );
  const answers = await testedNames(folder, targets, conversion.protected, options);

  // Classroom installed a requirements file only when a test asked for it.
  const hasDefault = DEFAULT_REQUIREMENTS.some((name) => existsSync(join(folder, name)));
  const requirements =
    conversion.requirements.size > 0 || hasDefault ? [...conversion.requirements] : undefined;
  const minutes = Math.min(Math.ceil(total(tests.map((test) => test.minutes))), LONGEST_MINUTES);
  const document = new Document({
    version: 1,
    title: basename(folder),
    python: (pythonVersion ?? requirements) && { version: pythonVersion, requirements },
    deadline: minutes * 60 > DEFAULT_DEADLINE ? `${minutes}m` : undefined,
    protected: conversion.protected.size > 0 ? [...conversion.protected].sort() : undefined,
    tasks: tasks.map((task, index) => ({ ...task, ...answers[index] })),
  });
  document.commentBefore = importComment(`Imported from ${portablePath(folder, classroom.path)}.`, notes);
  writeNewFiles(folder, { "exercise.yml": document.toString({ lineWidth: 0 }) });
  const manifest = await loadExercise({ folder });
  return { manifest, notes, findings: options.trial === false ? [] : await tryRepository(manifest, options) };
}
