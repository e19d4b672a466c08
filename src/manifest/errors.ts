import { UsageError } from "../base/errors.ts";
import { nearMiss } from "../base/near-miss.ts";
import { isWithin, portablePath } from "../base/paths.ts";
import { brief, counted, listed } from "../base/prose.ts";

const MOST_SHOWN = 20;

/** Collects an instructor's errors, so that one run reports them all. */
export class ManifestErrors {
  readonly #found: { path: string; line: number; message: string }[] = [];

  add(path: string, line: number, message: string): void {
    this.#found.push({ path, line, message });
  }

  get count(): number {
    return this.#found.length;
  }

  toError(): UsageError {
    const sorted = this.#found.toSorted((a, b) =>
      a.path === b.path ? a.line - b.line : a.path < b.path ? -1 : 1,
    );
    // An error under an anchor is found once for each alias.
    const lines = [
      ...new Set(sorted.map(({ path, line, message }) => `${shownPath(path)}:${line}: ${message}`)),
    ];
    const rest = lines.splice(MOST_SHOWN).length;
    if (rest > 0) lines.push(`There ${rest === 1 ? "is" : "are"} ${counted(rest, "more error")}.`);
    return new UsageError(lines.join("\n"));
  }

  throwIfAny(): void {
    if (this.count > 0) throw this.toError();
  }
}

/** A path that a terminal or an editor can follow from the working folder. */
export function shownPath(path: string): string {
  return isWithin(process.cwd(), path) ? portablePath(process.cwd(), path) || "." : path;
}

export const quoted = (text: string): string => brief(text, 80);

export const oneOf = (names: readonly string[]): string => listed(names.map(quoted), "or");

/** The likely fix for a name that does not exist. */
export function didYouMean(
  name: string,
  known: readonly string[],
  otherwise = `Use ${oneOf(known)}.`,
): string {
  const meant = nearMiss(name, known);
  return meant === undefined ? otherwise : `Did you mean ${quoted(meant)}?`;
}
