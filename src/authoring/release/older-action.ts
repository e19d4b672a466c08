// An Action refuses a manifest that has a key from a later version.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { listed } from "../../base/prose.ts";
import { quoted } from "../../manifest/errors.ts";
import { MANIFEST } from "./handed-out.ts";

/** What 1.2.0 added, by the mapping that holds it. `hand-out` and `rubric` are never released. */
const NEWER_KEYS = {
  top: ["language", "follow-through"],
  task: ["answer", "follow-through", "bonus"],
  check: ["sealed", "digits", "bonus", "lint"],
  matchers: ["sorted-by"],
};

interface StagedManifest {
  tasks: { checks: { expect?: { plots?: object; files?: Record<string, object> } }[] }[];
}

/** `stage` holds the release, and `action` is what its workflow runs. */
export function olderActionWarnings(stage: string, action: string): string[] {
  if (!/@v1\.[01]\./.test(action)) return [];
  const top: StagedManifest = parse(readFileSync(join(stage, MANIFEST), "utf8"), { schema: "failsafe" });
  const checks = top.tasks.flatMap((task) => task.checks);
  const matchers = checks.flatMap(({ expect = {} }) => [
    expect,
    expect.plots ?? {},
    ...Object.values(expect.files ?? {}),
  ]);
  const among = (mappings: object[], keys: string[]): string[] =>
    keys.filter((key) => mappings.some((mapping) => Object.hasOwn(mapping, key)));
  const used = new Set([
    ...among([top], NEWER_KEYS.top),
    ...among(top.tasks, NEWER_KEYS.task),
    ...among(checks, NEWER_KEYS.check),
    ...among(matchers, NEWER_KEYS.matchers),
  ]);
  if (used.size === 0) return [];
  return [
    `${quoted(action)} will refuse this manifest, because it has ${listed([...used].map(quoted))}. Give --action with version 1.2.0 or later.`,
  ];
}
