import { isWithin, portablePath } from "../../base/paths.ts";
import type { Place } from "../protocol/evidence-schema.ts";

/** As `probe/runtime/student_code.py` names a cell's code: its position, then the lines before that code. */
const CELL_NAME = /^<ipython-input-(\d+)-(\d+)-\d+>$/;
const DUMPED_LINE = /^ {2}File "(.*)", line (\d+) in /gm;
/** `probe/runtime/interruption.py` adds this if Python can still run. */
const EXACT_LINE = /^ {2}Stop "(.*)", line (\d+) in /gm;

const unescaped = (name: string): string =>
  name.replace(/\\(?:x([\da-f]{2})|u([\da-f]{4}))/g, (_, byte, unit) =>
    String.fromCharCode(Number.parseInt(byte ?? unit, 16)),
  );

/** The student's innermost line in a `faulthandler` dump, which works even when Python itself cannot go on. */
export function placeInTrace(trace: string, work: string, notebook: string | undefined): Place | undefined {
  for (const [, name = "", number] of [...trace.matchAll(EXACT_LINE), ...trace.matchAll(DUMPED_LINE)]) {
    const [, cell, offset] = CELL_NAME.exec(name) ?? [];
    if (cell && notebook)
      return { file: notebook, cell: Number(cell), line: Number(number) + Number(offset) };
    const path = unescaped(name);
    if (path.startsWith(work) && isWithin(work, path))
      return { file: portablePath(work, path), line: Number(number) };
  }
  return undefined;
}
