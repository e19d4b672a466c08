import { join } from "node:path";
import { CheckerError } from "../../base/errors.ts";
import { cacheFolder } from "../../base/locations.ts";
import { portablePath } from "../../base/paths.ts";
import type { Manifest } from "../../manifest/manifest.ts";
import { installFailure } from "../install/install-failure.ts";
import { withInstallation } from "../install/install-files.ts";
import { obtainUv, runUv } from "../install/uv.ts";
import { findPython } from "../python/find-python.ts";
import { type Requirement, readRequirements } from "./requirements.ts";

/** A local path as a requirements file in the exercise folder writes it. */
function localLine({ local, text }: Requirement, { folder }: Manifest): string[] {
  return local ? [`${local.option}./${portablePath(folder, local.path)}${text}`] : [];
}

/**
 * A requirements file for the exercise folder that pins everything the manifest needs; empty when it
 * needs nothing. Markers make it hold on every platform, from the chosen Python's minor version on.
 */
export async function lockRequirements(
  manifest: Manifest,
  options: { python?: string } = {},
): Promise<string> {
  const requirements = await readRequirements(manifest);
  if (requirements.length === 0) return "";
  const interpreter = await findPython(manifest.python.version, options.python);
  const order = { interpreter, requirements };
  const resolved = await withInstallation(order, join(cacheFolder(), "tools"), async (installation) => {
    const uv = await obtainUv(installation);
    if (!uv)
      throw new CheckerError("Locking the requirements needs uv, which could not be fetched. Install uv.");
    const minor = interpreter.version.split(".").slice(0, 2).join(".");
    const target = ["--python", interpreter.python, "--python-version", minor, "--universal"];
    const command = [uv, "pip", "compile", ...target, "--no-header", "--no-annotate"];
    const { ok, stdout, output } = await runUv(command, installation);
    if (!ok) throw installFailure(order, "uv", output);
    return stdout.split(/\r?\n/);
  });
  // A user's uv.toml can ask for index options in the output, and local packages appear as their copies.
  const pins = resolved.filter((line) => /^\w/.test(line) && !line.includes("file://"));
  const locals = requirements.flatMap((requirement) => localLine(requirement, manifest));
  return [...locals, ...pins.map((line) => line.replace(/\s*\\$/, "")), ""].join("\n");
}
