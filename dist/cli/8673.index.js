export const id = 8673;
export const ids = [8673];
export const modules = {

/***/ 45522:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ DIFFERENCE_LINE_RULES),
/* harmony export */   J: () => (/* binding */ wrongElementOf)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80974);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18702);
/* harmony import */ var _judge_compare_difference_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27354);
/* harmony import */ var _judge_places_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95053);
/* harmony import */ var _judge_python_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(78371);
/* harmony import */ var _judge_read_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66111);
/* harmony import */ var _fixed_texts_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(48568);
/* harmony import */ var _wrong_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(60784);
// The kind of difference between a result and the expected one chooses the line to look at.









const isPrinted = ({ compared }) => compared?.output.kind !== "value";
function unprintable(trace, wrong, { input, feedback }) {
    return (isPrinted(feedback) || wrong.print) && !trace.mayHaveOtherWords
        ? (0,_fixed_texts_js__WEBPACK_IMPORTED_MODULE_7__/* .unprintablePart */ .gL)(trace, wrong, input)
        : undefined;
}
const namesOf = (value = null) => (0,_base_value_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(value) ? Object.keys(value) : ((0,_judge_compare_difference_js__WEBPACK_IMPORTED_MODULE_3__/* .columnsOf */ .PL)(value) ?? []);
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
    const rightWords = (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_8__/* .wordsIn */ .Hn)(rightOutput ?? "");
    const isUsual = /\d/.test(printed) || (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_8__/* .wordsIn */ .Hn)(printed).every((each) => rightWords.includes(each));
    return rightOutput !== undefined && isUsual && (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_8__/* .wordsIn */ .Hn)(word).length > 0;
}
/** The words are right, and so is each value that the `print` was given. What is left is its own text. */
const hasOnlyRightValues = ({ found = "", wanted = "", print }) => (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_8__/* .wordsIn */ .Hn)(found).length > 0 &&
    `${(0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_8__/* .wordsIn */ .Hn)(found)}` === `${(0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_8__/* .wordsIn */ .Hn)(wanted)}` &&
    print?.text.trim() === found.trim() &&
    print.values?.every((value) => (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_8__/* .showsValue */ .i1)(wanted, value)) === true;
/** A list is printed where one is wanted. Its quotes and commas then come from its items, and not from the `print`. */
function hasOtherItems({ found = "", wanted = "", print }) {
    const [list, wantedList] = [found, wanted].map((text) => /[[({].*[\])}]/.exec(text)?.[0]);
    const printsList = Boolean(print?.parts.some(({ value }) => /^[[({]/.test(value)));
    return printsList && wantedList !== undefined && list !== wantedList;
}
/** The sign that differs may be a result, like the `-` of the grade `A-`, and not a matter of layout. */
function mayBeChosen({ texts = [] }, { found = "", wanted = "", print }, place) {
    const isWrong = ({ value }) => value === "''" || ((0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_8__/* .showsValue */ .i1)(found, value) && !(0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_8__/* .showsValue */ .i1)(wanted, value));
    const isSkippedSign = ({ text, hasRun, place: { source = "" } }) => !hasRun &&
        /^[^\s\p{L}\d]+$/u.test(text) &&
        source.split(/["']/).includes(text) &&
        wanted.includes(text) &&
        !found.includes(text);
    return Boolean((0,_judge_places_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameLine */ .r7)(place, print?.place) && print?.parts.some(isWrong)) || texts.some(isSkippedSign);
}
/** Rounding in an earlier line loses digits that no `print` can show. */
const isRoundedEarlier = ({ print }) => !/round|format|%|:\S*\.\d|\bint\(/.test(print?.place.source ?? "") &&
    Boolean(print?.sources.some(({ source = "" }) => /round|\/\//.test(source)));
/** A returned text cannot have its wording from a line that only ran for another result. */
function withTextsBehind(trace, { print }) {
    const lines = print ? undefined : trace.working?.lines;
    const texts = trace.texts?.filter(({ place }) => lines?.some((each) => (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameLine */ .r7)(each, place)) ?? true);
    return { ...trace, texts };
}
/** The way to the first wrong element of a result that is mostly right. */
function wrongElementOf({ compared, rule }) {
    const { output, actual, expected, tolerance = { relative: 1e-9 } } = compared ?? {};
    if (output?.kind !== "value" || actual === undefined || expected === undefined)
        return undefined;
    const { first, count, compared: total } = (0,_judge_compare_difference_js__WEBPACK_IMPORTED_MODULE_3__/* .differences */ .tX)(actual, expected, tolerance);
    return first[0]?.path.length && 2 * count <= total && rule !== "difference/order"
        ? first[0].path
        : undefined;
}
const DIFFERENCE_LINE_RULES = {
    "trace/surplus-output": {
        title: "A line prints something that is not asked for",
        find(trace, { feedback, file }) {
            const { print } = (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_8__/* .wrongLineOf */ .DN)(trace, feedback) ?? {};
            const expected = feedback.compared?.expected;
            if (!print || typeof expected !== "string")
                return undefined;
            const rest = trace.prints.flatMap(({ place, text }) => ((0,_judge_places_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameLine */ .r7)(place, print.place) ? [] : text));
            if (rest.length === 0 || (0,_judge_read_text_js__WEBPACK_IMPORTED_MODULE_6__/* .tidyText */ .qV)(rest.join("")) !== (0,_judge_read_text_js__WEBPACK_IMPORTED_MODULE_6__/* .tidyText */ .qV)(expected))
                return undefined;
            // The mistake may be in the condition above it.
            const text = (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/surplus-output", { line: (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_4__/* .lineSubject */ .D7)(print.place, file) });
            return { place: print.place, text, isLead: true };
        },
    },
    "trace/empty-line": {
        title: "An empty line is missing, or is too many",
        find(trace, { feedback, file }) {
            const { found, wanted, print, next } = (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_8__/* .wrongLineOf */ .DN)(trace, feedback) ?? {};
            const place = wanted === "" ? next?.place : found === "" ? print?.place : undefined;
            if (!place)
                return undefined;
            const text = wanted === ""
                ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/missing-before", { line: (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_4__/* .lineNoun */ .d$)(place, file), isEmpty: true })
                : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/empty-line", { line: (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_4__/* .lineSubject */ .D7)(place, file) });
            // The mistake may be in a loop or condition that let a bare `print()` run.
            return { place, text, isLead: true };
        },
    },
    "trace/wording": {
        title: "The wording or layout of a text differs",
        find(trace, known) {
            const wrong = (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_8__/* .wrongLineOf */ .DN)(trace, known.feedback);
            if (wrong?.wanted === undefined || wrong.isNumber || (0,_fixed_texts_js__WEBPACK_IMPORTED_MODULE_7__/* .isInOtherBranch */ .yU)(trace, wrong))
                return undefined;
            if (hasOtherItems(wrong))
                return undefined;
            const [word, kind, print] = [unprintable(trace, wrong, known), (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_8__/* .kindOfDifference */ .Jk)(wrong), wrong.print];
            if (kind === "value" && print && hasOnlyRightValues(wrong) && !(0,_fixed_texts_js__WEBPACK_IMPORTED_MODULE_7__/* .isAsNearOtherBranch */ .Tw)(trace, wrong))
                return {
                    place: print.place,
                    text: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/wording", { line: (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_4__/* .lineSubject */ .D7)(print.place, known.file), kind: "words" }),
                };
            if (kind === "value" || (kind === "digits" && isRoundedEarlier(wrong)))
                return undefined;
            const isMisspelt = word && (0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__/* .nearMiss */ .b)(word, (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_8__/* .wordsIn */ .Hn)(wrong.found ?? ""));
            if (word && !isMisspelt && kind === "words" && (0,_fixed_texts_js__WEBPACK_IMPORTED_MODULE_7__/* .isAsNearOtherBranch */ .Tw)(trace, wrong))
                return undefined;
            if (!word && (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_8__/* .mayLackValue */ .kX)(wrong))
                return undefined;
            const place = (kind === "digits" && print?.place) || (0,_fixed_texts_js__WEBPACK_IMPORTED_MODULE_7__/* .placeOfWording */ .vk)(withTextsBehind(trace, wrong), wrong);
            if (!place || (kind === "separators" && mayBeChosen(trace, wrong, place)))
                return undefined;
            const text = [
                (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/wording", { line: (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_4__/* .lineSubject */ .D7)(place, known.file), kind }),
                word && word.length > 3 ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/unprintable", { word }) : undefined,
            ];
            // An edit can still change a count of spaces, or where a line of several prints ends.
            const isOnePrint = print?.text.trim() === wrong.found?.trim() && !place.source?.includes("*");
            return { place, text, needsNoSearch: word !== undefined || (isOnePrint && kind !== "digits") };
        },
    },
    "trace/unprintable": {
        title: "No line prints the expected word",
        find(trace, known) {
            const wrong = (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_8__/* .wrongLineOf */ .DN)(trace, known.feedback);
            const word = wrong && unprintable(trace, wrong, known);
            if (!word)
                return undefined;
            const { file, rightOutput } = known;
            // If other inputs pass, the missing line belongs in a branch, which may be far from the gap.
            const next = rightOutput === undefined ? wrong.next : undefined;
            const similar = (0,_fixed_texts_js__WEBPACK_IMPORTED_MODULE_7__/* .isAsNearOtherBranch */ .Tw)(trace, wrong) && wrong.found ? undefined : (0,_fixed_texts_js__WEBPACK_IMPORTED_MODULE_7__/* .mostSimilarText */ .Mp)(trace, wrong);
            // A line that printed something else rightly is not the one that is missing.
            const isOtherLine = !wrong.found && !wrong.isPart && trace.prints.some(({ place }) => (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameLine */ .r7)(place, similar));
            if (similar && !isOtherLine && !wrong.next) {
                const text = [
                    (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/unprintable", { word }),
                    (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/similar-text", { line: (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_4__/* .lineSubject */ .D7)(similar, file) }),
                ];
                return { place: similar, text, isLead: true, needsNoSearch: true };
            }
            const print = printInPlaceOf(wrong);
            const isAtEnd = !print &&
                !trace.unhandled &&
                (0,_judge_read_text_js__WEBPACK_IMPORTED_MODULE_6__/* .tidyText */ .qV)(`${known.feedback.compared?.expected}`).startsWith((0,_judge_read_text_js__WEBPACK_IMPORTED_MODULE_6__/* .tidyText */ .qV)(`${known.feedback.compared?.actual}`));
            const last = isAtEnd ? wrong.prints.at(-1) : undefined;
            const needsBranch = !last && !next && lacksBranch(print?.text ?? "", word, known);
            // The `print` is right for other inputs, so the case belongs among the conditions that led to it.
            const guard = needsBranch && /^(el)?if\b/.test(print?.guard?.source ?? "") ? print?.guard : undefined;
            const text = [
                (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/unprintable", { word }),
                needsBranch && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/needs-branch"),
                print && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/printed-instead", { line: (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_4__/* .lineNoun */ .d$)(print.place, file), text: print.text.trim() }),
                last && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/output-ends", { line: (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_4__/* .lineNoun */ .d$)(last.place, file) }),
                next && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/missing-before", { line: (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_4__/* .lineNoun */ .d$)(next.place, file), isEmpty: false }),
                guard && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/led-there", { line: (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_4__/* .lineSubject */ .D7)(guard, file) }),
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
                const key = names.includes(name) ? undefined : keys[names.indexOf((0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__/* .nearMiss */ .b)(name, names) ?? name)];
                if (!key)
                    continue;
                const text = (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/other-name", {
                    line: (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_4__/* .lineSubject */ .D7)(key.place, known.file),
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
                    text: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/set-elsewhere", { line: (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_4__/* .lineSubject */ .D7)(place, file), name }),
                    isLead: true,
                };
            if (uses.length > 0 || !origin)
                return undefined;
            const text = (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/never-set", { name, line: (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_4__/* .lineSubject */ .D7)(origin.place, file) });
            return { place: origin.place, text, isLead: true };
        },
    },
    "trace/surplus-columns": {
        title: "A table has columns that are not asked for",
        find({ texts = [], tableMakers = [] }, known) {
            const { extra, lacking } = otherNames(known);
            const [column] = extra;
            const builder = tableMakers.at(-1);
            if (!column || !builder || lacking.length > 0 || !(0,_judge_compare_difference_js__WEBPACK_IMPORTED_MODULE_3__/* .columnsOf */ .PL)(known.feedback.compared?.actual ?? null))
                return undefined;
            const keys = texts.filter(({ role, text }) => role === "key" && text === column);
            const adder = tableMakers.find((maker) => keys.some(({ place }) => (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameLine */ .r7)(place, maker)));
            const place = adder ?? builder;
            const text = (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/surplus-columns", {
                line: (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_4__/* .lineSubject */ .D7)(place, known.file),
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
            const text = (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/wrong-element", {
                line: (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_4__/* .lineSubject */ .D7)(place, file),
                name,
                path: (0,_judge_python_js__WEBPACK_IMPORTED_MODULE_5__/* .subscripts */ .D2)(path),
            });
            return { place, text, isLead: true };
        },
    },
};


/***/ }),

/***/ 76816:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ EDIT_ADVICE)
/* harmony export */ });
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


/***/ }),

/***/ 48568:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mp: () => (/* binding */ mostSimilarText),
/* harmony export */   Oe: () => (/* binding */ skippedText),
/* harmony export */   Tw: () => (/* binding */ isAsNearOtherBranch),
/* harmony export */   gL: () => (/* binding */ unprintablePart),
/* harmony export */   vk: () => (/* binding */ placeOfWording),
/* harmony export */   yU: () => (/* binding */ isInOtherBranch)
/* harmony export */ });
/* harmony import */ var _judge_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95053);
/* harmony import */ var _wrong_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60784);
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
        if ((0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsIn */ .Hn)(text).length === 0)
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
        const onLine = ({ place }) => fitting.filter((each) => (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameLine */ .r7)(each.place, place));
        return Math.max(0, ...fitting.map((each) => onLine(each)
            .flatMap(({ text }) => phrase(text).trim())
            .join("").length));
    };
    // Texts without words, such as `-#` and `-%`, are told apart by their signs.
    const fitting = shownTexts(trace).filter(({ text }) => /\S\S/.test(text) && wanted.includes(text) && !found.includes(text));
    const isSwapped = (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsIn */ .Hn)(wanted).length === 0 && fitting.some(({ place }) => !(0,_judge_places_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameLine */ .r7)(place, print?.place));
    const fitsWholly = (place) => shownTexts(trace).every((each) => !(0,_judge_places_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameLine */ .r7)(each.place, place) ||
        !phrase(each.text).trim() ||
        phrase(wanted).includes(phrase(each.text)));
    const isOtherEnding = !fitsWholly(print?.place) &&
        shownTexts(trace).some(({ hasRun, text, place }) => !hasRun && (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsIn */ .Hn)(text).some((word) => !(0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsIn */ .Hn)(found).includes(word)) && fitsWholly(place));
    return isSwapped || isOtherEnding || longest(false) > longest(true);
}
/** Whether a text that did not run has as many of the wanted words as the wrong line. Then a branch may be missing. */
function isAsNearOtherBranch(trace, { found = "", wanted = "" }) {
    const words = (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsIn */ .Hn)(wanted);
    const shared = (text) => words.length - (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_1__/* .surplus */ .tI)(words, (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsIn */ .Hn)(text)).length;
    return shownTexts(trace).some(({ text, hasRun }) => !hasRun && shared(text) >= Math.max(1, shared(found)));
}
/** The line whose fixed text has the most of the wanted words, if that is at least a third of them. */
function mostSimilarText(trace, { wanted = "" }) {
    const words = (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsIn */ .Hn)(wanted);
    const lacks = ({ text }) => (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_1__/* .surplus */ .tI)(words, (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsIn */ .Hn)(text)).length;
    const [best] = shownTexts(trace).sort((one, other) => lacks(one) - lacks(other));
    return best && words.length > 0 && 3 * lacks(best) <= 2 * words.length ? best.place : undefined;
}
/** The line whose fixed text stands in the wrong part, or else the `print` that put the parts together. */
function placeOfWording(trace, { found = "", wanted = "", print }) {
    const ran = shownTexts(trace).filter(({ hasRun }) => hasRun);
    const own = ran.filter(({ place }) => (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameLine */ .r7)(place, print?.place));
    const written = print && found.includes(print.text.trim()) ? print.text : found;
    const wrongWords = (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_1__/* .surplus */ .tI)((0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsIn */ .Hn)(written), (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsIn */ .Hn)(wanted));
    const isIn = ({ text }) => text.split(/\{[^}]*\}|%[\d.]*\w/).every((part) => found.includes(part.trim())) && text !== "";
    // A piece that the expected text has too is not the wrong one.
    const others = ran.filter((each) => isIn(each) && !wanted.includes(each.text));
    if (wrongWords.length > 0) {
        const holds = ({ text }) => (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsIn */ .Hn)(text).some((word) => wrongWords.includes(word));
        // A word that is in no fixed text was computed.
        return (own.find(holds) ?? others.findLast(holds))?.place;
    }
    const passesOn = /^\s*print\([\w.]+(\(.*\))?\)/.test(print?.place.source ?? "") && !/^[[({]/.test(found);
    if (print && (own.length > 0 || !passesOn))
        return print.place;
    const pieces = others.toSorted((one, other) => one.text.length - other.text.length);
    return pieces.at(-1)?.place ?? ((0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsIn */ .Hn)(found).length === 0 ? print?.place : undefined);
}
/** A word or sign of the wanted text that the code has nowhere, and cannot have got from its input. */
function unprintablePart(trace, { wanted = "" }, input) {
    const { texts, prints } = trace;
    if (!texts)
        return undefined;
    const fixed = texts.map(({ text }) => text.toLowerCase());
    const known = `${fixed.join("\n").replace(/\{[^}]*\}/g, " ")}\ntrue false none nan inf`;
    const pieces = [...new Set((0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsIn */ .Hn)(known))];
    // `Fizz` and `Buzz` make a third word.
    const isFixed = (word) => known.includes(word) || !pieces.reduce((rest, piece) => rest.replaceAll(piece, ""), word);
    // A program that prints computed words may print any.
    const printed = prints.flatMap(({ text }) => (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsIn */ .Hn)(text.replace(_wrong_text_js__WEBPACK_IMPORTED_MODULE_1__/* .NUMBER */ .uk, ""))).slice(0, _wrong_text_js__WEBPACK_IMPORTED_MODULE_1__/* .MOST */ ._B.lines);
    if (!printed.every(isFixed) || (printed.length === 0 && (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsIn */ .Hn)(input).length > 0))
        return undefined;
    const given = input.toLowerCase().split(/\s+/, _wrong_text_js__WEBPACK_IMPORTED_MODULE_1__/* .MOST */ ._B.lines);
    const isKnown = (word) => isFixed(word) || given.some((each) => (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_1__/* .surplus */ .tI)([...word], [...each]).length === 0);
    const parts = wanted.match((0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_1__/* .tokensIn */ .gF)(wanted).length > 0 ? /\p{L}{2,}/gu : /[^\s[\](){},.'-]/gu) ?? [];
    return parts
        .filter((part) => !isKnown(part.toLowerCase()))
        .sort((one, other) => other.length - one.length)[0];
}


/***/ }),

/***/ 39486:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ TRACE_RULES)
});

// EXTERNAL MODULE: ./.compiled/base/message.js
var message = __webpack_require__(41496);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/judge/failures/failure.js
var failure = __webpack_require__(57863);
// EXTERNAL MODULE: ./.compiled/judge/places.js
var places = __webpack_require__(95053);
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
        const text = (0,message/* msg */.a)(`bad-value/${kind}`, {
            line: (0,places/* lineSubject */.D7)(place, file),
            user: (0,places/* lineNoun */.d$)(raisedAt ?? place, file),
            name,
            part,
            kind: (0,message/* msg */.a)("noun/kind-of-operand", { type: part }),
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

// EXTERNAL MODULE: ./.compiled/diagnosis/difference-rules.js
var difference_rules = __webpack_require__(45522);
// EXTERNAL MODULE: ./.compiled/base/near-miss.js
var near_miss = __webpack_require__(80974);
// EXTERNAL MODULE: ./.compiled/judge/failures/cause.js
var cause = __webpack_require__(178);
// EXTERNAL MODULE: ./.compiled/judge/python.js
var python = __webpack_require__(78371);
// EXTERNAL MODULE: ./.compiled/diagnosis/working-rule.js
var working_rule = __webpack_require__(21207);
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
        const text = (0,message/* msg */.a)("trace/still-none", { name, line: (0,places/* lineNoun */.d$)(place, file) });
        const answer = answerBeside(name, place, cells);
        if (!answer)
            return {
                place,
                text,
                needsNoSearch: true,
                cause: (0,cause/* sharedCause */.Z)("stub", place.file, place.cell ?? place.line),
            };
        const other = (0,message/* msg */.a)("trace/answer-elsewhere", {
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
                (0,message/* msg */.a)("trace/replaced", { line: (0,places/* lineSubject */.D7)(place, file), name: right.name }),
                // The line may be right, and run when it should not.
                working && (0,working_rule/* otherLines */.qw)(working, [place], file, []),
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
            const text = (0,message/* msg */.a)("trace/loop-did-not-run", { line, empty: undefined });
            return { place: { file, cell, line, source }, text, isLead: true };
        },
    },
};

// EXTERNAL MODULE: ./.compiled/diagnosis/wrong-text.js
var wrong_text = __webpack_require__(60784);
;// CONCATENATED MODULE: ./.compiled/diagnosis/trace-rules.js
// What a trace says about a failure. Each rule states facts of the run, and names the line to look at.









function firstValues(variables) {
    const values = variables.slice(0, 3).map(({ name, value }) => (0,prose/* code */.aY)(`${name}=${value}`));
    return { count: values.length, values };
}
function loopEnd({ place: { line = 0 }, passes, over, items }) {
    if (passes > 0)
        return (0,message/* msg */.a)("trace/loop-ended", { line, passes });
    return (0,message/* msg */.a)("trace/loop-did-not-run", { line, empty: over && items === 0 ? (0,prose/* code */.aY)(over) : undefined });
}
/** The `if` that took no branch, where the wanted text was not printed. */
function unhandledBy(trace, feedback) {
    // A returned value comes from its own line, whichever branches ran before it.
    if (trace.origin && feedback.compared?.output.kind === "value")
        return undefined;
    const wrong = trace.unhandled && (0,wrong_text/* wrongLineOf */.DN)(trace, feedback);
    return wrong && wrong.found === undefined ? trace.unhandled : undefined;
}
/** The first that applies is used. */
const TRACE_RULES = {
    "trace/none-stored": {
        title: "The `None` from a method such as `append` is used",
        find: ({ storedNone }, { file }) => storedNone && {
            place: storedNone.place,
            text: (0,message/* msg */.a)("trace/none-stored", {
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
            text: (0,message/* msg */.a)("trace/not-called", { line: (0,places/* lineSubject */.D7)(notCalled, file) }),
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
                    (0,message/* msg */.a)("trace/reached-end", { name: reachedEnd.name, isAfterLoop: Boolean(reachedEnd.loop) }),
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
                    (0,message/* msg */.a)("trace/first-pass-exit", {
                        line: (0,places/* lineSubject */.D7)(place, file),
                        isReturn: place.source?.includes("return"),
                        ...firstValues(loop.variables),
                    }),
                    loop.items ? (0,message/* msg */.a)("trace/items-not-seen") : (0,message/* msg */.a)("trace/no-second-pass"),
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
                text: (0,message/* msg */.a)("trace/changed-in-loop", {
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
            text: (0,message/* msg */.a)("trace/stub", { name: stub.name, value: stub.value }),
            explains: ["constant", "missing-return", "return-value"],
        },
    },
    "trace/still-none": STILL_NONE,
    ...difference_rules/* DIFFERENCE_LINE_RULES */.B,
    "edit/deciding-condition": {
        title: "A condition leads to the wrong result",
        find(trace, { search: { decider }, feedback, file }) {
            if (!decider)
                return undefined;
            const { wasTrue, variables, working } = decider;
            const isAnswer = !(0,places/* isSameLine */.r7)(working.start, decider.place);
            const doubt = (0,message/* msg */.a)("edit/condition-or-value");
            const unhandled = wasTrue ? undefined : unhandledBy(trace, feedback);
            const text = [
                unhandled ? (0,message/* msg */.a)("trace/no-branch-taken") : undefined,
                (0,message/* msg */.a)("edit/deciding-condition", {
                    line: (0,places/* lineSubject */.D7)(decider.place, file),
                    wasTrue,
                    ...firstValues(variables),
                }),
                isAnswer && (0,message/* msg */.a)("edit/tested-value", { line: (0,places/* lineSubject */.D7)(working.start, file) }),
                (0,working_rule/* otherLines */.qw)(working, [decider.place, working.start], file, doubt) ?? doubt,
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
            const text = writer?.isAgain && (0,message/* msg */.a)("trace/wrong-file", { line: (0,places/* lineSubject */.D7)(writer.place, file) });
            return text ? { place: writer.place, text, isLead: true } : undefined;
        },
    },
    "trace/reordered": {
        title: "Items are put in the wrong order",
        find({ reordered: place }, { feedback, file }) {
            if (!place || feedback.rule !== "difference/order")
                return undefined;
            return { place, text: (0,message/* msg */.a)("trace/reordered", { line: (0,places/* lineSubject */.D7)(place, file) }), isLead: true };
        },
    },
    "trace/never-changed": {
        title: "The lines that build the result never run",
        find({ origin, neverEntered: place }, { file }) {
            if (!place || !origin?.name)
                return undefined;
            const text = (0,message/* msg */.a)("trace/never-changed", { line: (0,places/* lineSubject */.D7)(place, file), name: origin.name });
            return { place, text, isLead: true };
        },
    },
    "trace/no-branch": {
        title: "No branch handles an input",
        find(trace, { feedback, file }) {
            const place = unhandledBy(trace, feedback);
            if (!place)
                return undefined;
            return { place, text: (0,message/* msg */.a)("trace/no-branch", { line: (0,places/* lineSubject */.D7)(place, file) }), isLead: true };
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
                text: (0,message/* msg */.a)("trace/idle-call", { name, expression, line: (0,places/* lineNoun */.d$)(place, file) }),
                isLead: true,
            };
        },
    },
    "trace/origin": working_rule/* WORKING_RULE */.hZ,
};


/***/ }),

/***/ 49128:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ UNNOTICED_RULES)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(97240);
/* harmony import */ var _judge_explain_exception_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24425);
/* harmony import */ var _judge_failures_exception_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43979);
/* harmony import */ var _judge_places_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95053);
/* harmony import */ var _judge_python_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78371);
/* harmony import */ var _run_protocol_step_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30668);
/* harmony import */ var _edit_advice_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76816);
/* harmony import */ var _wrong_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(60784);
// Mistakes that Python passes over without an error. Each is told only if it bears on the failure.









/** The edit that the student would have written repairs the check, or at least changes its result. */
const confirmedByEdit = (kind) => ({ unnoticed }, { search, file, feedback }) => {
    const { repair } = search;
    const seen = unnoticed.filter((each) => each.kind === kind);
    const repaired = seen.find(({ place }) => repair?.kind === kind && (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameLine */ .r7)(place, repair.place));
    // Another edit that repairs everything shows that this line does no harm, unless it converts the text.
    const isHarmless = repair?.isComplete && !(kind === "text-and-number" && repair.kind === "conversion");
    // Digits that are put in order as text are meant as numbers, if the check asks for one of them.
    const { expected, parts: wanted, numbers } = feedback.compared ?? {};
    const isUnmeant = ({ mayBeMeant, parts }) => !mayBeMeant ||
        (kind === "ordered-as-text" &&
            parts.some((part) => (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_7__/* .showsValue */ .i1)(`${expected ?? wanted ?? numbers}`, part)));
    const found = repaired ?? seen.find((each) => !isHarmless && isUnmeant(each) && search.hasEffect(kind, each.place));
    if (!found)
        return undefined;
    const { place, parts, warning } = found;
    const [first = "", second = ""] = parts;
    return {
        place,
        text: [
            (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)(`unnoticed/${kind}`, { line: (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_3__/* .lineSubject */ .D7)(place, file), first, second }),
            warning !== undefined && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("unnoticed/warning", { warning }),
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
    if ((0,_judge_python_js__WEBPACK_IMPORTED_MODULE_4__/* .isClass */ .D4)(bases, "NameError"))
        return catchesAll && !PROBED_NAMES.test(name) && !/^(del )?\w+$/.test(frames.at(-1)?.source ?? "");
    if (hasFallback || dependsOnInput)
        return false;
    if (WRONG_PATHS.includes(adviceRule))
        return true;
    // `None` often stands for an input in which nothing was found.
    const isWrongUse = ["TypeError", "AttributeError"].some((type) => (0,_judge_python_js__WEBPACK_IMPORTED_MODULE_4__/* .isClass */ .D4)(bases, type));
    return catchesAll && isWrongUse && !message.includes("NoneType");
}
function swallowedError(swallowed, known) {
    const { raised, handler, firstLine, unset } = swallowed;
    const { search, file, context } = known;
    const { repair } = search;
    const frame = raised.frames.at(-1);
    if (!frame)
        return undefined;
    const { rule, suggestion } = (0,_judge_explain_exception_js__WEBPACK_IMPORTED_MODULE_1__/* .explainException */ .z)(raised, context, "");
    const isWanted = repair?.kind === "swallowed-error" && (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameLine */ .r7)(repair.place, { ...handler, line: firstLine });
    const isRepaired = repair !== undefined && !isWanted && (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameLine */ .r7)(repair.place, frame);
    const isAtFault = isRepaired || (!isWanted && isSlip(swallowed, rule));
    if (!isWanted && !isAtFault && unset === undefined)
        return undefined;
    const caught = (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("unnoticed/swallowed-error", {
        line: (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_3__/* .lineSubject */ .D7)(frame, file),
        exception: (0,_judge_failures_exception_js__WEBPACK_IMPORTED_MODULE_2__/* .exceptionText */ .P5)(raised),
        handler: (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_3__/* .lineNoun */ .d$)(handler, file),
        unset: unset === undefined ? undefined : (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(unset),
    });
    const advice = isAtFault
        ? suggestion
        : isWanted
            ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("unnoticed/let-through", { isExit: (0,_judge_python_js__WEBPACK_IMPORTED_MODULE_4__/* .isClass */ .D4)(raised.bases, "SystemExit") })
            : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("unnoticed/went-on");
    return {
        place: isAtFault ? (0,_run_protocol_step_js__WEBPACK_IMPORTED_MODULE_5__/* .placeOnly */ .qZ)(frame) : handler,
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
const ruleFor = (kind) => ({ title: _edit_advice_js__WEBPACK_IMPORTED_MODULE_6__/* .EDIT_ADVICE */ .u[kind].title, find: confirmedByEdit(kind) });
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
            const text = (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("unnoticed/no-number", { line: (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_3__/* .lineSubject */ .D7)(place, file), warning });
            return { place, text, isCertain: true, replacesAdvice: true };
        },
    },
};


/***/ }),

/***/ 21207:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hZ: () => (/* binding */ WORKING_RULE),
/* harmony export */   qw: () => (/* binding */ otherLines),
/* harmony export */   rQ: () => (/* binding */ wrongEntryOf)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _judge_compare_difference_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27354);
/* harmony import */ var _judge_failures_cause_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(178);
/* harmony import */ var _judge_places_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95053);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7502);
/* harmony import */ var _fixed_texts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48568);
/* harmony import */ var _wrong_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60784);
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
        return last > first + 1 ? [(0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/line-range", { first, last })] : [...new Set([first, last])];
    });
}
/** Names the lines of a working that are not among those `told` already. Undefined if they are too many. */
function otherLines({ lines }, told, file, ifNone) {
    const others = lines
        ?.filter((line) => !told.some((each) => (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameLine */ .r7)(each, line)))
        .sort((one, other) => one.file.localeCompare(other.file) ||
        (one.cell ?? 0) - (other.cell ?? 0) ||
        (one.line ?? 0) - (other.line ?? 0));
    if (!others?.length)
        return others && ifNone;
    const areNear = [...others, ...told].every((each) => (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_2__/* .isInSameCell */ .mO)(each, told[0]));
    const firsts = others.filter((each, at) => !(0,_judge_places_js__WEBPACK_IMPORTED_MODULE_2__/* .isInSameCell */ .mO)(each, others[at - 1]));
    const numbersOf = (group) => ({
        count: group.length,
        lines: inRanges(group.map(({ line = 0 }) => line)),
    });
    const nouns = firsts.flatMap((first) => {
        const [{ cell, file: own }, group] = [first, others.filter((each) => (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_2__/* .isInSameCell */ .mO)(each, first))];
        return cell && (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .isNotebook */ .Aj)(own) && group.length > 1
            ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/lines-of-cell", { lines: numbersOf(group).lines, cell })
            : group.map((each) => (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_2__/* .lineNoun */ .d$)(each, file));
    });
    if (!areNear && nouns.length > MOST_SCATTERED)
        return undefined;
    return [
        areNear ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/other-numbers", numbersOf(others)) : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/other-lines", { lines: nouns }),
        (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/any-or-missing"),
    ];
}
const kindOf = (value) => Array.isArray(value) ? "list" : (typeof value).replace("bigint", "number");
/** The way to the first wrong number. Where only its label, place or format differs, the packing matters. */
function wrongEntryOf({ compared, rule }) {
    const { output, actual, expected, tolerance = { relative: 1e-9 } } = compared ?? {};
    if (output?.kind !== "value" || actual === undefined || expected === undefined)
        return undefined;
    const [first] = (0,_judge_compare_difference_js__WEBPACK_IMPORTED_MODULE_1__/* .differences */ .tX)(actual, expected, tolerance).first;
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
    const wrong = (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_5__/* .wrongLineOf */ .DN)(trace, feedback);
    if (!wrong)
        return {};
    const { found = "", wanted = "", isPart, isNumber, surplusNumbers, prints } = wrong;
    const skipped = (0,_fixed_texts_js__WEBPACK_IMPORTED_MODULE_4__/* .skippedText */ .Oe)(trace, wrong);
    if (skipped)
        return { working: trace.workings[skipped.working ?? -1], skipped: skipped.place };
    const isAskedFor = ({ value }) => feedback.compared?.parts?.some((part) => (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_5__/* .showsValue */ .i1)(`${part}`, value) && `${part}` !== wanted);
    const results = prints.filter(({ parts }) => !parts.every(isAskedFor));
    // A part that is nowhere in the output can only have been meant by a `print` that shows a result.
    const isOnly = isPart && !(0,_fixed_texts_js__WEBPACK_IMPORTED_MODULE_4__/* .isInOtherBranch */ .yU)(trace, wrong) && results.length === 1;
    const print = wrong.print ?? (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_5__/* .printOfSameShape */ .Qn)(prints, wanted) ?? (isOnly ? results[0] : undefined);
    if (!print)
        return {};
    if (surplusNumbers) {
        const showsMany = print.parts.some(({ value }) => /\d\D*[ ,]\D*\d/.test(value) && (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_5__/* .showsValue */ .i1)(print.text, value));
        const working = trace.workings[print.working];
        if (showsMany || (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_5__/* .isRepeated */ .B5)(prints, print))
            return { working, from: "counter" };
        // Nothing shows that a missing number belongs to a `print` whose one result is right.
        const isRight = (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_5__/* .numbersIn */ .MC)(print.text).length === 1 &&
            feedback.compared?.numbers?.some((each) => Number(each) === Number(found));
        return surplusNumbers < 0 && isRight && !working?.counter ? {} : { working, from: "end" };
    }
    const [part, ...others] = print.parts.filter(({ value }) => (0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_5__/* .showsValue */ .i1)(found, value) && !(0,_wrong_text_js__WEBPACK_IMPORTED_MODULE_5__/* .showsValue */ .i1)(wanted, value));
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
        if (check.expect.raises !== undefined || (0,_judge_failures_cause_js__WEBPACK_IMPORTED_MODULE_6__/* .isCausedBy */ .V)(feedback, "unused"))
            return undefined;
        const { working, from = "start", skipped } = (isAboutValue ? behindValue : behindOutput)(trace, known);
        if (!working)
            return undefined;
        const losesDigits = ({ source = "" }) => /^scale\/(rounded|truncated)/.test(feedback.rule ?? "") && /\b(round|int)\(|\/\//.test(source);
        const suspect = working.lines?.findLast((each) => (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameLine */ .r7)(each, search.lead) || losesDigits(each));
        const place = suspect ?? working[from] ?? working.start;
        const others = otherLines(working, [place], file, (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/there-or-missing"));
        const isTest = skipped !== undefined || /^(if|elif|for|while)\b/.test(place.source ?? "");
        const [, unchanged] = (place === working.start && STARTS_EMPTY.exec(place.source ?? "")) || [];
        const text = [
            skipped && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/skipped", { line: (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_2__/* .lineSubject */ .D7)(skipped, file) }),
            (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/origin", { line: (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_2__/* .lineSubject */ .D7)(place, file), isTest, isPrinted: !isAboutValue }),
            unchanged !== undefined && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("trace/unchanged", { name: unchanged }),
            others,
        ];
        return others && { place, text, isLead: true };
    },
};


/***/ }),

/***/ 60784:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B5: () => (/* binding */ isRepeated),
/* harmony export */   DN: () => (/* binding */ wrongLineOf),
/* harmony export */   Hn: () => (/* binding */ wordsIn),
/* harmony export */   Jk: () => (/* binding */ kindOfDifference),
/* harmony export */   MC: () => (/* binding */ numbersIn),
/* harmony export */   Qn: () => (/* binding */ printOfSameShape),
/* harmony export */   _B: () => (/* binding */ MOST),
/* harmony export */   gF: () => (/* binding */ tokensIn),
/* harmony export */   i1: () => (/* binding */ showsValue),
/* harmony export */   kX: () => (/* binding */ mayLackValue),
/* harmony export */   tI: () => (/* binding */ surplus),
/* harmony export */   uk: () => (/* binding */ NUMBER)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);
/* harmony import */ var _judge_places_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95053);
/* harmony import */ var _judge_read_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66111);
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
    (/^\p{L}{4}/u.test(one) && 3 * (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(one, other) <= Math.max(one.length, other.length));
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
    const text = (0,_judge_read_text_js__WEBPACK_IMPORTED_MODULE_2__/* .tidyText */ .qV)(items.join("\n").slice(0, MOST.lines * MOST.characters));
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
const isRepeated = (prints, { place }) => prints.filter((each) => (0,_judge_places_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameLine */ .r7)(each.place, place)).length > 1;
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


/***/ })

};
