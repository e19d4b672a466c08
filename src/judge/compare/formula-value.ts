// The value of a formula at one point.
import { type Formula, parseFormula } from "../../manifest/expect/formula.ts";
import {
  type Ball,
  exactly,
  exponential,
  gamma,
  inexactly,
  logarithm,
  minus,
  modulus,
  overlap,
  plus,
  raised,
  reciprocal,
  times,
  UNKNOWN_BALL,
} from "./ball.ts";

/** A float in a formula is itself the result of a calculation. */
const FLOAT_NOISE = 1e-11;
/** A value says something only if its error is less than this share of it. */
export const USABLE_ERROR = 1e-8;

export const FORMULA_CONSTANTS = new Map([
  ["pi", inexactly(Math.PI, 0)],
  ["E", inexactly(Math.E, 0)],
  ["I", exactly(0, 1)],
]);

/** By name and number of arguments, as are the `DEFINITIONS`. */
const OPERATIONS: Record<string, (...args: Ball[]) => Ball> = {
  "+ 2": plus,
  "- 2": minus,
  "* 2": times,
  "/ 2": (a, b) => times(a, reciprocal(b)),
  "** 2": raised,
  "exp 1": exponential,
  "log 1": logarithm,
  "Abs 1": (z) => inexactly(modulus(z), 0, z.radius),
  "conjugate 1": (z) => ({ ...z, im: -z.im }),
};

/** These overflow early, as in `binomial(1000, k)`. So they are computed only in a second attempt. */
const FAST_GROWING: typeof OPERATIONS = {
  "gamma 1": gamma,
  "binomial 2": (n, k) => {
    const factorial = (z: Ball) => gamma(plus(z, exactly(1)));
    return times(factorial(n), reciprocal(times(factorial(k), factorial(minus(n, k)))));
  },
};

/** With SymPy's branch cuts. The arguments are `z` and `w`. */
const DEFINITIONS: Record<string, string> = {
  "sqrt 1": "z**(1/2)",
  "ln 1": "log(z)",
  "log 2": "log(z)/log(w)",
  "abs 1": "Abs(z)",
  "sign 1": "z/Abs(z)",
  "re 1": "(z + conjugate(z))/2",
  "im 1": "re(z/I)",
  "arg 1": "im(log(z))",
  "sinh 1": "(exp(z) - exp(-z))/2",
  "cosh 1": "(exp(z) + exp(-z))/2",
  "tanh 1": "sinh(z)/cosh(z)",
  "coth 1": "1/tanh(z)",
  "sech 1": "1/cosh(z)",
  "csch 1": "1/sinh(z)",
  "sin 1": "sinh(I*z)/I",
  "cos 1": "cosh(I*z)",
  "tan 1": "sin(z)/cos(z)",
  "cot 1": "1/tan(z)",
  "sec 1": "1/cos(z)",
  "csc 1": "1/sin(z)",
  "sinc 1": "sin(z)/z",
  "asinh 1": "log(z + sqrt(z**2 + 1))",
  "acosh 1": "log(z + sqrt(z + 1)*sqrt(z - 1))",
  "atanh 1": "(log(1 + z) - log(1 - z))/2",
  "asin 1": "asinh(I*z)/I",
  "acos 1": "pi/2 - asin(z)",
  "atan 1": "atanh(I*z)/I",
  "acot 1": "atan(1/z)",
  "asec 1": "acos(1/z)",
  "acsc 1": "asin(1/z)",
  "atan2 2": "log((w + I*z)/sqrt(w**2 + z**2))/I",
  "erfc 1": "1 - erf(z)",
  "factorial 1": "gamma(z + 1)",
  "> 2": "w < z",
  ">= 2": "w <= z",
};
const definitions = new Map(Object.entries(DEFINITIONS).map(([name, text]) => [name, parseFormula(text)]));

function literalValue(text: string): Ball {
  const number = Number(text);
  if (/^\d{1,15}$/.test(text)) return exactly(number);
  return inexactly(number, 0, /^\d+$/.test(text) ? 0 : number * FLOAT_NOISE);
}

/** Values of formulas at one point. `symbolValue` must give the same value each time for a name. */
export function evaluator(
  symbolValue: (name: string) => Ball,
  random: () => number,
  computesFactorials: boolean,
): (formula: Formula) => Ball {
  const operations = computesFactorials ? { ...OPERATIONS, ...FAST_GROWING } : OPERATIONS;
  const earlierCalls: { call: string; args: Ball[]; value: Ball }[] = [];

  /** Any other function gets a random value for each new argument, so it can equal only itself. */
  function unknownCall(call: string, args: Ball[]): Ball {
    if (!args.every((arg) => arg.radius <= USABLE_ERROR * modulus(arg))) return UNKNOWN_BALL;
    const orders = /^(Eq|Ne) /.test(call) ? [args, args.toReversed()] : [args];
    const earlier = earlierCalls.find(
      (other) =>
        other.call === call &&
        orders.some((order) => order.every((arg, index) => overlap(arg, other.args[index] as Ball))),
    );
    if (earlier) return earlier.value;
    const value = exactly(4 * random() - 2, 4 * random() - 2);
    earlierCalls.push({ call, args, value });
    return value;
  }

  function evaluate(formula: Formula, named: (name: string) => Ball): Ball {
    if ("literal" in formula) return literalValue(formula.literal);
    if ("symbol" in formula) return named(formula.symbol);
    const args = formula.args.map((arg) => evaluate(arg, named));
    const call = `${formula.call} ${args.length}`;
    const definition = definitions.get(call);
    if (!definition) return operations[call]?.(...args) ?? unknownCall(call, args);
    return evaluate(definition, (name) => FORMULA_CONSTANTS.get(name) ?? (args["zw".indexOf(name)] as Ball));
  }

  return (formula) => evaluate(formula, symbolValue);
}
