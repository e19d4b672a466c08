// Figures for the HTML page. Rendering costs time and memory, so the code that drew them runs once more.
import type { Limits } from "../manifest/manifest.ts";
import { type Recipe, Stage } from "./loaded-file.ts";
import type { Workspace } from "./process/workspace.ts";
import type { Reply } from "./protocol/reply-schema.ts";
import type { Request } from "./protocol/request.ts";
import type { Job } from "./schedule.ts";
import type { Cell } from "./submission/notebook.ts";

/** A check that saw figures, and the request that it made. */
export interface Drawer {
  job: Job;
  drew: NonNullable<Reply["drew"]>;
  request: Request;
}

const RENDERING_SECONDS = 20;
const MOST_CHECKS = 12;

const roomy = (limits: Limits): Limits => ({
  ...limits,
  time: limits.time + RENDERING_SECONDS,
  memory: limits.memory + 2 ** 29,
});

/** The figures that each check drew itself, and once those of the file's loading. */
export async function* picturesOf(
  workspace: Workspace,
  recipe: Recipe,
  cells: Cell[] | undefined,
  drawers: Drawer[],
): AsyncGenerator<{ job: Job; pictures: string[] }> {
  const last = drawers.at(-1);
  if (!last) return;
  const stage = new Stage(workspace, { ...recipe, limits: roomy(recipe.limits), pictures: true }, cells);
  const wanted = drawers.filter(({ drew }) => drew === "now").slice(0, MOST_CHECKS);
  if (recipe.file) wanted.push({ ...last, request: { op: "look" } });
  for (const { job, request } of wanted) {
    await stage.load(job.upTo);
    const { reply } = await stage.isolated(
      { ...request, plots: false, pictures: true },
      roomy(job.check.limits),
    );
    yield { job, pictures: reply.pictures ?? [] };
  }
}
