// What to look at, for each kind of edit that repairs a program. None of it gives the edit away.
import type { Prose } from "../base/prose.ts";
import type { TriedEdit } from "../run/protocol/diagnosis-schema.ts";

interface Advice {
  /** For the instructor's page. */
  title: string;
  /** `part` is the code that the edit is about, in backticks. */
  say(part: Prose): Prose;
  /** Right code hardly ever looks like this, so one case that it repairs is evidence enough. */
  isSelfEvident?: true;
  /** It says more than a new test for an empty input that does equally well. Other edits then work by chance. */
  fitsEmptyInput?: true;
}

export const EDIT_ADVICE: Record<TriedEdit["kind"], Advice> = {
  "none-stored": {
    title: "The `None` from a method such as `append` is used",
    say: (part) => `${part} changes its object and gives \`None\`, and this line uses that \`None\`.`,
    isSelfEvident: true,
  },
  "result-dropped": {
    title: "A result is thrown away",
    say: (part) => `${part} gives a result, but this line does nothing with it.`,
    isSelfEvident: true,
  },
  "print-for-return": {
    title: "A result is printed and not returned",
    say: () => "`print` only shows a value; `return` hands it to the caller.",
    isSelfEvident: true,
  },
  "missing-self": {
    title: "A method sets a local variable, not an attribute",
    say: (part) => `${part} is a local variable there, so the object does not keep its value.`,
    isSelfEvident: true,
  },
  "shared-value": {
    title: "One list or dict is shared between calls or objects",
    say: (part) =>
      `Python makes ${part} only once there, so every use shares it, with all that was put into it.`,
    isSelfEvident: true,
  },
  "return-value": {
    fitsEmptyInput: true,
    title: "A branch returns nothing",
    say: () => "What should the function return in this case?",
  },
  "missing-return": {
    fitsEmptyInput: true,
    title: "A `return` is missing",
    say: () => "What should the function return when it gets past this line?",
  },
  "missing-call": {
    title: "A method is not called",
    say: (part) => `${part} is not a call: a call needs round brackets.`,
    isSelfEvident: true,
  },
  "item-for-list": {
    title: "An item and a list are mixed up",
    say: (part) => `In ${part}, check which value is a single item and which is a list.`,
  },
  overwritten: {
    title: "A value is overwritten before it is used",
    say: (part) => `That line overwrites ${part}, and the next line still needs the old value.`,
  },
  copy: {
    title: "A value changes while it is in use",
    say: (part) => `This line uses ${part} itself, not a copy, so changing one changes the other.`,
  },
  comparison: {
    fitsEmptyInput: true,
    title: "A wrong comparison",
    say: (part) => `Look at the comparison ${part}.`,
  },
  "empty-test": {
    title: "A test for an empty value misses one",
    say: (part) => `${part} does not recognise every empty value, such as the one here.`,
    isSelfEvident: true,
  },
  dedent: {
    fitsEmptyInput: true,
    title: "A line is indented too far",
    say: () => "Look at that line's indentation: does it belong inside the block that it is in?",
  },
  indent: {
    title: "A line is not indented far enough",
    say: () => "Look at that line's indentation: does it belong inside the block above it?",
  },
  "missing-else": {
    title: "A line runs whatever the condition above it",
    say: () => "That line runs whether the `if` above it is true or false. Should it?",
  },
  "move-before-loop": {
    title: "A line runs in every pass of a loop",
    say: () => "That line runs again in every pass of its loop. How often should it run?",
  },
  "move-into-loop": {
    title: "A line runs only before its loop",
    say: () => "That line runs only once before the loop below it. How often should it run?",
  },
  "exception-class": {
    title: "An `except` misses an exception",
    say: (part) => `That line catches only ${part}. What else can be raised there?`,
  },
  argument: {
    title: "A wrong or missing option",
    say: (part) => `Look at the options of the call: ${part}.`,
  },
  function: { title: "A similar function is needed", say: (part) => `Does ${part} do what you need here?` },
  brackets: {
    title: "Brackets are missing or misplaced",
    say: (part) => `Look at the order in which Python works out ${part}.`,
  },
  "off-by-one": { title: "Off by one", say: (part) => `Is a number in ${part} off by one?` },
  "old-value-lost": {
    title: "A value is replaced, not updated",
    say: () => "That line replaces the old value. Is the old value still needed?",
  },
  operator: { title: "A wrong operator", say: (part) => `Look at the operators in ${part}.` },
  logic: {
    title: "A wrong condition",
    say: (part) => `Look at the logic of ${part}: when should it be true?`,
  },
  variable: { title: "A wrong variable", say: (part) => `Is ${part} the value that you mean here?` },
  constant: {
    fitsEmptyInput: true,
    title: "A wrong constant",
    say: (part) => `Look at the fixed value in ${part}.`,
  },
  keyword: { title: "A wrong keyword", say: (part) => `Does ${part} do what you need here?` },
  conversion: {
    title: "A value needs one more step",
    say: (part) => `Does ${part} need to be converted or prepared before it is used here?`,
  },
  "operand-order": {
    title: "Two values are swapped",
    say: (part) => `Look at the order of the values in ${part}.`,
  },
  "statement-order": {
    fitsEmptyInput: true,
    title: "Two statements are swapped",
    say: () => "Look at the order of this statement and the next.",
  },
  "surplus-part": {
    title: "An expression has a part too many",
    say: (part) => `Is every part of ${part} needed?`,
  },
  "missing-update": {
    title: "A loop's variable is not updated",
    say: () => "What inside this loop should bring its condition closer to false?",
  },
  "missing-break": {
    title: "A loop goes on too long",
    say: () => "The loop goes on after this line. Should it?",
  },
  "surplus-statement": { title: "A statement too many", say: () => "Is this statement needed?" },
  "empty-case": {
    title: "An empty input is not handled",
    say: (part) => `What should happen when ${part} is empty or zero, as it is here?`,
  },
};
