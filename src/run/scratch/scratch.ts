import { spawnSync } from "node:child_process";
import * as fs from "node:fs";

import { dirname, join, posix } from "node:path";
import { CheckerError, isDiskFull, messageOf } from "../../base/errors.ts";
import { unlessGone } from "../../base/files.ts";
import { msg } from "../../base/message.ts";
import { portablePath } from "../../base/paths.ts";
import { scratchDiskFull } from "./disk-space.ts";
import type { Item, Layout } from "./layout.ts";
import { UnchangedFolders } from "./unchanged-folders.ts";

/** Removes whatever student code left at `path`, without following links. */
export function removeTree(path: string): void {
  try {
    fs.rmSync(path, { recursive: true, force: true, maxRetries: process.platform === "win32" ? 5 : 0 });
  } catch (error) {
    // Node gives up on folders without permissions, and on paths longer than the system's limit.
    spawnSync("chmod", ["-R", "u+rwx", path]);
    if (spawnSync("rm", ["-rf", path]).status !== 0) throw error;
  }
}

/** An item as it was last put on disk. `stamp` changes with any write; folders have none. */
type ListedPath = Item & { stamp?: string; asLoaded?: fs.Stats };
/** By path from the box, folders first. */
export type Snapshot = Map<string, ListedPath>;

interface ScratchListing {
  found: Map<string, fs.Stats>;
  /** Folders that were not read, since their own entries are known to be unchanged. */
  skipped: Set<string>;
  isComplete: boolean;
}

/** Files are backdated, so that a write shows even within one tick of the clock. */
const LONG_AGO = new Date("2020-01-01T00:00:00Z");
const WORK = "work/";

const stampOf = (stats: fs.Stats): string => `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;

/**
 * The only folder that student code may write to: the exercise's copy, a home folder and shared
 * memory. Use it only while the student's processes are stopped.
 */
export class Scratch {
  /** The whole folder, which holds `work`, `home` and `shm`. */
  readonly box: string;
  readonly work: string;
  readonly home: string;
  readonly initial: Snapshot = new Map();
  readonly #saved: string;
  #savedCount = 0;
  /** These are replaced whole. On ext4, to overwrite a file and then remove it waits for the disk. */
  readonly #rewritten = new Set<string>();
  /** Lets a restore skip the folders that no check touched, however many files they hold. */
  #unchanged?: UnchangedFolders<ListedPath>;

  constructor(parent: string, layout: Layout, homeFiles: Layout) {
    this.box = join(parent, "scratch");
    this.work = join(this.box, "work");
    this.home = join(this.box, "home");
    this.#saved = join(parent, "saved");
    for (const name of ["work", "home", "shm"]) this.initial.set(name, { kind: "folder" });
    for (const [path, item] of layout) this.initial.set(WORK + path, { ...item });
    for (const [path, item] of homeFiles) this.initial.set(`home/${path}`, { ...item });
  }

  /** Returns to the submission as it came, even from a state that cannot be listed. */
  reset(): void {
    this.#unchanged = undefined;
    try {
      removeTree(this.#saved);
      fs.mkdirSync(this.box, { recursive: true });
      if (this.restore(this.initial)) return;
      removeTree(this.box);
      fs.mkdirSync(this.box);
      this.#putBack(this.initial, new Map());
    } catch (error) {
      if (isDiskFull(error)) throw scratchDiskFull(this.box);
      throw new CheckerError(`Could not copy the submission to ${this.box}: ${messageOf(error)}`);
    }
  }

  /** After each step. `undefined` means that anything may have changed. */
  markChanged(folders: string[] | undefined): void {
    if (folders) this.#unchanged?.markChanged(folders);
    else this.#unchanged = undefined;
  }

  remove(): void {
    removeTree(this.box);
    removeTree(this.#saved);
  }

  /** Adds files until the next `restore`. */
  add(layout: Layout): void {
    for (const [path, item] of layout) {
      const target = join(this.work, path);
      this.#makeFolder(dirname(target));
      removeTree(target);
      this.#write(target, { ...item }, undefined);
    }
  }

  /** Gives a Python file another text until the next `restore`. */
  rewrite(path: string, text: string): void {
    const target = join(this.work, path);
    this.#makeFolder(dirname(target));
    removeTree(target);
    this.#rewritten.add(WORK + path);
    // The file may have declared another encoding.
    fs.writeFileSync(target, text.replace(/^((?:#.*\n)?[ \t]*#.*coding[:=][ \t]*)[-\w.]+/, "$1utf-8"), {
      flag: "wx",
    });
  }

  /** Paths from the exercise folder of the files written since the submission was copied. */
  written(): string[] {
    const { found, skipped } = this.#list(this.#unchanged);
    const now = [...found].filter(([path, stats]) => !stats.isDirectory() && !this.#isInitial(path, stats));
    const earlier = this.#unchanged
      ?.differingFrom(this.initial)
      .filter((path) => skipped.has(posix.dirname(path)));
    return [...now.map(([path]) => path), ...(earlier ?? [])]
      .filter((path) => path.startsWith(WORK))
      .map((path) => path.slice(WORK.length))
      .sort();
  }

  /** Keeps the present state, or returns nothing if it cannot be put back faithfully. */
  snapshot(): Snapshot | undefined {
    const { found, isComplete } = this.#list();
    const snapshot: Snapshot = new Map();
    try {
      for (const [path, stats] of found) snapshot.set(path, this.#keep(path, stats));
    } catch {
      return undefined;
    }
    this.#unchanged = isComplete ? new UnchangedFolders(snapshot) : undefined;
    return this.#unchanged?.snapshot;
  }

  /** Undoes every change since the snapshot, and returns whether that worked. */
  restore(snapshot: Snapshot): boolean {
    const known = this.#unchanged?.snapshot === snapshot ? this.#unchanged : undefined;
    const { found, skipped, isComplete } = this.#list(known);
    this.#unchanged = undefined;
    if (!isComplete) return false;
    try {
      this.#putBack(known?.entriesIn((folder) => !skipped.has(folder)) ?? snapshot, found);
    } catch {
      return false;
    }
    known?.markRestored();
    this.#unchanged = known ?? new UnchangedFolders(snapshot);
    return true;
  }

  /** Student code may have put a link in the way, which must not be followed. */
  #makeFolder(path: string): void {
    if (path === this.box) return;
    this.#makeFolder(dirname(path));
    this.markChanged([dirname(path), path].map((each) => portablePath(this.box, each) || "."));
    if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) {
      removeTree(path);
      fs.mkdirSync(path);
    }
    fs.chmodSync(path, 0o755);
  }

  #isInitial(path: string, stats: fs.Stats): boolean {
    return this.initial.get(path)?.stamp === stampOf(stats);
  }

  #list(known?: UnchangedFolders<ListedPath>): ScratchListing {
    const listing: ScratchListing = { found: new Map(), skipped: new Set(), isComplete: true };
    const folders = ["."];
    for (const folder of folders) {
      const subfolders = known?.subfoldersIfUnchanged(folder);
      if (subfolders) {
        listing.skipped.add(folder);
        for (const subfolder of subfolders) folders.push(subfolder);
        continue;
      }
      try {
        for (const name of fs.readdirSync(`${this.box}/${folder}`)) {
          const path = folder === "." ? name : `${folder}/${name}`;
          const stats = fs.lstatSync(`${this.box}/${path}`);
          listing.found.set(path, stats);
          if (stats.isDirectory()) folders.push(path);
        }
      } catch {
        listing.isComplete = false;
      }
    }
    return listing;
  }

  #keep(path: string, stats: fs.Stats): ListedPath {
    const full = join(this.box, path);
    const initial = this.initial.get(path);
    if (initial && this.#isInitial(path, stats)) return initial;
    if (stats.isDirectory()) return { kind: "folder" };
    if (stats.isSymbolicLink()) return { kind: "link", to: fs.readlinkSync(full), stamp: stampOf(stats) };
    if (!stats.isFile())
      return { kind: "refused", reason: msg("reason/special-file"), stamp: stampOf(stats) };
    const from = join(this.#saved, String(this.#savedCount++));
    fs.mkdirSync(this.#saved, { recursive: true });
    fs.copyFileSync(full, from, fs.constants.COPYFILE_FICLONE);
    fs.lutimesSync(full, stats.atime, new Date(stats.mtimeMs - 1000));
    const asLoaded = fs.lstatSync(full);
    return { kind: "file", from, mode: stats.mode, stamp: stampOf(asLoaded), asLoaded };
  }

  #putBack(snapshot: Snapshot, found: Map<string, fs.Stats>): void {
    // Innermost first, so that nothing is reached through a folder that was just removed.
    for (const [path, stats] of [...found].reverse()) {
      const entry = snapshot.get(path);
      const isFolder = entry?.kind === "folder" && stats.isDirectory();
      // A file is rewritten in place, since the loaded code may hold it open.
      const isFile = entry?.kind === "file" && stats.isFile() && stats.nlink === 1 && stats.mode & 0o200;
      if (isFolder && (stats.mode & 0o700) !== 0o700) fs.chmodSync(join(this.box, path), 0o755);
      if (isFolder || (isFile && !this.#rewritten.has(path)) || entry?.stamp === stampOf(stats)) continue;
      removeTree(join(this.box, path));
      found.delete(path);
    }
    for (const [path, entry] of snapshot) {
      const stats = found.get(path);
      const isIntact = stats && (stats.isDirectory() || entry.stamp === stampOf(stats));
      if (!isIntact) this.#write(join(this.box, path), entry, stats);
    }
    this.#rewritten.clear();
  }

  #write(target: string, entry: ListedPath, existing: fs.Stats | undefined): void {
    if (entry.kind === "refused") return;
    if (entry.kind === "folder") fs.mkdirSync(target);
    else if (entry.kind === "link") fs.symlinkSync(entry.to, target);
    else {
      const copy = (): true => {
        fs.copyFileSync(
          entry.from,
          target,
          existing ? 0 : fs.constants.COPYFILE_EXCL | fs.constants.COPYFILE_FICLONE,
        );
        return true;
      };
      // Without a file that the manifest names, the grade would be wrong, so the last try throws.
      if (!(unlessGone(entry.from, copy) ?? (!entry.mayVanish && copy()))) {
        removeTree(target);
        return;
      }
      fs.chmodSync(target, entry.asLoaded?.mode ?? (entry.mode & 0o111) | 0o644);
      fs.lutimesSync(target, LONG_AGO, entry.asLoaded?.mtime ?? LONG_AGO);
    }
    entry.stamp = stampOf(fs.lstatSync(target));
  }
}
