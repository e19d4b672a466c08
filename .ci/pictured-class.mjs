// The made-up exercise and class that the manual's pictures show.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const MANIFEST = `version: 1
title: Rainfall
tasks:
  - id: mean
    title: Mean rainfall
    file: rain.py
    checks:
      - { eval: "mean_rain([2, 4, 9.75])", expect: { equals: 5.25 }, points: 2 }
  - id: dry
    title: Dry spells
    file: rain.py
    checks:
      - { eval: "longest_dry_spell([0, 3, 0, 0, 1])", expect: { equals: 2 }, points: 2 }
      - { eval: "longest_dry_spell([4, 0, 0, 0])", expect: { equals: 3 }, points: 1 }
  - id: weeks
    title: Weekly totals
    file: rain.py
    checks:
      - { eval: "weekly_totals([1] * 10)", expect: { equals: [7, 3] }, points: 2 }
  - id: why
    title: Mean and median
    checks:
      - name: Why is the mean above the median?
        points: 3
        manual:
          file: why.md
          guide: Says that a few storms raise the mean, and that the median does not depend on their size.
          rubric:
            - { id: storms, text: Say what a few large values do to the mean., points: -2 }
            - { id: median, text: Say why the median stays low., points: -1 }
`;

const MEAN = {
  short: "def mean_rain(days):\n    return sum(days) / len(days)\n",
  loop: "def mean_rain(days):\n    total = 0\n    for mm in days:\n        total += mm\n    return total / len(days)\n",
  lastOnly:
    "def mean_rain(days):\n    total = 0\n    for mm in days:\n        total = mm\n    return total / len(days)\n",
  printed: "def mean_rain(days):\n    print(sum(days) / len(days))\n",
};

const DRY = {
  counted: `def longest_dry_spell(days):
    longest = spell = 0
    for mm in days:
        spell = spell + 1 if mm == 0 else 0
        longest = max(longest, spell)
    return longest
`,
  missesLast: `def longest_dry_spell(days):
    longest = 0
    spell = 0
    for mm in days:
        if mm == 0:
            spell += 1
        else:
            longest = max(longest, spell)
            spell = 0
    return longest
`,
  scanned: `def longest_dry_spell(days):
    spells = [0]
    start = 0
    while start < len(days):
        end = start
        while end < len(days) and not days[end] > 0:
            end += 1
        if end > start:
            spells.append(end - start)
        start = end + 1
    spells.sort()
    return spells[-1]
`,
};

const WEEKS = {
  sliced: "def weekly_totals(days):\n    return [sum(days[i : i + 7]) for i in range(0, len(days), 7)]\n",
  pastTheEnd: `def weekly_totals(days):
    totals = []
    for start in range(0, len(days), 7):
        totals.append(sum(days[start + i] for i in range(7)))
    return totals
`,
  keyed: `def weekly_totals(days):
    weeks = {}
    for day, mm in enumerate(days):
        week = day // 7
        if week not in weeks:
            weeks[week] = 0
        weeks[week] += mm
    return [weeks[week] for week in sorted(weeks)]
`,
};

const WHY = [
  "A few storms bring most of the rain, and they pull the mean up.",
  "Most days are dry, so the middle day is near 0 mm. The storms count in the mean with their full size.",
  "The data is skewed.",
  "The median only depends on the order of the days, so one storm of 80 mm moves the mean but not the median.",
];

const program = (...functions) => functions.join("\n\n");
const NEW_NAMES = { spells: "runs", start: "a", end: "b", weeks: "sums", week: "w", mm: "rain" };
const original = program(MEAN.short, DRY.scanned, WEEKS.keyed);

const PROGRAMS = [
  program(MEAN.short, DRY.counted, WEEKS.sliced),
  program(MEAN.lastOnly, DRY.counted, WEEKS.sliced),
  original,
  program(MEAN.loop, DRY.missesLast, WEEKS.sliced),
  program(MEAN.printed, DRY.counted, WEEKS.pastTheEnd),
  program(MEAN.loop, DRY.counted, WEEKS.pastTheEnd),
  original.replace(/\w+/g, (name) => NEW_NAMES[name] ?? name),
  program(MEAN.short, DRY.missesLast, WEEKS.pastTheEnd),
  program(MEAN.loop, DRY.missesLast, WEEKS.sliced),
  program(MEAN.lastOnly, DRY.missesLast, WEEKS.pastTheEnd),
  program(MEAN.loop, DRY.missesLast, WEEKS.pastTheEnd),
  program(MEAN.printed, DRY.counted, WEEKS.sliced),
];

/** Writes `rainfall/`, and a folder for each student in `submissions/`. */
export function writeClass(folder) {
  const write = (path, text) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  write("rainfall/exercise.yml", MANIFEST);
  PROGRAMS.forEach((text, at) => {
    const student = `submissions/student-${String(at + 1).padStart(2, "0")}`;
    write(`${student}/rain.py`, text);
    write(`${student}/why.md`, WHY[at % WHY.length]);
  });
}
