import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Interpreter } from "../python/interpreter.ts";
import { copyLocal } from "../requirements/local-package.ts";
import type { Requirement } from "../requirements/requirements.ts";
import { type IndexSettings, readIndexSettings } from "./index-settings.ts";

export interface InstallRequest {
  interpreter: Interpreter;
  requirements: Requirement[];
  onProgress?: (line: string) => void;
  signal?: AbortSignal;
}

/** A request with its files written out, so that an installer needs nothing from the checkout. */
export interface InstallInputs extends InstallRequest {
  settings: IndexSettings;
  workFolder: string;
  requirementsFile: string;
  constraintsFile: string;
}

/** Runs `work` with the installer's input in a temporary folder below `parent`. */
export async function withInstallInputs<T>(
  request: InstallRequest,
  parent: string,
  work: (inputs: InstallInputs) => Promise<T>,
): Promise<T> {
  const settings = await readIndexSettings(request.interpreter, request.signal);
  mkdirSync(parent, { recursive: true });
  const workFolder = mkdtempSync(join(parent, "work-"));
  const write = (name: string, requirements: Requirement[]): string => {
    const lines = requirements.map(({ text, local }, index) =>
      local ? local.option + copyLocal(local.path, join(workFolder, `${name}-${index}`)) + text : text,
    );
    const file = join(workFolder, `${name}.txt`);
    // The byte order mark keeps pip from guessing the encoding by the locale.
    writeFileSync(file, `\ufeff${lines.join("\n")}\n`);
    return file;
  };
  try {
    const { requirements } = request;
    const requirementsFile = write(
      "requirements",
      requirements.filter((line) => !line.isConstraint),
    );
    const constraintsFile = write(
      "constraints",
      requirements.filter((line) => line.isConstraint),
    );
    return await work({ ...request, settings, workFolder, requirementsFile, constraintsFile });
  } finally {
    rmSync(workFolder, { recursive: true, force: true });
  }
}
