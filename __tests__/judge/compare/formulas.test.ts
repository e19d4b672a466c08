import { expect, test } from "vitest";
import { sameFormula } from "../../../src/judge/compare/formulas.ts";

const positive = { x: "positive", y: "positive" };
type Pair = [found: string, expected: string, symbols?: Record<string, string>];

test.each<Pair>([
  ["sin(2*x)", "2*sin(x)*cos(x)"],
  ["x**3 - 3*x**2*y + 3*x*y**2 - y**3", "(x - y)**3"],
  ["1/(x - 1) - 1/(x + 1)", "2/(x**2 - 1)"],
  ["tan(x)**2 + 1", "cos(x)**(-2)"],
  ["0.5*x + 0.333333333333333", "x/2 + 1/3"],
  ["-x**2", "-(x*x)"],
  ["sin(x)**2 + cos(x)**2 - 1", "0"],
  ["exp(I*x)", "I*sin(x) + cos(x)"],
  ["exp(x)/(exp(x) + 1)**2", "1/(4*cosh(x/2)**2)"],
  ["(-b + sqrt(-4*a*c + b**2))/(2*a)", "-b/(2*a) + sqrt(b**2 - 4*a*c)/2/a"],
  ["x/sqrt(x**2 + 1)", "sin(atan(x))"],
  ["pi/2 - acos(x)", "asin(x)"],
  ["log(x*y**2)", "log(x) + 2*log(y)", positive],
  ["sqrt(x**2)", "Abs(x)", { x: "real" }],
  ["cos(pi*n)", "(-1)**n", { n: "integer" }],
  ["Eq(2*(x + 1), f(t))", "Eq(f(t), 2*x + 2)"],
  ["x*(Derivative(f(x), (x, 2)) + 1)", "x*Derivative(f(x), (x, 2)) + x"],
  ["Piecewise((x*(x + 1), 1 > x), (0, True))", "Piecewise((x**2 + x, x < 1), (0, True))"],
  ["v_{0}*sin(2*\\theta)", "2*v_{0}*sin(\\theta)*cos(\\theta)", { "\\theta": "real", "v_{0}": "real" }],
  ["n*(n - 1)/2", "binomial(n, 2)", { n: "natural" }],
  ["factorial(n)/(factorial(k)*factorial(n - k))", "binomial(n, k)"],
  ["x*gamma(x)", "factorial(x)"],
  ["binomial(1000, k)/2**k", "(1/2)**k*binomial(1000, k)"],
  ["exp(-(500 - x)**2/2)", "exp(-(x - 500)**2/2)"],
  ["2*exp(-1.0e-34*x)/2", "1/exp(1.0e-34*x)"],
])("%s equals %s", (found, $formula, symbols) => {
  expect(sameFormula(found, { $formula, symbols })).toBe(true);
});

test.each<Pair>([
  ["sin(2*y)", "sin(2*x)"],
  ["x - y", "y - x"],
  ["0.333333*x", "x/3"],
  ["3.14159*x", "pi*x"],
  ["x + 1", "x"],
  ["x + 1/100000000000000000000", "x"],
  ["1.0e-30*x", "0"],
  ["6.6e-34*x", "6.7e-34*x"],
  ["m*v**2/2 + 4.2e-18*m*v**4", "m*v**2/2"],
  ["x - x**3/6 + x**5/120", "sin(x)"],
  ["x - x**3/6 + O(x**4)", "x - x**3/6"],
  ["x", "sqrt(x**2)"],
  ["x", "asin(sin(x))"],
  ["5000 - x", "Abs(x - 5000)", { x: "real" }],
  ["x*y", "Abs(x*y)", { x: "real", y: "real" }],
  ["log(x)", "log(Abs(x))", { x: "real" }],
  ["sqrt(x*y)", "sqrt(x)*sqrt(y)"],
  ["atan(y/x)", "atan2(y, x)"],
  ["z**2", "z*conjugate(z)"],
  ["1", "(-1)**n", { n: "natural" }],
  ["-1", "I**2", { I: "complex" }],
  ["exp(-1.0e+60*x**2)", "exp(-2.0e+60*x**2)"],
  ["1 + exp(-(x - 500)**2)", "1 + exp(-(x - 500)**2/2)"],
  ["1 + exp(-1.0e+18*(x - 5.0e-7)**2)", "1"],
  ["exp(exp(exp(x**2 + 9)))", "exp(exp(exp(x**2 + 8)))"],
  ["Derivative(sin(x), x)", "cos(x)"],
  ["f(x)*f(y)", "f(x + y)"],
  ["n*(n + 1)/2", "binomial(n, 2)", { n: "natural" }],
  ["gamma(x)", "factorial(x)"],
  ["binomial(1001, k)", "binomial(1000, k)"],
  ["floor(x)", "ceiling(x)"],
  ["Piecewise((x, x <= 1), (0, True))", "Piecewise((x, x < 1), (0, True))"],
  ["Eq(x, 1)", "Eq(x, 2)"],
  ["nan", "x"],
  ["2 x", "2*x"],
  ["constructor(x)", "x"],
])("%s does not equal %s", (found, $formula, symbols) => {
  expect(sameFormula(found, { $formula, symbols })).toBe(false);
  expect(sameFormula($formula, { $formula: found, symbols })).toBe(false);
});

test("a tolerance applies to the values of a formula", () => {
  const verdicts = ["0.333*x", "0.3*x"].map((text) =>
    sameFormula(text, { $formula: "x/3" }, { relative: 0.01 }),
  );
  expect(verdicts).toEqual([true, false]);
});
