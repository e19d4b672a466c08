// Files that are not where they were looked for.

import { posix } from "node:path";
import { msg } from "../../base/message.ts";
import { nearMiss } from "../../base/near-miss.ts";
import { brief } from "../../base/prose.ts";
import { firstFew } from "../wording.ts";
import { explainWith, type Rules } from "./rule.ts";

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

/** A file that is looked for, and those that do exist. */
interface FileSearch {
  file: string;
  paths: string[];
}

export const SUBMISSION_RULES: Rules<FileSearch> = {
  "submission/similar-name": ({ file, paths }) => {
    const near = nearPath(file, paths);
    return near && msg("submission/similar-name", { near, isMoved: nameOf(near) === nameOf(file), file });
  },
  "submission/other-form": ({ file, paths }) => {
    const other = paths.find((path) => stemOf(path) === stemOf(file) && /\.(py|ipynb)$/.test(path));
    return other && msg("submission/other-form", { other, isScript: endingOf(file) === ".py", file });
  },
  "submission/absent": () => true,
};

/** Browsers, Colab and Jupyter save a second version under such names, and leave the starter as it was. */
export function copyOf(file: string, paths: string[]): string | undefined {
  return paths.find((path) => {
    const original = stemOf(path).replace(/^copy[ _]of[ _]| ?\(\d+\)$|[ _-]+copy ?\d*$/g, "");
    return original !== stemOf(path) && original === stemOf(file) && endingOf(path) === endingOf(file);
  });
}

export const WRITTEN_FILE_RULES: Rules<FileSearch> = {
  "written/backslash": ({ file, paths }) => {
    const near = nearPath(file, paths);
    return (
      near?.includes("\\") && [
        msg("written/backslash", { near }),
        msg("file/backslash", { path: brief(file) }),
      ]
    );
  },
  "written/similar-name": ({ file, paths }) => {
    const near = nearPath(file, paths);
    return near && msg("written/similar-name", { near });
  },
  "written/other-files": ({ file, paths }) => {
    const sameKind = paths.filter((other) => endingOf(other) === endingOf(file));
    return sameKind.length > 0 && msg("written/other-files", { files: firstFew(sameKind, brief, 3) });
  },
};

export const explainUnwritten = (file: string, written: string[]) =>
  explainWith(WRITTEN_FILE_RULES, { file, paths: written });
