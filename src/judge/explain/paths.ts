// Files that are not where they were looked for.
import { posix } from "node:path";
import { nearMiss } from "../../base/near-miss.ts";
import { brief, type Prose } from "../../base/prose.ts";
import { someOf } from "../wording.ts";

const nameOf = (path: string): string => posix.basename(path.replaceAll("\\", "/"));
const stemOf = (path: string): string => posix.parse(nameOf(path)).name.toLowerCase();
const endingOf = (path: string): string => posix.extname(path).toLowerCase();

/** The path most likely meant as `wanted`: moved, misspelt, saved as a copy or with another ending. */
export function nearPath(wanted: string, paths: string[]): string | undefined {
  const others = paths.filter(
    (path) => path !== wanted && !/(^|\/)(\.ipynb_checkpoints|__pycache__)\//.test(path),
  );
  const [name, stem] = [nameOf(wanted), stemOf(wanted)];
  // `lab2` is another exercise, not a misspelling of `lab1`.
  const digitsOf = (text: string) => Number(text.replace(/\D/g, ""));
  const sameKind = others.filter((path) => endingOf(path) === endingOf(wanted));
  const near = nearMiss(
    stem,
    sameKind.map(stemOf).filter((other) => digitsOf(other) === digitsOf(stem)),
  );
  const isCopy = (other: string) =>
    other.startsWith(`copy of ${stem}`) ||
    (other.startsWith(stem) && /^[ _(-]/.test(other.slice(stem.length)));
  return (
    others.find((path) => path.toLowerCase() === wanted.toLowerCase()) ??
    others.find((path) => nameOf(path).toLowerCase() === name.toLowerCase()) ??
    sameKind.find((path) => stemOf(path) === near) ??
    sameKind.find((path) => isCopy(stemOf(path))) ??
    others.find((path) => stemOf(path) === name.toLowerCase())
  );
}

export function explainAbsentSubmission(file: string, paths: string[]): Prose {
  const near = nearPath(file, paths);
  if (near)
    return `There is ${brief(near)}. If that is your answer, ${nameOf(near) === nameOf(file) ? "move" : "rename"} it to ${brief(file)}.`;
  const otherForm = paths.find((path) => stemOf(path) === stemOf(file) && /\.(py|ipynb)$/.test(path));
  if (otherForm)
    return `There is ${brief(otherForm)}, but this task needs ${endingOf(file) === ".py" ? "a script" : "a notebook"}, named ${brief(file)}.`;
  return "Check that the file has exactly this name, and that it was committed and pushed.";
}

/** Browsers, Colab and Jupyter save a second version under such names, and leave the starter as it was. */
export function noteOnCopy(file: string, paths: string[]): Prose[] {
  const copy = paths.find((path) => {
    const original = stemOf(path).replace(/^copy[ _]of[ _]| ?\(\d+\)$|[ _-]+copy ?\d*$/g, "");
    return original !== stemOf(path) && original === stemOf(file) && endingOf(path) === endingOf(file);
  });
  return copy ? [`If your work is in ${brief(copy)}, save it as ${brief(file)}. Only that is checked.`] : [];
}

const BACKSLASH = "A backslash separates folders only on Windows; a forward slash works everywhere.";

export function explainAbsentOutput(path: string, written: string[]): Prose | undefined {
  const near = nearPath(path, written);
  if (near?.includes("\\"))
    return `Your code wrote a file named ${brief(near)}. ${BACKSLASH} Write ${brief(path)}.`;
  if (near) return `Your code wrote ${brief(near)} instead. The name and the folder must match exactly.`;
  const sameKind = written.filter((other) => endingOf(other) === endingOf(path));
  return sameKind.length > 0 ? `Your code wrote ${someOf(sameKind, brief, 3)}.` : undefined;
}

/** In `"data\flow.csv"`, Python reads `\f` as one character. */
const ESCAPED: Record<string, string> = {
  "\x07": "a",
  "\b": "b",
  "\f": "f",
  "\n": "n",
  "\r": "r",
  "\t": "t",
  "\v": "v",
};

/** `folder` is where the code most likely started, from the exercise folder. */
export function explainAbsentInput(given: string, paths: string[], folder: string): Prose | undefined {
  const path = given.replace(/\\+|\p{Cc}/gu, (sign) => `/${ESCAPED[sign] ?? ""}`);
  const exact = posix.join(folder, path);
  const near = paths.includes(exact) ? exact : nearPath(exact, paths);
  const way = near && brief(posix.relative(`/${folder}`, `/${near}`));
  if (/^([A-Za-z]:|~)?\//.test(path))
    return `That path exists only ${path.startsWith("/content/") ? "in Colab" : "on your own computer"}. Use a path within the exercise${way ? `: ${way}` : ", and hand the file in with your code"}.`;
  if (path !== given) return `${BACKSLASH} Write ${way ?? brief(path)}.`;
  if (!near || !way || near === exact) return undefined;
  return near.toLowerCase() === exact.toLowerCase()
    ? `The file is called ${way}. Upper and lower case matter here, though they may not on your computer.`
    : `Did you mean ${way}?`;
}
