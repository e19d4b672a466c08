// Grades an imported exercise before any student does.
import { join } from "node:path";
import { isForeseen, messageOf } from "../../base/errors.ts";
import { listed } from "../../base/prose.ts";
import { writeAtomically } from "../../base/stored.ts";
import { inTemporaryFolder } from "../../base/temporary-folder.ts";
import { checkSubmission } from "../../check/submission.ts";
import { prepareEnvironment } from "../../environment/prepare.ts";
import { quoted } from "../../manifest/errors.ts";
import { readManifest } from "../../manifest/load.ts";
import { checksIn, isProtected, type Manifest, SOLUTION } from "../../manifest/manifest.ts";
import { checksOf, formatScore, hasPassed, samePoints } from "../../report/score.ts";
import { layOut, starterFiles } from "../exercise-files.ts";
import { type NewFiles, writeNewFiles } from "../new-files.ts";
import { prepareTrials, type TrialOptions, type Tried } from "../trial.ts";
import { spoiledCopyFindings } from "../verify-copies.ts";
import { findingOf, starterFinding, type VerifyFinding } from "../verify-finding.ts";

export interface ImportOptions extends TrialOptions {
  /** `false` runs none of the assignment's code, and installs nothing. */
  trial?: boolean;
  /** Files that students write, and files that they must not change, whatever else says. */
  studentFile?: string[];
  protect?: string[];
  /** nbgrader's settings. */
  config?: string;
}

export const scoreOf = ({ unredacted }: Tried): number => unredacted.score;
export const passesOf = ({ unredacted }: Tried): boolean[] => checksOf(unredacted).map(hasPassed);

const couldNotRun = (reason: string): VerifyFinding =>
  findingOf("warning", "the exercise could not be run", reason.split("\n"));

/** Runs drafts of one exercise. Where they cannot run, as without their packages, every result is undefined. */
export class Rehearsal {
  readonly #options: ImportOptions;
  readonly #results = new Map<string, Tried>();
  #obstacle?: string;

  /** Anyone may publish a package, so those that were `guessed` from an import are not installed unseen. */
  constructor(options: ImportOptions, guessed: string[]) {
    this.#options = options;
    if (guessed.length > 0 && options.install && options.trial !== false)
      this.#obstacle = `See first that you want ${listed(guessed.map(quoted))} installed, and then run \`verify\`.`;
  }

  async #unlessHindered<T>(work: () => Promise<T>): Promise<T | undefined> {
    if (this.#options.trial === false || this.#obstacle) return undefined;
    try {
      return await work();
    } catch (error) {
      if (!isForeseen(error) || this.#options.signal?.aborted) throw error;
      this.#obstacle = messageOf(error);
      return undefined;
    }
  }

  /** Grades the starter among `files`, or their solution if they have one. */
  async grade(files: NewFiles, version: "starter" | "solution"): Promise<Tried | undefined> {
    const overlay = version === "solution" ? SOLUTION : undefined;
    if (overlay && !Object.keys(files).some((file) => file.startsWith(`${overlay}/`))) return undefined;
    // Bytes are copies of the source's files, and so the same in every draft.
    const texts = Object.entries(files).map(([file, text]) => [file, typeof text === "string" && text]);
    const key = JSON.stringify([version, texts]);
    const tried =
      this.#results.get(key) ??
      (await this.#unlessHindered(() =>
        inTemporaryFolder(async (folder) => {
          writeNewFiles(folder, files);
          const { recorded } = await readManifest({ folder }, { unrecorded: true });
          if (recorded.length > 0) await (await import("../record.ts")).record(folder, this.#options);
          const { manifest } = await readManifest({ folder });
          return (await prepareTrials(manifest, this.#options))(overlay);
        }),
      ));
    if (tried) this.#results.set(key, tried);
    return tried;
  }

  /** What a student earns for no work. `folder` holds `files`. */
  async findings(files: NewFiles, folder: string): Promise<VerifyFinding[]> {
    const findings = await this.#unlessHindered(async () => {
      const { manifest } = await readManifest({ folder });
      return checksIn(manifest).length > 0 ? this.#compare(files, manifest) : [];
    });
    return [...(findings ?? []), ...(this.#obstacle ? [couldNotRun(this.#obstacle)] : [])];
  }

  async #compare(files: NewFiles, manifest: Manifest): Promise<VerifyFinding[]> {
    const [solution, starter] = [await this.grade(files, "solution"), await this.grade(files, "starter")];
    if (!starter) return [];
    const ofStarter = starterFinding(manifest, starter);
    if (scoreOf(starter) > starter.unredacted.maxScore / 2)
      ofStarter.details = [
        "What students get may still hold answers. Look at it, and mark them in solution/.",
      ];
    if (!solution) return [ofStarter];
    const passes = passesOf(solution);
    const summary = `solution: ${formatScore(solution.unredacted)}`;
    const ofSolution = passes.every(Boolean)
      ? findingOf("ok", summary)
      : findingOf("warning", `${summary}; \`verify\` says why`);
    const findings = [ofSolution, ofStarter];
    if (samePoints(scoreOf(starter), scoreOf(solution))) return findings;
    const passed = checksIn(manifest).filter((_, index) => passes[index]);
    for await (const finding of spoiledCopyFindings(manifest, passed, this.#options)) findings.push(finding);
    return findings;
  }
}

/** A repository has no solution to compare with, so it is graded as it is, and with each of the students' scripts blank. */
export async function tryRepository(manifest: Manifest, options: TrialOptions): Promise<VerifyFinding[]> {
  try {
    const environment = await prepareEnvironment({ ...options, manifest });
    const grade = (blanked: string[]) =>
      inTemporaryFolder((folder) => {
        layOut(manifest, folder);
        for (const file of blanked) writeAtomically(join(folder, file), "");
        return checkSubmission({ folder, manifest, environment, diagnosis: false, signal: options.signal });
      });
    const asItIs = starterFinding(manifest, await grade([]));
    if (asItIs.level === "failure")
      asItIs.details.push(
        `If the repository is solved, move its answers to ${SOLUTION}/, and leave starters here.`,
      );
    const scripts = starterFiles(manifest).filter(
      (file) => file.endsWith(".py") && !isProtected(manifest, file),
    );
    return scripts.length > 0
      ? [asItIs, starterFinding(manifest, await grade(scripts), "blank files")]
      : [asItIs];
  } catch (error) {
    if (!isForeseen(error) || options.signal?.aborted) throw error;
    return [couldNotRun(messageOf(error))];
  }
}
