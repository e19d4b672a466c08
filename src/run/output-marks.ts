// Reads the notes that `probe/runtime/streams.py` puts into a step's output.
import { unlessItThrows } from "../base/errors.ts";
import type { Place } from "./protocol/evidence-schema.ts";
import type { Step } from "./protocol/step.ts";

const [START, END] = ["\x1e\x02", "\x03"];
const mark = (text: string): string => `${START}${text}${END}`;

/** What a dialogue showed. */
export interface Screen {
  /** The text before the first question, and after each. The typed lines are not in it. */
  turns: string[];
  /** The same for standard error, which a terminal shows too. */
  errorTurns: string[];
  /** Where each question was asked. */
  questions: (Place | undefined)[];
  /** The last question came from a loop over standard input, which goes on until the input ends. */
  isInInputLoop?: boolean;
}

/** Student code can print a mark too, so the text is not trusted to be a place. */
function placeIn({ file, line, source = "" }: Place): Place | undefined {
  const isPlace = typeof file === "string" && Number.isInteger(line) && typeof source === "string";
  return isPlace ? { file, line, source: source.slice(0, 300) } : undefined;
}

const ASKS = `${START}asks`;

const turnsOf = (text: string): string[] =>
  text.split(ASKS).map((part, turn) => (turn === 0 ? part : part.slice(part.indexOf(END) + 1)));

export function screenOf({ stdout, stderr }: Step): Screen {
  const marks = stdout
    .split(ASKS)
    .slice(1)
    .map((part) => unlessItThrows(() => JSON.parse(part.slice(0, part.indexOf(END)))) ?? {});
  return {
    turns: turnsOf(stdout),
    errorTurns: turnsOf(stderr),
    questions: marks.map(placeIn),
    isInInputLoop: marks.at(-1)?.isLoop === true,
  };
}

function notErased(text: string): string {
  if (!text.includes(START)) return text;
  const kept = text.split(mark("clear")).at(-1) ?? "";
  return kept.split(mark("clear-on-next-output")).findLast(Boolean) ?? "";
}

/** The step without the text that IPython's `clear_output` erased. */
export function withoutErased(step: Step): Step {
  return { ...step, stdout: notErased(step.stdout), stderr: notErased(step.stderr) };
}
