// Decides whether an exception is the one that `raises` asks for, or one of that class that came by chance.

import { type Check, type ExpressionCheck, hasExpression } from "../../manifest/manifest.ts";
import type { Callee, Raised } from "../../run/protocol/exception-schema.ts";
import { lineOf } from "../explain/exceptions/facts.ts";
import { isMissingName } from "../failures/exception.ts";
import { isClass, isIdentifier, lastName, namesIn } from "../python.ts";
import type { Context } from "../verdict.ts";
import { type Call, callsIn } from "./calls.ts";

/** CPython's words for a call whose arguments do not fit the `def`. */
const WRONG_ARGUMENTS =
  /^([\p{ID_Continue}.<>]*\p{ID_Continue})\(\) ((?:takes (?:from \d+ to )?\d+ positional|missing \d+ required|got (?:an unexpected keyword|multiple values|some positional-only)).*)/u;
/** And for one that does not fit a built-in, as in `isinstance(x, int, float)`. */
const BUILTIN_WRONG_ARGUMENTS =
  /^[\w.]+(?:\(\) takes (?:no|exactly|at most|at least) | expected (?:at most |at least )?\d+ arguments?, got)|^'\w+' is an invalid keyword argument/;
const UNPACKING = /[(,] ?\*/;
const CONSTRUCTOR = /\.__(init|new)__$/;

/** What unfinished or faulty code raises. They count only where `raises` names them. */
const ACCIDENTS = ["NotImplementedError", "RecursionError", "NameError"];

/** With the student's function that the check calls. */
type CallContext = Context & { callee?: Callee };

/** The check's own line failed on an unfinished answer: no result, no `__init__`, no `self` or no function. */
function metUnfinishedAnswer(check: Check, { origin, message, lacksSelf }: Raised): boolean {
  if (origin !== "check" || !hasExpression(check)) return false;
  const passesNone = /\bNone\b/.test(`${check.expression} ${check.setup}`);
  return (
    lacksSelf === true ||
    /^\w+\(\) takes no arguments|'ellipsis'|object is not callable$/.test(message) ||
    (message.includes("NoneType") && !passesNone)
  );
}

/** Python says the same of `f(1)` whether the check left an argument out or the student added a parameter. */
function leavesOut(call: Call, missing: number, check: ExpressionCheck, { expressions }: Context): boolean {
  const others = expressions
    .filter((other) => other !== check.expression)
    .flatMap(callsIn)
    .filter(({ name }) => name === call.name);
  return (
    others.some(({ count }) => count >= call.count + missing) &&
    others.every(({ count, form }) => count !== call.count || form !== call.form)
  );
}

/** Whether a call that does not fit is what the check is about. */
function isAboutSignature(
  check: ExpressionCheck,
  [, name = "", fault = ""]: string[],
  context: CallContext,
): boolean {
  const { callee } = context;
  const call = callsIn(check.expression).find(({ isLast }) => isLast);
  const owner = name.replace(CONSTRUCTOR, "");
  const isCallee = callee !== undefined && `.${name}`.endsWith(`.${callee.name}`);
  // An inherited `__init__` goes by the name of its base class.
  if (!call || !(call.name === lastName(owner) || (isCallee && owner !== name))) return false;
  if (call.count === 0) return fault.startsWith("missing");
  const [, missing] = /^missing (\d+)/.exec(fault) ?? [];
  if (missing) return leavesOut(call, Number(missing), check, context);
  const [, takes, given] = /(\d+) positional arguments? but (\d+)/.exec(fault) ?? [];
  if (given) return isCallee && Number(given) - Number(takes) <= callee.keywordOnly;
  return fault.startsWith("got some positional-only");
}

/** `Point(**row)` fails for the data that it was given. A wrapper only passes the check's own call on. */
function unpacksData({ expression }: ExpressionCheck, [, name = ""]: string[], line: string): boolean {
  const called = lastName(name.replace(CONSTRUCTOR, ""));
  const isHandedOn = line.includes("__init__") || namesIn(expression).has(called);
  return UNPACKING.test(line) && !isHandedOn;
}

/** The exception shows a fault in the student's code, whatever its class. */
export function isByChance(check: Check, raised: Raised, context: CallContext): boolean {
  const { bases, message } = raised;
  const { raises = "" } = check.expect;
  const accident = ACCIDENTS.find((name) => isClass(bases, name));
  if (accident && !isClass(bases.slice(0, bases.indexOf(accident) + 1), raises)) return true;
  if (metUnfinishedAnswer(check, raised)) return true;
  const line = lineOf(raised);
  if (raised.type !== "TypeError" || /\braise TypeError\b/.test(line)) return false;
  if (message.startsWith("exceptions must derive from")) return true;
  const wrongArguments = WRONG_ARGUMENTS.exec(message);
  if (!wrongArguments)
    return raised.origin === "student" && BUILTIN_WRONG_ARGUMENTS.test(message) && !UNPACKING.test(line);
  if (!hasExpression(check)) return true;
  return !isAboutSignature(check, wrongArguments, context) && !unpacksData(check, wrongArguments, line);
}

/** A function that was never written must not earn the points for raising. */
export function isAskedFor(check: Check, raised: Raised, context: CallContext): boolean {
  const { raises } = check.expect;
  if (
    raises === undefined ||
    raised.syntax ||
    !isClass(raised.bases, raises) ||
    isClass(raised.bases, "MemoryError") ||
    isByChance(check, raised, context)
  )
    return false;
  if (!isMissingName(raised)) return true;
  const isBareName = hasExpression(check) && isIdentifier(check.expression.trim());
  return isClass(["AttributeError"], raises) || (isBareName && isClass(["NameError"], raises));
}
