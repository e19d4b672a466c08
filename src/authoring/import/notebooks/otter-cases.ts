// Reads the test cells of an otter source notebook. What a cell last showed is its expected output.

import { parse } from "yaml";
import { UsageError } from "../../../base/errors.ts";
import type { StoredCell } from "../../../run/submission/notebook.ts";
import { linesOf } from "../../notebook-file.ts";
import type { Analyst } from "./analysis.ts";
import type { OkCase } from "./draft.ts";

export interface TestCell {
  cell: StoredCell;
  place: string;
}

interface StoredOutput {
  text?: string | string[];
  data?: { "text/plain"?: string | string[] };
  name?: string;
  output_type?: string;
}

export function readSettings(text: string, place: string): Record<string, unknown> {
  try {
    const settings = parse(text, { version: "1.1", uniqueKeys: false, logLevel: "error" }) ?? {};
    if (typeof settings === "object" && !Array.isArray(settings)) return settings;
  } catch {}
  throw new UsageError(
    `${place}: These settings are not valid YAML. Write each as \`name: value\`, on a line of its own.`,
  );
}

function splitSettings({ cell, place }: TestCell): { settings: OkCase; source: string } {
  const lines = linesOf(cell);
  const [first = ""] = lines;
  const hidden = /^\s*#.*\bhidden\b/i.test(first);
  const end = /#\s*BEGIN\s*TEST\s*CONFIG/i.test(first)
    ? lines.findIndex((line) => /#\s*END\s*TEST\s*CONFIG/i.test(line))
    : -1;
  const written = (end > 0 ? readSettings(lines.slice(1, end).join("\n"), place) : {}) as OkCase;
  const { points, failure_message, hidden: named = hidden } = written;
  return {
    settings: { points, failure_message, hidden: named, place },
    source: lines.slice(end + 1).join("\n"),
  };
}

/** Doctest sees neither standard error nor pictures. */
const storedOutput = ({ outputs = [] }: StoredCell): string =>
  (outputs as StoredOutput[])
    .filter(({ name, output_type: type }) => name !== "stderr" && type !== "display_data")
    .flatMap(({ text, data }) => text ?? data?.["text/plain"] ?? [])
    .join("")
    .replace(/\n+$/, "")
    .replace(/^[ \t]*$(?=\n)/gm, "<BLANKLINE>");

const asExample = (statement: string): string => `>>> ${statement.replaceAll("\n", "\n... ")}`;

/** Returns a function that gives the case of each cell. Without `okFormat`, the cell's own form decides. */
export async function readCases(cells: TestCell[], analyse: Analyst, notes: string[], okFormat?: boolean) {
  const sources = cells.map((each) => splitSettings(each).source);
  const factsOf = await analyse("otterCell", sources);
  return (test: TestCell): OkCase => {
    const { settings, source } = splitSettings(test);
    const facts = factsOf(source);
    if (facts.error !== undefined) return { ...settings, statements: source };
    let expected = storedOutput(test.cell);
    if (facts.function && !(okFormat ?? (expected !== "" || !/^def test/.test(facts.statements[0] ?? ""))))
      return { ...settings, statements: facts.function };
    if (!expected && facts.endsInCondition) {
      expected = "True";
      notes.push(`${test.place}: this test has no stored output, so it now expects \`True\`.`);
    }
    return { ...settings, code: [...facts.statements.map(asExample), expected].join("\n") };
  };
}
