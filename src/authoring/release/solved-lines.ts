// Recognises the solution in another form: an earlier copy, a paired script, a page exported from a notebook.

import { existsSync, lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { filesIn } from "../../base/files.ts";
import { decodeText } from "../../base/text.ts";
import { isCode, isNotebook, type Manifest, SOLUTION } from "../../manifest/manifest.ts";
import { cutStarters } from "../master/master.ts";
import { codeCells, linesOf, readCode } from "../notebook-file.ts";

const TEXT = /\.(py|ipynb|q?md|rst|txt|html?)$/i;
const LARGEST_READ = 2 ** 28;
/** Shorter lines, such as `return x`, occur in any program. */
const SHORTEST_LINE = 10;

/** Only letters and digits, which layout and escaping leave alone. */
const squeezed = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, "");

function textAt(path: string): string {
  if (!existsSync(path) || !lstatSync(path).isFile() || lstatSync(path).size > LARGEST_READ) return "";
  try {
    if (isNotebook(path)) return readCode(path).join("\n");
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
  }
  const { text } = decodeText(readFileSync(path));
  return /\.html?$/i.test(path) ? text.replace(/<[^<>]*>|&#?\w+;/g, "") : text;
}

function starterCode(manifest: Manifest, file: string): string {
  const cut = cutStarters(manifest).get(file);
  if (cut === undefined) return textAt(join(manifest.folder, file));
  return isNotebook(file) ? codeCells(JSON.parse(cut)).flatMap(linesOf).join("\n") : cut;
}

/** Returns a test of whether a file holds at least half of the lines that a solved file adds to its starter. */
export function solutionDetector(manifest: Manifest): (path: string) => boolean {
  const { folder } = manifest;
  const files = existsSync(join(folder, SOLUTION)) ? filesIn(join(folder, SOLUTION)).filter(isCode) : [];
  const added = files
    .map((file) => {
      const starter = squeezed(starterCode(manifest, file));
      const lines = textAt(join(folder, SOLUTION, file))
        .split("\n")
        .filter((line) => !/^\s*(#|%|(import|from|def|class) |if __name__)/.test(line))
        .map(squeezed);
      return [...new Set(lines)].filter((line) => line.length >= SHORTEST_LINE && !starter.includes(line));
    })
    .filter((lines) => lines.length >= 2);
  return (path) => {
    const text = added.length > 0 && TEXT.test(path) ? squeezed(textAt(path)) : "";
    return added.some(
      (lines) => lines.filter((line) => text.includes(line)).length >= Math.max(2, lines.length / 2),
    );
  };
}
