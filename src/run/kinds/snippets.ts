import { UsageError } from "../../base/errors.ts";
import { code } from "../../base/prose.ts";
import type { Snippet } from "../../manifest/kinds/kind.ts";
import { pythonOf } from "../../manifest/kinds/table.ts";
import type { Manifest } from "../../manifest/manifest.ts";
import type { Workspace } from "../process/workspace.ts";

const compiled = new WeakSet<Manifest>();

/** `origin` is the `FILE:LINE` of the check. */
function snippetsOf({ tasks }: Manifest): (Snippet & { origin: string })[] {
  return tasks.flatMap(({ checks, beforeLoad }) => [
    ...(beforeLoad ? [{ ...beforeLoad, key: "before-load", mode: "exec" } as const] : []),
    ...checks.flatMap((check) => pythonOf(check).map((snippet) => ({ ...snippet, origin: check.origin }))),
  ]);
}

/** An error in the manifest's own Python is the instructor's, so it is found before any student code runs. */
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
      `${invalid.origin}: This ${code(invalid.key)} is not valid Python: ${message}.${advice}`,
    );
  }
  compiled.add(manifest);
}
