// Matplotlib takes up to 12 seconds to list a Mac's fonts. That is done once, and never within a time limit.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { cacheFolder } from "../../base/locations.ts";
import { storeIfPossible } from "../../base/stored.ts";
import type { Environment } from "../../environment/environment.ts";
import { runProgram } from "../../environment/program.ts";
import { type Layout, overlay } from "../scratch/layout.ts";

export function fontCacheFolder(): string {
  return join(cacheFolder(), "matplotlib");
}

/** Makes the list for this version of Matplotlib. Returns false if there was nothing to do. */
export async function listFonts({ python, packages }: Environment, signal?: AbortSignal): Promise<boolean> {
  const done = join(fontCacheFolder(), `listed-for-${packages.matplotlib}`);
  if (!packages.matplotlib || existsSync(done)) return false;
  const variables = { MPLCONFIGDIR: fontCacheFolder() };
  await runProgram([python, "-c", "import matplotlib.font_manager"], { variables, signal });
  storeIfPossible(done, "");
  return true;
}

/** The lists, as files for the home folder of student code. */
export function fontLists({ packages }: Environment): Layout {
  const folder = fontCacheFolder();
  const layout: Layout = new Map();
  if (!("matplotlib" in packages) || !existsSync(folder)) return layout;
  for (const name of readdirSync(folder).filter((each) => each.endsWith(".json")))
    overlay(layout, [[`.matplotlib/${name}`, { kind: "file", from: join(folder, name), mode: 0 }]]);
  return layout;
}
