// The index of all explanations, by what they explain. A test checks that each rule has a case.
import { ABSENT_TEXT_RULES } from "./absent-text.ts";
import { NOTEBOOK_RULES, TAG_RULES } from "./answer-cells.ts";
import { DIFFERENCE_RULES } from "./difference.ts";
import { EXCEPTION_RULES } from "./exception.ts";
import { SYNTAX_RULES } from "./exceptions/syntax-errors.ts";
import { MISPLACED_TEXT_RULES } from "./misplaced-text.ts";
import { MISSING_NAME_RULES } from "./names.ts";
import { MESSAGE_RULES, OUTPUT_RULES, PROGRAM_OUTPUT_RULES } from "./output.ts";
import { SUBMISSION_RULES, WRITTEN_FILE_RULES } from "./paths.ts";
import { NO_RESULT_RULES, RESULT_RULES, STUB_RULES } from "./result.ts";
import { SCALE_RULES } from "./scale.ts";
import { STOP_RULES } from "./stopped.ts";

/** Where tables share a line, advice from an earlier one replaces that from a later one. */
const TABLES = {
  "nothing could be run": [SUBMISSION_RULES, TAG_RULES, SYNTAX_RULES],
  "the code was stopped": [STOP_RULES],
  "the code raised": [NOTEBOOK_RULES, MISSING_NAME_RULES, EXCEPTION_RULES],
  "a value is wrong": [STUB_RULES, NO_RESULT_RULES, RESULT_RULES, DIFFERENCE_RULES, SCALE_RULES],
  "the output is wrong": [
    MISPLACED_TEXT_RULES,
    OUTPUT_RULES,
    PROGRAM_OUTPUT_RULES,
    ABSENT_TEXT_RULES,
    WRITTEN_FILE_RULES,
  ],
  "the message is wrong": [MESSAGE_RULES],
};

export const RULE_IDS: string[] = Object.values(TABLES).flatMap((tables) => tables.flatMap(Object.keys));
