// A question that a person marks. It never runs, so it is not in the table of kinds.

import { code } from "../../base/prose.ts";
import type { ManualCheck } from "../checks.ts";
import { hasCells, type Task } from "../manifest.ts";
import { readPath } from "../paths.ts";
import { readBonus } from "../settings/bonus.ts";
import { readerIn } from "../text-notebooks.ts";
import { oneLine } from "./check.ts";
import { keyOf, type Written } from "./kind.ts";

export function readManual(entry: Written, task: Task, position: number): ManualCheck {
  const manual = keyOf(entry, "manual");
  const [cell, own] = [manual.get("cell"), manual.get("file")];
  const file = own ? readPath(own) : task.file;
  const reader = cell && readerIn(entry.folder, file);
  if (!hasCells({ file, reader }))
    cell?.refuse("`cell` names a notebook's cell, and this answer is not in a notebook. Remove it.");
  const items = manual.get("rubric")?.items;
  const ids = items?.map((item) => item.get("id")) ?? [];
  for (const id of ids) {
    if (/[\s,;]/.test(id.text)) id.refuse("An item's `id` cannot hold spaces, commas or semicolons.");
    if (ids.find(({ text }) => text === id.text) !== id)
      id.refuse(`This rubric already has an item ${code(id.text)}. Give this one another \`id\`.`);
  }
  return {
    name: entry.get("name")?.text.trim() ?? cell?.text ?? own?.text ?? task.title ?? task.id,
    position,
    points: entry.get("points")?.json ?? 1,
    bonus: readBonus(entry, task) || undefined,
    file,
    reader,
    cell: cell?.text,
    guide: manual.get("guide")?.text.trim(),
    rubric: items?.map((item) => ({
      id: item.get("id").text,
      text: oneLine(item.get("text").text),
      points: item.get("points").json,
    })),
  };
}
