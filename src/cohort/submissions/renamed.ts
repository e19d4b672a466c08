// Browsers, Canvas and students change the names of files.
import { posix } from "node:path";

/** `Lab_01 (2)` is `lab`, `1`, `2`. */
function wordsOf(stem: string): string[] {
  const words =
    stem
      .normalize()
      .toLowerCase()
      .match(/\p{L}+|\d+/gu) ?? [];
  return words.map((word) => word.replace(/^0+(?=\d)/, ""));
}

/** Whether some of `words`, in a row, spell `wanted`. Digits of two numbers never join. */
function spells(words: string[], wanted: string[]): boolean {
  const joined = (some: string[]): string => some.join(" ").replace(/(?<!\d) | (?!\d)/g, "");
  return words.some((_, from) =>
    words.some((_, to) => to >= from && joined(words.slice(from, to + 1)) === joined(wanted)),
  );
}

/** Whether `path` is plausibly `file`: `lab-1.py`, `Lab (1).py`, `ann_lab.py` or `lab.py.txt` for `lab.py`. */
function isRenamed(file: string, path: string): boolean {
  const { name, ext } = posix.parse(file.toLowerCase());
  const base = posix.basename(path).toLowerCase();
  const [, stem] = [ext, `${ext}.txt`, `${ext}.json`].flatMap((end) =>
    base.endsWith(end) ? [end, base.slice(0, -end.length)] : [],
  );
  if (!stem) return false;
  const [words, wanted] = [wordsOf(stem), wordsOf(name)];
  const isTest = (some: string[]): boolean => some.includes("test") || some.includes("tests");
  return isTest(words) === isTest(wanted) && spells(words, wanted);
}

/** For each of `missing`, the one of `paths` that can be it. Of several, none is chosen. */
export function findRenamed(missing: string[], wanted: string[], paths: string[]): Map<string, string> {
  const stemLength = (file: string): number => posix.parse(file).name.length;
  // `lab_tools-1.py` is `lab_tools.py`, not `lab.py`.
  const meaningsOf = (path: string): string[] => {
    const fitting = wanted.filter((file) => isRenamed(file, path));
    return fitting.filter((file) => stemLength(file) === Math.max(...fitting.map(stemLength)));
  };
  const meanings = paths.map((path) => ({ path, files: meaningsOf(path) }));
  return new Map(
    missing.flatMap((file) => {
      const [only, ...others] = meanings.filter(({ files }) => files.includes(file));
      return only && others.length === 0 && only.files.length === 1 ? [[file, only.path]] : [];
    }),
  );
}

/** The modules that `helper-1.py` and `helper (1).py` were. Python cannot import such names. */
export function originalModules(paths: string[]): string[] {
  const originals = paths.flatMap((path) => {
    const [, name] = /^(\w+)(?:-\d+| ?\(\d+\))\.py$/.exec(path) ?? [];
    return name ? [`${name}.py`] : [];
  });
  return [...new Set(originals)];
}
