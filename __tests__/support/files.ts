import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const projectRoot = join(import.meta.dirname, "..", "..");

/** Contents by path. Anything but text and bytes is written as JSON, which is also YAML. */
export type Files = Record<string, string | Uint8Array | object>;

const made: string[] = [];

export function writeFiles(folder: string, files: Files) {
  for (const [path, content] of Object.entries(files)) {
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), isRaw ? content : JSON.stringify(content, null, 1));
  }
}

/** A temporary folder with these files, removed when the test file ends. */
export function folderWith(files: Files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "checker-test-")));
  made.push(folder);
  writeFiles(folder, files);
  return folder;
}

export function removeFolders() {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true });
}

/** A notebook of code cells. */
export function notebook(...cells: (string | { source: string; tags?: string[]; count?: number })[]) {
  return {
    nbformat: 4,
    nbformat_minor: 4,
    metadata: {},
    cells: cells
      .map((cell) => (typeof cell === "string" ? { source: cell } : cell))
      .map(({ source, tags = [], count = null }) => ({
        cell_type: "code",
        metadata: { tags },
        execution_count: count,
        outputs: [],
        source,
      })),
  };
}

/** A manifest with one task on `file`. */
export function manifestFor(file: string, checks: object[], top: object = {}) {
  return { version: 1, ...top, tasks: [{ id: "task", file, checks }] };
}
