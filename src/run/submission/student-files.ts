import { readFileSync, statSync } from "node:fs";
import { posix } from "node:path";
import { msg } from "../../base/message.ts";
import { decodeText } from "../../base/text.ts";
import { isNotebook } from "../../manifest/manifest.ts";
import { isScriptName } from "../../manifest/text-notebooks.ts";
import type { Obstacle } from "../observation.ts";
import type { Item, Layout } from "../scratch/layout.ts";
import { withLockedCells } from "./locked-cells.ts";
import {
  isNotebookText,
  type NotebookCell,
  readNotebook,
  scriptText,
  textNotebookAt,
  UnusableFile,
} from "./notebook.ts";

export interface Source {
  file: string;
  cell?: number;
  text: string;
}

/** A file that can be run: a notebook has `cells`, a script has `text`. */
interface Content {
  cells?: NotebookCell[];
  text?: string;
  obstacle?: Obstacle;
  /** The text of a notebook that is a script too. */
  script?: string;
}

function obstacleFrom(error: unknown, file: string): Obstacle {
  const { reason, advice, line } =
    error instanceof UnusableFile ? error : new UnusableFile(msg("reason/unreadable"));
  return { kind: "unusable-file", file, reason, advice, line };
}

const LARGEST_NOTEBOOK = 400 * 2 ** 20;
const LARGEST_SCRIPT = 32 * 2 ** 20;
const MOST_LINKS = 8;

function readContent(file: string, from: string): Content {
  const largest = isNotebook(file) ? LARGEST_NOTEBOOK : LARGEST_SCRIPT;
  if (statSync(from).size > largest) {
    const advice = isNotebook(file) ? msg("unusable/clear-outputs") : undefined;
    throw new UnusableFile(msg("reason/large-file", { most: largest }), advice);
  }
  const bytes = readFileSync(from);
  if (isNotebook(file)) return { cells: readNotebook(bytes) };
  const { text, encoding } = decodeText(bytes);
  if (encoding.startsWith("utf-16")) {
    throw new UnusableFile(msg("reason/utf-16"), msg("unusable/save-as-utf-8"));
  }
  const script = isScriptName(file) ? text : undefined;
  try {
    const cells = textNotebookAt(from, file);
    return cells ? { cells, script } : { text };
  } catch (error) {
    return { obstacle: obstacleFrom(error, file), script };
  }
}

/** The student's code as the scratch copy will hold it, each file read once. */
export class StudentFiles {
  /** The files and cells that have another text than the student gave them. */
  readonly edit: Source[];
  readonly #layout: Layout;
  readonly #originals: Map<string, NotebookCell[]>;
  readonly #contents = new Map<string, Content>();
  readonly #unedited?: StudentFiles;
  #scripts?: StudentFiles;
  #areScripts = false;

  constructor(
    layout: Layout,
    originals = new Map<string, NotebookCell[]>(),
    unedited?: StudentFiles,
    edit: Source[] = [],
  ) {
    this.edit = edit;
    this.#unedited = unedited;
    this.#originals = originals;
    this.#layout = layout;
  }

  /** The same submission with these texts in place of the student's. */
  edited(edit: Source[]): StudentFiles {
    return new StudentFiles(this.#layout, this.#originals, this, edit);
  }

  /** The same submission, in which each notebook that is a script too is taken as a script. */
  asScripts(): StudentFiles {
    if (this.#areScripts) return this;
    this.#scripts ??= new StudentFiles(this.#layout, this.#originals, this, this.edit);
    this.#scripts.#areScripts = true;
    return this.#scripts;
  }

  /** Those of `files` that exist, each with its place on disk. */
  located(files: Iterable<string>): [string, string][] {
    return [...files].flatMap((file) => {
      const item = this.#itemAt(file);
      return item?.kind === "file" ? [[file, item.from]] : [];
    });
  }

  get paths(): string[] {
    return [...this.#layout]
      .filter(([, { kind }]) => kind === "file" || kind === "link")
      .map(([path]) => path);
  }

  has(path: string): boolean {
    return this.#itemAt(path) !== undefined;
  }

  read(file: string): Content {
    const content = this.#contents.get(file) ?? this.#readEdited(file) ?? this.#readFromDisk(file);
    this.#contents.set(file, content);
    return this.#areScripts && content.script !== undefined ? { text: content.script } : content;
  }

  sourcesOf(file: string): Source[] {
    const { cells = [], text } = this.read(file);
    if (text !== undefined) return [{ file, text }];
    return cells.filter(({ isCode }) => isCode).map(({ cell, source }) => ({ file, cell, text: source }));
  }

  #itemAt(path: string, links = 0): Item | undefined {
    const steps = path.normalize().split("/");
    for (let depth = 1; depth <= steps.length && links < MOST_LINKS; depth++) {
      const reached = steps.slice(0, depth).join("/");
      const item = this.#layout.get(reached);
      if (item?.kind === "link")
        return this.#itemAt(posix.join(reached, "..", item.to, ...steps.slice(depth)), links + 1);
      if (item?.kind === "refused" || depth === steps.length) return item;
    }
    return undefined;
  }

  #readEdited(file: string): Content | undefined {
    const textOf = (cell?: number) =>
      this.edit.find((each) => each.file === file && each.cell === cell)?.text;
    const whole = textOf();
    if (whole !== undefined) {
      if (!isNotebook(file) && !isNotebookText(whole)) return { text: whole };
      const cells = readNotebook(Buffer.from(whole));
      return { cells, script: isScriptName(file) ? scriptText(cells) : undefined };
    }
    const content = this.#unedited?.read(file);
    const cells = content?.cells?.map((cell) => ({ ...cell, source: textOf(cell.cell) ?? cell.source }));
    return content && { ...content, cells };
  }

  #readFromDisk(file: string): Content {
    const item = this.#itemAt(file);
    if (!item) return { obstacle: { kind: "missing-file", file } };
    try {
      if (item.kind !== "file")
        throw new UnusableFile(item.kind === "refused" ? item.reason : msg("reason/folder"));
      const content = readContent(file, item.from);
      return {
        ...content,
        cells: content.cells && withLockedCells(content.cells, this.#originals.get(file)),
      };
    } catch (error) {
      return { obstacle: obstacleFrom(error, file) };
    }
  }
}
