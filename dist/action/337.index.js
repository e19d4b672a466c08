export const id = 337;
export const ids = [337];
export const modules = {

/***/ 96337:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  diagnose: () => (/* binding */ diagnose)
});

// EXTERNAL MODULE: ./.compiled/base/message.js
var base_message = __webpack_require__(41496);
// EXTERNAL MODULE: ./.compiled/judge/failures/cause.js
var cause = __webpack_require__(178);
// EXTERNAL MODULE: ./.compiled/judge/failures/loading.js
var loading = __webpack_require__(10657);
// EXTERNAL MODULE: ./.compiled/run/loaded-file.js
var loaded_file = __webpack_require__(7057);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/table.js + 9 modules
var table = __webpack_require__(8242);
// EXTERNAL MODULE: ./.compiled/run/kinds/table.js + 5 modules
var kinds_table = __webpack_require__(60061);
;// CONCATENATED MODULE: ./.compiled/diagnosis/cases.js
// Chooses the failures to diagnose, and the cases that are the evidence for each.




const MOST_CASES = 30;
/** A check that took longer is too slow to repeat. */
const MOST_SECONDS = 5;
/** Code that is absent, unwritten or unreadable has nothing to trace. */
function needsDiagnosis({ check, verdict, observation, isShown }) {
    const { outcome, feedback } = verdict;
    return (isShown &&
        (0,kinds_table/* runnerOf */.m)(check).runsCode &&
        ["wrong", "error", "timeout"].includes(outcome) &&
        observation.step !== undefined &&
        observation.step.stop?.reason !== "deadline" &&
        // Without frames, the code could not be interrupted and had to be killed.
        (outcome !== "timeout" || observation.step.raised !== undefined) &&
        !(0,cause/* isCausedBy */.V)(feedback, "syntax", "stub", "missing", "call"));
}
/** The first ones, which are the smallest, and some from all over the list. */
function sample(items, most) {
    const stride = Math.ceil(items.length / Math.max(most / 2, 1));
    return items.filter((_, index) => index < most / 2 || index % stride === 0).slice(0, most);
}
/** The check itself, or some of the calls that it makes, the failing one first. */
function partsOf({ check, failingCall, verdict }, most) {
    const calls = sample((0,table/* kindOf */.I)(check).calls?.(check) ?? [], most);
    if (!failingCall)
        return verdict.outcome === "passed" && calls.length > 0 ? calls : [check];
    return [failingCall, ...calls.filter((call) => !(0,external_node_util_.isDeepStrictEqual)((0,table/* pythonOf */.we)(call), (0,table/* pythonOf */.we)(failingCall)))];
}
/** The cases of each of a task's checks that can be run again. */
function casesOf(checks, run, context) {
    const cases = new Map();
    for (const graded of checks.slice(0, MOST_CASES)) {
        const { task, check, observation, verdict } = graded;
        const scheduled = run.scheduled.get((check.kind === "pytest" && check.single?.whole) || check);
        const isSlow = verdict.outcome !== "timeout" && (observation.step?.usage.seconds ?? 0) > MOST_SECONDS;
        if (!scheduled || !observation.step || isSlow)
            continue;
        const { job, loadOptions } = scheduled;
        const own = partsOf(graded, Math.ceil(MOST_CASES / checks.length))
            .map((part) => ({
            job: { ...job, check: part },
            loadOptions,
            context: { ...context, file: task.file },
        }))
            .filter(({ job }) => (0,kinds_table/* runnerOf */.m)(job.check).canBeDiagnosed(job.check));
        if (own.length > 0)
            cases.set(graded, own);
    }
    return cases;
}

// EXTERNAL MODULE: ./.compiled/judge/kinds/doctest-output.js
var doctest_output = __webpack_require__(85985);
// EXTERNAL MODULE: ./.compiled/judge/places.js
var places = __webpack_require__(95053);
// EXTERNAL MODULE: ./.compiled/run/observation.js
var run_observation = __webpack_require__(93333);
// EXTERNAL MODULE: ./.compiled/base/near-miss.js
var near_miss = __webpack_require__(80974);
// EXTERNAL MODULE: ./.compiled/base/value.js
var base_value = __webpack_require__(18702);
// EXTERNAL MODULE: ./.compiled/judge/compare/difference.js
var difference = __webpack_require__(27354);
// EXTERNAL MODULE: ./.compiled/judge/python.js
var python = __webpack_require__(78371);
// EXTERNAL MODULE: ./.compiled/judge/read/text.js
var read_text = __webpack_require__(66111);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(21916);
;// CONCATENATED MODULE: ./.compiled/diagnosis/wrong-text.js
// Finds the first wrong line of a text, and tells what kind of difference it has.



const NUMBER = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/g;
const TOKEN = new RegExp(`\\p{L}+|${NUMBER.source}`, "gu");
/** Student code chooses the size of its output. */
const MOST = { lines: 200, characters: 400, tokens: 40 };
const numbersIn = (text) => text.match(NUMBER) ?? [];
const wordsIn = (text) => text.toLowerCase().match(/\p{L}+/gu) ?? [];
const tokensIn = (text) => [...wordsIn(text), ...numbersIn(text)];
const withoutNumbers = (text) => text.replace(NUMBER, "0");
/** Looser than a typo in a name, since a student who misspells a word often does so in several places. */
const areAlike = (one, other) => one === other ||
    isSameNumber(one, other) ||
    (/^\p{L}{4}/u.test(one) && 3 * (0,mod/* distance */.Io)(one, other) <= Math.max(one.length, other.length));
/** `2.5` or `2.499` for `2.50`. A whole number is near too many others. */
const isSameNumber = (wanted, found) => [wanted, found].every((each) => each.includes(".")) &&
    (Number(wanted) === Number(found) || (found.length > wanted.length && isRounded(wanted, found)));
/** The items of `one` that are left when each item of `other` has taken one away. */
function surplus(one, other) {
    const left = [...one];
    for (const item of other)
        if (left.includes(item))
            left.splice(left.indexOf(item), 1);
    return left;
}
function linesOf(value) {
    const isPlain = (item) => typeof item === "string" || typeof item === "number";
    const items = Array.isArray(value) ? value.slice(0, MOST.lines) : [value];
    if (!items.every(isPlain))
        return undefined;
    const text = (0,read_text/* tidyText */.qV)(items.join("\n").slice(0, MOST.lines * MOST.characters));
    return text ? text.split("\n", MOST.lines).map((line) => line.slice(0, MOST.characters)) : [];
}
const squeezed = (text) => text.replace(/\s/g, "");
/** The prints that wrote the `lines`, such as one turn of a dialogue. `start` and `end` count all but spaces. */
function printsOf({ prints }, lines) {
    const [all, own] = [squeezed(prints.map(({ text }) => text).join("")), squeezed(lines.join(""))];
    // The trace keeps only the first prints, and a test may look at only some of the output.
    const first = all.includes(own) ? all.lastIndexOf(own) : all.indexOf(squeezed(lines[0] ?? ""));
    if (first < 0 || !own)
        return [];
    let end = -first;
    return prints.flatMap((print) => {
        const start = end;
        end += squeezed(print.text).length;
        return (start === end ? start >= 0 : end > 0) && start < own.length ? { ...print, start, end } : [];
    });
}
/** The `print` that wrote this column of a line, with only its text in that line. */
function printAt(prints, lines, position, column) {
    const [line = "", before] = [lines[position], squeezed(lines.slice(0, position).join("")).length];
    // A wrong space belongs to the text before it.
    const at = before + Math.max(0, squeezed(line.slice(0, column)).length - Number(!line[column]?.trim()));
    const writesEmptyLine = ({ start, end, text }) => (start === before && /^ *\n/.test(text)) || (start < before && before <= end && /\n *\n/.test(text));
    const print = prints.find(line.trim() ? ({ end }) => end > at : writesEmptyLine);
    const text = print?.text.split("\n").find((each) => each.trim() && line.includes(each.trim()));
    return print && { ...print, text: text ?? print.text };
}
const isRepeated = (prints, { place }) => prints.filter((each) => (0,places/* isSameLine */.r7)(each.place, place)).length > 1;
/** The numbers of the output, each with the `print` that wrote it. */
const printedNumbers = (prints, lines) => lines
    .flatMap((found, position) => [...found.matchAll(NUMBER)].map((match) => ({ found, position, match })))
    .slice(0, MOST.lines)
    .map(({ found, position, match }) => ({
    found,
    number: match[0],
    print: printAt(prints, lines, position, match.index),
}));
/** For a check that expects these numbers, whatever words stand around them. */
function wrongNumber(prints, lines, wanted) {
    const numbers = printedNumbers(prints, lines);
    const isWrong = ({ number }, at) => Number(number) !== Number(wanted[at]) && !isRounded(number, wanted[at]);
    const wrong = numbers.find(isWrong) ?? numbers.at(-1);
    const surplusNumbers = numbers.length - wanted.length;
    return wrong && { found: wrong.number, isPart: true, print: wrong.print, surplusNumbers, isNumber: true };
}
/** For a number that is nowhere in the output: the nearest that the code calculated, if possible outside a loop. */
function nearestNumber(prints, lines, wanted, right) {
    const [target = 0] = numbersIn(wanted).map(Number);
    const isAlone = numbersIn(lines.join("\n")).length === 1 && lines.length === 1;
    const candidates = printedNumbers(prints, lines).flatMap(({ number, print }) => {
        if (right.some((part) => showsValue(part, number)))
            return [];
        // A fixed number is more often a part of a menu or heading, unless it is the whole answer.
        if (!print || (print.values !== undefined && print.parts.length === 0 && !isAlone))
            return [];
        const gap = Math.abs(Number(number) - target) / (Math.abs(Number(number)) + Math.abs(target) || 1);
        return { found: number, print, rank: gap + Number(isRepeated(prints, print)) };
    });
    const [{ found, print } = { found: "" }] = candidates.reverse().sort((one, other) => one.rank - other.rank);
    return print && { found, wanted, isPart: true, print, isNumber: true };
}
/** Without the words before and after those that the wanted part begins and ends with. */
function cropped(line, wanted) {
    const [own, tokens] = [[...line.matchAll(TOKEN)], wanted.toLowerCase().match(TOKEN) ?? []];
    const isLike = (token = "") => ([each]) => areAlike(token, each.toLowerCase());
    // A sign at an edge, such as a bracket, belongs to the part.
    const first = /^[\p{L}\d]/u.test(wanted) ? own.find(isLike(tokens[0])) : undefined;
    const last = /[\p{L}\d]$/u.test(wanted) ? own.findLast(isLike(tokens.at(-1))) : undefined;
    const found = line.slice(first?.index, last && last.index + last[0].length) || line;
    const start = first ?? own.find((each) => tokens.some((token) => isLike(token)(each)));
    return { found, column: start?.index ?? 0 };
}
/** What is in `right` was asked for too, so it is no attempt at `wanted`. */
function likeliestLine(prints, lines, wanted, right) {
    const tokens = tokensIn(wanted).slice(0, MOST.tokens);
    const signsIn = (text) => withoutNumbers(text).match(/[^\s\p{L}\d]/gu) ?? [];
    const likeness = lines.map((line) => {
        const own = tokensIn(line).slice(0, MOST.tokens);
        const lacking = surplus(tokens, own);
        const shared = tokens.length -
            lacking.length +
            lacking.filter((token) => own.some((each) => areAlike(token, each))).length / 2;
        const hasNumbers = numbersIn(wanted).length > 0 && surplus(numbersIn(wanted), own).length === 0;
        return shared > 0 && !right.includes(line.trim()) && (2 * shared >= tokens.length || hasNumbers)
            ? shared - surplus(signsIn(wanted), signsIn(line)).length / 2
            : -Infinity;
    });
    const best = Math.max(...likeness);
    const position = likeness.lastIndexOf(best);
    const isNumber = wordsIn(wanted).length === 0 && tokens.length > 0;
    if (best === -Infinity)
        return (isNumber && nearestNumber(prints, lines, wanted, right)) || { wanted, isPart: true };
    const { found, column } = cropped(lines[position] ?? "", wanted);
    return { found, wanted, isPart: true, print: printAt(prints, lines, position, column) };
}
function firstWrongLine(prints, lines, wantedLines, isTolerant) {
    const simplified = (line) => (isTolerant && line ? withoutNumbers(line) : line);
    const longer = lines.length > wantedLines.length ? lines : wantedLines;
    const position = longer.findIndex((_, at) => simplified(lines[at]) !== simplified(wantedLines[at]));
    if (position < 0)
        return undefined;
    let [found, wanted] = [lines[position], wantedLines[position]];
    // A whole line is missing, or is too many.
    if (found && (wantedLines.includes(found, position) || wanted === ""))
        found = undefined;
    else if (wanted && (lines.includes(wanted, position) || found === ""))
        wanted = undefined;
    if (found === undefined)
        return { wanted, isPart: false, next: lines[position] ? printAt(prints, lines, position, 0) : undefined };
    const column = `${found}\n`.split("").findIndex((letter, at) => letter !== wanted?.[at]);
    return { found, wanted, isPart: false, print: printAt(prints, lines, position, column) };
}
/** Many rules ask about the one failure that a trace is of. */
const wrongLines = new WeakMap();
/** For a check that expects a text, lines of text, a part of a text, or its numbers. */
function wrongLineOf(trace, feedback) {
    if (!wrongLines.has(trace))
        wrongLines.set(trace, findWrongLine(trace, feedback));
    return wrongLines.get(trace);
}
function findWrongLine(trace, { compared }) {
    if (!compared || !["stdout", "sees", "value"].includes(compared.output.kind))
        return undefined;
    const { output, actual, expected, parts = [], numbers, tolerance } = compared;
    const isText = [actual].flat().every((item) => typeof item === "string");
    const lines = output.kind !== "value" || isText ? linesOf(actual) : undefined;
    if (!lines)
        return undefined;
    const [prints, text, wantedLines] = [printsOf(trace, lines), lines.join("\n"), linesOf(expected)];
    const part = parts.map((each) => linesOf(each) ?? []).find((each) => !text.includes(each.join("\n")));
    const absent = part?.find((line) => !text.includes(line));
    const right = parts.flatMap((each) => linesOf(each) ?? []).filter((line) => text.includes(line));
    let wrong;
    if (absent)
        wrong = likeliestLine(prints, lines, absent, right);
    else if (part)
        wrong = { wanted: part.find((line) => !lines.includes(line)), isPart: false };
    else if (wantedLines)
        wrong = firstWrongLine(prints, lines, wantedLines, Boolean(tolerance?.relative || tolerance?.absolute));
    else if (numbers)
        wrong = wrongNumber(prints, lines, numbers.map(String));
    // A pattern does not say which line is wrong, unless there is only one.
    else if (output.kind !== "value" && lines.length === 1 && prints.length === 1)
        wrong = { found: text, isPart: true, print: prints[0] };
    return wrong && { ...wrong, prints };
}
/** A `print` that wrote the missing line with other numbers, as in another pass of its loop. */
const printOfSameShape = (prints, wanted) => prints.find(({ text }) => /\d/.test(text) && withoutNumbers(text.trim()) === withoutNumbers(wanted.trim()));
/** The same number with more or fewer digits. */
function isRounded(one, other = "") {
    const [few = 0, many = 0] = [one, other]
        .map((each) => each.split(".")[1]?.length ?? 0)
        .sort((a, b) => a - b);
    return few !== many && Math.abs(Number(one) - Number(other)) <= 0.5 * 10 ** -few;
}
/** `value` is any difference that the code which writes the text is not known to be at fault for. */
function kindOfDifference({ found = "", wanted = "", isPart, }) {
    const [numbers, wantedNumbers] = [numbersIn(found), numbersIn(wanted)];
    // A part may begin after a minus sign.
    if (isPart && /^\d/.test(wanted))
        numbers.push(...numbers.map((number) => number.replace(/^-/, "")));
    const [words, wantedWords] = [wordsIn(found), wordsIn(wanted)];
    const hasNumbers = surplus(wantedNumbers, numbers).length === 0 && (isPart || numbers.length === wantedNumbers.length);
    const [shape, wantedShape] = [withoutNumbers(found), withoutNumbers(wanted)];
    if (isPart ? shape.includes(wantedShape) : shape === wantedShape) {
        const others = surplus(wantedNumbers, numbers);
        const areRounded = others.every((number) => numbers.some((each) => isRounded(number, each)));
        return others.length > 0 && areRounded ? "digits" : "value";
    }
    const shared = wantedWords.filter((word) => words.some((each) => areAlike(word, each))).length;
    // A part was looked for in the whole output, so a few common words may be those of another line.
    const isSimilar = shared > (isPart ? wantedWords.length / 2 : 0) || (hasNumbers && wantedNumbers.length > 0);
    const [joined, wantedJoined] = [words.join(" "), wantedWords.join(" ")];
    if (!(isPart ? joined.includes(wantedJoined) : joined === wantedJoined))
        return isSimilar ? "words" : "value";
    // A row of stars that is too short was counted wrongly.
    const withoutRows = (text) => text.replace(/(\S)\1+/g, "$1");
    const isCounted = withoutRows(found) === withoutRows(wanted);
    return hasNumbers && isSimilar && !isCounted ? "separators" : "value";
}
/** Whether the text has this value of a variable as a whole: `5` is not in `-5` or `15`. */
function showsValue(text, shown) {
    const value = shown.replace(/^'|'$/g, "");
    return numbersIn(value)[0] === value
        ? numbersIn(text).includes(value)
        : value !== "" && text.includes(value);
}
/** Whether the line only lacks words. They may be those of a computed text, unless its right numbers are there. */
const mayLackValue = ({ found = "", wanted = "" }) => surplus(wordsIn(found), wordsIn(wanted)).length === 0 &&
    surplus(wordsIn(wanted), wordsIn(found)).length > 0 &&
    (numbersIn(found).length === 0 || surplus(numbersIn(found), numbersIn(wanted)).length > 0);

;// CONCATENATED MODULE: ./.compiled/diagnosis/fixed-texts.js
// Holds a wrong line against the texts that stand in the student's code, whether their lines ran or not.


const shownTexts = ({ texts = [] }) => texts.filter(({ role }) => role === "text");
const phrase = (text) => ` ${text
    .replace(/\{[^}]*\}|%\S*/g, " ")
    .toLowerCase()
    .match(/\p{L}+|\d+/gu)
    ?.join(" ") ?? ""} `;
/** The text of a line that did not run, if it fits the wanted words better than any that did. */
function skippedText(trace, { wanted = "", isPart }) {
    const fit = ({ text }) => {
        if (wordsIn(text).length === 0)
            return 0;
        if (isPart && phrase(text).includes(phrase(wanted)))
            return phrase(wanted).length;
        return phrase(wanted).includes(phrase(text)) ? phrase(text).length : 0;
    };
    const [best] = shownTexts(trace).sort((one, other) => fit(other) - fit(one) || Number(other.hasRun) - Number(one.hasRun));
    return best && !best.hasRun && 2 * fit(best) > phrase(wanted).length ? best : undefined;
}
/** Whether a text in a line that did not run is closer to the wanted one than any that did. */
function isInOtherBranch(trace, wrong) {
    const { wanted = "", found = "", print } = wrong;
    if (wrong.isPart && skippedText(trace, wrong))
        return true;
    const longest = (hasRun) => {
        const fitting = shownTexts(trace).filter((each) => each.hasRun === hasRun && phrase(wanted).includes(phrase(each.text)));
        const onLine = ({ place }) => fitting.filter((each) => (0,places/* isSameLine */.r7)(each.place, place));
        return Math.max(0, ...fitting.map((each) => onLine(each)
            .flatMap(({ text }) => phrase(text).trim())
            .join("").length));
    };
    // Texts without words, such as `-#` and `-%`, are told apart by their signs.
    const fitting = shownTexts(trace).filter(({ text }) => /\S\S/.test(text) && wanted.includes(text) && !found.includes(text));
    const isSwapped = wordsIn(wanted).length === 0 && fitting.some(({ place }) => !(0,places/* isSameLine */.r7)(place, print?.place));
    const fitsWholly = (place) => shownTexts(trace).every((each) => !(0,places/* isSameLine */.r7)(each.place, place) ||
        !phrase(each.text).trim() ||
        phrase(wanted).includes(phrase(each.text)));
    const isOtherEnding = !fitsWholly(print?.place) &&
        shownTexts(trace).some(({ hasRun, text, place }) => !hasRun && wordsIn(text).some((word) => !wordsIn(found).includes(word)) && fitsWholly(place));
    return isSwapped || isOtherEnding || longest(false) > longest(true);
}
/** Whether a text that did not run has as many of the wanted words as the wrong line. Then a branch may be missing. */
function isAsNearOtherBranch(trace, { found = "", wanted = "" }) {
    const words = wordsIn(wanted);
    const shared = (text) => words.length - surplus(words, wordsIn(text)).length;
    return shownTexts(trace).some(({ text, hasRun }) => !hasRun && shared(text) >= Math.max(1, shared(found)));
}
/** The line whose fixed text has the most of the wanted words, if that is at least a third of them. */
function mostSimilarText(trace, { wanted = "" }) {
    const words = wordsIn(wanted);
    const lacks = ({ text }) => surplus(words, wordsIn(text)).length;
    const [best] = shownTexts(trace).sort((one, other) => lacks(one) - lacks(other));
    return best && words.length > 0 && 3 * lacks(best) <= 2 * words.length ? best.place : undefined;
}
/** The line whose fixed text stands in the wrong part, or else the `print` that put the parts together. */
function placeOfWording(trace, { found = "", wanted = "", print }) {
    const ran = shownTexts(trace).filter(({ hasRun }) => hasRun);
    const own = ran.filter(({ place }) => (0,places/* isSameLine */.r7)(place, print?.place));
    const written = print && found.includes(print.text.trim()) ? print.text : found;
    const wrongWords = surplus(wordsIn(written), wordsIn(wanted));
    const isIn = ({ text }) => text.split(/\{[^}]*\}|%[\d.]*\w/).every((part) => found.includes(part.trim())) && text !== "";
    // A piece that the expected text has too is not the wrong one.
    const others = ran.filter((each) => isIn(each) && !wanted.includes(each.text));
    if (wrongWords.length > 0) {
        const holds = ({ text }) => wordsIn(text).some((word) => wrongWords.includes(word));
        // A word that is in no fixed text was computed.
        return (own.find(holds) ?? others.findLast(holds))?.place;
    }
    const passesOn = /^\s*print\([\w.]+(\(.*\))?\)/.test(print?.place.source ?? "") && !/^[[({]/.test(found);
    if (print && (own.length > 0 || !passesOn))
        return print.place;
    const pieces = others.toSorted((one, other) => one.text.length - other.text.length);
    return pieces.at(-1)?.place ?? (wordsIn(found).length === 0 ? print?.place : undefined);
}
/** A word or sign of the wanted text that the code has nowhere, and cannot have got from its input. */
function unprintablePart(trace, { wanted = "" }, input) {
    const { texts, prints } = trace;
    if (!texts)
        return undefined;
    const fixed = texts.map(({ text }) => text.toLowerCase());
    const known = `${fixed.join("\n").replace(/\{[^}]*\}/g, " ")}\ntrue false none nan inf`;
    const pieces = [...new Set(wordsIn(known))];
    // `Fizz` and `Buzz` make a third word.
    const isFixed = (word) => known.includes(word) || !pieces.reduce((rest, piece) => rest.replaceAll(piece, ""), word);
    // A program that prints computed words may print any.
    const printed = prints.flatMap(({ text }) => wordsIn(text.replace(NUMBER, ""))).slice(0, MOST.lines);
    if (!printed.every(isFixed) || (printed.length === 0 && wordsIn(input).length > 0))
        return undefined;
    const given = input.toLowerCase().split(/\s+/, MOST.lines);
    const isKnown = (word) => isFixed(word) || given.some((each) => surplus([...word], [...each]).length === 0);
    const parts = wanted.match(tokensIn(wanted).length > 0 ? /\p{L}{2,}/gu : /[^\s[\](){},.'-]/gu) ?? [];
    return parts
        .filter((part) => !isKnown(part.toLowerCase()))
        .sort((one, other) => other.length - one.length)[0];
}

;// CONCATENATED MODULE: ./.compiled/diagnosis/difference-rules.js
// The kind of difference between a result and the expected one chooses the line to look at.









const isPrinted = ({ compared }) => compared?.output.kind !== "value";
function unprintable(trace, wrong, { input, feedback }) {
    return (isPrinted(feedback) || wrong.print) && !trace.mayHaveOtherWords
        ? unprintablePart(trace, wrong, input)
        : undefined;
}
const namesOf = (value = null) => (0,base_value/* isObject */.Gv)(value) ? Object.keys(value) : ((0,difference/* columnsOf */.PL)(value) ?? []);
/** The columns or keys that the result has too many, and those that it lacks. */
function otherNames({ feedback: { compared }, absentKey }) {
    const [names, wanted] = [namesOf(compared?.actual), namesOf(compared?.expected)];
    if (absentKey)
        return { extra: [], lacking: [absentKey] };
    if (names.length === 0 || wanted.length === 0)
        return { extra: [], lacking: [] };
    return {
        extra: names.filter((name) => !wanted.includes(name)),
        lacking: wanted.filter((name) => !names.includes(name)),
    };
}
/** The `print` that ran where the wanted text should have come. A menu or a question often follows it. */
function printInPlaceOf({ prints, print, isPart }) {
    const shown = isPart ? prints.filter(({ text }) => text.trim()) : [];
    const answers = shown.filter(({ place }) => !place.source?.includes("input("));
    return (print ??
        answers.findLast(({ guard }) => guard?.source?.startsWith("if")) ??
        answers.at(-1) ??
        shown.at(-1));
}
/** Whether what was printed is the answer for other inputs, and not another wording of the wanted text. */
function lacksBranch(printed, word, { check, rightOutput }) {
    if (check.kind === "run" && !check.stdin && check.args.length === 0)
        return false;
    const rightWords = wordsIn(rightOutput ?? "");
    const isUsual = /\d/.test(printed) || wordsIn(printed).every((each) => rightWords.includes(each));
    return rightOutput !== undefined && isUsual && wordsIn(word).length > 0;
}
/** The words are right, and so is each value that the `print` was given. What is left is its own text. */
const hasOnlyRightValues = ({ found = "", wanted = "", print }) => wordsIn(found).length > 0 &&
    `${wordsIn(found)}` === `${wordsIn(wanted)}` &&
    print?.text.trim() === found.trim() &&
    print.values?.every((value) => showsValue(wanted, value)) === true;
/** A list is printed where one is wanted. Its quotes and commas then come from its items, and not from the `print`. */
function hasOtherItems({ found = "", wanted = "", print }) {
    const [list, wantedList] = [found, wanted].map((text) => /[[({].*[\])}]/.exec(text)?.[0]);
    const printsList = Boolean(print?.parts.some(({ value }) => /^[[({]/.test(value)));
    return printsList && wantedList !== undefined && list !== wantedList;
}
/** The sign that differs may be a result, like the `-` of the grade `A-`, and not a matter of layout. */
function mayBeChosen({ texts = [] }, { found = "", wanted = "", print }, place) {
    const isWrong = ({ value }) => value === "''" || (showsValue(found, value) && !showsValue(wanted, value));
    const isSkippedSign = ({ text, hasRun, place: { source = "" } }) => !hasRun &&
        /^[^\s\p{L}\d]+$/u.test(text) &&
        source.split(/["']/).includes(text) &&
        wanted.includes(text) &&
        !found.includes(text);
    return Boolean((0,places/* isSameLine */.r7)(place, print?.place) && print?.parts.some(isWrong)) || texts.some(isSkippedSign);
}
/** Rounding in an earlier line loses digits that no `print` can show. */
const isRoundedEarlier = ({ print }) => !/round|format|%|:\S*\.\d|\bint\(/.test(print?.place.source ?? "") &&
    Boolean(print?.sources.some(({ source = "" }) => /round|\/\//.test(source)));
/** A returned text cannot have its wording from a line that only ran for another result. */
function withTextsBehind(trace, { print }) {
    const lines = print ? undefined : trace.working?.lines;
    const texts = trace.texts?.filter(({ place }) => lines?.some((each) => (0,places/* isSameLine */.r7)(each, place)) ?? true);
    return { ...trace, texts };
}
/** The way to the first wrong element of a result that is mostly right. */
function wrongElementOf({ compared, rule }) {
    const { output, actual, expected, tolerance = { relative: 1e-9 } } = compared ?? {};
    if (output?.kind !== "value" || actual === undefined || expected === undefined)
        return undefined;
    const { first, count, compared: total } = (0,difference/* differences */.tX)(actual, expected, tolerance);
    return first[0]?.path.length && 2 * count <= total && rule !== "difference/order"
        ? first[0].path
        : undefined;
}
const DIFFERENCE_LINE_RULES = {
    "trace/surplus-output": {
        title: "A line prints something that is not asked for",
        find(trace, { feedback, file }) {
            const { print } = wrongLineOf(trace, feedback) ?? {};
            const expected = feedback.compared?.expected;
            if (!print || typeof expected !== "string")
                return undefined;
            const rest = trace.prints.flatMap(({ place, text }) => ((0,places/* isSameLine */.r7)(place, print.place) ? [] : text));
            if (rest.length === 0 || (0,read_text/* tidyText */.qV)(rest.join("")) !== (0,read_text/* tidyText */.qV)(expected))
                return undefined;
            // The mistake may be in the condition above it.
            const text = (0,base_message/* msg */.a)("trace/surplus-output", { line: (0,places/* lineSubject */.D7)(print.place, file) });
            return { place: print.place, text, isLead: true };
        },
    },
    "trace/empty-line": {
        title: "An empty line is missing, or is too many",
        find(trace, { feedback, file }) {
            const { found, wanted, print, next } = wrongLineOf(trace, feedback) ?? {};
            const place = wanted === "" ? next?.place : found === "" ? print?.place : undefined;
            if (!place)
                return undefined;
            const text = wanted === ""
                ? (0,base_message/* msg */.a)("trace/missing-before", { line: (0,places/* lineNoun */.d$)(place, file), isEmpty: true })
                : (0,base_message/* msg */.a)("trace/empty-line", { line: (0,places/* lineSubject */.D7)(place, file) });
            // The mistake may be in a loop or condition that let a bare `print()` run.
            return { place, text, isLead: true };
        },
    },
    "trace/wording": {
        title: "The wording or layout of a text differs",
        find(trace, known) {
            const wrong = wrongLineOf(trace, known.feedback);
            if (wrong?.wanted === undefined || wrong.isNumber || isInOtherBranch(trace, wrong))
                return undefined;
            if (hasOtherItems(wrong))
                return undefined;
            const [word, kind, print] = [unprintable(trace, wrong, known), kindOfDifference(wrong), wrong.print];
            if (kind === "value" && print && hasOnlyRightValues(wrong) && !isAsNearOtherBranch(trace, wrong))
                return {
                    place: print.place,
                    text: (0,base_message/* msg */.a)("trace/wording", { line: (0,places/* lineSubject */.D7)(print.place, known.file), kind: "words" }),
                };
            if (kind === "value" || (kind === "digits" && isRoundedEarlier(wrong)))
                return undefined;
            const isMisspelt = word && (0,near_miss/* nearMiss */.b)(word, wordsIn(wrong.found ?? ""));
            if (word && !isMisspelt && kind === "words" && isAsNearOtherBranch(trace, wrong))
                return undefined;
            if (!word && mayLackValue(wrong))
                return undefined;
            const place = (kind === "digits" && print?.place) || placeOfWording(withTextsBehind(trace, wrong), wrong);
            if (!place || (kind === "separators" && mayBeChosen(trace, wrong, place)))
                return undefined;
            const text = [
                (0,base_message/* msg */.a)("trace/wording", { line: (0,places/* lineSubject */.D7)(place, known.file), kind }),
                word && word.length > 3 ? (0,base_message/* msg */.a)("trace/unprintable", { word }) : undefined,
            ];
            // An edit can still change a count of spaces, or where a line of several prints ends.
            const isOnePrint = print?.text.trim() === wrong.found?.trim() && !place.source?.includes("*");
            return { place, text, needsNoSearch: word !== undefined || (isOnePrint && kind !== "digits") };
        },
    },
    "trace/unprintable": {
        title: "No line prints the expected word",
        find(trace, known) {
            const wrong = wrongLineOf(trace, known.feedback);
            const word = wrong && unprintable(trace, wrong, known);
            if (!word)
                return undefined;
            const { file, rightOutput } = known;
            // If other inputs pass, the missing line belongs in a branch, which may be far from the gap.
            const next = rightOutput === undefined ? wrong.next : undefined;
            const similar = isAsNearOtherBranch(trace, wrong) && wrong.found ? undefined : mostSimilarText(trace, wrong);
            // A line that printed something else rightly is not the one that is missing.
            const isOtherLine = !wrong.found && !wrong.isPart && trace.prints.some(({ place }) => (0,places/* isSameLine */.r7)(place, similar));
            if (similar && !isOtherLine && !wrong.next) {
                const text = [
                    (0,base_message/* msg */.a)("trace/unprintable", { word }),
                    (0,base_message/* msg */.a)("trace/similar-text", { line: (0,places/* lineSubject */.D7)(similar, file) }),
                ];
                return { place: similar, text, isLead: true, needsNoSearch: true };
            }
            const print = printInPlaceOf(wrong);
            const isAtEnd = !print &&
                !trace.unhandled &&
                (0,read_text/* tidyText */.qV)(`${known.feedback.compared?.expected}`).startsWith((0,read_text/* tidyText */.qV)(`${known.feedback.compared?.actual}`));
            const last = isAtEnd ? wrong.prints.at(-1) : undefined;
            const needsBranch = !last && !next && lacksBranch(print?.text ?? "", word, known);
            // The `print` is right for other inputs, so the case belongs among the conditions that led to it.
            const guard = needsBranch && /^(el)?if\b/.test(print?.guard?.source ?? "") ? print?.guard : undefined;
            const text = [
                (0,base_message/* msg */.a)("trace/unprintable", { word }),
                needsBranch && (0,base_message/* msg */.a)("trace/needs-branch"),
                print && (0,base_message/* msg */.a)("trace/printed-instead", { line: (0,places/* lineNoun */.d$)(print.place, file), text: print.text.trim() }),
                last && (0,base_message/* msg */.a)("trace/output-ends", { line: (0,places/* lineNoun */.d$)(last.place, file) }),
                next && (0,base_message/* msg */.a)("trace/missing-before", { line: (0,places/* lineNoun */.d$)(next.place, file), isEmpty: false }),
                guard && (0,base_message/* msg */.a)("trace/led-there", { line: (0,places/* lineSubject */.D7)(guard, file) }),
            ];
            const place = guard ?? print?.place ?? next?.place ?? trace.unhandled ?? last?.place ?? { file };
            return { place, text, isLead: true, needsNoSearch: true };
        },
    },
    "trace/other-name": {
        title: "A column or key has another name",
        find(trace, known) {
            const keys = trace.texts?.filter(({ role, hasRun }) => role === "key" && hasRun) ?? [];
            const names = keys.map(({ text }) => text);
            for (const name of otherNames(known).lacking.slice(0, 20)) {
                const key = names.includes(name) ? undefined : keys[names.indexOf((0,near_miss/* nearMiss */.b)(name, names) ?? name)];
                if (!key)
                    continue;
                const text = (0,base_message/* msg */.a)("trace/other-name", {
                    line: (0,places/* lineSubject */.D7)(key.place, known.file),
                    near: key.text,
                    name,
                });
                return { place: key.place, text, needsNoSearch: true };
            }
            return undefined;
        },
    },
    "trace/absent-column": {
        title: "A column or key is not set",
        find({ texts, origin }, { absentKey: name, file }) {
            if (!name || !texts)
                return undefined;
            const uses = texts.filter(({ text }) => text === name);
            const place = uses.findLast(({ role, hasRun }) => role === "key" && hasRun)?.place;
            if (place)
                return {
                    place,
                    text: (0,base_message/* msg */.a)("trace/set-elsewhere", { line: (0,places/* lineSubject */.D7)(place, file), name }),
                    isLead: true,
                };
            if (uses.length > 0 || !origin)
                return undefined;
            const text = (0,base_message/* msg */.a)("trace/never-set", { name, line: (0,places/* lineSubject */.D7)(origin.place, file) });
            return { place: origin.place, text, isLead: true };
        },
    },
    "trace/surplus-columns": {
        title: "A table has columns that are not asked for",
        find({ texts = [], tableMakers = [] }, known) {
            const { extra, lacking } = otherNames(known);
            const [column] = extra;
            const builder = tableMakers.at(-1);
            if (!column || !builder || lacking.length > 0 || !(0,difference/* columnsOf */.PL)(known.feedback.compared?.actual ?? null))
                return undefined;
            const keys = texts.filter(({ role, text }) => role === "key" && text === column);
            const adder = tableMakers.find((maker) => keys.some(({ place }) => (0,places/* isSameLine */.r7)(place, maker)));
            const place = adder ?? builder;
            const text = (0,base_message/* msg */.a)("trace/surplus-columns", {
                line: (0,places/* lineSubject */.D7)(place, known.file),
                column,
                isAdded: !!adder,
            });
            return { place, text };
        },
    },
    "trace/wrong-element": {
        title: "A line writes a wrong element",
        find({ elementWriter }, { feedback, file }) {
            const path = elementWriter && wrongElementOf(feedback);
            if (!path)
                return undefined;
            const { place, name } = elementWriter;
            const text = (0,base_message/* msg */.a)("trace/wrong-element", {
                line: (0,places/* lineSubject */.D7)(place, file),
                name,
                path: (0,python/* subscripts */.D2)(path),
            });
            return { place, text, isLead: true };
        },
    },
};

// EXTERNAL MODULE: ./.compiled/judge/failures/failure.js
var failure = __webpack_require__(57863);
;// CONCATENATED MODULE: ./.compiled/diagnosis/edit-advice.js
const EDIT_ADVICE = {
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

// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
;// CONCATENATED MODULE: ./.compiled/diagnosis/bad-value-rule.js
// An error is raised where a bad value is used. This names the line that made it so.


const BAD_VALUE = {
    title: "An earlier line makes a value unfit",
    find({ badValue }, { feedback, file }) {
        const raisedAt = feedback.frames?.at(-1);
        if (!badValue)
            return undefined;
        const { kind, place, name = "", part = "", isMeant } = badValue;
        // A selection may rightly be empty. It did harm if the result is nothing, or an item is missing.
        const showsNothing = /^(0|NaN|)$/.test(`${feedback.compared?.actual}`) || /Index|Key|Value|Zero/.test(feedback.raised ?? "");
        if (kind === "emptied" ? !showsNothing : !raisedAt)
            return undefined;
        if (kind === "never-set" && !/not-reached|set-later|undefined/.test(feedback.rule ?? ""))
            return undefined;
        const text = (0,base_message/* msg */.a)(`bad-value/${kind}`, {
            line: (0,places/* lineSubject */.D7)(place, file),
            user: (0,places/* lineNoun */.d$)(raisedAt ?? place, file),
            name,
            part,
            kind: (0,base_message/* msg */.a)("noun/kind-of-operand", { type: part }),
        });
        return {
            place: (isMeant && feedback.place) || place,
            text,
            // The judge takes the value as it is for granted, and advises how to use it.
            replacesAdvice: kind !== "path" && feedback.rule !== "name/hides-builtin",
            explains: kind === "replaced" || kind === "key-lost" ? ["surplus-statement", "old-value-lost"] : [],
        };
    },
};

// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest = __webpack_require__(7502);
;// CONCATENATED MODULE: ./.compiled/diagnosis/working-rule.js
// Where no edit repairs the code, this names the lines that the wrong result came from, and the one to start with.







const STARTS_EMPTY = /^(\w+) *= *(0|0\.0|\[\]|\{\}|""|'') *(#|$)/;
/** Lines of several cells or files each need their own words. */
const MOST_SCATTERED = 8;
/** A longer list is hard to read, so lines that are near each other become a range. */
const MOST_SINGLE = 4;
function inRanges(lines) {
    if (lines.length <= MOST_SINGLE)
        return lines;
    const firsts = lines.filter((line, at) => line - (lines[at - 1] ?? -Infinity) > 3);
    return firsts.flatMap((first, at) => {
        const last = lines.findLast((line) => line < (firsts[at + 1] ?? Infinity)) ?? first;
        return last > first + 1 ? [(0,base_message/* msg */.a)("noun/line-range", { first, last })] : [...new Set([first, last])];
    });
}
/** Names the lines of a working that are not among those `told` already. Undefined if they are too many. */
function otherLines({ lines }, told, file, ifNone) {
    const others = lines
        ?.filter((line) => !told.some((each) => (0,places/* isSameLine */.r7)(each, line)))
        .sort((one, other) => one.file.localeCompare(other.file) ||
        (one.cell ?? 0) - (other.cell ?? 0) ||
        (one.line ?? 0) - (other.line ?? 0));
    if (!others?.length)
        return others && ifNone;
    const areNear = [...others, ...told].every((each) => (0,places/* isInSameCell */.mO)(each, told[0]));
    const firsts = others.filter((each, at) => !(0,places/* isInSameCell */.mO)(each, others[at - 1]));
    const numbersOf = (group) => ({
        count: group.length,
        lines: inRanges(group.map(({ line = 0 }) => line)),
    });
    const nouns = firsts.flatMap((first) => {
        const [{ cell, file: own }, group] = [first, others.filter((each) => (0,places/* isInSameCell */.mO)(each, first))];
        return cell && (0,manifest/* isNotebook */.Aj)(own) && group.length > 1
            ? (0,base_message/* msg */.a)("noun/lines-of-cell", { lines: numbersOf(group).lines, cell })
            : group.map((each) => (0,places/* lineNoun */.d$)(each, file));
    });
    if (!areNear && nouns.length > MOST_SCATTERED)
        return undefined;
    return [
        areNear ? (0,base_message/* msg */.a)("trace/other-numbers", numbersOf(others)) : (0,base_message/* msg */.a)("trace/other-lines", { lines: nouns }),
        (0,base_message/* msg */.a)("trace/any-or-missing"),
    ];
}
const kindOf = (value) => Array.isArray(value) ? "list" : (typeof value).replace("bigint", "number");
/** The way to the first wrong number. Where only its label, place or format differs, the packing matters. */
function wrongEntryOf({ compared, rule }) {
    const { output, actual, expected, tolerance = { relative: 1e-9 } } = compared ?? {};
    if (output?.kind !== "value" || actual === undefined || expected === undefined)
        return undefined;
    const [first] = (0,difference/* differences */.tX)(actual, expected, tolerance).first;
    const formOf = (value) => typeof value === "string" ? value.replace(/\d[\d,]*/g, "0") : kindOf(value);
    const isSameForm = first && formOf(first.actual) === formOf(first.expected) && kindOf(first.actual) !== "object";
    return isSameForm && rule !== "difference/order" ? first.path.map(String) : undefined;
}
function behindValue({ working, expression }, { feedback: { compared, rule } }) {
    const { actual, expected } = compared ?? {};
    if (actual && expected && kindOf(actual) !== kindOf(expected) && !wrongEntryOf({ compared, rule }))
        return { working, from: "end" };
    const hasOtherItems = Array.isArray(actual) && Array.isArray(expected)
        ? actual.length !== expected.length || rule === "difference/order"
        : expression.startsWith("len(");
    return { working, from: hasOtherItems ? "counter" : "start" };
}
function behindOutput(trace, { feedback }) {
    const wrong = wrongLineOf(trace, feedback);
    if (!wrong)
        return {};
    const { found = "", wanted = "", isPart, isNumber, surplusNumbers, prints } = wrong;
    const skipped = skippedText(trace, wrong);
    if (skipped)
        return { working: trace.workings[skipped.working ?? -1], skipped: skipped.place };
    const isAskedFor = ({ value }) => feedback.compared?.parts?.some((part) => showsValue(`${part}`, value) && `${part}` !== wanted);
    const results = prints.filter(({ parts }) => !parts.every(isAskedFor));
    // A part that is nowhere in the output can only have been meant by a `print` that shows a result.
    const isOnly = isPart && !isInOtherBranch(trace, wrong) && results.length === 1;
    const print = wrong.print ?? printOfSameShape(prints, wanted) ?? (isOnly ? results[0] : undefined);
    if (!print)
        return {};
    if (surplusNumbers) {
        const showsMany = print.parts.some(({ value }) => /\d\D*[ ,]\D*\d/.test(value) && showsValue(print.text, value));
        const working = trace.workings[print.working];
        if (showsMany || isRepeated(prints, print))
            return { working, from: "counter" };
        // Nothing shows that a missing number belongs to a `print` whose one result is right.
        const isRight = numbersIn(print.text).length === 1 &&
            feedback.compared?.numbers?.some((each) => Number(each) === Number(found));
        return surplusNumbers < 0 && isRight && !working?.counter ? {} : { working, from: "end" };
    }
    const [part, ...others] = print.parts.filter(({ value }) => showsValue(found, value) && !showsValue(wanted, value));
    const hasOtherItems = !wanted || (!found && !isPart) || found.split(",").length !== wanted.split(",").length;
    return {
        working: trace.workings[(part && others.length === 0 ? part : print).working],
        from: hasOtherItems && !isNumber ? "counter" : "start",
    };
}
const WORKING_RULE = {
    title: "A wrong value",
    find(trace, known) {
        const { check, feedback, search, file, isAboutValue } = known;
        if (check.expect.raises !== undefined || (0,cause/* isCausedBy */.V)(feedback, "unused"))
            return undefined;
        const { working, from = "start", skipped } = (isAboutValue ? behindValue : behindOutput)(trace, known);
        if (!working)
            return undefined;
        const losesDigits = ({ source = "" }) => /^scale\/(rounded|truncated)/.test(feedback.rule ?? "") && /\b(round|int)\(|\/\//.test(source);
        const suspect = working.lines?.findLast((each) => (0,places/* isSameLine */.r7)(each, search.lead) || losesDigits(each));
        const place = suspect ?? working[from] ?? working.start;
        const others = otherLines(working, [place], file, (0,base_message/* msg */.a)("trace/there-or-missing"));
        const isTest = skipped !== undefined || /^(if|elif|for|while)\b/.test(place.source ?? "");
        const [, unchanged] = (place === working.start && STARTS_EMPTY.exec(place.source ?? "")) || [];
        const text = [
            skipped && (0,base_message/* msg */.a)("trace/skipped", { line: (0,places/* lineSubject */.D7)(skipped, file) }),
            (0,base_message/* msg */.a)("trace/origin", { line: (0,places/* lineSubject */.D7)(place, file), isTest, isPrinted: !isAboutValue }),
            unchanged !== undefined && (0,base_message/* msg */.a)("trace/unchanged", { name: unchanged }),
            others,
        ];
        return others && { place, text, isLead: true };
    },
};

;// CONCATENATED MODULE: ./.compiled/diagnosis/origin-rules.js
// Where no edit repairs the code, these say which line made the wrong value. They do not say that the line is wrong.






/** The line of a notebook that seems meant to replace a starter's `name = None`. */
function answerBeside(name, starter, cells) {
    const statements = cells.flatMap(({ cell, source }) => source.split("\n").flatMap((text, index) => {
        const [, target = "", sign] = /^\s*(\w+) *(==?)(?![ =]*None\b)/.exec(text) ?? [];
        const place = { file: starter.file, cell, line: index + 1, source: text.trim().slice(0, 300) };
        const isLater = (cell - (starter.cell ?? 0) || place.line - (starter.line ?? 0)) > 0;
        return sign ? { target, place, isLater, isCompared: sign === "==" } : [];
    }));
    const own = statements.findLast(({ target, place, isLater }) => target === name && (isLater || place.cell === starter.cell));
    if (own)
        return { place: own.place, kind: own.isCompared ? "compared" : own.isLater ? "later" : "earlier" };
    // A name that has a placeholder of its own is another answer.
    const others = statements.filter(({ target, isLater }) => isLater && !cells.some(({ source }) => source.includes(`${target} = None`)));
    const near = (0,near_miss/* nearMiss */.b)(name, others.map(({ target }) => target));
    const similar = others.find(({ target }) => target === near);
    return similar && { place: similar.place, kind: "similar" };
}
const STILL_NONE = {
    title: "A variable keeps the `None` that it started with",
    find({ origin, neverEntered }, { file, cells }) {
        const { name, place } = origin ?? {};
        if (!name || !place || neverEntered || !/^\w+ *= *None\b/.test(place.source ?? ""))
            return undefined;
        const text = (0,base_message/* msg */.a)("trace/still-none", { name, line: (0,places/* lineNoun */.d$)(place, file) });
        const answer = answerBeside(name, place, cells);
        if (!answer)
            return {
                place,
                text,
                needsNoSearch: true,
                cause: (0,cause/* sharedCause */.Z)("stub", place.file, place.cell ?? place.line),
            };
        const other = (0,base_message/* msg */.a)("trace/answer-elsewhere", {
            name,
            line: (0,places/* lineSubject */.D7)(answer.place, file),
            kind: answer.kind,
        });
        return {
            place: answer.kind === "earlier" ? place : answer.place,
            text: [text, other],
            needsNoSearch: true,
        };
    },
};
const ORIGIN_RULES = {
    "trace/replaced": {
        title: "A later pass of a loop replaces the right result",
        find({ origin, working, replaced = [] }, { feedback: { compared }, file, isAboutValue }) {
            const expected = isAboutValue ? compared?.expected : undefined;
            const right = expected === undefined ? undefined : replaced.find(({ value }) => value === (0,python/* repr */.Sj)(expected));
            if (!origin || !right)
                return undefined;
            const { place } = origin;
            const text = [
                (0,base_message/* msg */.a)("trace/replaced", { line: (0,places/* lineSubject */.D7)(place, file), name: right.name }),
                // The line may be right, and run when it should not.
                working && otherLines(working, [place], file, []),
            ];
            return { place, text, isLead: true };
        },
    },
    "trace/loop-did-not-run": {
        title: "A script prints nothing, as its last loop never runs",
        find({ steps }, { feedback }) {
            const { event, count, file = "", cell, line = 0, source } = steps.at(-1) ?? {};
            if (feedback.rule !== "output/nothing-printed" || event !== "loop-end" || count)
                return undefined;
            const text = (0,base_message/* msg */.a)("trace/loop-did-not-run", { line, empty: undefined });
            return { place: { file, cell, line, source }, text, isLead: true };
        },
    },
};

;// CONCATENATED MODULE: ./.compiled/diagnosis/trace-rules.js
// What a trace says about a failure. Each rule states facts of the run, and names the line to look at.









function firstValues(variables) {
    const values = variables.slice(0, 3).map(({ name, value }) => (0,prose/* code */.aY)(`${name}=${value}`));
    return { count: values.length, values };
}
function loopEnd({ place: { line = 0 }, passes, over, items }) {
    if (passes > 0)
        return (0,base_message/* msg */.a)("trace/loop-ended", { line, passes });
    return (0,base_message/* msg */.a)("trace/loop-did-not-run", { line, empty: over && items === 0 ? (0,prose/* code */.aY)(over) : undefined });
}
/** The `if` that took no branch, where the wanted text was not printed. */
function unhandledBy(trace, feedback) {
    // A returned value comes from its own line, whichever branches ran before it.
    if (trace.origin && feedback.compared?.output.kind === "value")
        return undefined;
    const wrong = trace.unhandled && wrongLineOf(trace, feedback);
    return wrong && wrong.found === undefined ? trace.unhandled : undefined;
}
/** The first that applies is used. */
const TRACE_RULES = {
    "trace/none-stored": {
        title: "The `None` from a method such as `append` is used",
        find: ({ storedNone }, { file }) => storedNone && {
            place: storedNone.place,
            text: (0,base_message/* msg */.a)("trace/none-stored", {
                line: (0,places/* lineSubject */.D7)(storedNone.place, file),
                method: storedNone.method,
            }),
            explains: ["none-stored"],
            isCertain: true,
        },
    },
    "trace/not-called": {
        title: "A method is not called",
        find: ({ notCalled }, { file }) => notCalled && {
            place: notCalled,
            text: (0,base_message/* msg */.a)("trace/not-called", { line: (0,places/* lineSubject */.D7)(notCalled, file) }),
            explains: ["missing-call"],
        },
    },
    "trace/bad-value": BAD_VALUE,
    "trace/reached-end": {
        title: "A function ends without a `return`",
        find: ({ reachedEnd }, { check, isAboutValue }) => reachedEnd && isAboutValue && check.expect.raises === undefined
            ? {
                place: reachedEnd.place,
                text: [
                    reachedEnd.loop && loopEnd(reachedEnd.loop),
                    (0,base_message/* msg */.a)("trace/reached-end", { name: reachedEnd.name, isAfterLoop: Boolean(reachedEnd.loop) }),
                ],
                explains: ["missing-return", "empty-case"],
                isCertain: true,
            }
            : undefined,
    },
    "trace/first-pass-exit": {
        title: "A loop ends in its first pass",
        find({ firstPassExit }, { file, search }) {
            if (!firstPassExit)
                return undefined;
            const { place, loop } = firstPassExit;
            // The loop may have had no more items.
            if (!loop.items && search.hasEffect("dedent", place) === false)
                return undefined;
            return {
                place,
                text: [
                    (0,base_message/* msg */.a)("trace/first-pass-exit", {
                        line: (0,places/* lineSubject */.D7)(place, file),
                        isReturn: place.source?.includes("return"),
                        ...firstValues(loop.variables),
                    }),
                    loop.items ? (0,base_message/* msg */.a)("trace/items-not-seen") : (0,base_message/* msg */.a)("trace/no-second-pass"),
                ],
                explains: ["dedent", "surplus-statement"],
            };
        },
    },
    "trace/changed-in-loop": {
        title: "A list changes while a loop goes over it",
        find({ changedInLoop }, { search, file }) {
            // Many right programs do this too. It did harm if a loop over a copy ends differently.
            if (!changedInLoop || !search.hasEffect("copy", changedInLoop.loop.place))
                return undefined;
            const { place, loop } = changedInLoop;
            const { over = "", passes, items = 0 } = loop;
            if (passes >= items)
                return undefined;
            return {
                place,
                text: (0,base_message/* msg */.a)("trace/changed-in-loop", {
                    line: (0,places/* lineSubject */.D7)(place, file),
                    over,
                    loopLine: loop.place.line ?? 0,
                    passes,
                    items,
                }),
                explains: ["copy"],
            };
        },
    },
    "trace/stub": {
        title: "A helper function is not written yet",
        find: ({ stub }) => stub && {
            place: stub.place,
            text: (0,base_message/* msg */.a)("trace/stub", { name: stub.name, value: stub.value }),
            explains: ["constant", "missing-return", "return-value"],
        },
    },
    "trace/still-none": STILL_NONE,
    ...DIFFERENCE_LINE_RULES,
    "edit/deciding-condition": {
        title: "A condition leads to the wrong result",
        find(trace, { search: { decider }, feedback, file }) {
            if (!decider)
                return undefined;
            const { wasTrue, variables, working } = decider;
            const isAnswer = !(0,places/* isSameLine */.r7)(working.start, decider.place);
            const doubt = (0,base_message/* msg */.a)("edit/condition-or-value");
            const unhandled = wasTrue ? undefined : unhandledBy(trace, feedback);
            const text = [
                unhandled ? (0,base_message/* msg */.a)("trace/no-branch-taken") : undefined,
                (0,base_message/* msg */.a)("edit/deciding-condition", {
                    line: (0,places/* lineSubject */.D7)(decider.place, file),
                    wasTrue,
                    ...firstValues(variables),
                }),
                isAnswer && (0,base_message/* msg */.a)("edit/tested-value", { line: (0,places/* lineSubject */.D7)(working.start, file) }),
                otherLines(working, [decider.place, working.start], file, doubt) ?? doubt,
            ];
            const cause = unhandled && `line:lead:${(0,failure/* placeKey */.r4)(unhandled)}`;
            return { place: working.start, text, isLead: true, cause };
        },
    },
    "trace/wrong-file": {
        title: "An output file is written twice",
        find({ writers }, { feedback, file }) {
            const { output } = feedback.compared ?? {};
            const writer = writers.find(({ path }) => output?.kind === "file" && output.path === path);
            const text = writer?.isAgain && (0,base_message/* msg */.a)("trace/wrong-file", { line: (0,places/* lineSubject */.D7)(writer.place, file) });
            return text ? { place: writer.place, text, isLead: true } : undefined;
        },
    },
    "trace/reordered": {
        title: "Items are put in the wrong order",
        find({ reordered: place }, { feedback, file }) {
            if (!place || feedback.rule !== "difference/order")
                return undefined;
            return { place, text: (0,base_message/* msg */.a)("trace/reordered", { line: (0,places/* lineSubject */.D7)(place, file) }), isLead: true };
        },
    },
    "trace/never-changed": {
        title: "The lines that build the result never run",
        find({ origin, neverEntered: place }, { file }) {
            if (!place || !origin?.name)
                return undefined;
            const text = (0,base_message/* msg */.a)("trace/never-changed", { line: (0,places/* lineSubject */.D7)(place, file), name: origin.name });
            return { place, text, isLead: true };
        },
    },
    "trace/no-branch": {
        title: "No branch handles an input",
        find(trace, { feedback, file }) {
            const place = unhandledBy(trace, feedback);
            if (!place)
                return undefined;
            return { place, text: (0,base_message/* msg */.a)("trace/no-branch", { line: (0,places/* lineSubject */.D7)(place, file) }), isLead: true };
        },
    },
    ...ORIGIN_RULES,
    "trace/idle-call": {
        title: "A method does not change its object",
        find({ idleCall, expression }, { file, isAboutValue }) {
            if (!idleCall || !isAboutValue)
                return undefined;
            const { name, place } = idleCall;
            return {
                place,
                text: (0,base_message/* msg */.a)("trace/idle-call", { name, expression, line: (0,places/* lineNoun */.d$)(place, file) }),
                isLead: true,
            };
        },
    },
    "trace/origin": WORKING_RULE,
};

// EXTERNAL MODULE: ./.compiled/judge/explain/exception.js + 9 modules
var exception = __webpack_require__(24425);
// EXTERNAL MODULE: ./.compiled/judge/failures/exception.js + 1 modules
var failures_exception = __webpack_require__(43979);
// EXTERNAL MODULE: ./.compiled/run/protocol/step.js + 1 modules
var step = __webpack_require__(30668);
;// CONCATENATED MODULE: ./.compiled/diagnosis/unnoticed-rules.js
// Mistakes that Python passes over without an error. Each is told only if it bears on the failure.









/** The edit that the student would have written repairs the check, or at least changes its result. */
const confirmedByEdit = (kind) => ({ unnoticed }, { search, file, feedback }) => {
    const { repair } = search;
    const seen = unnoticed.filter((each) => each.kind === kind);
    const repaired = seen.find(({ place }) => repair?.kind === kind && (0,places/* isSameLine */.r7)(place, repair.place));
    // Another edit that repairs everything shows that this line does no harm, unless it converts the text.
    const isHarmless = repair?.isComplete && !(kind === "text-and-number" && repair.kind === "conversion");
    // Digits that are put in order as text are meant as numbers, if the check asks for one of them.
    const { expected, parts: wanted, numbers } = feedback.compared ?? {};
    const isUnmeant = ({ mayBeMeant, parts }) => !mayBeMeant ||
        (kind === "ordered-as-text" &&
            parts.some((part) => showsValue(`${expected ?? wanted ?? numbers}`, part)));
    const found = repaired ?? seen.find((each) => !isHarmless && isUnmeant(each) && search.hasEffect(kind, each.place));
    if (!found)
        return undefined;
    const { place, parts, warning } = found;
    const [first = "", second = ""] = parts;
    return {
        place,
        text: [
            (0,base_message/* msg */.a)(`unnoticed/${kind}`, { line: (0,places/* lineSubject */.D7)(place, file), first, second }),
            warning !== undefined && (0,base_message/* msg */.a)("unnoticed/warning", { warning }),
        ],
        explains: repaired ? [kind] : kind === "text-and-number" ? ["conversion"] : [],
        replacesAdvice: true,
    };
};
/** Advice on a path that knows which file was meant. */
const WRONG_PATHS = ["file/backslash", "file/other-case", "file/absolute-path"];
/** Code that runs both in and outside a notebook tests for these names. */
const PROBED_NAMES = /^(get_ipython|display|__\w+__|raw_input|xrange|unicode)$/;
/** No input could have avoided the error, and the handler was not written for it. */
function isSlip(swallowed, adviceRule = "") {
    const { raised, catchesAll, hasFallback, dependsOnInput } = swallowed;
    const { bases, message, name = "", frames } = raised;
    if ((0,python/* isClass */.D4)(bases, "NameError"))
        return catchesAll && !PROBED_NAMES.test(name) && !/^(del )?\w+$/.test(frames.at(-1)?.source ?? "");
    if (hasFallback || dependsOnInput)
        return false;
    if (WRONG_PATHS.includes(adviceRule))
        return true;
    // `None` often stands for an input in which nothing was found.
    const isWrongUse = ["TypeError", "AttributeError"].some((type) => (0,python/* isClass */.D4)(bases, type));
    return catchesAll && isWrongUse && !message.includes("NoneType");
}
function swallowedError(swallowed, known) {
    const { raised, handler, firstLine, unset } = swallowed;
    const { search, file, context } = known;
    const { repair } = search;
    const frame = raised.frames.at(-1);
    if (!frame)
        return undefined;
    const { rule, suggestion } = (0,exception/* explainException */.z)(raised, context, "");
    const isWanted = repair?.kind === "swallowed-error" && (0,places/* isSameLine */.r7)(repair.place, { ...handler, line: firstLine });
    const isRepaired = repair !== undefined && !isWanted && (0,places/* isSameLine */.r7)(repair.place, frame);
    const isAtFault = isRepaired || (!isWanted && isSlip(swallowed, rule));
    if (!isWanted && !isAtFault && unset === undefined)
        return undefined;
    const caught = (0,base_message/* msg */.a)("unnoticed/swallowed-error", {
        line: (0,places/* lineSubject */.D7)(frame, file),
        exception: (0,failures_exception/* exceptionText */.P5)(raised),
        handler: (0,places/* lineNoun */.d$)(handler, file),
        unset: unset === undefined ? undefined : (0,prose/* code */.aY)(unset),
    });
    const advice = isAtFault
        ? suggestion
        : isWanted
            ? (0,base_message/* msg */.a)("unnoticed/let-through", { isExit: (0,python/* isClass */.D4)(raised.bases, "SystemExit") })
            : (0,base_message/* msg */.a)("unnoticed/went-on");
    return {
        place: isAtFault ? (0,step/* placeOnly */.qZ)(frame) : handler,
        text: [caught, advice],
        explains: repair && (isWanted || isRepaired || unset !== undefined) ? [repair.kind] : [],
        isCertain: true,
        replacesAdvice: true,
    };
}
function countNotFinite(value) {
    const asText = (_, part) => ["number", "bigint"].includes(typeof part) ? `${part}` : part;
    return JSON.stringify(value ?? "", asText).match(/(\b|\\n)(nan|inf|infinity)\b/gi)?.length ?? 0;
}
const ruleFor = (kind) => ({ title: EDIT_ADVICE[kind].title, find: confirmedByEdit(kind) });
/** These are tried before the other rules of a trace. */
const UNNOTICED_RULES = {
    "trace/swallowed-error": {
        title: "An `except` hides an error",
        find: ({ swallowed }, known) => swallowed.map((each) => swallowedError(each, known)).find(Boolean),
    },
    "edit/compared-not-set": ruleFor("compared-not-set"),
    "edit/text-and-number": ruleFor("text-and-number"),
    "edit/ordered-as-text": ruleFor("ordered-as-text"),
    "edit/chained-assignment": ruleFor("chained-assignment"),
    "edit/column-as-attribute": ruleFor("column-as-attribute"),
    "edit/result-dropped": ruleFor("copy-dropped"),
    "edit/defined-again": ruleFor("defined-again"),
    "trace/no-number": {
        title: "A calculation gives `nan` or `inf`",
        find({ unnoticed }, { feedback: { compared }, file }) {
            const { place, warning } = unnoticed.find(({ kind }) => kind === "no-number") ?? {};
            if (!place || !warning || countNotFinite(compared?.actual) <= countNotFinite(compared?.expected))
                return undefined;
            const text = (0,base_message/* msg */.a)("unnoticed/no-number", { line: (0,places/* lineSubject */.D7)(place, file), warning });
            return { place, text, isCertain: true, replacesAdvice: true };
        },
    },
};

;// CONCATENATED MODULE: ./.compiled/diagnosis/feedback.js
// Puts what the trace and the search found into a failure's feedback.







function fromRepair(repair, file) {
    const { kind, place, part, isComplete, leavesOthers, rival } = repair;
    // An edit that takes other cases from one wrong result to another may be on the right line, but is not the repair.
    const isExplained = !rival && (isComplete || leavesOthers || EDIT_ADVICE[kind].isSelfEvident);
    const other = rival && !(0,places/* isSameLine */.r7)(rival.place, place) ? (0,places/* lineNoun */.d$)(rival.place, file) : undefined;
    const text = [
        (0,base_message/* msg */.a)("edit/one-change", { line: (0,places/* lineNoun */.d$)(place, file), other, isComplete }),
        isExplained && (0,base_message/* msg */.a)(`edit/${kind}`, { part }),
    ];
    return { rule: `edit/${kind}`, place, text, repair };
}
/** A repair outranks a finding of the trace, unless both are about the same thing. */
function diagnosisOf(trace, known) {
    const { file, search } = known;
    const { repair } = search;
    const findings = Object.entries({ ...UNNOTICED_RULES, ...TRACE_RULES }).flatMap(([rule, { find }]) => {
        const finding = find(trace, known);
        return finding ? [{ rule, ...finding }] : [];
    });
    const [finding] = findings;
    if (!repair)
        return finding;
    const agreeing = findings.find(({ explains }) => explains?.includes(repair.kind));
    if (agreeing)
        return { ...agreeing, repair };
    if (finding && !finding.isLead && !repair.isComplete)
        return finding;
    if (repair.kind === "empty-case") {
        // Any line could hold the missing case, so the start of the function is only the last choice.
        const place = search.lead ?? (finding?.isLead ? undefined : finding?.place) ?? repair.place;
        const text = (0,base_message/* msg */.a)("edit/empty-case", { part: repair.part });
        return { rule: "edit/empty-case", place, text, repair, isLead: true };
    }
    const edit = fromRepair(repair, file);
    return finding?.isCertain ? { ...edit, text: [finding.text, edit.text], isCertain: true } : edit;
}
function diffOf({ oldLines, newLines }) {
    const [before, after] = [oldLines.split("\n"), newLines.split("\n")];
    const isAddition = before.length < after.length && before.every((line) => after.includes(line));
    const lines = isAddition
        ? after.map((line) => `${before.includes(line) ? " " : "+"} ${line}`)
        : [...before.map((line) => `- ${line}`), ...after.map((line) => `+ ${line}`)];
    return lines.join("\n");
}
/** The judge's advice, unless it is a guess that the diagnosis replaces with a fact. */
function adviceToKeep({ rule = "", suggestion, place, frames }, found) {
    // The advice on an error is about its own line, and a trial has shown that this line can stay as it is.
    const isElsewhere = frames?.length && found.repair?.isComplete && !(0,places/* isSameLine */.r7)(found.place, place);
    // A conversion is needed on either line, and only the advice says which.
    if (found.replacesAdvice || (isElsewhere && !found.isLead && found.rule !== "edit/conversion"))
        return undefined;
    if (rule.startsWith("none/") && ["edit/print-for-return", "trace/stub"].includes(found.rule))
        return undefined;
    if (found.rule === "trace/none-stored" && /^none\/(?!.*in-place)/.test(rule))
        return undefined;
    // The script did run, so it needs no advice on calling `main`.
    if (rule === "output/nothing-printed" || found.rule === "trace/still-none")
        return undefined;
    const isGuess = rule.endsWith("/general") || ["result/reaches-end", "result/returns-none-call"].includes(rule);
    if (rule === "attribute/not-set" && found.rule === "edit/missing-self")
        return undefined;
    return isGuess && !found.isLead ? undefined : suggestion;
}
/** The advice on an exception at the same line covers these mistakes already. */
const SEEN_IN_ERRORS = [
    "compared-not-set",
    "variable",
    "item-for-list",
    "function",
    "conversion",
    "missing-call",
    "missing-update",
    "none-stored",
    "empty-case",
    "move-before-loop",
];
/** A lead is worth less than the line that raised, or one that the judge found in the syntax. */
function outranksLead({ place }, stoppedAt) {
    return stoppedAt !== undefined || (!!place?.source && !/^(async def|def|class) /.test(place.source));
}
/** Whether the judge's advice says what the diagnosis would. */
function isSaidBy(feedback, { place, rule, repair, isCertain }, stoppedAt) {
    if (isCertain && ((0,cause/* isCausedBy */.V)(feedback, "no-return") || feedback.rule?.startsWith("none/")))
        return true;
    if (rule === "trace/changed-in-loop")
        return feedback.rule === "index/list-shrank";
    return (0,places/* isSameLine */.r7)(place, stoppedAt) && (!repair || SEEN_IN_ERRORS.includes(repair.kind));
}
/** `stoppedAt` is the line at which the code raised or was stopped. */
function withDiagnosis(feedback, found, { showsFix, stoppedAt }) {
    const keepsPlace = found.isLead && outranksLead(feedback, stoppedAt);
    if (keepsPlace && !found.repair)
        return feedback;
    const diagnosis = { ...found, place: (keepsPlace && feedback.place) || found.place };
    const { place, repair, isLead } = diagnosis;
    const suggestion = adviceToKeep(feedback, diagnosis);
    const isSaid = suggestion !== undefined && isSaidBy(feedback, diagnosis, stoppedAt);
    // Wrong results with nothing to say but the same line are one problem.
    const isOnlyLead = isLead && !repair && !stoppedAt && suggestion === undefined;
    const keepsCause = (isLead && !isOnlyLead) || (0,places/* isSameLine */.r7)(place, stoppedAt) || (0,cause/* isCausedBy */.V)(feedback, "no-return");
    return {
        ...feedback,
        place,
        suggestion,
        diagnosis: isSaid ? undefined : diagnosis.text,
        rule: suggestion !== undefined && (isSaid || isLead) ? feedback.rule : diagnosis.rule,
        cause: diagnosis.cause ??
            (keepsCause ? feedback.cause : `line:${isOnlyLead ? "lead" : diagnosis.rule}:${(0,failure/* placeKey */.r4)(place)}`),
        fix: showsFix && repair?.isComplete ? diffOf(repair) : undefined,
    };
}

;// CONCATENATED MODULE: ./.compiled/diagnosis/further-cases.js
// Tests an edit that few checks speak for on further inputs, whose right results the solution gave.

const FEWEST_INPUTS = 4;
const MOST_TESTED_EDITS = 3;
const calledName = (check) => (0,manifest/* hasExpression */.xS)(check) ? check.expression.replace(/\(.*/s, "") : "";
function testOnFurtherInputs(failing, trials, furtherInputs) {
    const { job } = failing;
    let tested = 0;
    let wasRight;
    const rightOn = async (cases, edit) => {
        const results = [];
        for (const each of cases)
            results.push(await trials.isRightWith(edit, each));
        return results;
    };
    return async (edit) => {
        if (!furtherInputs || (0,manifest/* isNotebook */.Aj)(job.task.file ?? "") || tested++ >= MOST_TESTED_EDITS)
            return undefined;
        const cases = (await furtherInputs(job.task))
            .filter((check) => check.kind === job.check.kind && calledName(check) === calledName(job.check))
            .map((check) => ({ ...failing, job: { ...job, check } }));
        if (cases.length < FEWEST_INPUTS)
            return undefined;
        const isRight = await rightOn(cases, edit);
        if (isRight.every(Boolean))
            return true;
        const before = wasRight ?? (await rightOn(cases));
        wasRight = before;
        const count = (was, is) => isRight.filter((each, at) => each === is && before[at] === was).length;
        // The code may have a second mistake, and an input may be one that the task never meant.
        const [fixed, broken, left] = [count(false, true), count(true, false), count(false, false)];
        return broken > fixed || left > 3 * (fixed + 1) ? false : undefined;
    };
}

;// CONCATENATED MODULE: ./.compiled/diagnosis/single-tests.js
/** `failingAlike` call the same function. `earlier` run before a test that does not fail on its own. */
const MOST_TESTS = { failing: 10, failingAlike: 4, passing: 8, earlier: 12 };
function outcomeOf({ passed }, { stoppedBy, raised }) {
    if (passed)
        return "passed";
    if (stoppedBy)
        return stoppedBy === "time" ? "timeout" : "crashed";
    return raised ? "error" : "wrong";
}
/** A test that hides its errors must not show its values in a trace either. */
const mayRunAgain = ({ id, status, isHidden, hidesErrors }) => id !== undefined && !isHidden && !hidesErrors && (status === "passed" || status === "failed");
const fileOf = ({ id = "" }) => id.split("::")[0];
const isSingleTest = (check) => check.kind === "pytest" && check.single !== undefined;
/** Any other check stays as it is. */
function testByTest(graded) {
    const { check: whole, verdict, observation } = graded;
    const { step, tests: results = [] } = observation;
    if (whole.kind !== "pytest")
        return [graded];
    // Where students write the tests, the mistake may be in a test.
    if (whole.isOwn || !step || (step.raised && !step.stop))
        return [];
    const hasHidden = results.some(({ isHidden, hidesErrors }) => isHidden || hidesErrors);
    const usage = { ...step.usage, seconds: step.stop ? 0 : step.usage.seconds / results.length };
    return results.flatMap((result, index) => {
        const test = verdict.tests?.[index];
        if (!test || !mayRunAgain(result))
            return [];
        const before = results
            .slice(0, index)
            .filter((each) => mayRunAgain(each) && fileOf(each) === fileOf(result));
        const earlier = before.slice(-MOST_TESTS.earlier).map(({ id = "" }) => id);
        const { name, id = "", callee, stoppedBy } = result;
        const check = { ...whole, single: { whole, name, ids: [id], earlier, hasHidden } };
        const own = { ...step, usage, stop: stoppedBy ? step.stop : undefined };
        return {
            ...graded,
            check,
            verdict: { outcome: outcomeOf(test, result), credit: Number(test.passed), feedback: test.feedback },
            observation: { step: own, tests: [result], callee },
        };
    });
}
/** A trial of a test costs ten times as much as that of a call, so only some tests are evidence for an edit. */
function worthRepeating(checks) {
    const tests = checks.filter(({ check }) => isSingleTest(check));
    const failing = [];
    for (const test of tests.filter(({ verdict }) => verdict.outcome !== "passed")) {
        const alike = failing.filter(({ observation }) => observation.callee?.name === test.observation.callee?.name);
        if (alike.length < MOST_TESTS.failingAlike && failing.length < MOST_TESTS.failing)
            failing.push(test);
    }
    // Those that stand near a failing one are the likeliest to call the same code.
    const positions = failing.map((test) => tests.indexOf(test));
    const passing = [...tests.entries()]
        .filter(([, { verdict }]) => verdict.outcome === "passed")
        .map(([index, test]) => ({ test, distance: Math.min(...positions.map((at) => Math.abs(at - index))) }))
        .sort((one, other) => one.distance - other.distance)
        .slice(0, MOST_TESTS.passing);
    const others = checks.filter(({ check }) => !isSingleTest(check));
    return new Set([...others, ...failing, ...passing.map(({ test }) => test)]);
}
/** A test may fail only because of what earlier ones left behind, as in a list that all objects share. */
function afterEarlierTests(check) {
    if (check.kind !== "pytest" || !check.single)
        return check;
    return { ...check, single: { ...check.single, ids: [...check.single.earlier, ...check.single.ids] } };
}

;// CONCATENATED MODULE: ./.compiled/diagnosis/search.js
// Searches for one small edit that makes a failing case right, and weighs whether that could be chance.





/** Edits are tried this many at a time, so that a search can end at its first repair. */
const BATCH = 60;
/** The likeliest edits come first, and often one of these makes every case right. */
const FIRST_BATCH = 12;
/** Where a trial takes milliseconds, the search looks no further than the next edit for a better repair. */
const SLOW_BATCH = 2;
/** Of the edits in a batch that fit the failing case, this many are tried on all others. */
const MOST_CONFIRMED = 12;
/** How many cases must be right with an edit. One that leaves others wrong is more often chance. */
const ENOUGH = { complete: 3, partial: 5, moreForCommon: 2, withoutSolution: 8 };
/** Edits that the probe holds to be unlikely rank after every kind. */
const UNLIKELY_RANK = Object.keys(EDIT_ADVICE).length;
/** What a run gave, apart from how it was judged. */
function resultOf({ returned, step, asserted, tests: [test] = [] } = {}) {
    const shown = (returned ?? (test ?? asserted)?.assertion?.operands?.[0]?.value)?.shown;
    const { raised, stdout } = test ?? step ?? {};
    return JSON.stringify([shown, raised?.type, stdout, test?.place?.line]).replace(/0x\w+/g, "");
}
/** An edited test is not described, so only the values that it compared show what the edit did. */
function effectOf({ observation } = {}) {
    const { raised } = observation?.tests?.[0] ?? observation?.step ?? {};
    return !observation || raised ? "raised" : (observation.tests?.[0]?.compared ?? resultOf(observation));
}
/** A check may look at a part of the output only. A real repair seldom changes the rest, where that was right. */
function isDisturbed({ observation }, before) {
    const { returned, asserted, tests, step } = before?.observation ?? {};
    const isOfScript = before?.isRight === true && !(returned || asserted || tests);
    return isOfScript && observation?.step?.stdout !== step?.stdout;
}
/** Output that shows every value on the way contains the right one too. */
function floodsOutput({ judgements: [edited] }, { job }, before) {
    const linesIn = (text = "") => text.split("\n").length;
    const wanted = job.check.expect.stdout?.contains?.join("\n");
    const added = linesIn(edited?.observation?.step?.stdout) - linesIn(before?.observation?.step?.stdout);
    return wanted !== undefined && !before?.observation?.step?.raised && added > linesIn(wanted) + 2;
}
const disturbedBy = ({ judgements }, before) => judgements.filter((each, at) => isDisturbed(each, before[at])).length;
/** The value that a failed assertion asked for. */
function wantedBy({ asserted, tests: [test] = [] } = {}) {
    const { claim = "", operands = [] } = (test ?? asserted)?.assertion ?? {};
    return (["equal", "contains"].includes(claim) && operands[1]?.value.shown) || "";
}
/** The words and numbers that an edit had to hit: those not printed before, or all if it only moved or removed some. */
function newIn(output, before = "") {
    const wordsOf = (text) => text.match(/\p{L}+|\d+(\.\d+)?/gu) ?? [];
    const old = new Map();
    for (const word of wordsOf(before))
        old.set(word, (old.get(word) ?? 0) + 1);
    const isNew = (word) => (old.set(word, (old.get(word) ?? 0) - 1).get(word) ?? 0) < 0;
    return wordsOf(output).filter(isNew).join(" ") || output;
}
/** Many edits give `True`, `0` or `[]` by chance, but hardly any gives `1.19262` or a page of output. */
function isHardToGuess({ kind }, { job }, { observation = {} }, before) {
    const { returned, step, tests, files = {}, plots } = observation;
    const value = returned?.shown ?? wantedBy(before?.observation);
    const output = job.check.expect.stdout?.contains?.join(" ") ?? (tests ? "" : (step?.stdout ?? ""));
    const printed = newIn(output, before?.observation?.step?.stdout);
    const shown = value.replace(/^(True|False|None)$/, "") + printed;
    const hasThreeDigits = /[1-9]\.?\d\.?\d/.test(shown.replace(/\.0$/, ""));
    // Some constant gives any small number, however long the prompts and labels around it are.
    const isLong = shown.length > 4 && !(kind === "constant" && /\d/.test(printed));
    return isLong || hasThreeDigits || plots !== undefined || Object.keys(files).length > 0;
}
const rightWith = ({ judgements }) => judgements.filter(({ isRight }) => isRight).length;
const isWeak = ({ support, kind, isConfirmed }) => !isConfirmed && support < ENOUGH.complete && !EDIT_ADVICE[kind].isSelfEvident;
/** The others, such as a reversed list, too often hide a mistake that is elsewhere. */
const isLikely = ({ kind, rank }) => rank < UNLIKELY_RANK && kind !== "empty-case" && kind !== "conversion";
/** `<` for `<=`, which few cases can tell from a condition that is always true. */
const movesBoundary = ({ oldLines, newLines }) => oldLines.replace(/([<>])=/g, "$1") === newLines.replace(/([<>])=/g, "$1");
/** Whether the cases cannot tell the edit from one that only makes a condition constant. */
function actsLike(repair, { condition: { place, lastLine }, judgements }) {
    const { file, cell, line = 0 } = repair.place;
    const isInBranch = file === place.file && cell === place.cell && line > (place.line ?? 0) && line <= lastLine;
    const isAsGood = repair.judgements.every(({ isRight }, at) => !isRight || judgements[at]?.isRight);
    return isAsGood && !(isInBranch && repair.kind !== "surplus-statement") && !movesBoundary(repair);
}
const breaksCase = ({ judgements }, before) => judgements.some(({ isRight }, at) => before[at]?.isRight && !isRight);
function isConvincing(repair, cases, before, isOneBranchAway) {
    const { kind, judgements, isComplete, support, fixes } = repair;
    if (breaksCase(repair, before))
        return false;
    // Students often keep a first try above their answer, and it may be right on some inputs.
    if (kind === "defined-again")
        return isComplete;
    if (EDIT_ADVICE[kind].isSelfEvident || repair.isConfirmed)
        return true;
    const fixed = judgements.flatMap((edited, at) => {
        const each = cases[at];
        return each && fixes.includes(each) ? { each, edited, unedited: before[at] } : [];
    });
    // However long the result is, any edit that turns the deciding condition gives it.
    const isRare = !isOneBranchAway &&
        fixed.some(({ each, edited, unedited }) => isHardToGuess(repair, each, edited, unedited));
    // Half of all edits that change a `True` or `False` make it right.
    const isTruth = /^\["(True|False)"/.test(resultOf(before[0]?.observation));
    // Of the many edits that hit one common result, some leave two passing cases alone.
    const isOneHit = !isRare && fixed.length === 1 && (judgements[0]?.rounds || 1) === 1 && effectOf(before[0]) !== "raised";
    const more = (isTruth || isOneHit) && !movesBoundary(repair) ? ENOUGH.moreForCommon : 0;
    const enough = (isComplete ? ENOUGH.complete : ENOUGH.partial) + more;
    return support >= enough || (isRare && (isComplete || repair.leavesOthers));
}
/** The forced conditions that make the failing case right. Those that spoil the fewest others come first. */
async function forcingsAmong(trials, first, conditions, cases, before) {
    const ids = conditions.map((_, index) => first + index);
    const fitting = (await trials.tryEdits(cases.slice(0, 1), ids)).filter(({ judgements }) => judgements[0]?.isRight);
    const confirmed = cases.length > 1
        ? await trials.tryEdits(cases, fitting.map(({ id }) => id))
        : fitting;
    return fitting
        .map((edit) => confirmed.find(({ id }) => id === edit.id) ?? edit)
        .map((edit) => ({ ...edit, condition: conditions[edit.id - first] }))
        .sort((one, other) => one.condition.depth - other.condition.depth ||
        rightWith(other) - rightWith(one) ||
        disturbedBy(one, before) - disturbedBy(other, before));
}
/** Any of the conditions that make the case right may be the one to change, so the best one lists the others. */
function deciderAmong(forcings) {
    const [best, ...others] = forcings.map(({ condition }) => condition).filter((each) => "wasTrue" in each);
    const lines = best?.working.lines;
    if (!lines)
        return best;
    const rivals = others.flatMap(({ place }) => (lines.some((each) => (0,places/* isSameLine */.r7)(each, place)) ? [] : place));
    return { ...best, working: { ...best.working, lines: [...lines, ...rivals] } };
}
/** Among edits that do equally well, the heaviest is the likeliest to be the real repair. */
function weightOf({ kind }, isAboutEmpty) {
    const { isSelfEvident, fitsEmptyInput } = EDIT_ADVICE[kind];
    if (isSelfEvident)
        return 3;
    if (kind === "empty-case")
        return 1;
    return fitsEmptyInput || !isAboutEmpty ? 2 : 0;
}
/** The function or variable that a case looks at. An edit need not repair the failures of another. */
function testedNameOf(each, evidence) {
    const { check } = each.job;
    const variable = (0,manifest/* hasExpression */.xS)(check)
        ? /[\w.]+/.exec(check.expression)?.[0]
        : (0,kinds_table/* runnerOf */.m)(check).ownCell?.(check);
    return evidence.get(each)?.observation?.callee?.name ?? each.name ?? variable;
}
/** Tries on all cases the edits that fit the first, and keeps those that make more cases right than wrong. */
async function helpfulAmong(trials, ids, cases, evidence) {
    const before = cases.map((each) => evidence.get(each));
    const wasRight = before.map((each) => each?.isRight === true);
    const subjects = cases.map((each) => testedNameOf(each, evidence));
    // A passing test does not say which function it called.
    const isAboutOther = cases.map((each, at) => each.witnessed !== undefined || (subjects[at] !== subjects[0] && !(wasRight[at] && !subjects[at])));
    const confirmed = ids.length > 0 ? await trials.tryEdits(cases, ids.slice(0, MOST_CONFIRMED)) : [];
    return confirmed
        .filter((edit) => edit.judgements[0]?.isRight && rightWith(edit) > wasRight.filter(Boolean).length)
        .map((edit) => ({
        ...edit,
        fixes: cases.filter((_, at) => edit.judgements[at]?.isRight && !wasRight[at]),
        isComplete: edit.judgements.every(({ isRight }, at) => isRight || (!wasRight[at] && isAboutOther[at])),
        leavesOthers: edit.judgements.every((each, at) => each.isRight || each.isBeside || effectOf(each) === effectOf(before[at])),
        // A test that tries the code on several inputs counts as so many cases.
        support: edit.judgements
            .filter((each, at) => each.isRight &&
            !(wasRight[at] && (each.isBeside || isAboutOther[at] || isDisturbed(each, before[at]))))
            .reduce((sum, { rounds }) => sum + (rounds || 1), 0),
    }));
}
/** With many cases behind a repair, only an edit that is as likely, at another line, may be the real one. */
function rivalOf(repair, helpful) {
    const equals = helpful.filter((other) => rightWith(other) === rightWith(repair) && other.rank < UNLIKELY_RANK);
    const elsewhere = equals.filter(({ place }) => !(0,places/* isSameLine */.r7)(place, repair.place));
    if (isWeak(repair))
        return elsewhere[0] ?? equals.find(({ kind }) => kind !== repair.kind);
    return EDIT_ADVICE[repair.kind].isSelfEvident
        ? undefined
        : elsewhere.find(({ rank }) => rank <= repair.rank);
}
/** `suspect` is a line that other evidence points at. It decides between edits that do equally well. */
async function searchRepair(trials, failing, evidence, testFurther, suspect) {
    const cases = [failing, ...[...evidence.keys()].filter((each) => each !== failing)];
    const unedited = cases.map((each) => evidence.get(each));
    const isSuspected = ({ place, rank }) => Number((0,places/* isSameLine */.r7)(place, suspect) && rank < UNLIKELY_RANK);
    const { count, isSlow, conditions } = await trials.listEdits(failing, suspect);
    const forcings = await forcingsAmong(trials, count, conditions, cases, unedited);
    // The conditions are listed from the last to the first, and an edit of one cannot turn those before it.
    const turnedBy = ({ place }) => {
        const own = conditions.findLastIndex((each) => (0,places/* isSameLine */.r7)(each.place, place));
        return forcings.filter(({ id }) => own < 0 || id - count <= own);
    };
    // A new `return` also gets round an error by leaving before it.
    const mayEvade = ({ newLines }) => effectOf(unedited[0]) === "raised" && /^\s*return /.test(newLines);
    const isChance = (edit) => (!EDIT_ADVICE[edit.kind].isSelfEvident || mayEvade(edit)) &&
        (floodsOutput(edit, failing, unedited[0]) || turnedBy(edit).some((each) => actsLike(edit, each)));
    const tried = [];
    const helpful = [];
    let repair;
    for (let first = 0, end = isSlow ? SLOW_BATCH : FIRST_BATCH; first < count && !trials.isSpent;) {
        const ids = Array.from({ length: Math.min(end, count) - first }, (_, index) => first + index);
        const batch = await trials.tryEdits([failing], ids);
        const fitting = batch.filter(({ judgements }) => judgements[0]?.isRight).map(({ id }) => id);
        tried.push(...batch);
        for (const edit of await helpfulAmong(trials, fitting, cases, evidence)) {
            const isOpen = !isSlow &&
                edit.isComplete &&
                edit.support < ENOUGH.withoutSolution &&
                !EDIT_ADVICE[edit.kind].isSelfEvident;
            const isReal = isOpen && !breaksCase(edit, unedited) ? await testFurther(edit) : undefined;
            edit.isConfirmed = isReal;
            if (isReal !== false && !isChance(edit))
                helpful.push(edit);
        }
        const isAboutEmpty = helpful.some(({ kind }) => kind === "empty-case");
        helpful.sort((one, other) => rightWith(other) - rightWith(one) ||
            Number(other.isConfirmed ?? false) - Number(one.isConfirmed ?? false) ||
            disturbedBy(one, unedited) - disturbedBy(other, unedited) ||
            weightOf(other, isAboutEmpty) - weightOf(one, isAboutEmpty) ||
            isSuspected(other) - isSuspected(one) ||
            one.rank - other.rank);
        repair = helpful.find((edit) => isConvincing(edit, cases, unedited, turnedBy(edit).length > 0));
        // With few cases, a second batch shows whether other edits fit as well.
        const isEnough = repair?.isComplete && (isSlow || first > 0 || (rightWith(repair) === cases.length && !isWeak(repair)));
        if (isEnough && repair && repair.kind !== "empty-case" && (isSlow || repair.rank < UNLIKELY_RANK))
            break;
        [first, end] = [end, isSlow ? end + SLOW_BATCH : end - (end % BATCH) + BATCH];
    }
    // It may have been only swapped in so far.
    if (repair && isSingleTest(failing.job.check) && !(await trials.isRightWith(repair, failing)))
        repair = undefined;
    if (repair)
        repair.rival = rivalOf(repair, helpful);
    if (repair)
        trials.repairs.push(repair.newLines);
    const before = effectOf(evidence.get(failing));
    return {
        repair,
        lead: helpful.find((edit) => isLikely(edit) && !breaksCase(edit, unedited))?.place,
        decider: deciderAmong(forcings),
        hasEffect(kind, place) {
            const own = tried.filter((edit) => edit.kind === kind && (0,places/* isSameLine */.r7)(edit.place, place));
            return own.length > 0 ? own.some(({ judgements }) => effectOf(judgements[0]) !== before) : undefined;
        },
    };
}

;// CONCATENATED MODULE: ./.compiled/diagnosis/diagnoser.js
// Traces the failures of one task at a time, and searches for the edits that repair them.












const MOST_SEARCHES = 4;
const MOST_TRACES = 12;
const MOST_FURTHER_TRIALS = 60;
/** More tables than this would crowd the comment. */
const MOST_SHOWN_TRACES = 4;
const NO_SEARCH = { hasEffect: () => undefined };
/** A trial says something about a check only if it went as the real run did. */
function isFaithful({ verdict, observation }, trial) {
    if (verdict.outcome === "passed" || verdict.outcome === "over-budget")
        return trial?.isRight === true;
    if (verdict.outcome === "timeout")
        return trial?.observation === undefined;
    return trial?.isRight === false && resultOf(trial.observation) === resultOf(observation);
}
function absentKeyOf({ observation: { step, tests: [test] = [] } }) {
    const { type, frames = [], message = "" } = (test ?? step)?.raised ?? {};
    return type === "KeyError" && frames.length === 0 ? /^'([^']+)'$/.exec(message)?.[1] : undefined;
}
const keepsLineNumbers = ({ oldLines, newLines }) => oldLines.split("\n").length === newLines.split("\n").length;
class Diagnoser {
    found = new Map();
    /** For each check that an edit makes right, that edit. */
    repairOf = new Map();
    #trials;
    #furtherInputs;
    #causes = new Set();
    /** The task's functions and variables that no edit repairs. Their other failures would need the same edit. */
    #unrepaired = new Set();
    /** Those of the current task, each with the feedback that tells of it. */
    #repairs = new Map();
    #furtherTrials = 0;
    #searches = 0;
    #traces = 0;
    constructor(trials, furtherInputs) {
        this.#furtherInputs = furtherInputs;
        this.#trials = trials;
    }
    get isDone() {
        return this.#traces >= MOST_TRACES;
    }
    async diagnoseTask(cases, witnesses) {
        this.#unrepaired.clear();
        this.#repairs.clear();
        let evidence = await this.#gather(cases, false);
        const failures = [...cases.keys()].filter(needsDiagnosis);
        const isKnown = (graded) => cases.get(graded)?.some((each) => evidence.has(each));
        if (!failures.every(isKnown)) {
            for (const each of failures.flatMap((graded) => (isKnown(graded) ? [] : (cases.get(graded) ?? []))))
                each.job.check = afterEarlierTests(each.job.check);
            evidence = await this.#gather(cases, true);
        }
        for (const each of [...witnesses.values()].flat())
            if (each.witnessed)
                evidence.set(each, each.witnessed);
        for (const graded of failures.filter(isKnown)) {
            if (this.isDone || this.found.has(graded.check))
                continue;
            await this.#diagnose(graded, new Map([...cases, ...witnesses]), evidence);
        }
    }
    /** Whether the first check still fails with the repairs of `source`. If so, its own mistake is looked for. */
    async diagnoseAfter(repairs, source, cases) {
        const [[graded, [failing] = []] = []] = cases;
        if (!graded || !failing)
            return false;
        const all = [...cases.values()].flat();
        const judgements = await this.#trials.start(all, false, repairs);
        const [{ isRight, observation } = { isRight: true }] = judgements;
        if (isRight || !observation)
            return false;
        // A slice that lacks a name says nothing about the whole file, unless a cell's error left the name unset.
        const { raised } = observation.loading?.cells.find(run_observation/* cellFailed */.A) ?? observation.step ?? {};
        if (raised?.type === "NameError")
            return false;
        if (this.isDone || !repairs.every(keepsLineNumbers))
            return true;
        this.#unrepaired.clear();
        const evidence = new Map(all.map((each, at) => [each, judgements[at] ?? { isRight: false }]));
        await this.#diagnose(graded, cases, evidence, source);
        return true;
    }
    async #gather(cases, isWhole) {
        const all = [...cases.values()].flat();
        const judgements = await this.#trials.start(all, isWhole);
        const evidence = new Map();
        for (const [graded, own] of cases) {
            const trials = judgements.splice(0, own.length);
            if (!isFaithful(graded, trials[0]))
                continue;
            for (const [index, each] of own.entries())
                evidence.set(each, trials[index] ?? { isRight: false });
        }
        return evidence;
    }
    #factsOf(graded, feedback, failing, evidence, { steps }) {
        const { check, task } = failing.job;
        const { value, stdout, files, plots } = check.expect;
        const values = steps.flatMap(({ variables = [] }) => variables.map(({ value }) => value));
        const right = [...evidence].filter(([each, { isRight }]) => isRight && !each.witnessed);
        const isAboutOutput = feedback.compared
            ? feedback.compared.output.kind !== "value"
            : graded.verdict.outcome !== "error" && value === undefined && Boolean(stdout || files || plots);
        return {
            check,
            file: task.file ?? "",
            feedback,
            cells: graded.observation.loading?.cells ?? [],
            context: failing.context,
            isAboutValue: !graded.observation.inSetup && !isAboutOutput,
            search: NO_SEARCH,
            input: [check.stdin, ...(0,table/* pythonOf */.we)(check).map(({ source }) => source), ...values].join("\n"),
            absentKey: absentKeyOf(graded),
            rightOutput: right.length > 0
                ? right
                    .map(([, { observation }]) => (observation?.tests?.[0] ?? observation?.step)?.stdout)
                    .join("\n")
                : undefined,
        };
    }
    /** With `repairedSource`, the code runs with earlier repairs, so nothing may quote its values. */
    async #diagnose(graded, cases, evidence, repairedSource) {
        const { feedback, outcome } = graded.verdict;
        const [failing] = cases.get(graded) ?? [];
        if (!feedback || !failing || this.#causes.has(feedback.cause))
            return;
        this.#traces++;
        const examples = (0,doctest_output/* failingExamples */.UJ)(graded.check, graded.observation);
        const { cell, line } = feedback.frames?.at(-1) ?? {};
        const trace = await this.#trials.trace(failing, {
            examples,
            entry: wrongEntryOf(feedback),
            raisedAt: line ? { cell, line } : undefined,
            element: JSON.stringify(wrongElementOf(feedback)),
        });
        if (!trace)
            return;
        const stoppedAt = outcome === "timeout" || line ? feedback.place : undefined;
        const known = this.#factsOf(graded, feedback, failing, evidence, trace);
        const seen = diagnosisOf(trace, known);
        const search = seen?.needsNoSearch
            ? NO_SEARCH
            : await this.#search(failing, evidence, stoppedAt ?? seen?.place ?? trace.writers[0]?.place);
        const found = diagnosisOf(trace, { ...known, search: search ?? NO_SEARCH });
        // A lead is only a guess, and no search has shown that there is nothing better to say.
        let diagnosis = found?.isLead && !search ? undefined : found;
        if (repairedSource !== undefined) {
            const { repair } = search ?? {};
            const own = repair && fromRepair(repair, known.file);
            diagnosis = own
                ? { ...own, text: [(0,base_message/* msg */.a)("edit/after-repair", { source: repairedSource }), own.text] }
                : undefined;
        }
        const showsFix = failing.job.task.diagnosis === "fix";
        const diagnosed = diagnosis ? withDiagnosis(feedback, diagnosis, { showsFix, stoppedAt }) : feedback;
        const showsTrace = repairedSource === undefined &&
            this.#causes.size < MOST_SHOWN_TRACES &&
            !this.#causes.has(diagnosed.cause);
        this.found.set(graded.check, { ...diagnosed, trace: showsTrace ? trace.steps : undefined });
        this.#causes.add(diagnosed.cause);
        if (!diagnosis?.repair)
            return;
        this.#repairs.set(diagnosis.repair, diagnosed);
        this.#share(diagnosis.repair, diagnosed, cases);
    }
    /** For a failure beyond those that were the evidence. A test file may have dozens with one cause. */
    async tryRepairsOn(cases) {
        const [[first] = []] = cases.values();
        for (const [repair, feedback] of this.#repairs) {
            if (!first || this.#furtherTrials++ >= MOST_FURTHER_TRIALS)
                return;
            if (await this.#trials.isRightWith(repair, first))
                return this.#share({ ...repair, fixes: [first] }, feedback, cases);
        }
    }
    async #search(failing, evidence, suspect) {
        const subject = testedNameOf(failing, evidence);
        if (this.#unrepaired.has(subject))
            return NO_SEARCH;
        if (this.#searches++ >= MOST_SEARCHES)
            return undefined;
        const test = testOnFurtherInputs(failing, this.#trials, this.#furtherInputs);
        const search = await searchRepair(this.#trials, failing, evidence, test, suspect);
        if (!search.repair)
            this.#unrepaired.add(subject);
        return search;
    }
    /** The checks that one edit repairs are one problem. */
    #share(repair, { place, cause, rule, diagnosis, fix }, cases) {
        for (const [graded, [first]] of cases) {
            const { check, task, verdict } = graded;
            if (!first || !repair.fixes.includes(first) || !verdict.feedback)
                continue;
            this.repairOf.set(check, repair);
            this.#trials.repaired.add(check);
            if (this.found.has(check))
                continue;
            // The first check's sentence may quote the values of its own run.
            const general = diagnosis && (0,places/* isSameLine */.r7)(place, repair.place) ? fromRepair(repair, task.file ?? "").text : undefined;
            this.found.set(check, { ...verdict.feedback, place, cause, rule, diagnosis: general, fix });
        }
    }
}

;// CONCATENATED MODULE: ./.compiled/diagnosis/lineage.js
// Follows the data: which failed checks look at a value that is computed from the value of another.



const MOST_FOLLOWED = 150;
const pythonIn = ({ check }) => (0,table/* pythonOf */.we)(check)
    .map(({ source }) => source)
    .join("\n");
async function lineagesOf(checks, trials) {
    const lineages = new Map();
    const failing = checks.filter(({ verdict }) => verdict.outcome !== "passed");
    for (const file of new Set(failing.flatMap(({ task }) => task.file ?? []))) {
        const own = checks
            .filter((each) => each.task.file === file && each.observation.loading && pythonIn(each))
            .slice(0, MOST_FOLLOWED);
        const asked = own.map((each) => ({
            python: pythonIn(each),
            lastCell: each.observation.loading?.cells.at(-1)?.cell ?? 0,
        }));
        const found = own[0] ? await trials.follow(own[0].task, asked) : [];
        for (const [index, each] of own.entries()) {
            if (found[index]?.statements.length)
                lineages.set(each, found[index]);
        }
    }
    return lineages;
}
const holdsLine = ({ statements }, { cell = 0, line = 0 }) => statements.some((each) => each.cell === cell && each.line <= line && line <= each.lastLine);
/** How many of the statements behind `one` are behind `other` too, as a share. */
function overlapOf(one, other, lineages) {
    const [own, others] = [lineages.get(one), lineages.get(other)];
    if (!own || !others || one.task.file !== other.task.file)
        return 0;
    return own.statements.filter((each) => holdsLine(others, each)).length / own.statements.length;
}
const haveSameLineage = (one, other, lineages) => overlapOf(one, other, lineages) === 1 && overlapOf(other, one, lineages) === 1;
/** Whether `later` needs all that `earlier` does, and more. */
const isComputedFrom = (later, earlier, lineages) => overlapOf(earlier, later, lineages) === 1 && overlapOf(later, earlier, lineages) < 1;
/** For each failed check, the other failed checks that its value is computed from. The earliest come first. */
function dependenciesOf(failed, lineages) {
    const sizeOf = (each) => lineages.get(each)?.statements.length ?? 0;
    const ordered = failed.toSorted((one, other) => sizeOf(one) - sizeOf(other));
    return new Map(ordered.map((each) => [each, ordered.filter((other) => isComputedFrom(each, other, lineages))]));
}
/** No wrong value makes a name unknown, so such an error is a mistake of its own. */
function hasOwnError({ verdict: { feedback } }) {
    return /^(Name|UnboundLocal|Import|ModuleNotFound)Error$/.test(feedback?.raised ?? "");
}
/** The failed cell that never reached an assignment which this wrong value is computed from. */
function cellLeftUndone(graded, lineages) {
    const { verdict, observation } = graded;
    if (verdict.feedback?.raised || (0,cause/* isCausedBy */.V)(verdict.feedback, "cell", "stopped"))
        return undefined;
    const assignments = lineages.get(graded)?.statements.filter(({ isAssignment }) => isAssignment) ?? [];
    return observation.loading?.cells.filter(run_observation/* cellFailed */.A).find(({ cell, raised }) => {
        const failedAt = raised?.frames.find((frame) => frame.cell === cell)?.line ?? Infinity;
        return assignments.some((each) => each.cell === cell && each.lastLine >= failedAt);
    });
}

// EXTERNAL MODULE: ./.compiled/judge/judge.js + 12 modules
var judge = __webpack_require__(43098);
// EXTERNAL MODULE: ./.compiled/run/observe.js
var observe = __webpack_require__(6635);
// EXTERNAL MODULE: ./.compiled/base/magics.js
var magics = __webpack_require__(15699);
// EXTERNAL MODULE: ./.compiled/run/process/timed-out-cells.js
var timed_out_cells = __webpack_require__(23423);
;// CONCATENATED MODULE: ./.compiled/run/traced-session.js
// Lets many trials follow each other in one process. Each is an ordinary run whose requests name a tracer.


/** For one request, should the code wait for something, or get past the tracer. */
const MOST_WALL_SECONDS = 5;
const MOST_OUTPUT = 300_000;
const MOST_KEPT_STATES = 8;
/** The tracer or a limit stopped the trial, or the process ended. */
class TrialStopped extends Error {
}
const FIRST_PART_END = "\npass # The cell goes on.";
const isFirstPart = (request) => request.op === "cell" && request.source.endsWith(FIRST_PART_END);
/** The position of the top-level statement with the first line that differs, or else 0. */
function startOfChange(lines, unedited) {
    const first = lines.findIndex((line, at) => line !== unedited[at]);
    return Math.max(lines.slice(0, first + 1).findLastIndex(timed_out_cells/* looksLikeStatement */.D), 0);
}
/** What one submission's trials share. */
class TracedSession {
    workspace;
    openings = new Map();
    /** For each slot of the probe, the point whose names it holds. The slots are used in turn. */
    kept = [];
    nextSlot = 0;
    /** The unedited text of each cell that may run in two parts. */
    divisible = new Map();
    /** Of CPU time, and of waiting for stopped code and new processes. */
    seconds = 0;
    constructor(workspace) {
        this.workspace = workspace;
    }
    /** Makes sure that there is a process, and that the files are as they came. */
    async prepare() {
        const { workspace } = this;
        if (workspace.isLive && workspace.scratch.restore(workspace.scratch.initial))
            return;
        this.kept = [];
        await workspace.openSession();
    }
}
/** Hosts one trial. A cell whose answer is known runs only if no names are kept from after it. */
class TracedRun {
    isReused = true;
    isLive = false;
    trace;
    swapped = [];
    hasSeenHuge = false;
    rounds = 0;
    /** What ran. */
    spent = { steps: 0, libraryCalls: 0 };
    /** What would have run without kept names. */
    whole = { steps: 0, libraryCalls: 0 };
    /** Trials with the same text here were observed to do the same, apart from the files that they wrote. */
    transcript = "";
    #session;
    #options;
    /** Empty if this trial shares no loading with others. */
    #openings;
    /** The points of this trial so far. Until a request is sent, none of them has run. */
    #path = [];
    #isFirst = true;
    #resumeFrom;
    /** A trace must see every cell, and the requests do not show that a file is edited. */
    constructor(session, edit, options) {
        this.#session = session;
        this.#options = options;
        this.#openings = options.records || edit.some(({ cell }) => !cell) ? new Map() : session.openings;
    }
    get scratch() {
        return this.#session.workspace.scratch;
    }
    get secondsLeft() {
        return this.#session.workspace.secondsLeft;
    }
    async openSession() {
        await this.#session.prepare();
        this.isLive = this.#isFirst = true;
        this.#path = [];
    }
    async closeSession() {
        this.isLive = false;
    }
    /** An edited cell runs in two parts, so that the names from before the edited statement can be kept. */
    async step(request, limits, isLast) {
        if (request.op !== "cell" || isLast)
            return this.#step(request, limits, isLast);
        const { divisible } = this.#session;
        if (!this.#options.isEdited) {
            const answer = await this.#step(request, limits, false);
            // The end of a cell closes its figures.
            const isQuiet = !answer.reply.drew && !answer.step.stdout && !answer.step.stderr;
            divisible.set(request.cell, isQuiet && !request.source.includes(magics/* CELL_MAGIC */.rj) ? request.source : "");
            return answer;
        }
        const lines = request.source.split("\n");
        const at = startOfChange(lines, divisible.get(request.cell)?.split("\n") ?? []);
        const above = lines.slice(0, at).join("\n");
        if (!above.trim())
            return this.#step(request, limits, false);
        const first = await this.#step({ ...request, source: above + FIRST_PART_END }, limits, false);
        const { raised } = first.step;
        if (raised && !raised.syntax) {
            if (this.#options.mayRaise(request))
                return first;
            throw new TrialStopped();
        }
        // After a syntax error nothing has run: the line was within a statement after all.
        const source = raised ? request.source : "\n".repeat(at) + lines.slice(at).join("\n");
        const rest = await this.#step({ ...request, source }, limits, false);
        // In one piece, no part of the cell would have run.
        if (rest.step.raised?.syntax && !raised)
            throw new TrialStopped();
        return rest;
    }
    async #step(request, limits, isLast) {
        const [key, last] = [JSON.stringify(request), this.#path.at(-1)];
        const next = last?.next ?? this.#openings;
        const isOfNotebook = !isLast && (request.op === "open-notebook" || request.op === "cell");
        const known = isOfNotebook ? next.get(key) : undefined;
        const answer = (this.#isFirst && known?.answer) || (await this.#catchUpAndSend(request, limits, isLast));
        if (isOfNotebook) {
            // What is left of a notebook's input is no part of its names.
            const cannotBeKept = Boolean(!last || this.#path[0]?.request.stdin);
            const point = known ?? { request, limits, answer, next: new Map(), cannotBeKept };
            next.set(key, point);
            this.#path.push(point);
        }
        const { traced, ...reply } = answer.reply;
        this.#count(this.whole, answer);
        this.rounds = traced?.rounds ?? 0;
        this.hasSeenHuge ||= traced?.hasSeenHuge === true;
        this.transcript += JSON.stringify([reply, answer.step.stdout, answer.step.stderr]);
        this.isLive = !isLast;
        return { step: answer.step, reply };
    }
    async #catchUpAndSend(request, limits, isLast) {
        const session = this.#session;
        const [opening, ...cells] = this.#isFirst ? this.#path : [];
        const resumed = cells.findLast((point) => session.kept.includes(point));
        const missed = cells.slice(resumed ? cells.indexOf(resumed) + 1 : 0);
        if (opening && !resumed)
            await this.#send(opening.request, opening.limits, false);
        this.#resumeFrom = resumed && session.kept.indexOf(resumed);
        for (const point of missed)
            await this.#send(point.request, point.limits, false);
        const last = this.#path.at(-1);
        const { keepsEnd, isEdited, records } = this.#options;
        // Edits will follow that start after an unedited cell, or at the same statement as this one.
        const isStartOfOthers = isLast ? keepsEnd : isEdited ? last && isFirstPart(last.request) : !records;
        const isWorthKeeping = missed.length > 0 || (isStartOfOthers && last !== resumed);
        const canKeep = isWorthKeeping && last && !last.cannotBeKept && this.scratch.written().length === 0;
        return this.#send(request, limits, isLast, canKeep ? last : undefined);
    }
    async #send(request, limits, isLast, toKeep) {
        const session = this.#session;
        const { workspace } = session;
        const { mostSteps, mostSeconds, mayRaise, keepsEnd, ...settings } = this.#options;
        const tracer = {
            ...settings,
            isFirst: this.#isFirst,
            isLast,
            mostSteps: mostSteps - this.spent.steps,
            // Starting IPython is the checker's work.
            mostSeconds: request.op === "open-notebook" ? MOST_WALL_SECONDS : mostSeconds,
            mayRaise: mayRaise(request) || isFirstPart(request),
            keepAs: toKeep && session.nextSlot,
            resumeFrom: this.#resumeFrom,
        };
        [this.#isFirst, this.#resumeFrom] = [false, undefined];
        const output = Math.min(limits.output, MOST_OUTPUT);
        const answer = await workspace.step({ ...request, tracer }, { ...limits, time: MOST_WALL_SECONDS, output }, false);
        const { traced } = answer.reply;
        session.seconds += traced && !answer.step.stop ? traced.seconds : Math.min(answer.step.usage.seconds, 2);
        this.#count(this.spent, answer);
        [this.trace, this.swapped] = [traced?.trace, traced?.swapped ?? []];
        if (toKeep)
            toKeep.cannotBeKept = !traced?.isKept;
        if (toKeep && traced?.isKept) {
            session.kept[session.nextSlot] = toKeep;
            session.nextSlot = (session.nextSlot + 1) % MOST_KEPT_STATES;
        }
        if (answer.step.stop)
            await workspace.closeSession();
        if (!traced || traced.isStopped || answer.step.stop || answer.isLost)
            throw new TrialStopped();
        return answer;
    }
    #count(counts, { reply: { traced } }) {
        counts.steps += Math.max(traced?.steps ?? 0, 0);
        counts.libraryCalls += Math.max(traced?.libraryCalls ?? 0, 0);
    }
}

;// CONCATENATED MODULE: ./.compiled/diagnosis/budget.js
/** In units of about a microsecond: a step, a call in a library, a character to compile. */
const BUDGET = 700_000;
/** Each start of pytest takes about so long, and the diagnosis may take as long again. */
const BUDGET_FOR_PYTEST = 120_000;
const COST = { trial: 250, newProcess: 20_000, loadingTest: 6000, itemOfTable: 0.01 };
/** The part of what is left that a search keeps for later ones. */
const RESERVED_SHARE = 0.15;
class SearchBudget {
    left;
    reserve = 0;
    #costOfTrial = COST.trial;
    constructor(startsOfPytest) {
        this.left = BUDGET + BUDGET_FOR_PYTEST * startsOfPytest;
    }
    /** `mostItems` is the size of the largest array or table in the code. */
    startSearch(mostItems) {
        this.reserve = Math.floor(this.left * RESERVED_SHARE);
        this.#costOfTrial = COST.trial + Math.max(mostItems, 0) * COST.itemOfTable;
    }
    payForCompiling(source) {
        this.left -= source?.text.replace(/\s+/g, " ").length ?? 0;
    }
    payForSwaps(swapped) {
        const forTables = this.#costOfTrial - COST.trial;
        this.left -= swapped.reduce((sum, { cost }) => sum + Math.max(cost, 0) + forTables, COST.loadingTest);
    }
    payForTrial({ spent, transcript }, usualCalls, hasEndedProcess) {
        // An edit can make a library import more of itself, which costs nothing the next time.
        this.left -= this.#costOfTrial + spent.steps + 2 * Math.min(spent.libraryCalls, usualCalls);
        this.left -= transcript.length / 8 + (hasEndedProcess ? COST.newProcess : 0);
    }
}

;// CONCATENATED MODULE: ./.compiled/diagnosis/edited-sources.js
// The texts that trials run: the student's file without what a check does not use, and with edits.

const withPlainLineEnds = (text) => text.replace(/\r\n?/g, "\n");
/** The Python of a check that only looks at names in the student's file, such as `total` or `mean([1])`. */
function namesUsedBy(check) {
    const seesOnlyNames = ((0,table/* kindOf */.I)(check).python?.(check) ?? []).length > 0 && !check.expect.files && !check.expect.plots;
    return seesOnlyNames
        ? (0,table/* pythonOf */.we)(check)
            .map(({ source }) => source)
            .join("\n")
        : undefined;
}
/** The edited source comes last. An edit of a line that `base` leaves out, or of a rewritten magic, does not fit. */
function withEdit(base, { place: { file, cell, line = 1 }, linesAbove, oldLines, newLines }, files) {
    const isEdited = (source) => source.file === file && source.cell === cell;
    const source = base.find(isEdited) ?? files.sourcesOf(file).find(isEdited);
    const lines = withPlainLineEnds(source?.text ?? "").split("\n");
    const above = lines.splice(0, line - 1 - linesAbove);
    const rest = lines.join("\n");
    // After `%time`, the Python starts within its line.
    const start = rest.indexOf(oldLines);
    if (!source || start < 0 || rest.slice(0, start).includes("\n"))
        return undefined;
    const text = [...above, rest.slice(0, start) + newLines + rest.slice(start + oldLines.length)].join("\n");
    return [...base.filter((other) => !isEdited(other)), { ...source, text }];
}
/** The task's file with these repairs made. With `checks`, the parts that they do not use are left out. */
async function baseFor(checks, { file = "" }, repairs, files, ask) {
    const used = checks?.map(namesUsedBy);
    const uses = used?.includes(undefined) ? undefined : used?.join("\n");
    const canSlice = file && checks && (uses !== undefined || files.read(file).cells);
    const whole = canSlice ? files.sourcesOf(file) : [];
    const { slices = [] } = await ask({
        op: "slice",
        sources: whole.map(({ text }) => withPlainLineEnds(text)),
        uses,
    });
    const sliced = whole.map((source, index) => ({ ...source, text: slices[index] ?? source.text }));
    // From the last line up, since a repair may add a line.
    return repairs
        .toSorted((one, other) => (other.place.line ?? 0) - (one.place.line ?? 0))
        .reduce((base, repair) => withEdit(base, repair, files) ?? base, sliced);
}

;// CONCATENATED MODULE: ./.compiled/diagnosis/trials.js









/** Edited code may take `factor` times the steps of the code as it is. */
const STEPS = { least: 3000, most: 20_000, factor: 5 };
/** Of CPU time. The counts end a trial and a search much sooner, unless single library calls are slow. */
const SECONDS = { edited: 0.4, unedited: 2.5, submission: 5 };
const MOST_EDITS = 3000;
const MOST_FORCED = 8;
const FIRST_SWAPS = 12;
/** Enough to confirm a few edits from the reserve. */
const LEAST_COST_OF_SWAPS = 10_000;
const MOST_LISTING_SECONDS = 10;
/** As in `probe/operations/evaluation.py`. */
const MOST_ITEMS_OF_SMALL_VALUE = 500;
const itemsIn = (value) => typeof value === "object" && value
    ? Object.values(value).reduce((sum, part) => sum + itemsIn(part), 0)
    : 1;
function expectsSmallValue({ job }) {
    const equals = job.check.expect.value?.equals;
    return equals !== undefined && itemsIn(equals) <= MOST_ITEMS_OF_SMALL_VALUE;
}
class Trials {
    /** The new lines of each repair so far. It may repair the checks of later tasks too. */
    repairs = [];
    /** The checks that those repairs make right. */
    repaired = new Set();
    #run;
    #visible;
    #session;
    #budget;
    #world;
    /** The task's file without the parts that its cases do not use. Every edit starts from this. */
    #base = [];
    #witnessBases = new Map();
    #assumed = [];
    #edits = [];
    /** How each case ran without an edit. */
    #usual = new Map();
    /** How each test went with the listed edits that were swapped in. `null` is for one that cannot be. */
    #swapped = new Map();
    /** The tests that go another way when they are repeated without loading their files anew. */
    #unrepeatable = new Set();
    /** The cells that raise without an edit. An edit that breaks any other repairs nothing. */
    #raising = new Set();
    constructor(run, visible) {
        this.#visible = visible;
        this.#budget = new SearchBudget(visible.filter(({ check }) => check.kind === "pytest").length);
        this.#run = run;
        this.#session = new TracedSession(run.workspace);
        this.#world = run.loadedFor && JSON.stringify((0,loaded_file/* worldOf */.c)(run.loadedFor));
    }
    async follow(task, checks) {
        if (!this.#run.workspace.isLive)
            await this.#enter(task);
        const sources = this.#run.files.sourcesOf(task.file ?? "");
        return (await this.#ask({ op: "follow", sources, checks }, task)).lineages ?? [];
    }
    /**
     * Judges the code as it is, or with the `assumed` repairs. Unless `isWhole`, the parts of the file that the cases
     * do not use are left out.
     */
    async start(cases, isWhole, assumed = []) {
        this.#usual.clear();
        this.#witnessBases.clear();
        this.#raising.clear();
        this.#assumed = assumed;
        const task = cases[0]?.job.task;
        if (!task)
            return [];
        await this.#enter(task);
        this.#base = await this.#baseFor(cases, task, isWhole);
        const judgements = [];
        for (const each of cases) {
            const run = this.#unedited(each);
            const observation = await this.#observe(each, this.#base, run);
            this.#allowRaising(observation);
            const judgement = await this.#judge(each, run, observation);
            const results = new Map([[run.transcript, judgement]]);
            this.#usual.set(each, { run, isStopped: !observation, isRight: judgement.isRight, results });
            judgements.push(judgement);
        }
        return judgements;
    }
    async trace(traced, wanted) {
        const passed = this.#visible.flatMap(({ task, check, verdict }) => task.file === traced.job.task.file &&
            verdict.outcome === "passed" &&
            (0,manifest/* hasExpression */.xS)(check) &&
            check.expect.value?.equals !== undefined
            ? check.expression
            : []);
        const run = this.#unedited(traced, {
            ...wanted,
            passed,
            outputs: Object.keys((0,manifest/* expectedFiles */.qc)(traced.job.check)),
        });
        await this.#observe(traced, this.#base, run);
        return run.trace;
    }
    /** Starts a search among the edits of the code that the last trace ran. The forced ones follow the first `count`. */
    async listEdits(failing, suspect) {
        const { job } = failing;
        const { file } = job.task;
        const others = this.#visible.flatMap(({ task, check, verdict }) => {
            const python = task.file === file && check !== job.check && namesUsedBy(check);
            return python ? { python, isRight: verdict.outcome === "passed" || this.repaired.has(check) } : [];
        });
        const sources = file ? this.#run.files.sourcesOf(file) : [];
        const known = { suspect, sources, failing: namesUsedBy(job.check), others, repairs: this.repairs };
        const listed = await this.#ask({ op: "list-edits", most: MOST_EDITS, ...known }, job.task);
        const [edits, forced] = [listed.edits ?? [], listed.forced?.slice(0, MOST_FORCED) ?? []];
        this.#edits = [...edits, ...forced.map(({ edit }) => edit)];
        this.#budget.startSearch(listed.mostItems ?? 0);
        this.#swapped.clear();
        const ids = [...this.#edits.keys()];
        await this.#trySwapped(failing, [...ids.slice(edits.length), ...ids.slice(0, FIRST_SWAPS)]);
        return {
            count: edits.length,
            isSlow: listed.isSlow && ![...(this.#swapped.get(failing)?.values() ?? [])].some(Boolean),
            conditions: forced.map(({ condition }) => condition),
        };
    }
    /** Whether the current search has used its share of the budget. */
    get isSpent() {
        return this.#budget.left <= this.#budget.reserve || this.#isOutOfTime;
    }
    get #isOutOfTime() {
        return this.#session.seconds > SECONDS.submission;
    }
    /** An edit that raises in the first case is left out. Confirming on several cases may use the reserve. */
    async tryEdits(cases, ids) {
        const least = cases.length > 1 ? this.#budget.left / 2 : this.#budget.reserve;
        const judged = [];
        for (const [position, id] of ids.entries()) {
            const isPaidFor = cases.every((each) => this.#swapped.get(each)?.get(id));
            const listed = this.#edits[id];
            if (!listed || (!isPaidFor && (this.#budget.left < least || this.#isOutOfTime)))
                continue;
            let edit;
            const tryOn = async (each) => {
                const swapped = await this.#trySwapped(each, ids.slice(position));
                if (swapped)
                    return swapped;
                edit ??= this.#applied(listed);
                return edit ? this.#tryEdit(each, edit, cases.length > 1) : { isRight: false };
            };
            const judgements = [];
            for (const each of cases) {
                const { witnessed } = each;
                const isBroken = judgements.some(({ isRight }, at) => !isRight && this.#usual.get(cases[at] ?? each)?.isRight);
                const judgement = witnessed
                    ? isBroken
                        ? witnessed
                        : await this.#askWitness(each, witnessed, listed)
                    : await tryOn(each);
                judgements.push(judgement);
                // A test costs ten times as much as a call, so an edit that breaks one gets no more of them.
                if (!judgement.isRight && isSingleTest(each.job.check) && this.#usual.get(each)?.isRight)
                    judgements.length = 0;
                if (!judgements[0]?.observation)
                    break;
            }
            if (judgements[0]?.observation)
                judged.push({ ...listed, id, judgements });
        }
        return judged;
    }
    /** Whether an edit that was found on other cases makes this one right too, or whether it is right without one. */
    async isRightWith(repair, tried) {
        const { left } = this.#budget;
        const edit = repair ? this.#applied(repair) : this.#base;
        const isRight = edit !== undefined && (await this.#tryEdit(tried, edit, false)).isRight;
        this.#budget.left = left;
        return isRight;
    }
    /** Makes sure that there is a process in which the task's file can load. */
    async #enter(task) {
        // What `before-load` replaced in a library stays replaced.
        const world = JSON.stringify((0,loaded_file/* worldOf */.c)(task));
        if (world !== this.#world)
            await this.#run.workspace.closeSession();
        this.#world = world;
        if (!this.#run.workspace.isLive)
            await this.#session.prepare();
    }
    #baseFor(cases, task, isWhole) {
        const checks = isWhole ? undefined : cases.map(({ job }) => job.check);
        return baseFor(checks, task, this.#assumed, this.#run.files, (request) => this.#ask(request, task));
    }
    #allowRaising(observation) {
        for (const { cell, raised } of observation?.loading?.cells ?? [])
            if (raised)
                this.#raising.add(cell);
    }
    /** A witness goes as it really did, unless the edit reaches it and its slice of the file is enough to pass. */
    async #askWitness(witness, real, listed) {
        const base = this.#witnessBases.get(witness) ?? (await this.#baseFor([witness], witness.job.task, false));
        this.#witnessBases.set(witness, base);
        const edit = this.#applied(listed, base);
        if (!edit)
            return real;
        this.#allowRaising(real.observation);
        const judgement = await this.#tryEdit(witness, edit, false);
        const seemsBroken = real.isRight && !judgement.isRight;
        return seemsBroken && !(await this.#tryEdit(witness, base, false)).isRight ? real : judgement;
    }
    #applied(listed, base = this.#base) {
        const edit = withEdit(base, listed, this.#run.files);
        this.#budget.payForCompiling(edit?.at(-1));
        return edit;
    }
    /** The judgement of the first of these edits, if it can be swapped in. The others run in the same request. */
    async #trySwapped(tried, ids) {
        const usual = this.#usual.get(tried);
        const known = this.#swapped.get(tried) ?? new Map();
        const [first = -1] = ids;
        if (known.has(first) || !isSingleTest(tried.job.check) || this.#unrepeatable.has(tried))
            return known.get(first);
        const mostCost = Math.max(Math.floor(this.#budget.left - this.#budget.reserve), LEAST_COST_OF_SWAPS);
        const swaps = { ids: ids.filter((id) => !known.has(id)), mostCost };
        const run = this.#edited(tried, this.#base, { keepsEnd: false, swaps });
        const observation = await this.#observe(tried, this.#base, run);
        const [test] = observation?.tests ?? [];
        this.#budget.payForSwaps(run.swapped);
        if (!test || run.swapped.length === 0 || (test.status === "passed") !== usual?.isRight) {
            this.#unrepeatable.add(tried);
            return undefined;
        }
        for (const { id, status, isReached, rounds, compared } of run.swapped) {
            const seen = status === "stopped" ? undefined : { ...observation, tests: [{ ...test, compared }] };
            const own = { isRight: status === "passed", observation: seen, rounds, isBeside: !isReached };
            // It is in a function that another test calls, and this one does not.
            const isElsewhere = !isReached && [...this.#swapped.values()].some((other) => other.get(id));
            const same = isElsewhere ? { isRight: usual.isRight, observation, isBeside: true } : null;
            known.set(id, status === "not-swapped" ? same : own);
        }
        this.#swapped.set(tried, known);
        return known.get(first);
    }
    async #tryEdit(tried, edit, keepsEnd) {
        const run = this.#edited(tried, edit, { keepsEnd });
        const observation = await this.#observe(tried, edit, run);
        const usualCalls = this.#usual.get(tried)?.run.whole.libraryCalls ?? 0;
        this.#budget.payForTrial(run, usualCalls, !this.#run.workspace.isLive);
        return this.#judge(tried, run, observation);
    }
    #edited(tried, edit, options) {
        const usual = this.#usual.get(tried);
        const { steps = STEPS.most } = usual?.run.whole ?? {};
        const { check } = tried.job;
        const expectsErrors = check.expect.raises !== undefined || (0,kinds_table/* runnerOf */.m)(check).reportsErrors === true;
        return new TracedRun(this.#session, edit, {
            mostSteps: Math.min(Math.max(usual?.isStopped ? 0 : steps * STEPS.factor, STEPS.least), STEPS.most),
            mostSeconds: SECONDS.edited,
            isEdited: true,
            allowsHuge: usual?.run.hasSeenHuge ?? false,
            expectsSmallValue: expectsSmallValue(tried),
            mayRaise: (request) => expectsErrors || (request.op === "cell" && this.#raising.has(request.cell)),
            ...options,
        });
    }
    #unedited(tried, records) {
        return new TracedRun(this.#session, this.#base, {
            mostSteps: STEPS.most,
            mostSeconds: SECONDS.unedited,
            isEdited: false,
            allowsHuge: true,
            expectsSmallValue: expectsSmallValue(tried),
            mayRaise: () => true,
            records,
            keepsEnd: !records,
        });
    }
    async #observe({ job, loadOptions }, edit, run) {
        if (this.#isOutOfTime)
            return undefined;
        const files = this.#run.files.edited(edit);
        const loaded = new loaded_file/* LoadedFile */._(run, loadOptions, files);
        try {
            return await (0,observe/* observe */.l)(job, { loaded, files, manifest: this.#run.manifest });
        }
        catch (error) {
            if (error instanceof TrialStopped)
                return undefined;
            throw error;
        }
    }
    /** Most edits give one of a few results, and each of these is judged once. */
    async #judge(tried, { transcript, rounds }, observation) {
        if (!observation)
            return { isRight: false };
        const results = observation.files ? undefined : this.#usual.get(tried)?.results;
        const known = results?.get(transcript);
        if (known)
            return known;
        const { outcome } = await (0,judge/* judge */.S)(tried.job.check, observation, tried.context);
        // A trial is not measured, so this is the outcome of a right result under a budget.
        const judgement = { isRight: outcome === "passed" || outcome === "over-budget", observation, rounds };
        results?.set(transcript, judgement);
        return judgement;
    }
    async #ask(request, { limits }) {
        const { workspace } = this.#run;
        if (!workspace.isLive)
            return {};
        return (await workspace.step(request, { ...limits, time: MOST_LISTING_SECONDS }, false)).reply;
    }
}

;// CONCATENATED MODULE: ./.compiled/diagnosis/diagnose.js
// Chooses what to diagnose once every verdict is final. Earlier values come before those computed from them.









const MOST_FAILING_CASES = 12;
const MOST_WITNESSES = { failing: 3, passing: 2 };
/** Further ones are listed under the failure that they are computed from, without a trial. */
const MOST_TRIED_FOLLOWERS = 8;
/** In the order in which the feedback shows problems. */
function urgency({ verdict: { outcome, feedback } }) {
    if (outcome === "passed")
        return 2;
    return outcome !== "wrong" || (0,cause/* isCausedBy */.V)(feedback, "no-return") ? 0 : 1;
}
const hasPassed = (graded) => urgency(graded) === 2;
class FailuresInOrder {
    #all;
    #run;
    #context;
    #lineages;
    #diagnoser;
    /** For each failure, those that its value is computed from. */
    #sources;
    /** The failures that are listed under another, each with that one. */
    #followers = new Map();
    #triedFollowers = 0;
    constructor(all, run, context, lineages, diagnoser) {
        [this.#all, this.#run, this.#context] = [all, run, context];
        [this.#lineages, this.#diagnoser] = [lineages, diagnoser];
        this.#sources = dependenciesOf(all.filter(needsDiagnosis), lineages);
        for (const each of this.#sources.keys())
            if (hasOwnError(each))
                this.#sources.set(each, []);
    }
    async diagnose() {
        const isFirstHand = (each) => !this.#sources.get(each)?.length;
        for (const each of this.#sources.keys())
            if (isFirstHand(each))
                this.#blameFailedCell(each);
        const ordered = this.#all.filter(isFirstHand).toSorted((one, other) => urgency(one) - urgency(other));
        for (const task of new Set(ordered.filter(needsDiagnosis).map(({ task }) => task))) {
            await safely(this.#run, () => this.#diagnoseTask(task, ordered.filter((each) => each.task === task)));
        }
        for (const [each, sources] of this.#sources) {
            if (sources.length > 0)
                await safely(this.#run, () => this.#diagnoseFollower(each, sources));
        }
        this.#joinChecksOfOneValue();
        for (const [follower, source] of this.#followers)
            this.#listUnder(this.#followers.get(source) ?? source, follower);
    }
    #blameFailedCell(graded) {
        const { check, task, verdict, observation } = graded;
        const cell = cellLeftUndone(graded, this.#lineages);
        if (!cell || !observation.loading || !verdict.feedback)
            return;
        const { message, blocks, cause: own } = verdict.feedback;
        const context = { ...this.#context, file: task.file };
        const opening = (cells) => [
            message,
            (0,base_message/* msg */.a)("failed-cell/half-done", cells),
        ];
        const { outcome: _, cause = own, ...blamed } = (0,loading/* blamedOn */.NE)(cell, observation.loading, context, opening);
        if (cause !== own)
            this.#diagnoser.found.set(check, { ...blamed, cause, blocks: blocks ?? blamed.blocks });
    }
    #casesOf(checks) {
        const cases = casesOf(checks, this.#run, this.#context);
        for (const [graded, own] of cases)
            for (const each of own)
                each.name = this.#lineages.get(graded)?.name || undefined;
        return cases;
    }
    #isOpen = (each) => needsDiagnosis(each) && !this.#diagnoser.found.has(each.check);
    /** The checks elsewhere that share most with the failing ones. An edit may repair them too, or break them. */
    #witnessesFor(failing, own) {
        const worlds = failing.map(({ task }) => JSON.stringify((0,loaded_file/* worldOf */.c)(task)));
        const share = (each) => Math.max(0, ...failing.map((one) => overlapOf(one, each, this.#lineages)));
        const related = [...this.#lineages.keys()]
            .filter((each) => !own.includes(each) && share(each) > 0 && worlds.includes(JSON.stringify((0,loaded_file/* worldOf */.c)(each.task))))
            .sort((one, other) => share(other) - share(one));
        const witnesses = this.#casesOf([
            ...related.filter(this.#isOpen).slice(0, MOST_WITNESSES.failing),
            ...related.filter(hasPassed).slice(0, MOST_WITNESSES.passing),
        ]);
        for (const [graded, cases] of witnesses) {
            const witnessed = { isRight: hasPassed(graded), observation: graded.observation };
            witnesses.set(graded, cases.slice(0, 1).map((each) => ({ ...each, witnessed })));
        }
        return witnesses;
    }
    async #diagnoseTask(task, ordered) {
        const diagnoser = this.#diagnoser;
        const evidence = worthRepeating(this.#all.filter((each) => each.task === task));
        const failing = ordered
            .filter((each) => evidence.has(each) && !hasPassed(each) && !diagnoser.found.has(each.check))
            .slice(0, MOST_FAILING_CASES);
        const own = [...failing, ...[...evidence].filter(hasPassed)];
        const cases = this.#casesOf(own);
        if (diagnoser.isDone || ![...cases.keys()].some(needsDiagnosis))
            return;
        await diagnoser.diagnoseTask(cases, this.#witnessesFor(failing, own));
        for (const each of ordered.filter((other) => !failing.includes(other) && this.#isOpen(other)))
            await diagnoser.tryRepairsOn(this.#casesOf([each]));
    }
    /** It is a problem of its own only if it is known to fail when the values before it are right. */
    async #diagnoseFollower(follower, sources) {
        const diagnoser = this.#diagnoser;
        const repairOf = ({ check }) => diagnoser.repairOf.get(check);
        // A function that is right on some arguments may be right on those that the follower gives it.
        const isAlwaysWrong = (source) => !this.#lineages.get(source)?.isFunction ||
            !this.#all.some((each) => hasPassed(each) && this.#lineages.get(each)?.name === this.#lineages.get(source)?.name);
        const heads = sources.filter((each) => !this.#followers.has(each) && (repairOf(each) || isAlwaysWrong(each)));
        const [first] = heads;
        const unrepaired = heads.find((each) => !repairOf(each));
        if (!first) {
            const peers = this.#all.filter((each) => each.task === follower.task && (this.#isOpen(each) || hasPassed(each)));
            return this.#isOpen(follower) ? this.#diagnoseTask(follower.task, peers) : undefined;
        }
        if (unrepaired || repairOf(follower) || this.#triedFollowers++ >= MOST_TRIED_FOLLOWERS) {
            const isFixedByOwn = repairOf(follower) && !heads.some((each) => repairOf(each) === repairOf(follower));
            if (!isFixedByOwn)
                this.#followers.set(follower, unrepaired ?? first);
            return;
        }
        this.#followers.set(follower, first);
        const repairs = [...new Set(heads.flatMap((each) => repairOf(each) ?? []))];
        const isAlike = (each) => each.task === follower.task && each !== follower && haveSameLineage(follower, each, this.#lineages);
        const cases = this.#casesOf([follower, ...this.#all.filter(isAlike)]);
        const source = this.#lineages.get(first)?.name ?? "";
        if (await diagnoser.diagnoseAfter(repairs, source, cases))
            this.#followers.delete(follower);
    }
    /** Where no edit tells them apart, the checks of one wrong variable are one problem. The best explained one leads. */
    #joinChecksOfOneValue() {
        const { found, repairOf } = this.#diagnoser;
        const isExplained = ({ check }) => Number(found.get(check)?.diagnosis !== undefined);
        const unrepaired = [...this.#sources.keys()]
            .filter((each) => each.verdict.outcome === "wrong" && this.#lineages.get(each)?.isFunction === false)
            .filter((each) => !this.#followers.has(each) && !repairOf.has(each.check))
            .sort((one, other) => isExplained(other) - isExplained(one));
        for (const each of unrepaired) {
            const name = this.#lineages.get(each)?.name;
            const first = unrepaired.find((other) => this.#lineages.get(other)?.name === name && haveSameLineage(each, other, this.#lineages));
            if (first && first !== each)
                this.#followers.set(each, first);
        }
    }
    #listUnder(source, follower) {
        const { found } = this.#diagnoser;
        const [cause, feedback] = [source, follower].map(({ check, verdict }) => found.get(check) ?? verdict.feedback);
        const [name = "", sourceName = ""] = [follower, source].map((each) => this.#lineages.get(each)?.name);
        if (cause && feedback)
            found.set(follower.check, { ...feedback, follows: { name, source: sourceName, cause: cause.cause } });
    }
}
/** The grade is final, so nothing that edited code does may cost the student their report. */
async function safely(run, work) {
    try {
        return await work();
    }
    catch {
        run.signal?.throwIfAborted();
        return undefined;
    }
}
/** Better feedback for some of the visible checks, which come in the manifest's order. */
async function diagnose(visible, run, context, furtherInputs) {
    const all = visible.flatMap(testByTest);
    if (!all.some(needsDiagnosis))
        return new Map();
    const trials = new Trials(run, visible);
    const lineages = (await safely(run, () => lineagesOf(all, trials))) ?? new Map();
    const diagnoser = new Diagnoser(trials, furtherInputs);
    await new FailuresInOrder(all, run, context, lineages, diagnoser).diagnose();
    return diagnoser.found;
}


/***/ })

};
