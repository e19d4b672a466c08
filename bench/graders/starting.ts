// What it costs to get going: from a warm machine, and from one with nothing installed.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { folderWith } from "../../__tests__/support/files.ts";
import { environmentWith, pinned } from "../environments.ts";
import type { Contestant } from "../race.ts";
import type { Work } from "../work/work.ts";

export async function emptyPrograms(): Promise<Contestant> {
  const { python } = await environmentWith([]);
  const cwd = folderWith({ "empty.js": "", "empty.py": "" });
  return {
    name: "starting Node and Python",
    commands: [
      { argv: [process.execPath, "empty.js"], cwd },
      { argv: [python, "empty.py"], cwd },
    ],
  };
}

export async function venvAndPip(work: Work): Promise<Contestant> {
  const { python } = await environmentWith([]);
  const cwd = folderWith();
  const venv = join(cwd, "venv");
  return {
    name: "venv and pip",
    commands: [
      { argv: [python, "-m", "venv", venv], cwd },
      { argv: [join(venv, "bin", "pip"), "install", "--quiet", ...(await pinned(work.packages))], cwd },
    ],
    reset: () => rmSync(venv, { recursive: true, force: true }),
  };
}

export function withEmptyCaches(contestant: Contestant): Contestant {
  const caches = join(folderWith(), "caches");
  const env = {
    EXERCISE_CHECKER_CACHE: join(caches, "checker"),
    UV_CACHE_DIR: join(caches, "uv"),
    PIP_CACHE_DIR: join(caches, "pip"),
  };
  return {
    ...contestant,
    commands: contestant.commands.map((command) => ({ ...command, env: { ...command.env, ...env } })),
    reset() {
      contestant.reset?.();
      rmSync(caches, { recursive: true, force: true });
    },
  };
}
