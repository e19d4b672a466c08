// Work that is large in one respect only.
import type { Work } from "./work.ts";

/** A notebook that keeps an account, with one code cell a month. */
export function notebookWith(cells: number): Work {
  const months = Array.from({ length: cells - 2 }, (_, index) => ({
    text: `Month ${index + 1}`,
    answer: `deposit = ${index + 1}\nbalances.append(balances[-1] + deposit)\nprint("balance:", balances[-1])`,
    checks: [],
  }));
  const checks = [
    { eval: "balances[-1]", expect: { equals: (months.length * (months.length + 1)) / 2 } },
    { eval: "months", expect: { equals: months.length } },
  ];
  return {
    file: "savings.ipynb",
    packages: ["ipython"],
    questions: [
      { text: "# Savings", answer: "balances = [0]", checks: [] },
      ...months,
      { text: "How many months have passed?", answer: "months = len(balances) - 1", checks },
    ],
    mistakes: [{ right: "len(balances) - 1", wrong: "len(balances)", costs: 1 }],
  };
}

/** A module whose two answers are long lists. The wrong one differs only in its last number. */
export function valuesWith(items: number): Work {
  const expect = { equals: { $recorded: true } };
  return {
    file: "signal_lab.py",
    packages: [],
    questions: [
      {
        text: "Sample a damped wave.",
        answer: `import math

def wave(n):
    return [math.exp(-i / n) * math.cos(i / 50) for i in range(n)]`,
        checks: [{ eval: `wave(${items})`, expect }],
      },
      {
        text: "Give each sample's step to the next, wrapping round at the end.",
        answer: "def steps(samples):\n    return [b - a for a, b in zip(samples, samples[1:] + samples[:1])]",
        checks: [{ eval: `steps(wave(${items}))`, expect }],
      },
    ],
    mistakes: [{ right: "samples[:1]", wrong: "[0]", costs: 1 }],
  };
}
