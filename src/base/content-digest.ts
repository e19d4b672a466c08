import { createHash, type Hash } from "node:crypto";
import { closeSync, lstatSync, openSync, readdirSync, readlinkSync, readSync } from "node:fs";
import { join } from "node:path";

/** Larger files count by their dates, so that no file takes long. */
const LARGEST_READ = 2 ** 28;
const chunk = Buffer.allocUnsafeSlow(2 ** 18);

function addFile(hash: Hash, path: string): void {
  const file = openSync(path, "r");
  try {
    for (let size = readSync(file, chunk); size > 0; size = readSync(file, chunk))
      hash.update(chunk.subarray(0, size));
  } finally {
    closeSync(file);
  }
}

/** A hash of the names and contents at and below `path`. Links count by their text and are not followed. */
export function contentDigest(path: string, includes: (path: string) => boolean = () => true): string {
  const hash = createHash("sha256");
  const add = (entry: string, name: string): void => {
    try {
      const stats = lstatSync(entry);
      if (stats.isDirectory()) {
        hash.update(`${name}/\0`);
        for (const child of readdirSync(entry).sort())
          if (includes(join(entry, child))) add(join(entry, child), `${name}/${child}`);
      } else if (stats.size > LARGEST_READ) {
        hash.update(`${name}\0~${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}\0`);
      } else if (stats.isFile()) {
        addFile(hash.update(`${name}\0${stats.size}\0`), entry);
      } else {
        hash.update(`${name}\0>${stats.isSymbolicLink() ? readlinkSync(entry) : ""}\0`);
      }
    } catch (error) {
      hash.update(`${name}\0!${(error as NodeJS.ErrnoException).code}\0`);
    }
  };
  add(path, "");
  return hash.digest("hex");
}
