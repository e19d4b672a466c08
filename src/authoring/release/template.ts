import {
  cpSync,
  existsSync,
  lstatSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { isAbsolute, join } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { filesIn } from "../../base/files.ts";
import { isAtOrBelow, portablePath } from "../../base/paths.ts";
import { writeAtomically } from "../../base/stored.ts";
import { quoted } from "../../manifest/errors.ts";
import { type LoadedManifest, loadExercise } from "../../manifest/load.ts";
import { checksIn, expectedFiles, isNotebook, type Manifest } from "../../manifest/manifest.ts";
import { recordedName } from "../../manifest/recorded/recordings.ts";
import { sha256Of } from "../../manifest/settings/pins.ts";
import { formatNotebook, readCleanNotebook } from "../notebook-file.ts";
import { formatRecordings, recordingOf } from "../recorded-file.ts";
import { publicManifest } from "./public-manifest.ts";

const MANIFEST = "exercise.yml";
const LOCK = "requirements.lock";

export function copyForStudents({ folder }: Manifest, file: string, released: string[], stage: string): void {
  const source = join(folder, file);
  if (lstatSync(source).isSymbolicLink()) {
    const target =
      existsSync(source) && !isAbsolute(readlinkSync(source)) && portablePath(folder, realpathSync(source));
    if (!target || !released.some((other) => isAtOrBelow(other, target))) {
      throw new UsageError(
        `${quoted(file)} is a link to something that students do not get. Replace it by a copy, or remove it.`,
      );
    }
  } else if (isNotebook(file)) {
    writeAtomically(join(stage, file), formatNotebook(readCleanNotebook(source)));
    return;
  }
  cpSync(source, join(stage, file), { verbatimSymlinks: true });
}

/** Writes the manifest with the recordings and schemas of its public checks, and returns its hash. */
export async function stageManifest(
  { manifest, root, recorded }: LoadedManifest,
  lock: string,
  stage: string,
): Promise<string> {
  const path = join(stage, MANIFEST);
  const own = [portablePath(manifest.folder, manifest.path), recordedName(manifest.path)];
  const schemas = manifest.privateFiles.filter((file) => !own.includes(file));
  for (const file of schemas) writeAtomically(join(stage, file), readFileSync(join(manifest.folder, file)));
  const recordings = recorded
    .filter(({ check }) => !check.hidden)
    .map((matcher) => recordingOf(matcher, manifest));
  // Without the data's digests, which name hidden files. The checksums guard the public ones.
  if (recordings.length > 0) writeFileSync(join(stage, recordedName(path)), formatRecordings(recordings));
  if (lock) writeAtomically(join(stage, LOCK), lock);

  // Loading the public checks tells which schemas they reach.
  const requirements = lock && LOCK;
  writeAtomically(path, publicManifest(root, { requirements, protected: [] }));
  const { privateFiles } = await loadExercise({ folder: stage });
  for (const file of schemas) if (!privateFiles.includes(file)) rmSync(join(stage, file));

  const files = filesIn(stage).filter((file) => file !== MANIFEST);
  const guarded = manifest.protected.filter((each) => files.some((file) => isAtOrBelow(file, each)));
  const outputs = checksIn(manifest).flatMap((check) => Object.keys(expectedFiles(check)));
  const fixed = files.filter(
    (file) =>
      [LOCK, ...privateFiles, ...guarded].some((each) => isAtOrBelow(file, each)) &&
      !outputs.includes(file) &&
      lstatSync(join(stage, file)).isFile(),
  );
  const checksums = Object.fromEntries(
    fixed.map((file) => [file, sha256Of(readFileSync(join(stage, file)))]),
  );
  writeAtomically(path, publicManifest(root, { requirements, protected: guarded, checksums }));
  return (await loadExercise({ folder: stage })).sha256;
}
