// The texts that trials run: the student's file without what a check does not use, and with edits.
import { kindOf, pythonOf } from "../manifest/kinds/table.ts";
import type { Check, Task } from "../manifest/manifest.ts";
import type { ListedEdit } from "../run/protocol/diagnosis-schema.ts";
import type { AskProbe } from "../run/run.ts";
import type { Source, StudentFiles } from "../run/submission/student-files.ts";

const withPlainLineEnds = (text: string): string => text.replace(/\r\n?/g, "\n");

/** The Python of a check that only looks at names in the student's file, such as `total` or `mean([1])`. */
export function namesUsedBy(check: Check): string | undefined {
  const seesOnlyNames =
    (kindOf(check).python?.(check) ?? []).length > 0 && !check.expect.files && !check.expect.plots;
  return seesOnlyNames
    ? pythonOf(check)
        .map(({ source }) => source)
        .join("\n")
    : undefined;
}

/** The edited source comes last. An edit of a line that `base` leaves out, or of a rewritten magic, does not fit. */
export function withEdit(
  base: Source[],
  { place: { file, cell, line = 1 }, linesAbove, oldLines, newLines }: ListedEdit,
  files: StudentFiles,
): Source[] | undefined {
  const isEdited = (source: Source) => source.file === file && source.cell === cell;
  const source = base.find(isEdited) ?? files.sourcesOf(file).find(isEdited);
  const lines = withPlainLineEnds(source?.text ?? "").split("\n");
  const above = lines.splice(0, line - 1 - linesAbove);
  const rest = lines.join("\n");
  // After `%time`, the Python starts within its line.
  const start = rest.indexOf(oldLines);
  if (!source || start < 0 || rest.slice(0, start).includes("\n")) return undefined;
  const text = [...above, rest.slice(0, start) + newLines + rest.slice(start + oldLines.length)].join("\n");
  return [...base.filter((other) => !isEdited(other)), { ...source, text }];
}

/** The task's file with these repairs made. With `checks`, the parts that they do not use are left out. */
export async function baseFor(
  checks: Check[] | undefined,
  { file = "" }: Task,
  repairs: ListedEdit[],
  files: StudentFiles,
  ask: AskProbe,
): Promise<Source[]> {
  const used = checks?.map(namesUsedBy);
  const uses = used?.includes(undefined) ? undefined : used?.join("\n");
  const canSlice = file && checks && (uses !== undefined || files.read(file).cells);
  const whole = canSlice ? files.sourcesOf(file) : [];
  const { slices = [] } = await ask({
    op: "slice",
    sources: whole.map(({ text }) => withPlainLineEnds(text)),
    uses,
  });
  const sliced = whole.map((source, index) => ({ ...source, text: slices[index] ?? source.text }));
  // From the last line up, since a repair may add a line.
  return repairs
    .toSorted((one, other) => (other.place.line ?? 0) - (one.place.line ?? 0))
    .reduce((base, repair) => withEdit(base, repair, files) ?? base, sliced);
}
