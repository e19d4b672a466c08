import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { code, table } from "./markdown.ts";

type ActionFields = Record<string, { description: string; default?: string }>;

export function actionReference(): string[] {
  const { inputs, outputs }: Record<"inputs" | "outputs", ActionFields> = parse(
    readFileSync("action.yml", "utf8"),
  );
  return [
    "# Action reference",
    "This page lists the Action's inputs and outputs. [The GitHub Action](action.md) shows how to use them.",
    "## Inputs",
    "Every input is optional. Paths start at the workspace.",
    table(
      ["Input", "Default", "Meaning"],
      Object.entries(inputs).map(([name, input]) => [
        code(name),
        input.default ? code(input.default) : "",
        input.description,
      ]),
    ),
    "## Outputs",
    table(
      ["Output", "Meaning"],
      Object.entries(outputs).map(([name, { description }]) => [code(name), description]),
    ),
  ];
}
