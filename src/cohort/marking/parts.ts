// Files and notebook cells as the parts that the marking page shows.
import { readFileSync, statSync } from "node:fs";
import { posix } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { brief, formatBytes } from "../../base/prose.ts";
import { decodeText } from "../../base/text.ts";
import {
  allCells,
  type Fields,
  fieldsOf,
  type NotebookCell,
  openNotebook,
} from "../../run/submission/notebook.ts";
import type { AnswerPart } from "../records.ts";

/** Where a file of the submission lies, by its path from the exercise folder. */
export type FileFinder = (path: string) => string | undefined;

/** The page holds every student's answer, so each has a limit. */
export const LARGEST_FILE = 4 * 2 ** 20;
const FILE_TYPES = new Map([
  [".png", "image/png"],
  [".jpg", "image/jpeg"],
  [".jpeg", "image/jpeg"],
  [".gif", "image/gif"],
  [".webp", "image/webp"],
  [".svg", "image/svg+xml"],
  [".pdf", "application/pdf"],
]);
const IMAGE_TYPES = [...new Set(FILE_TYPES.values())].filter((type) => type.startsWith("image/"));
/** In Markdown or as a tag. */
const IMAGE =
  /!\[[^\]\n]{0,500}\]\(<?([^)>"\n]+)[^)\n]{0,500}\)|<img\s[^<>]{0,500}?src=["']([^"']+)[^<>]{0,500}>/g;

const listOf = (json: unknown): unknown[] => (Array.isArray(json) ? json : []);
const textOf = (json: unknown): string =>
  [json]
    .flat()
    .filter((line) => typeof line === "string")
    .join("");

export const note = (text: string): AnswerPart => ({ kind: "note", text });

/** Spaces at the ends of lines, and blank lines around the text, make no other answer. */
export function textPart(kind: "markdown" | "code" | "text" | "output", written: string): AnswerPart[] {
  const lines = written.split(/\r\n?|\n/).map((line) => line.trimEnd());
  const text = lines.join("\n").replace(/^\n+/, "").trimEnd();
  return text ? [{ kind, text }] : [];
}

/** A notebook's bundle of formats for one image or value. */
function imageIn(bundle: Fields): AnswerPart | undefined {
  const type = IMAGE_TYPES.find((each) => bundle[each]);
  const content = textOf(bundle[type ?? ""]);
  const data =
    type === "image/svg+xml" && content.includes("<") ? Buffer.from(content) : Buffer.from(content, "base64");
  return type ? { kind: "image", type, data: data.toString("base64") } : undefined;
}

export function markdownParts(
  text: string,
  file: string,
  find: FileFinder,
  attachments: Fields = {},
): AnswerPart[] {
  const imageAt = (address: string): AnswerPart | undefined => {
    const [, type = "", data] = /^data:([\w/+]+);base64,(.*)$/s.exec(address) ?? [];
    const name = address.trim().replaceAll("%20", " ");
    if (data) return imageIn({ [type]: data });
    if (name.startsWith("attachment:"))
      return imageIn(fieldsOf(attachments[name.slice("attachment:".length)]));
    const path = posix.join(posix.dirname(file), name);
    return FILE_TYPES.has(posix.extname(path).toLowerCase()) && find(path)
      ? fileParts(path, find)[0]
      : undefined;
  };
  const parts: AnswerPart[] = [];
  let from = 0;
  for (const match of text.matchAll(IMAGE)) {
    const image = parts.length < 100 && imageAt(match[1] ?? match[2] ?? "");
    if (!image) continue;
    parts.push(...textPart("markdown", text.slice(from, match.index)), image);
    from = match.index + match[0].length;
  }
  return [...parts, ...textPart("markdown", text.slice(from))];
}

/** Any file but a notebook. One that cannot be shown gives only a note. */
export function fileParts(file: string, find: FileFinder): AnswerPart[] {
  const path = find(file) ?? "";
  const elsewhere = (reason: string): AnswerPart[] => [
    note(`${brief(file)} ${reason}. Open it in the submission.`),
  ];
  if (statSync(path).size > LARGEST_FILE) return elsewhere(`is larger than ${formatBytes(LARGEST_FILE)}`);
  const [bytes, ending] = [readFileSync(path), posix.extname(file).toLowerCase()];
  const type = FILE_TYPES.get(ending);
  if (type) return [{ kind: ending === ".pdf" ? "pdf" : "image", type, data: bytes.toString("base64") }];
  const { text } = decodeText(bytes);
  if (text.includes("\0")) return elsewhere("cannot be shown here");
  if (/^\.(md|markdown|qmd|rmd)$/.test(ending)) return markdownParts(text, file, find);
  return textPart(ending === ".txt" ? "text" : "code", text);
}

/** HTML and scripts are never shown: their plain text is. */
function outputParts(json: unknown): AnswerPart[] {
  const { output_type: type, text, data, ename, evalue } = fieldsOf(json);
  const plain = (content: unknown): AnswerPart[] =>
    textPart("output", stripVTControlCharacters(textOf(content)));
  if (type === "stream") return plain(text);
  if (type === "error") return plain([ename, ": ", evalue]);
  const bundle = fieldsOf(data);
  const [image, formatted] = [imageIn(bundle), textOf(bundle["text/markdown"] ?? bundle["text/latex"])];
  if (image) return [image];
  return formatted ? textPart("markdown", formatted) : plain(bundle["text/plain"] ?? bundle["text/html"]);
}

/** The outputs and attachments that `readNotebook` leaves out. */
export class SavedNotebook {
  readonly #cells: Fields[];
  readonly #file: string;
  readonly #find: FileFinder;

  constructor(file: string, find: FileFinder) {
    this.#cells = allCells(openNotebook(readFileSync(find(file) ?? "")).stored).map(fieldsOf);
    this.#file = file;
    this.#find = find;
  }

  /** Cells are renumbered where a locked one was put back, so the text must agree too. */
  #savedOf({ cell, source }: NotebookCell): Fields {
    const isIt = (saved?: Fields): boolean => textOf(saved?.source).replace(/\r\n?/g, "\n") === source;
    return (isIt(this.#cells[cell - 1]) ? this.#cells[cell - 1] : this.#cells.findLast(isIt)) ?? {};
  }

  partsOf(cell: NotebookCell): AnswerPart[] {
    const { outputs, attachments } = this.#savedOf(cell);
    if (!cell.isCode) return markdownParts(cell.source, this.#file, this.#find, fieldsOf(attachments));
    return [...textPart("code", cell.source), ...listOf(outputs).flatMap(outputParts)];
  }
}
