#!/usr/bin/env node
import module from "node:module";
import { join } from "node:path";
import { CommanderError } from "commander";
import { Cancelled } from "../base/cancellation.ts";
import { exitCodeOf, exitCodes } from "../base/errors.ts";
import { cacheFolder } from "../base/locations.ts";
import { createProgram } from "./program.ts";
import { failureMessage, tell } from "./say.ts";

function exitCodeAfter(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : exitCodes.usage;
  if (error instanceof Cancelled) return error.exitCode;
  tell(failureMessage(error));
  return exitCodeOf(error);
}

// From Node 22 on, later runs reuse the compiled code.
(module as { enableCompileCache?(folder: string): void }).enableCompileCache?.(join(cacheFolder(), "node"));

// A reader such as `head` may close the pipe early; the exit code still gives the result.
process.stdout.on("error", () => {});
// Node's own exit code for these would be 1, which means a failed check.
process.on("uncaughtException", (error) => process.exit(exitCodeAfter(error)));
createProgram()
  .parseAsync()
  .catch((error) => {
    process.exitCode = exitCodeAfter(error);
  });
