import fc from "fast-check";
import { afterAll } from "vitest";
import { removeFolders } from "./files.ts";

fc.configureGlobal({ seed: 20261220, numRuns: 200 });
afterAll(removeFolders);
