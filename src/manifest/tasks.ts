import { type Message, msg } from "../base/message.ts";
import { didYouMean, quoted } from "./errors.ts";
import type { OpenMatcher, Pending, RecordedMatcher } from "./expect/pending.ts";
import { readCheck, readKindName } from "./kinds/check.ts";
import { readManual } from "./kinds/manual.ts";
import { refuseOpenTwins } from "./kinds/sealed-reading.ts";
import { kindOf, pythonOf } from "./kinds/table.ts";
import { isCode, type Task } from "./manifest.ts";
import type { WrittenTask } from "./manifest-schema.ts";
import { readPath } from "./paths.ts";
import { refuseNeededBonus } from "./settings/bonus.ts";
import { readEnv } from "./settings/env.ts";
import { readAnswer, readShare } from "./settings/follow-through.ts";
import { readLimits } from "./settings/units.ts";
import { readerIn } from "./text-notebooks.ts";
import type { Entry, Shaped } from "./yaml/entry.ts";

function checkFile(entry: Shaped<WrittenTask>, task: Task): void {
  const user = task.checks.find((check) => kindOf(check).needsCodeFile);
  if (user && !entry.get("file")) {
    entry.refuse(
      `This task has no \`file\` for its ${quoted(user.kind)} check. Name the student's .py file or notebook.`,
    );
  } else if (user && task.file && !isCode(task.file) && !task.reader) {
    entry
      .get("file")
      ?.refuse(
        `${quoted(task.file)} is neither a .py file nor a notebook (.ipynb, MyST or Quarto). Give its whole name.`,
      );
  }
}

function checkNeeds(entries: Shaped<WrittenTask>[]): void {
  const byId = new Map<string, Shaped<WrittenTask>>();
  for (const entry of entries) {
    const id = entry.get("id");
    const first = byId.get(id.text);
    if (first)
      id.refuse(`The task on line ${first.origin.line} also has the id ${quoted(id.text)}. Rename one.`);
    else byId.set(id.text, entry);
  }
  const done = new Set<string>();
  const visit = (id: string, way: string[]): void => {
    if (done.has(id)) return;
    for (const need of byId.get(id)?.get("needs")?.items ?? []) {
      if (!byId.has(need.text)) {
        need.refuse(`No task has the id ${quoted(need.text)}. ${didYouMean(need.text, [...byId.keys()])}`);
      } else if (way.includes(need.text)) {
        const circle = [...way.slice(way.indexOf(need.text)), need.text].map(quoted).join(" needs ");
        need.refuse(`${circle}, so this task could never start. Remove one of these \`needs\`.`);
      } else visit(need.text, [...way, need.text]);
    }
    done.add(id);
  };
  for (const id of byId.keys()) visit(id, [id]);
}

/** What a task takes from the top of the manifest. */
type Inherited = Pick<Task, "limits" | "env" | "diagnosis" | "followThrough">;

/** Checks in `malformed` have been refused already, and cannot be read further. */
export function readTasks(
  list: Shaped<WrittenTask[]>,
  inherited: Inherited,
  malformed: Set<Entry | undefined>,
) {
  const schemas: OpenMatcher[] = [];
  const recorded: RecordedMatcher[] = [];
  const all: Parameters<typeof refuseOpenTwins>[0] = [];
  const readers = new Map<string | undefined, Task["reader"]>();
  const tasks = list.items.map((entry) => {
    const [file, cwd, beforeLoad] = [entry.get("file"), entry.get("cwd"), entry.get("before-load")];
    const task: Task = {
      id: entry.get("id").text,
      title: entry.get("title")?.text.trim(),
      file: file && readPath(file),
      cwd: cwd && readPath(cwd),
      needs: [...new Set(entry.get("needs")?.texts)],
      limits: readLimits(entry.get("limits"), inherited.limits),
      env: { ...inherited.env, ...readEnv(entry.get("env")) },
      beforeLoad: beforeLoad && { source: beforeLoad.text, origin: beforeLoad.place },
      diagnosis: entry.get("diagnosis")?.json ?? inherited.diagnosis,
      stopsAtFailure: entry.get("stop-at-failure")?.json ?? false,
      answer: [],
      followThrough: readShare(entry.get("follow-through")) ?? inherited.followThrough,
      isBonus: entry.get("bonus")?.json ?? false,
      checks: [],
      manual: [],
    };
    if (!readers.has(task.file)) readers.set(task.file, readerIn(entry.folder, task.file));
    task.reader = readers.get(task.file);
    task.answer = readAnswer(entry, task);
    const uses = new Map<string, number>();
    const numbered = <Named extends { name: string; title?: Message }>(
      check: Named,
      hasOwnName: boolean,
    ): Named => {
      const use = (uses.get(check.name) ?? 0) + 1;
      uses.set(check.name, use);
      if (use === 1 || hasOwnName) return check;
      check.name += ` (${use})`;
      if (check.title) check.title = msg("title/repeated", { title: check.title, use });
      return check;
    };
    for (const [index, written] of entry.get("checks").items.entries()) {
      const kind = malformed.has(written) ? undefined : readKindName(written);
      const hasOwnName = written.child("name") !== undefined;
      if (kind === "manual") task.manual.push(numbered(readManual(written, task, index + 1), hasOwnName));
      if (!kind || kind === "manual") continue;
      const pending: Pending = { schemas, recorded: [] };
      const check = numbered(readCheck(written, kind, task, pending), hasOwnName);
      task.checks.push(check);
      all.push({ task, check, entry: written, python: pythonOf(check) });
      recorded.push(...pending.recorded.map((matcher) => ({ ...matcher, task, check })));
    }
    checkFile(entry, task);
    // A document that is only marked or tested from outside needs no reader.
    if (task.answer.length === 0 && !task.checks.some((check) => kindOf(check).needsCodeFile))
      task.reader = undefined;
    return task;
  });
  checkNeeds(list.items);
  refuseNeededBonus(list.items);
  refuseOpenTwins(all);
  return { tasks, schemas, recorded };
}
