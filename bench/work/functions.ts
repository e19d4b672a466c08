import type { Check, Work } from "./work.ts";

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

const functions: { text: string; answer: string; check(n: number): Check }[] = [
  {
    text: "Convert a temperature to kelvin.",
    answer: "def kelvin(celsius):\n    return celsius + 273.15",
    check: (n) => ({ eval: `kelvin(${n})`, expect: { equals: n + 273.15, tolerance: 1e-6 } }),
  },
  {
    text: "Is it a leap year?",
    answer: "def is_leap(year):\n    return year % 4 == 0 and (year % 100 != 0 or year % 400 == 0)",
    check: (n) => ({
      eval: `is_leap(${1895 + n})`,
      expect: { equals: new Date(1895 + n, 1, 29).getMonth() === 1 },
    }),
  },
  {
    text: "List a number's divisors.",
    answer: "def divisors(n):\n    return [d for d in range(1, n + 1) if n % d == 0]",
    check: (n) => ({
      eval: `divisors(${6 * n})`,
      expect: { equals: upTo(6 * n).filter((d) => (6 * n) % d === 0) },
    }),
  },
  {
    text: "Write minutes as hours and minutes.",
    answer: 'def clock(minutes):\n    hours, rest = divmod(minutes, 60)\n    return f"{hours}:{rest:02}"',
    check: (n) => ({
      eval: `clock(${7 * n})`,
      expect: { equals: `${Math.floor((7 * n) / 60)}:${String((7 * n) % 60).padStart(2, "0")}` },
    }),
  },
  {
    text: "Count the bases of a DNA sequence.",
    answer: `def count_bases(sequence):
    counts = {}
    for base in sequence:
        counts[base] = counts.get(base, 0) + 1
    return counts`,
    check: (n) => ({ eval: `count_bases("GATTA" * ${n})`, expect: { equals: { G: n, A: 2 * n, T: 2 * n } } }),
  },
];

/** A module of five functions, with the checks dealt out among them. */
export function moduleWith(checks: number): Work {
  const questions = functions.map(({ text, answer, check }, place) => ({
    text,
    answer,
    checks: upTo(Math.ceil((checks - place) / functions.length)).map(check),
  }));
  const failing = (place: number, isHit: (n: number) => boolean): number =>
    upTo(questions[place]?.checks.length ?? 0).filter(isHit).length;
  const isCommonCentury = (year: number): boolean => year % 100 === 0 && year % 400 !== 0;
  return {
    file: "basics.py",
    packages: [],
    questions,
    mistakes: [
      {
        right: " and (year % 100 != 0 or year % 400 == 0)",
        wrong: "",
        costs: failing(1, (n) => isCommonCentury(1895 + n)),
      },
      { right: "{rest:02}", wrong: "{rest}", costs: failing(3, (n) => (7 * n) % 60 < 10) },
    ],
  };
}
