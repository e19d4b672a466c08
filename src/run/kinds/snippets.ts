import { UsageError } from "../../base/errors.ts";
import { code } from "../../base/prose.ts";
import type { Manifest } from "../../manifest/manifest.ts";
import type { Workspace } from "../process/workspace.ts";

interface Snippet {
  source: string;
  mode: "eval" | "exec";
  key: string;
  /** `FILE:LINE` of the check. */
  origin: string;
}

const compiled = new WeakSet<Manifest>();

function snippetsOf(manifest: Manifest): Snippet[] {
  return manifest.tasks
    .flatMap(({ checks }) => checks.filter((check) => check.kind === "eval"))
    .flatMap(({ setup, expression, budget, origin }) => {
      const sources = { setup, eval: expression, over: budget?.speedup?.over };
      return Object.entries(sources).flatMap(([key, source]): Snippet[] =>
        source ? [{ source, mode: key === "setup" ? "exec" : "eval", key, origin }] : [],
      );
    });
}

/** A slip in the manifest's own Python is the instructor's, so it is found before any student code runs. */
export async function requireValidSnippets(manifest: Manifest, workspace: Workspace): Promise<void> {
  const snippets = compiled.has(manifest) ? [] : snippetsOf(manifest);
  if (snippets.length === 0) return;
  const { index, message } = await workspace.findSyntaxError(
    snippets.map(({ source, mode }) => [source, mode]),
  );
  const invalid = index === undefined ? undefined : snippets[index];
  if (invalid) {
    const advice =
      invalid.mode === "eval"
        ? ` ${code(invalid.key)} takes one expression; statements go in \`setup\`.`
        : "";
    throw new UsageError(
      `${invalid.origin}: The ${code(invalid.key)} of this check is not valid Python: ${message}.${advice}`,
    );
  }
  compiled.add(manifest);
}
