// The fold that shows what the student's code did, step by step.
import { counted, type Prose } from "../../base/prose.ts";
import type { TraceStep } from "../../run/protocol/diagnosis-schema.ts";
import { total } from "../score.ts";
import { type Block, fold, type Line, present, quiet, table } from "./document.ts";
import { printableCode } from "./wording.ts";

/** Of the table. The HTML page steps through the others too. */
const [FIRST_ROWS, LAST_ROWS] = [8, 5];

const EVENTS: Record<TraceStep["event"], (step: TraceStep) => Prose> = {
  call: () => "called",
  line: () => "",
  true: () => "true",
  false: () => "false",
  pass: ({ count }) => `pass ${count}`,
  "loop-end": ({ count = 0 }) => (count ? `ends after ${counted(count, "pass", "passes")}` : "does not run"),
  return: ({ value = "" }) => `returns ${printableCode(value)}`,
  end: () => "ends without `return`",
  raise: ({ value = "" }) => (value === "Interrupted" ? "is stopped" : `raises ${printableCode(value)}`),
  gap: ({ count = 0 }) => `… ${counted(count, "step")} left out …`,
};

export function whatHappened(step: TraceStep): Prose {
  const { event, variables = [], printed } = step;
  return present(
    EVENTS[event](step),
    variables.map(({ name, value }) => printableCode(`${name}=${value}`)),
    printed && `prints ${printableCode(printed)}`,
  ).join(", ");
}

function shortened(steps: TraceStep[]): TraceStep[] {
  if (steps.length <= FIRST_ROWS + LAST_ROWS + 2) return steps;
  const isGap = ({ event }: TraceStep) => event === "gap";
  const end = steps.length - LAST_ROWS;
  // A gap that touches the new one becomes a part of it.
  const first = steps.slice(0, FIRST_ROWS).findLastIndex((step) => !isGap(step)) + 1;
  const last = steps.findIndex((step, index) => index >= end && !isGap(step));
  const count = total(steps.slice(first, last).map((step) => (isGap(step) ? (step.count ?? 0) : 1)));
  return [...steps.slice(0, first), { file: "", event: "gap", depth: 0, count }, ...steps.slice(last)];
}

export function traceFold(steps: TraceStep[] = []): Block[] {
  // A call and its one line say no more than the message does.
  if (steps.filter(({ event }) => event !== "call").length < 2) return [];
  const shown = steps.filter(({ event }) => event !== "gap");
  const differ = (key: "file" | "cell") => new Set(shown.map((step) => step[key])).size > 1;
  const [showsFile, showsCell] = [differ("file"), differ("cell")];
  const rows = shortened(steps).map((step): Line[] => {
    const { file, cell, line, source, event } = step;
    if (event === "gap") return [[quiet(whatHappened(step))], []];
    const where = present(
      showsFile && printableCode(file),
      showsCell && cell !== undefined && `cell ${cell}`,
      `${showsFile || showsCell ? "line " : ""}${line}:`,
    );
    return [present(quiet(where.join(", ")), source && printableCode(source)), [whatHappened(step)]];
  });
  return fold(
    ["What your code did, step by step"],
    [{ kind: "stepper", steps }, ...table([{ title: "Line" }, { title: "What happened" }], rows)],
  );
}
