import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Message } from "../../base/message.ts";
import type { EnvironmentStore } from "../environment.ts";
import type { Interpreter } from "../python/interpreter.ts";
import { copyLocal } from "../requirements/local-package.ts";
import { nameOf, type Requirement } from "../requirements/requirement.ts";
import { type Concession, giveWay, InstallError } from "./give-way.ts";
import { type IndexSettings, readIndexSettings } from "./index-settings.ts";

export interface InstallRequest {
  interpreter: Interpreter;
  requirements: Requirement[];
  store?: EnvironmentStore;
  onProgress?: (line: string, message?: Message) => void;
  signal?: AbortSignal;
}

/** A request with its files written out, so that an installer needs nothing from the checkout. */
export interface InstallInputs extends InstallRequest {
  settings: IndexSettings;
  workFolder: string;
  requirementsFile: string;
  constraintsFile: string;
  /** What has been given up of the request so far. */
  concessions: Concession[];
}

/** Runs `work` with the installer's input in a temporary folder below `parent`, and again whenever a line gives way. */
export async function withInstallInputs<T>(
  request: InstallRequest,
  parent: string,
  work: (inputs: InstallInputs) => Promise<T>,
): Promise<T> {
  const settings = await readIndexSettings(request.interpreter, request.signal);
  mkdirSync(parent, { recursive: true });
  const workFolder = mkdtempSync(join(parent, "work-"));
  const copies = new Map<string, string>();
  const copyOf = (path: string): string => {
    const copy = copies.get(path) ?? copyLocal(path, join(workFolder, `local-${copies.size}`));
    copies.set(path, copy);
    return copy;
  };
  const write = (name: string, requirements: Requirement[]): string => {
    const lines = requirements.flatMap((line) => [
      ...(line.needsWheel ? [`--only-binary ${nameOf(line)}`] : []),
      line.local ? line.local.option + copyOf(line.local.path) + line.text : line.text,
    ]);
    const file = join(workFolder, `${name}.txt`);
    // The byte order mark keeps pip from guessing the encoding by the locale.
    writeFileSync(file, `\ufeff${lines.join("\n")}\n`);
    return file;
  };
  try {
    const concessions: Concession[] = [];
    for (;;) {
      const { requirements } = concessions.at(-1) ?? request;
      const asked = requirements.filter((line) => !line.isConstraint);
      const constraints = requirements.filter((line) => line.isConstraint);
      const requirementsFile = write("requirements", asked);
      const constraintsFile = write("constraints", constraints);
      const files = { workFolder, requirementsFile, constraintsFile };
      try {
        return await work({ ...request, ...files, requirements, settings, concessions });
      } catch (error) {
        const concession = error instanceof InstallError && giveWay(requirements, error.blamed);
        if (!concession) throw error;
        concessions.push(concession);
      }
    }
  } finally {
    rmSync(workFolder, { recursive: true, force: true });
  }
}
