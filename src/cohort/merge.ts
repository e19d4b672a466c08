import { existsSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { UsageError } from "../base/errors.ts";
import { realLocation } from "../base/paths.ts";
import { listed, shorten } from "../base/prose.ts";
import { present } from "../report/document/document.ts";
import { useLanguage } from "../report/messages/words.ts";
import { changedConditions } from "./conditions.ts";
import { type ExportOptions, readExports } from "./lms/fill.ts";
import { PLATFORM_NAMES } from "./lms/platforms.ts";
import { withChecksOf } from "./outline.ts";
import { type Destination, takeOver, withOutputFolder } from "./output-folder.ts";
import { type Published, publish } from "./publish.ts";
import type { Result, Run } from "./records.ts";
import { RESULTS_FILE, Results, withFormat } from "./results.ts";
import { formatShard, isFolderName, studentsOf } from "./roster.ts";
import { readMarksFiles } from "./sheets/marks-file.ts";

/** The files that are given here replace those that the shards were given. */
export interface MergeOptions extends Destination, ExportOptions {
  marks?: string[];
}

interface ShardFolder {
  folder: string;
  results: Results;
  run: Run;
}

async function openPart(folder: string): Promise<ShardFolder> {
  const path = join(folder, RESULTS_FILE);
  const results = existsSync(path) ? await Results.open(path, "r") : undefined;
  if (results?.run) return { folder, results, run: results.run };
  throw new UsageError(`${folder} has no ${RESULTS_FILE}. Give the folders that \`grade --out\` wrote.`);
}

const some = (items: string[]): string => shorten(listed(items), 300);

function mismatches({ folder, run }: ShardFolder, first: ShardFolder, options: MergeOptions): string[] {
  const differs = (part: (run: Run) => unknown): boolean => !isDeepStrictEqual(part(run), part(first.run));
  const [ours, theirs] = [new Set(run.roster), new Set(first.run.roster)];
  const unshared = [...new Set([...ours, ...theirs])].filter((name) => ours.has(name) !== theirs.has(name));
  const { count } = run.shard;
  const flags = PLATFORM_NAMES.map((name) => `--${name}`);
  const hasExport = PLATFORM_NAMES.some((platform) => options[platform]);
  const found = present(
    count !== first.run.shard.count && `the number of shards (${count}, not ${first.run.shard.count})`,
    changedConditions(run.conditions, first.run.conditions),
    unshared.length > 0 && `the students (only one has ${some(unshared)})`,
    unshared.length === 0 && differs(({ enrolled }) => enrolled) && "the roster's names, groups or dates",
    !options.marks && differs(({ marks }) => marks) && "the marks (give --marks to merge)",
    !hasExport &&
      differs(({ exports }) => exports?.map(({ text, column }) => [text, column])) &&
      `the file to fill in (give ${listed(flags, "or")} to merge)`,
  );
  const shard = formatShard(run.shard);
  return found.length > 0
    ? [`Shard ${shard} in ${folder} is mismatched: it differs from ${first.folder} in ${listed(found)}.`]
    : [];
}

function damage({ folder, results, run }: ShardFolder): string[] {
  const where = `Shard ${formatShard(run.shard)} in ${folder}`;
  if (!run.finished) return [`${where} was interrupted. Run \`grade\` again to finish it.`];
  const lost = studentsOf(run).filter((name) => !results.has(name) || !isFolderName(name));
  return lost.length > 0
    ? [`${where} is damaged: it has no result for ${some(lost)}. Run \`grade\` again.`]
    : [];
}

function coverage(parts: ShardFolder[], count: number): string[] {
  const shards = Array.from({ length: count }, (_, at) => formatShard({ index: at + 1, count }));
  return shards.flatMap((shard) => {
    const folders = parts.filter(({ run }) => formatShard(run.shard) === shard).map(({ folder }) => folder);
    if (folders.length === 0) return [`Shard ${shard} is missing.`];
    return folders.length > 1 ? [`Shard ${shard} is doubled: it is in ${listed(folders)}.`] : [];
  });
}

function mergedRun(first: Run, resultOf: (student: string) => Result, options: MergeOptions): Run {
  const sample = first.roster.find((student) => resultOf(student).report);
  const { report, unredacted = report }: Partial<Result> = sample === undefined ? {} : resultOf(sample);
  const run = { ...first, shard: { index: 1, count: 1 }, tasks: withChecksOf(unredacted, first.tasks) };
  return withFormat({
    ...run,
    ...(options.marks && readMarksFiles(options.marks, run, options.onProgress)),
    exports: readExports(options, run, options.onProgress),
  });
}

/** Joins the output folders of all shards into what one run would have written. */
export async function mergeShards(folders: string[], options: MergeOptions): Promise<Published> {
  const out = realLocation(options.out);
  if (folders.some((folder) => realLocation(folder) === out))
    throw new UsageError(`--out ${options.out} is one of the shards. Choose another folder.`);
  const parts: ShardFolder[] = [];
  try {
    for (const folder of folders) parts.push(await openPart(folder));
    const [first] = parts.sort((one, other) => one.run.shard.index - other.run.shard.index);
    if (!first) throw new UsageError("Give the folders of the shards to merge.");
    const problems = [
      ...coverage(parts, first.run.shard.count),
      ...parts.flatMap((part) => [...mismatches(part, first, options), ...damage(part)]),
    ];
    if (problems.length > 0)
      throw new UsageError(["These shards cannot be merged:", ...problems].join("\n  "));

    await useLanguage(first.run.conditions.language);
    const owners = new Map(parts.flatMap((part) => studentsOf(part.run).map((name) => [name, part])));
    const resultOf = (student: string) => (owners.get(student) ?? first).results.get(student);
    const run = mergedRun(first.run, resultOf, options);
    return await withOutputFolder({ ...options, out }, async (folder) => {
      const path = join(out, RESULTS_FILE);
      const earlier = existsSync(path) ? await Results.open(path, "r") : undefined;
      try {
        takeOver(earlier?.run, run, { ...options, ...folder });
        return await publish(run, resultOf, folder, earlier?.finished);
      } finally {
        earlier?.close();
      }
    });
  } finally {
    for (const { results } of parts) results.close();
  }
}
