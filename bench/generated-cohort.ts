// A cohort whose scores are known beforehand: right, mistaken and broken submissions of one exercise.
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { type Files, writeFiles } from "../__tests__/support/files.ts";

export const HIDDEN_INPUT = "4242";

const exercise: Files = {
  "exercise.yml": `version: 1
title: Air density
limits: { time: 2s, memory: 256MiB }
protected: [data]
tasks:
  - id: density
    title: Density of dry air
    file: air.py
    checks:
      - { name: density at 298 K, points: 2, eval: "density(102000, 298)", expect: { equals: 1.19262, tolerance: 0.00001 } }
      - { hidden: true, eval: "density(${HIDDEN_INPUT}, 220)", expect: { equals: 0.06718, tolerance: 0.00001 } }
  - id: readings
    title: Station readings
    file: air.py
    checks:
      - { points: 1.5, eval: "warmest('data/may.txt')", expect: { equals: 301.5 } }
      - { points: 0.5, eval: "kelvin(25)", expect: { equals: 298.15 } }
`,
  "data/may.txt": "288.0\n301.5\n99.5\n",
};

const solution = `def density(pressure, temperature):
    return pressure / (287 * temperature)

def warmest(path):
    with open(path) as file:
        return max(float(line) for line in file)

def kelvin(celsius):
    return celsius + 273.15
`;

const edited = (right: string, wrong: string): Files => ({ "air.py": solution.replace(right, wrong) });
const inKelvin = (statement: string): Files => edited("return celsius + 273.15", statement);

type Kind = [score: number, files: Files];

const working: Kind[] = [
  [5, { "air.py": solution }],
  [2, edited("pressure /", "pressure / 100 /")],
  [5, { "air.py": `\ufeff${solution.replaceAll("\n", "\r\n")}`, "data/may.txt": "0" }],
  [3.5, edited("float(line)", "line")],
  [4.5, inKelvin("print(celsius + 273.15)")],
];

const broken: Kind[] = [
  [0, {}],
  [0, edited("def kelvin(celsius):", "def kelvin(celsius)")],
  [4.5, inKelvin("while True: pass")],
  [0, { "air.py": "import os\nos.abort()" }],
  [4.5, inKelvin("while True: print('x' * 9999)")],
  [4.5, inKelvin("return b'x' * 2**30")],
  [0, { "air.py": Uint8Array.from([0x50, 0x4b, 3, 4, 0, 0xff, 0xfe]) }],
  [0, { "air.py": `name = input()\n${solution}` }],
  [0, { "air.py/notes.txt": "", "exercise.yml": "version: 1\ntasks: []" }],
  [0, { link: "" }],
];

/** Writes `exercise/` and `submissions/` into `folder`, and returns each student's due score. */
export function generateCohort(folder: string, size: number, brokenEvery = 10): Record<string, number> {
  writeFiles(join(folder, "exercise"), { ...exercise, "solution/air.py": solution });
  const due: Record<string, number> = {};
  const turns = { broken: 0, working: 0 };
  for (let number = 1; number <= size; number++) {
    const isBroken = number % brokenEvery === 0;
    const kind = isBroken
      ? broken[turns.broken++ % broken.length]
      : working[turns.working++ % working.length];
    const [score, files] = kind as Kind;
    const student = `student-${String(number).padStart(3, "0")}`;
    const root = join(folder, "submissions", student);
    mkdirSync(root, { recursive: true });
    writeFiles(root, files);
    if ("link" in files) symlinkSync("../../exercise/solution/air.py", join(root, "air.py"));
    due[student] = score;
  }
  return due;
}
