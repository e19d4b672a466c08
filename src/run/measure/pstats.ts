// Writes the file format of `pstats`, which is Python's `marshal`. It is built here from validated
// figures: a file that student code wrote could harm whoever opens it.
import type { Calls, TracedFunction } from "./measured-schema.ts";
import { sumOf } from "./profile.ts";

function tagged(tag: string, size: number, write: (bytes: Buffer) => unknown): Buffer {
  const bytes = Buffer.alloc(size);
  write(bytes);
  return Buffer.concat([Buffer.from(tag), bytes]);
}

const sized = (tag: string, size: number): Buffer => tagged(tag, 4, (bytes) => bytes.writeInt32LE(size));
const integer = (value = 0): Buffer => sized("i", Math.min(Math.max(value, 0), 2 ** 31 - 1));
const float = (value: number): Buffer => tagged("g", 8, (bytes) => bytes.writeDoubleLE(value));
const text = (value: string): Buffer =>
  Buffer.concat([sized("u", Buffer.byteLength(value)), Buffer.from(value)]);
const tuple = (...items: Buffer[]): Buffer => Buffer.concat([sized("(", items.length), ...items]);
const dict = (entries: Buffer[][]): Buffer =>
  Buffer.concat([Buffer.from("{"), ...entries.flat(), Buffer.from("0")]);

function keyOf({ file, cell, line, name }: Omit<TracedFunction, "callers">): Buffer {
  return tuple(text(cell === undefined ? file : `${file}, cell ${cell}`), integer(line), text(name));
}

/** The check itself is the root, so that viewers have one even when the only function is recursive. */
export function pstatsFile(functions: TracedFunction[]): Buffer {
  const root = keyOf({ file: "~", line: 0, name: "<check>" });
  const keys = functions.map(keyOf);
  const edge = ({ index, calls, outerCalls, ownSeconds, seconds }: Calls): Buffer[] => [
    keys[index] ?? root,
    tuple(integer(calls), integer(outerCalls), float(ownSeconds), float(seconds)),
  ];
  const entries = functions.map(({ callers }, index) => [
    keys[index] ?? root,
    tuple(
      integer(sumOf(callers, "outerCalls")),
      integer(sumOf(callers, "calls")),
      float(sumOf(callers, "ownSeconds")),
      float(sumOf(callers, "seconds")),
      dict(callers.map(edge)),
    ),
  ]);
  const total = functions.reduce((sum, { callers }) => sum + sumOf(callers, "ownSeconds"), 0);
  return dict([[root, tuple(integer(1), integer(1), float(0), float(total), dict([]))], ...entries]);
}
