import { lstatSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { unlessItThrows } from "../../base/errors.ts";
import { isEnvironment, isToolFolder } from "../../base/files.ts";
import { ExplainedError, type Message, msg } from "../../base/message.ts";
import { isAtOrBelow, isWithin, portablePath } from "../../base/paths.ts";
import { projectText } from "../../environment/declared/project-files.ts";
import { MISTAKES, SOLUTION } from "../../manifest/manifest.ts";

export type Item =
  | { kind: "folder" }
  /** One that the manifest does not name `mayVanish`, as an editor's temporary file does. */
  | { kind: "file"; from: string; mode: number; mayVanish?: boolean }
  /** `to` is relative to the link's own folder. */
  | { kind: "link"; to: string }
  /** Not copied. */
  | { kind: "refused"; reason: Message };

/** What a scratch copy is made of, by path from the exercise folder. Folders come before their contents. */
export type Layout = Map<string, Item>;

export class TooLarge extends ExplainedError {}

const MOST_ENTRIES = 50_000;
const MOST_BYTES = 4 * 2 ** 30;
const DEEPEST = 64;
const MANIFEST_NAME = /^exercise\.(recorded\.)?(?:ya?ml|json)$/;
const MANIFEST_KEYS = [/\btasks["']?\s*:/, /\bchecks["']?\s*:/];
const BESIDE_A_MANIFEST = new Set([SOLUTION, MISTAKES]);

/** Other tools keep data in an `exercise.json` too. It is not parsed, since a broken manifest still holds answers. */
function isManifestOrRecording(root: string, path: string): boolean {
  const [name, recorded] = MANIFEST_NAME.exec(posix.basename(path)) ?? [];
  if (!name || recorded) return Boolean(recorded);
  const text = unlessItThrows(() => projectText(root, path));
  return text === undefined || MANIFEST_KEYS.every((key) => key.test(text));
}

export interface WalkOptions {
  /** Absolute paths to leave out. */
  skip?: Set<string>;
  /** Paths that the manifest names, which are copied even from a folder called `solution`. */
  wanted: string[];
  /** Copy what a link inside the folder leads to, rather than the link. That is the default. */
  followFileLinks?: boolean;
}

function linkAt(root: string, path: string, { skip, followFileLinks = true }: WalkOptions): Item {
  const target = realpathSync(join(root, path));
  if (!isWithin(root, target)) return { kind: "refused", reason: msg("reason/outside-link") };
  const stats = statSync(target);
  if (followFileLinks && stats.isFile() && !skip?.has(target)) {
    return { kind: "file", from: target, mode: stats.mode };
  }
  return { kind: "link", to: portablePath(join(root, path, ".."), target) || "." };
}

/** Lists a folder without its history, environments, manifests and solutions. */
export function walk(root: string, options: WalkOptions): Layout {
  const layout: Layout = new Map();
  let bytes = 0;

  const itemAt = (path: string): Item => {
    const stats = lstatSync(join(root, path));
    if (stats.isDirectory()) return { kind: "folder" };
    if (stats.isSymbolicLink()) return linkAt(root, path, options);
    if (!stats.isFile()) return { kind: "refused", reason: msg("reason/special-file") };
    bytes += stats.size;
    return {
      kind: "file",
      from: join(root, path),
      mode: stats.mode,
      mayVanish: !options.wanted.includes(path.normalize()),
    };
  };

  const visit = (folder: string, depth: number): void => {
    const names = readdirSync(join(root, folder)).sort();
    if (depth > DEEPEST || (depth > 0 && isEnvironment(names))) return;
    const mayBeExercise = depth === 0 || names.some((name) => MANIFEST_NAME.test(name));
    for (const name of names) {
      const path = posix.join(folder, name);
      const isPrivate = isManifestOrRecording(root, path) || (mayBeExercise && BESIDE_A_MANIFEST.has(name));
      if (isToolFolder(name) || options.skip?.has(join(root, path))) continue;
      if (isPrivate && !options.wanted.some((wanted) => isAtOrBelow(wanted, path))) continue;
      // macOS may store accents apart from their letters, while manifests are typed composed.
      const stored = path.normalize();
      try {
        const item = itemAt(path);
        layout.set(stored, item);
        if (item.kind === "folder") visit(path, depth + 1);
      } catch (error) {
        if (error instanceof TooLarge) throw error;
        const isLost = ["ENOENT", "ELOOP"].includes((error as NodeJS.ErrnoException).code ?? "");
        layout.set(stored, {
          kind: "refused",
          reason: isLost ? msg("reason/lost-link") : msg("reason/unreadable"),
        });
      }
      if (layout.size > MOST_ENTRIES) throw new TooLarge(msg("reason/many-files", { most: MOST_ENTRIES }));
      if (bytes > MOST_BYTES) throw new TooLarge(msg("reason/large-folder", { most: MOST_BYTES }));
    }
  };

  visit(".", 0);
  return layout;
}

/** Puts `items` over `layout`. A file is replaced where they need a folder. */
export function overlay(layout: Layout, items: Iterable<[string, Item]>): void {
  for (const [path, item] of items) {
    const steps = path.split("/");
    for (let depth = 1; depth < steps.length; depth++)
      layout.set(steps.slice(0, depth).join("/"), { kind: "folder" });
    if (item.kind !== "folder" && layout.get(path)?.kind === "folder") {
      for (const other of layout.keys()) if (other.startsWith(`${path}/`)) layout.delete(other);
    }
    layout.set(path, item);
  }
}
