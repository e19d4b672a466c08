import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { ENGLISH, languageFor, unknownLanguage } from "../base/language.ts";
import { isWithin, portablePath } from "../base/paths.ts";
import { pointerSteps } from "../base/value.ts";
import { ManifestErrors, quoted } from "./errors.ts";
import type { RecordedMatcher } from "./expect/pending.ts";
import { locateManifest } from "./locate.ts";
import { isNotebook, type Manifest, type Task } from "./manifest.ts";
import type { ManifestFile } from "./manifest-schema.ts";
import { readExistingPath, readPath } from "./paths.ts";
import { fillRecorded, recordedName } from "./recorded/recordings.ts";
import { readEnv } from "./settings/env.ts";
import { checkFollowThrough, readShare } from "./settings/follow-through.ts";
import { readHiddenChecksNote } from "./settings/hidden-checks-note.ts";
import { checkRelease, readChecksums, requireManifestHash, sha256Of } from "./settings/pins.ts";
import { readPython } from "./settings/python.ts";
import { DEFAULT_DEADLINE, defaultLimits, readDuration, readLimits } from "./settings/units.ts";
import { readTasks } from "./tasks.ts";
import { validate } from "./validate.generated.js";
import { readDocument, readLimited } from "./yaml/document.ts";
import type { Entry, Shaped } from "./yaml/entry.ts";
import { explainShape } from "./yaml/shape-errors.ts";

function readLanguage(entry: Entry | undefined): string {
  if (!entry) return ENGLISH;
  return languageFor(entry.text) ?? entry.refuse(unknownLanguage(entry.text)) ?? ENGLISH;
}

export interface ManifestOptions {
  folder: string;
  /** Found in `folder` unless given. */
  manifestPath?: string;
  /** Refuse a manifest with any other hash. */
  manifestSha256?: string;
  /** Further hashes that are allowed. A student may not have pulled an update yet. */
  earlierManifests?: string[];
}

export interface LoadedManifest {
  manifest: Manifest;
  /** The file as it was written, with aliases resolved. */
  root: Shaped<ManifestFile>;
  recorded: RecordedMatcher[];
}

/** Returns the checks that have the wrong shape. Anything else of the wrong shape ends the reading. */
function checkShape(root: Entry): Set<Entry | undefined> {
  if (validate(root.json)) return new Set();
  const errors = validate.errors ?? [];
  explainShape(root, errors);
  const checks = errors.map(({ instancePath }) => {
    const [, task = "", key, check = ""] = pointerSteps(instancePath);
    return key === "checks" && check ? root.child("tasks")?.child(task)?.child(key)?.child(check) : undefined;
  });
  if (checks.includes(undefined)) throw root.origin.errors.toError();
  return new Set(checks);
}

function readProtected(entry: Entry, folder: string): string[] {
  const path = readExistingPath(entry, folder, { mayBeFolder: true });
  if (path === ".")
    entry.refuse("Protecting the whole folder would replace the student's work. List data and tests only.");
  return path ? [path] : [];
}

function readOriginals(entry: Entry | undefined, folder: string, tasks: Task[]): Manifest["originals"] {
  const pairs = (entry?.fields ?? []).map(([written, field]) => {
    const file = readPath(field, written) ?? written;
    if (!isNotebook(file) || !tasks.some((task) => task.file === file))
      field.refuse("No task has this notebook as its `file`. Correct the name, or remove it.");
    return [file, readExistingPath(field, folder) ?? ""];
  });
  return Object.fromEntries(pairs);
}

/** A private file that is a link must be kept back under both of its names. */
function withLinkTargets(paths: string[], folder: string): string[] {
  const targets = paths
    .map((path) => realpathSync(join(folder, path)))
    .filter((path) => isWithin(folder, path));
  return [...new Set([...paths, ...targets.map((path) => portablePath(folder, path))])];
}

/** With `unrecorded`, each `{$recorded: true}` is left open, for the command that records them. */
export async function readManifest(
  options: ManifestOptions,
  { unrecorded = false, mayBeStudents = false } = {},
): Promise<LoadedManifest> {
  const path = locateManifest(options.folder, options.manifestPath);
  const folder = dirname(path);
  const bytes = readLimited(path);
  if (options.manifestSha256)
    requireManifestHash(path, bytes, options.manifestSha256, options.earlierManifests);
  const errors = new ManifestErrors();
  const root = readDocument(path, errors, bytes) as Shaped<ManifestFile>;

  // First, since a manifest for another release may well have keys that this one does not know.
  const release = root.get("checker");
  const before = errors.count;
  if (release?.isScalar) await checkRelease(release);
  if (errors.count > before) throw errors.toError();

  const malformed = checkShape(root);
  const inherited = {
    limits: readLimits(root.get("limits"), defaultLimits),
    env: readEnv(root.get("env")),
    diagnosis: root.get("diagnosis")?.json ?? "line",
    followThrough: readShare(root.get("follow-through")) ?? 0,
  };
  const { tasks, schemas, recorded } = readTasks(root.get("tasks"), inherited, malformed);
  const schemaFiles =
    schemas.length > 0
      ? await (await import("./json-schema/compile.ts")).compileSchemas(schemas, folder)
      : [];
  const recordedFile = recordedName(path);
  const answers = [basename(path), recordedFile, ...schemaFiles].filter((name) =>
    existsSync(join(folder, name)),
  );
  const manifest: Manifest = {
    path,
    folder,
    sha256: sha256Of(bytes),
    title: root.get("title")?.text.trim(),
    language: readLanguage(root.get("language")),
    python: readPython(root, folder),
    deadline: readDuration(root.get("deadline")) ?? DEFAULT_DEADLINE,
    seed: root.get("seed")?.json ?? 0,
    network: root.get("network")?.json ?? false,
    protected: root.get("protected")?.items.flatMap((entry) => readProtected(entry, folder)) ?? [],
    handOut: root
      .get("hand-out")
      ?.items.flatMap((entry) => readExistingPath(entry, folder, { mayBeFolder: true }) ?? []),
    originals: readOriginals(root.get("originals"), folder, tasks),
    privateFiles: withLinkTargets(answers, folder),
    withheldChecks: readHiddenChecksNote(bytes.toString()),
    tasks,
  };
  checkFollowThrough(root, manifest);
  if (!unrecorded) {
    const covered = readChecksums(root.get("checksums"), folder);
    fillRecorded(recorded, manifest, { mayBeStudents });
    if (options.manifestSha256 && !covered.includes(recordedFile)) {
      recorded[0]?.entry.refuse(
        `\`manifest-sha256\` would not notice an edit of ${quoted(recordedFile)}. List that file and its SHA-256 under \`checksums\`, as \`exercise-checker release\` does.`,
      );
    }
  }
  errors.throwIfAny();
  return { manifest, root, recorded };
}

/** Reads and validates an exercise's manifest. Throws a `UsageError` that lists every error. */
export async function loadExercise(options: ManifestOptions): Promise<Manifest> {
  return (await readManifest(options, { mayBeStudents: !options.manifestPath })).manifest;
}
