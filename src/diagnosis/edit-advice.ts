// What is known about each kind of edit. Its advice is the message `edit/KIND`, which never gives the edit away.
import type { ListedEdit } from "../run/protocol/diagnosis-schema.ts";

interface EditTraits {
  /** For the instructor's page. */
  title: string;
  /** Right code hardly ever looks like this, so one case that it repairs is evidence enough. */
  isSelfEvident?: true;
  /** It says more than a new test for an empty input that does equally well. Other edits then work by chance. */
  fitsEmptyInput?: true;
}

export const EDIT_ADVICE: Record<ListedEdit["kind"], EditTraits> = {
  "compared-not-set": { title: "`==` is typed for `=`", isSelfEvident: true },
  "text-and-number": { title: "Text is compared with a number", isSelfEvident: true },
  "ordered-as-text": { title: "Numbers are compared as text", isSelfEvident: true },
  "chained-assignment": { title: "A copy of a part of a table is changed", isSelfEvident: true },
  "column-as-attribute": { title: "A new column is set with a dot", isSelfEvident: true },
  "copy-dropped": { title: "A result is thrown away", isSelfEvident: true },
  "defined-again": { title: "A function takes a name that is in use", isSelfEvident: true },
  "swallowed-error": { title: "An `except` hides an error", isSelfEvident: true },
  "none-stored": { title: "The `None` from a method such as `append` is used", isSelfEvident: true },
  "result-dropped": { title: "A result is thrown away", isSelfEvident: true },
  "print-for-return": { title: "A result is printed and not returned", isSelfEvident: true },
  "missing-self": { title: "A method sets a local variable, not an attribute", isSelfEvident: true },
  "shared-value": { title: "One list or dict is shared between calls or objects", isSelfEvident: true },
  "return-value": { title: "A branch returns nothing", fitsEmptyInput: true },
  "missing-return": { title: "A `return` is missing", fitsEmptyInput: true },
  "missing-call": { title: "A method is not called", isSelfEvident: true },
  "mask-not-applied": { title: "A mask is not used to select rows", isSelfEvident: true },
  "item-for-list": { title: "An item and a list are mixed up" },
  overwritten: { title: "A value is overwritten before it is used" },
  copy: { title: "A value changes while it is in use" },
  comparison: { title: "A wrong comparison", fitsEmptyInput: true },
  "empty-test": { title: "A test for an empty value misses one", isSelfEvident: true },
  dedent: { title: "A line is indented too far", fitsEmptyInput: true },
  indent: { title: "A line is not indented far enough" },
  "missing-else": { title: "A line runs whatever the condition above it" },
  "move-before-loop": { title: "A line runs in every pass of a loop" },
  "move-into-loop": { title: "A line runs only before its loop" },
  "exception-class": { title: "An `except` misses an exception" },
  argument: { title: "A wrong or missing option" },
  "print-space": { title: "A comma in `print` adds a space" },
  function: { title: "A similar function is needed" },
  brackets: { title: "Brackets are missing or misplaced" },
  "off-by-one": { title: "Off by one" },
  "old-value-lost": { title: "A value is replaced, not updated" },
  operator: { title: "A wrong operator" },
  logic: { title: "A wrong condition" },
  variable: { title: "A wrong variable" },
  constant: { title: "A wrong constant", fitsEmptyInput: true },
  keyword: { title: "A wrong keyword" },
  conversion: { title: "A value needs one more step" },
  "operand-order": { title: "Two values are swapped" },
  "statement-order": { title: "Two statements are swapped", fitsEmptyInput: true },
  "surplus-part": { title: "An expression has a part too many" },
  "missing-update": { title: "A loop's variable is not updated" },
  "missing-break": { title: "A loop goes on too long" },
  "surplus-statement": { title: "A statement too many" },
  "empty-case": { title: "An empty input is not handled" },
};
