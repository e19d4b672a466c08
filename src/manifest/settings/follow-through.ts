// Reads `follow-through`, and the `answer` that it needs on each task.
import { quoted } from "../errors.ts";
import { type AnswerName, hasCells, isCode, isProtected, type Manifest, type Task } from "../manifest.ts";
import type { ManifestFile, WrittenTask } from "../manifest-schema.ts";
import type { Entry, Shaped } from "../yaml/entry.ts";

const PYTHON_NAME = /^[\p{ID_Start}_]\p{ID_Continue}*$/u;

/** From 0 to 1. A bare number is refused, since `1` could mean all or a hundredth. */
export function readShare(entry?: Entry): number | undefined {
  if (!entry) return undefined;
  const percent = Number(/^(\d+(?:\.\d+)?) ?%$/.exec(entry.text.trim())?.[1]);
  if (percent <= 100) return percent / 100;
  return entry.refuse("`follow-through` is a share of the points, from 0% to 100%. Write it like `50%`.");
}

export function readAnswer(task: Shaped<WrittenTask>, { file = "", reader }: Task): AnswerName[] {
  const answer: Entry | undefined = task.get("answer");
  if (!answer) return [];
  if (!isCode(file) && !reader)
    answer.refuse("`answer` names a part of the task's `file`. Give the task a .py file or a notebook.");
  const items = answer.isScalar ? [answer] : answer.items;
  return items.map((item, index) => {
    const name = item.text;
    if (answer.texts.indexOf(name) < index) item.refuse(`${quoted(name)} is in this list twice.`);
    if (isCode(file) && !hasCells({ file, reader }) && !PYTHON_NAME.test(name)) {
      item.refuse(
        `${quoted(name)} is no top-level name. In a script, \`answer\` names a whole function, class or variable.`,
      );
    }
    return { name, origin: item.place };
  });
}

/** Refuses the settings that could have no effect. */
export function checkFollowThrough(root: Shaped<ManifestFile>, manifest: Manifest): void {
  const { tasks } = manifest;
  const entries = root.get("tasks").items;
  const isOn = (entry?: Entry) => Number.parseFloat(entry?.text ?? "") > 0;
  const top = root.get("follow-through");
  if (isOn(top) && !entries.some((entry) => entry.get("answer")))
    top?.refuse(
      "No task has an `answer`, so none could earn points this way. Name each task's own code there.",
    );
  for (const [index, entry] of entries.entries()) {
    const [share, answer, file] = [entry.get("follow-through"), entry.get("answer"), tasks[index]?.file];
    if (isOn(share) && !answer)
      share?.refuse("This task has no `answer`, so it could earn nothing this way. Name its own code there.");
    if (file && isProtected(manifest, file))
      answer?.refuse(`${quoted(file)} is under \`protected\`, so it never holds a student's answer.`);
  }
}
