import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { getInput } from "@actions/core";
import { isWithin, portablePath } from "../base/paths.ts";
import { code } from "../base/prose.ts";

export type Inputs = ReturnType<typeof readInputs>;

/** Every path is absolute. */
export function readInputs() {
  const workspace = resolve(process.env.GITHUB_WORKSPACE ?? ".");
  // Collected rather than thrown, since the valid inputs still say where to report them.
  const errors: string[] = [];

  function read(name: string, form = /^/, expected = ""): string | undefined {
    const text = getInput(name);
    if (!text || form.test(text)) return text || undefined;
    errors.push(`The workflow's ${code(name)} input is ${code(text)}, but must be ${expected}.`);
    return undefined;
  }
  function flag(name: string, byDefault: boolean): boolean {
    const text = read(name, /^(true|false)$/i, "`true` or `false`");
    return text ? text.toLowerCase() === "true" : byDefault;
  }
  function path(name: string): string | undefined {
    const text = read(name);
    return text && resolve(workspace, text);
  }

  const passMark = read("pass-mark", /^(100(\.0+)?|\d{1,2}(\.\d+)?) ?%?$/, "a number from 0 to 100");
  const hashes = "groups of 64 hexadecimal digits, separated by spaces";
  return {
    workspace,
    folder: path("path") ?? workspace,
    manifestPath: path("manifest"),
    manifestSha256: read("manifest-sha256", /^[0-9a-f]{64}$/i, "64 hexadecimal digits")?.toLowerCase(),
    earlierManifests:
      read("earlier-manifests", /^([0-9a-f]{64}(\s+|$))+$/i, hashes)
        ?.toLowerCase()
        .split(/\s+/) ?? [],
    python: read("python"),
    install: flag("install", true),
    cache: flag("cache", true),
    requireConfinement: flag("require-confinement", false),
    token: getInput("token"),
    comment: flag("comment", true),
    openPullRequest: flag("open-pull-request", false),
    passMark: Number.parseFloat(passMark ?? "100"),
    reportPath: path("report"),
    errors,
  };
}

export interface Exercise {
  folder: string;
  /** From the repository's root, which is `""`. Absent for a folder outside the workspace. */
  path?: string;
  /** The same in every run, and different for each exercise of a repository. */
  identity: string;
}

/** The checkout that holds `folder`, which a workflow may have put below the workspace. */
function checkoutOf(folder: string, workspace: string): string {
  if (folder === workspace || !isWithin(workspace, folder)) return workspace;
  return existsSync(join(folder, ".git")) ? folder : checkoutOf(dirname(folder), workspace);
}

export function locateInWorkspace({ workspace, folder, manifestPath }: Inputs): Exercise {
  const path = portablePath(checkoutOf(folder, workspace), folder);
  const manifest = manifestPath ? portablePath(folder, manifestPath) : "exercise.yml";
  // Several manifests may grade one folder. The default file names all count as the same manifest.
  const identity = /^exercise\.(ya?ml|json)$/.test(manifest) ? path : `${path}\n${manifest}`;
  return { folder, identity, ...(isWithin(workspace, folder) && { path }) };
}
