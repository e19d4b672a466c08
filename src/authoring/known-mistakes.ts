import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { filesIn } from "../base/files.ts";
import { didYouMean, ManifestErrors, quoted } from "../manifest/errors.ts";
import { type Manifest, MISTAKES } from "../manifest/manifest.ts";
import { readDocument } from "../manifest/yaml/document.ts";
import type { Entry } from "../manifest/yaml/entry.ts";
import { STATEMENT } from "./exercise-files.ts";

/** A wrong answer that the instructor keeps in `mistakes/NAME/`. */
export interface KnownMistake {
  name: string;
  about: string;
  /** The checks that it must lose, each as `TASK/CHECK NAME`. */
  loses: Set<string>;
}

const KEYS = ["about", "loses"];
const EXAMPLE = "`{ about: One sentence, loses: [TASK, TASK/CHECK NAME] }`";

export const labelOf = (task: { id: string }, check: { name: string }): string => `${task.id}/${check.name}`;

function checksMeant(entry: Entry, { tasks }: Manifest): string[] {
  const labels = new Map(tasks.map((task) => [task.id, task.checks.map((check) => labelOf(task, check))]));
  const all = [...labels.values()].flat();
  const meant = labels.get(entry.text) ?? all.filter((label) => label === entry.text);
  if (meant.length > 0) return meant;
  if (!entry.isScalar) {
    entry.refuse("This must be a task's id or `TASK/CHECK NAME`. Put a name with a colon in quotes.");
    return [];
  }
  const known = labels.get(entry.text.split("/")[0] ?? "") ?? [...labels.keys()];
  entry.refuse(`There is no task or check ${quoted(entry.text)}. ${didYouMean(entry.text, known)}`);
  return [];
}

function readStatement(root: Entry, manifest: Manifest): Omit<KnownMistake, "name"> {
  for (const [key, field] of root.fields) {
    if (!KEYS.includes(key)) field.refuse(`${quoted(key)} is not a key here. ${didYouMean(key, KEYS)}`);
  }
  const loses = root.child("loses");
  const stated = loses?.text ? [loses] : (loses?.items ?? []);
  if (stated.length === 0)
    (loses ?? root).refuse(`A mistake must lose at least one check. Write ${EXAMPLE}.`);
  return {
    about: root.child("about")?.text.trim() ?? "",
    loses: new Set(stated.flatMap((entry) => checksMeant(entry, manifest))),
  };
}

export function readKnownMistakes(manifest: Manifest): KnownMistake[] {
  const parent = join(manifest.folder, MISTAKES);
  const entries = existsSync(parent) ? readdirSync(parent, { withFileTypes: true }) : [];
  const names = entries
    .filter((entry) => entry.isDirectory() && !/^(\.|__)/.test(entry.name))
    .map(({ name }) => name);
  const errors = new ManifestErrors();
  const known = names.sort().flatMap((name) => {
    const path = join(parent, name, STATEMENT);
    if (!existsSync(path)) {
      errors.add(path, 1, `This file is missing. It states which checks the mistake loses: ${EXAMPLE}.`);
      return [];
    }
    const root = readDocument(path, errors);
    if (filesIn(join(parent, name)).length === 1)
      root.refuse("This mistake has no code. Put its files beside this one.");
    return [{ name, ...readStatement(root, manifest) }];
  });
  errors.throwIfAny();
  return known;
}
