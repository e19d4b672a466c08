// Comments that instructors make up to mark an answer, such as `# Q1 solution` or `# START CODE HERE`.
// Nothing is cut at them. They are known by their words, in any order.
import { ANSWER_WORD, spellsSolution } from "../../base/markers.ts";

export interface Label {
  subject: "answer" | "code" | "hidden tests";
  edge?: "start" | "end";
  /** It marks something even where no other label ends it. */
  standsAlone: boolean;
}

const LONGEST_LABEL = 200;
const START = /^(begin|start|region)$/;
const END = /^(end|stop|endregion)$/;
const ANSWER = new RegExp(`^(${ANSWER_WORD}|sol|(muster)?l(ö|oe)sung|corrigé)$`);
/** Whose it is, and for which question. Any other word makes it a plain comment, as in `# stock solution`. */
const LABEL_WORD =
  /^(instructors?|teachers?|staff|ta|official|reference|model|sample|my|tags|only|of|for|to|the|part|question|task|exercise|ex|problem|step|[a-z]|\d+)$/;
/** As in OK's `# BEGIN PROBLEM 1`. */
const QUESTION_WORD = /^(problem|question|q)$/;
/** These also ask for an answer, so they need a label at either end. */
const PROMPT_WORD = /^(your|students?|code|here|hidden|tests?|checks?|cases?|asserts?)$/;
/** As in `# in metres (SOLUTION)` and `# START CODE HERE (2 lines)`. */
const REMARK = /\((.*?)\)/g;

export function labelOn(comment: string): Label | undefined {
  if (comment.length > LONGEST_LABEL) return undefined;
  if (/[([]SOLUTION[)\]]/.test(comment)) return { subject: "answer", standsAlone: true };
  const text = comment.normalize().replace(REMARK, "");
  const words: string[] = text.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
  const isAnswer = (word: string): boolean => spellsSolution(word) || ANSWER.test(word);
  const has = (form: RegExp): boolean => words.some((word) => form.test(word));
  const isKnown = (word: string): boolean =>
    isAnswer(word) || [START, END, LABEL_WORD, PROMPT_WORD].some((form) => form.test(word));
  if (!words.every(isKnown) || /[=(]/.test(text.replace(/^\W+|\btags=|\W+$/g, ""))) return undefined;
  const edge = has(END) ? "end" : has(START) ? "start" : undefined;
  const isInCapitals = text === text.toUpperCase();
  if (words.some(isAnswer)) {
    const isPlain = !isInCapitals && !words.some(spellsSolution);
    return { subject: "answer", edge, standsAlone: !has(PROMPT_WORD) && !isPlain };
  }
  if (words.includes("hidden")) return { subject: "hidden tests", edge, standsAlone: isInCapitals };
  const asksForCode =
    edge && (has(QUESTION_WORD) || (words.includes("code") && has(/^(your|students?|here)$/)));
  return asksForCode ? { subject: "code", edge, standsAlone: false } : undefined;
}
