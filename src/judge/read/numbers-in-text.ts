// Finds numbers in text as people print them.
import { parseNumber } from "./number.ts";

// Scripts written without spaces put numbers right after a word, so only these letters bind digits.
const LETTER = String.raw`[\p{sc=Latin}\p{sc=Greek}µ]`;
// A dash after a word or a number is a hyphen: `2024-03-02`, `5-10`, `day-1`.
const SIGN = String.raw`(?<!${LETTER}|[\d)\]%°]|(?<!\d)-)[-−][$€£]?`;
const COLOUR = new RegExp(String.raw`${"\x1b"}\[[\d;]*m`, "g");
const TOKEN = new RegExp(
  [
    String.raw`(?<=\d)[Tx](?=\d)`,
    // A unit takes a negative power along: `m s-1`, `W m-2`. But `1m-4m` is a range.
    String.raw`(?<=[\d ([*·])(?<unit>[ck]?m|k?g|s|h|yr|mol|K|L)[-−][1-4](?![.,]?\d| ?\k<unit>(?![-−\w]))`,
    // A word takes its digits along: `m3`, `CO2`, `PM2.5`, `s^-1`.
    String.raw`${LETTER}(?:${LETTER}|_|\d+(?:\.\d+)*)*(?:(?:\^|\*\*)-?\d+)?`,
    String.raw`(?<dotted>\d+(?:\.\d+){2,})`,
    String.raw`(?<grouped>(?:${SIGN})?(?<!\d,)[1-9]\d{0,2}(?:[,_]\d{3})+(?!,?\d)(?:\.\d+)?)`,
    String.raw`(?<plain>(?:${SIGN})?(?:\d+(?:\.\d+|\.(?=[eE][-+]\d))?|(?<!${LETTER}|[\d.])\.\d+)(?:[eE][-+]?\d+)?)`,
  ].join("|"),
  "gu",
);

// The codes of ISO 4217 that are met most, and some local signs.
const CURRENCIES =
  `USD EUR GBP JPY CNY RMB INR CAD AUD NZD CHF NOK SEK DKK ISK PLN CZK HUF RON BGN RUB UAH TRY ILS AED
  SAR QAR KWD EGP ZAR NGN KES GHS TZS UGX ETB BRL MXN ARS CLP KRW TWD HKD SGD MYR THB IDR PHP VND PKR BDT LKR NPR
  BTC kr Kr Rs Rp RM`.split(/\s+/);
const BEFORE_NUMBER = new RegExp(
  String.raw`(?<![\w-])(?:is|are|was|were|of|equals|${CURRENCIES.join("|")})(?=-?\.?\d)` +
    // Any other code, or word, if the digits after it have the form of an amount.
    String.raw`|\b[A-Z]{3}(?=-?\d+\.\d\d\b(?!\.\d))|${LETTER}(?=-?[1-9]\d{0,2}(?:,\d{3})+\.\d)|\b[A-Z]{3}(?=-?[1-9]\d{0,2},\d{3}\b)`,
  "gu",
);

/** `"The mean is" + str(x)` and `USD12.50` leave out a space, and the digits of a colour code are never seen. */
const legible = (text: string): string =>
  text
    .replace(COLOUR, "")
    .replace(/\b(kr|Kr|Rs)\.(?=\d)/g, "$1 ")
    .replace(BEFORE_NUMBER, "$& ");

const read = (token: string): number | bigint =>
  parseNumber(token.replace("−", "-").replace(/[,_$€£]/g, "")) as number | bigint;

// `3,5`, `1.234,5` and `1 234,5`, but not the list `1,2,3`.
const WITH_DECIMAL_COMMA = new RegExp(
  String.raw`^(?:${SIGN})?(?:[1-9]\d{0,2}(?:[. \u00a0\u202f]\d{3})+|\d+),\d+(?:[eE][-+]?\d+)?(?![.,]?\d)`,
  "u",
);
const DOTTED_THOUSANDS = /^[1-9]\d{0,2}(?:\.\d{3})+$/;
const LONGEST_NUMBER = 60;
const ROUND_THOUSANDS = /^\D*[1-9]\d{0,2},000$/;
/** A comma that cannot separate thousands, as in `3,5` or `0,125`. */
const PLAIN_DECIMAL_COMMA = /(?<![\d,])(?:0,\d+|\d+,(?:\d{1,2}|\d{4,}))(?![.,]?\d)/;

/** Whether a number is expected as the one at `index`. */
type IsExpected = (number: number | bigint, index: number) => boolean;

/**
 * `1,234` may be one number or two. What is expected at that place decides, since the student could
 * have meant either. `takesComma` decides in the same way on `3,5`.
 */
export function numbersIn(
  text: string,
  isExpected: IsExpected = () => false,
  takesComma?: IsExpected,
): (number | bigint)[] {
  const found: (number | bigint)[] = [];
  const comesNext = (token: string): boolean => isExpected(read(token), found.length);
  const words = legible(text);
  // `1,000` for 1 is far more often a unit that was not converted than a number with three decimals.
  const showsDecimalCommas = PLAIN_DECIMAL_COMMA.test(words);
  let readUpTo = 0;
  for (const { groups = {}, index } of words.matchAll(TOKEN)) {
    if (index < readUpTo) continue;
    const { dotted, grouped, plain } = groups;
    const mayHaveComma = takesComma && !/\d,$/.test(words.slice(Math.max(index - 2, 0), index));
    const written = mayHaveComma && WITH_DECIMAL_COMMA.exec(words.slice(index, index + LONGEST_NUMBER))?.[0];
    const mayBeDecimal = written && (showsDecimalCommas || !ROUND_THOUSANDS.test(written));
    const decimal = mayBeDecimal ? read(written.replace(/[.\s]/g, "").replace(",", ".")) : undefined;
    if (written && decimal !== undefined && takesComma(decimal, found.length)) {
      found.push(decimal);
      readUpTo = index + written.length;
      continue;
    }
    const isList = grouped && !comesNext(grouped) && comesNext(grouped.split(",", 1).join());
    const undotted = dotted && DOTTED_THOUSANDS.test(dotted) ? dotted.replaceAll(".", "") : undefined;
    const single = plain ?? grouped;
    const tokens =
      undotted && comesNext(undotted)
        ? [undotted]
        : (dotted?.split(".") ?? (isList ? grouped.split(",") : single ? [single] : []));
    for (const token of tokens) found.push(read(token));
  }
  return found;
}
