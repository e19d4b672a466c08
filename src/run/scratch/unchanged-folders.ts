import { posix } from "node:path";

interface Folder<Entry> {
  entries: [path: string, entry: Entry][];
  subfolders: string[];
}

/** A snapshot by folder, with the folders whose own entries are known to be as it says. The root is `.`. */
export class UnchangedFolders<Entry extends { kind: string }> {
  readonly snapshot: Map<string, Entry>;
  readonly #changed = new Set<string>();
  #differing?: string[];
  #index?: Map<string, Folder<Entry>>;

  /** The disk must match `snapshot` now. */
  constructor(snapshot: Map<string, Entry>) {
    this.snapshot = snapshot;
  }

  get #folders(): Map<string, Folder<Entry>> {
    if (this.#index) return this.#index;
    const index = new Map<string, Folder<Entry>>([[".", { entries: [], subfolders: [] }]]);
    for (const [path, entry] of this.snapshot) {
      const parent = index.get(posix.dirname(path));
      parent?.entries.push([path, entry]);
      if (entry.kind !== "folder") continue;
      parent?.subfolders.push(path);
      index.set(path, { entries: [], subfolders: [] });
    }
    this.#index = index;
    return index;
  }

  /** The snapshot's files and links that are not those of `initial`, which must be the same in every call. */
  differingFrom(initial: Map<string, Entry>): string[] {
    this.#differing ??= [...this.snapshot]
      .filter(([path, entry]) => entry.kind !== "folder" && entry !== initial.get(path))
      .map(([path]) => path);
    return this.#differing;
  }

  markChanged(folders: string[]): void {
    for (const folder of folders) this.#changed.add(folder);
  }

  markRestored(): void {
    this.#changed.clear();
  }

  /** The subfolders of `folder` if it need not be read, and otherwise `undefined`. */
  subfoldersIfUnchanged(folder: string): string[] | undefined {
    return this.#changed.has(folder) ? undefined : this.#folders.get(folder)?.subfolders;
  }

  /** The snapshot's entries in the folders that pass `test`, folders before their contents. */
  entriesIn(test: (folder: string) => boolean): Map<string, Entry> {
    return new Map([...this.#folders].flatMap(([path, { entries }]) => (test(path) ? entries : [])));
  }
}
