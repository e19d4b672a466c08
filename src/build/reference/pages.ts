import { writeFileSync } from "node:fs";
import { actionReference } from "./action.ts";
import { commandReference } from "./commands.ts";
import { manifestReference } from "./manifest.ts";

function writePage(name: string, source: string, blocks: string[]): void {
  const notice = `<!-- "npm run generate" writes this page from ${source}. Make your change there. -->`;
  const [title, ...rest] = blocks;
  writeFileSync(`docs/${name}.md`, `${[title, notice, ...rest].join("\n\n")}\n`);
}

export function writeReferences(): void {
  writePage("manifest-reference", "src/manifest/manifest-schema.ts", manifestReference());
  writePage("commands", "the commands in src/cli/", commandReference());
  writePage("action-reference", "action.yml", actionReference());
}
