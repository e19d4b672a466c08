import { loadavg } from "node:os";
import { Argument, program } from "commander";
import { removeFolders } from "../__tests__/support/files.ts";
import { messageOf } from "../src/base/errors.ts";
import { commandLine } from "./command.ts";
import { parseCount } from "./count.ts";
import { environmentWith, versionsUsed } from "./environments.ts";
import { type Options, type Row, rows } from "./rows.ts";
import { conditions, targetsTable, timesTable } from "./tables.ts";

function printCommands({ results }: Row): void {
  for (const { contestant } of results)
    console.error([`# ${contestant.name}`, ...contestant.commands.map(commandLine)].join("\n"));
}

async function compareAll(names: string[], options: Options & { keep?: boolean }): Promise<void> {
  const [load = 0] = loadavg();
  const done = new Map<string, Row>();
  const failed: string[] = [];
  for (const [name, measure] of Object.entries(rows)) {
    if (names.length > 0 && !names.includes(name)) continue;
    console.error(`Measuring ${name}`);
    try {
      const row = await measure(options);
      done.set(name, row);
      for (const finding of row.findings) console.error(`  ${finding.join(" | ")}`);
      if (options.keep) printCommands(row);
    } catch (error) {
      // The other rows still stand, and took minutes.
      console.error(`FAILED: ${name}. ${messageOf(error)}`);
      failed.push(name);
    }
  }
  const { version } = await environmentWith([]);
  const machine = conditions([["Python", version], ...versionsUsed], load);
  console.log([targetsTable(done), timesTable([...done.values()]), machine].join("\n\n"));
  if (failed.length > 0) program.error(`\nFAILED, for the reasons above: ${failed.join(", ")}`);
}

program
  .name("npm run bench --")
  .description("Measures the built checker beside its peers. See docs/performance.md.")
  .addArgument(new Argument("[ROW...]", "what to measure (default: all)").choices(Object.keys(rows)))
  .option("--runs <N>", "timed runs of each (default: 9, or 3 for the slow rows)", parseCount)
  .option("--students <N>", "the size of the class", parseCount, 100)
  .option("--against <DIR>", "a clone of an earlier release, to time on the right notebooks too")
  .option("--keep", "leave the workloads in place, and print the command lines")
  .action(compareAll)
  .enablePositionalOptions()
  .command("cohort", "shards, resuming and thousands of students", { executableFile: "cohort.ts" })
  .command("stability", "whether budgets are fair on a busy machine", { executableFile: "stability.ts" })
  .command("overhead", "what confinement and the profile cost student code", {
    executableFile: "overhead.ts",
  });

if (process.platform !== "linux") program.error("The benchmark reads /proc, so it needs Linux.");
process.on("SIGINT", () => process.exit(130));
process.on("exit", () => program.opts().keep || removeFolders());
await program.parseAsync();
