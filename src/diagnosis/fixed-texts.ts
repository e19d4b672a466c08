// Holds a wrong line against the texts that stand in the student's code, whether their lines ran or not.
import { isSameLine } from "../judge/places.ts";
import type { FixedText, Trace } from "../run/protocol/diagnosis-schema.ts";
import type { Place } from "../run/protocol/evidence-schema.ts";
import { MOST, NUMBER, surplus, tokensIn, type WrongLine, wordsIn } from "./wrong-text.ts";

const shownTexts = ({ texts = [] }: Trace): FixedText[] => texts.filter(({ role }) => role === "text");

const phrase = (text: string): string =>
  ` ${
    text
      .replace(/\{[^}]*\}|%\S*/g, " ")
      .toLowerCase()
      .match(/\p{L}+|\d+/gu)
      ?.join(" ") ?? ""
  } `;

/** The text of a line that did not run, if it fits the wanted words better than any that did. */
export function skippedText(trace: Trace, { wanted = "", isPart }: WrongLine): FixedText | undefined {
  const fit = ({ text }: FixedText) => {
    if (wordsIn(text).length === 0) return 0;
    if (isPart && phrase(text).includes(phrase(wanted))) return phrase(wanted).length;
    return phrase(wanted).includes(phrase(text)) ? phrase(text).length : 0;
  };
  const [best] = shownTexts(trace).sort(
    (one, other) => fit(other) - fit(one) || Number(other.hasRun) - Number(one.hasRun),
  );
  return best && !best.hasRun && 2 * fit(best) > phrase(wanted).length ? best : undefined;
}

/** Whether a text in a line that did not run is closer to the wanted one than any that did. */
export function isInOtherBranch(trace: Trace, wrong: WrongLine): boolean {
  const { wanted = "", found = "", print } = wrong;
  if (wrong.isPart && skippedText(trace, wrong)) return true;
  const longest = (hasRun: boolean) => {
    const fitting = shownTexts(trace).filter(
      (each) => each.hasRun === hasRun && phrase(wanted).includes(phrase(each.text)),
    );
    const onLine = ({ place }: FixedText) => fitting.filter((each) => isSameLine(each.place, place));
    return Math.max(
      0,
      ...fitting.map(
        (each) =>
          onLine(each)
            .flatMap(({ text }) => phrase(text).trim())
            .join("").length,
      ),
    );
  };
  // Texts without words, such as `-#` and `-%`, are told apart by their signs.
  const fitting = shownTexts(trace).filter(
    ({ text }) => /\S\S/.test(text) && wanted.includes(text) && !found.includes(text),
  );
  const isSwapped =
    wordsIn(wanted).length === 0 && fitting.some(({ place }) => !isSameLine(place, print?.place));
  const fitsWholly = (place?: Place) =>
    shownTexts(trace).every(
      (each) =>
        !isSameLine(each.place, place) ||
        !phrase(each.text).trim() ||
        phrase(wanted).includes(phrase(each.text)),
    );
  const isOtherEnding =
    !fitsWholly(print?.place) &&
    shownTexts(trace).some(
      ({ hasRun, text, place }) =>
        !hasRun && wordsIn(text).some((word) => !wordsIn(found).includes(word)) && fitsWholly(place),
    );
  return isSwapped || isOtherEnding || longest(false) > longest(true);
}

/** Whether a text that did not run has as many of the wanted words as the wrong line. Then a branch may be missing. */
export function isAsNearOtherBranch(trace: Trace, { found = "", wanted = "" }: WrongLine): boolean {
  const words = wordsIn(wanted);
  const shared = (text: string) => words.length - surplus(words, wordsIn(text)).length;
  return shownTexts(trace).some(({ text, hasRun }) => !hasRun && shared(text) >= Math.max(1, shared(found)));
}

/** The line whose fixed text has the most of the wanted words, if that is at least a third of them. */
export function mostSimilarText(trace: Trace, { wanted = "" }: WrongLine): Place | undefined {
  const words = wordsIn(wanted);
  const lacks = ({ text }: FixedText) => surplus(words, wordsIn(text)).length;
  const [best] = shownTexts(trace).sort((one, other) => lacks(one) - lacks(other));
  return best && words.length > 0 && 3 * lacks(best) <= 2 * words.length ? best.place : undefined;
}

/** The line whose fixed text stands in the wrong part, or else the `print` that put the parts together. */
export function placeOfWording(
  trace: Trace,
  { found = "", wanted = "", print }: WrongLine,
): Place | undefined {
  const ran = shownTexts(trace).filter(({ hasRun }) => hasRun);
  const own = ran.filter(({ place }) => isSameLine(place, print?.place));
  const written = print && found.includes(print.text.trim()) ? print.text : found;
  const wrongWords = surplus(wordsIn(written), wordsIn(wanted));
  const isIn = ({ text }: FixedText) =>
    text.split(/\{[^}]*\}|%[\d.]*\w/).every((part) => found.includes(part.trim())) && text !== "";
  // A piece that the expected text has too is not the wrong one.
  const others = ran.filter((each) => isIn(each) && !wanted.includes(each.text));
  if (wrongWords.length > 0) {
    const holds = ({ text }: FixedText) => wordsIn(text).some((word) => wrongWords.includes(word));
    // A word that is in no fixed text was computed.
    return (own.find(holds) ?? others.findLast(holds))?.place;
  }
  const passesOn = /^\s*print\([\w.]+(\(.*\))?\)/.test(print?.place.source ?? "") && !/^[[({]/.test(found);
  if (print && (own.length > 0 || !passesOn)) return print.place;
  const pieces = others.toSorted((one, other) => one.text.length - other.text.length);
  return pieces.at(-1)?.place ?? (wordsIn(found).length === 0 ? print?.place : undefined);
}

/** A word or sign of the wanted text that the code has nowhere, and cannot have got from its input. */
export function unprintablePart(trace: Trace, { wanted = "" }: WrongLine, input: string): string | undefined {
  const { texts, prints } = trace;
  if (!texts) return undefined;
  const fixed = texts.map(({ text }) => text.toLowerCase());
  const known = `${fixed.join("\n").replace(/\{[^}]*\}/g, " ")}\ntrue false none nan inf`;
  const pieces = [...new Set(wordsIn(known))];
  // `Fizz` and `Buzz` make a third word.
  const isFixed = (word: string) =>
    known.includes(word) || !pieces.reduce((rest, piece) => rest.replaceAll(piece, ""), word);
  // A program that prints computed words may print any.
  const printed = prints.flatMap(({ text }) => wordsIn(text.replace(NUMBER, ""))).slice(0, MOST.lines);
  if (!printed.every(isFixed) || (printed.length === 0 && wordsIn(input).length > 0)) return undefined;
  const given = input.toLowerCase().split(/\s+/, MOST.lines);
  const isKnown = (word: string) =>
    isFixed(word) || given.some((each) => surplus([...word], [...each]).length === 0);
  const parts = wanted.match(tokensIn(wanted).length > 0 ? /\p{L}{2,}/gu : /[^\s[\](){},.'-]/gu) ?? [];
  return parts
    .filter((part) => !isKnown(part.toLowerCase()))
    .sort((one, other) => other.length - one.length)[0];
}
