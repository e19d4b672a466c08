// The comparisons: who races on what work, and the target.
import { counted, formatCount } from "../src/base/prose.ts";
import { findProgram } from "../src/environment/program.ts";
import { bareIpython, pytest } from "./graders/in-process.ts";
import { nbclient, nbgrader, otter } from "./graders/jupyter.ts";
import { ourCheck, ourGrade } from "./graders/ours.ts";
import { emptyPrograms, venvAndPip, withEmptyCaches } from "./graders/starting.ts";
import { type Contestant, type Result, type Rules, race } from "./race.ts";
import {
  atLeastTimesAsFast,
  atMostSecondsOver,
  atMostTimes,
  type Finding,
  nodePeakUnder,
  type Target,
} from "./targets.ts";
import { classes } from "./work/classes.ts";
import { moduleWith } from "./work/functions.ts";
import { notebookWith, valuesWith } from "./work/sized.ts";
import { weather } from "./work/weather.ts";
import { submissionOf, type Work } from "./work/work.ts";

export interface Options {
  runs?: number;
  students: number;
}

export interface Row {
  title: string;
  results: Result[];
  findings: Finding[];
}

const RUNS = { quick: 9, slow: 3 };

async function compare(title: string, rules: Rules, ours: Contestant, ...peers: [Contestant, Target][]) {
  const results = await race([ours, ...peers.map(([peer]) => peer)], rules);
  const findings = peers.map(([, target], index) =>
    target(results[0] as Result, results[index + 1] as Result),
  );
  return { title, results, findings };
}

function tenfold(title: string, noun: string, size: number, workOf: (size: number) => Work) {
  const sized = (count: number) => ourCheck(workOf(count), `${formatCount(count)} ${noun}`);
  return async ({ runs = RUNS.slow }: Options): Promise<Row> =>
    compare(`Ten times the ${title}`, { runs }, await sized(10 * size), [await sized(size), atMostTimes(12)]);
}

export const rows: Record<string, (options: Options) => Promise<Row>> = {
  classes: async ({ runs = RUNS.quick }) =>
    compare(
      "A notebook of classes, 10 checks",
      { runs },
      await ourCheck(classes),
      [await nbclient(classes), atMostTimes(0.4)],
      [await otter(classes), atMostTimes(0.25)],
      [await nbgrader(classes), atMostTimes(0.25)],
    ),

  async pandas({ runs = RUNS.quick }) {
    const work = weather();
    const [ours, peer] = [await ourCheck(work), await bareIpython(work)];
    return compare("A NumPy and pandas notebook, 10 checks", { runs }, ours, [peer, atMostTimes(1.3)]);
  },

  async module({ runs = RUNS.quick }) {
    const work = moduleWith(100);
    const [ours, peer] = [await ourCheck(work), await pytest(work)];
    return compare("A module with 100 checks", { runs }, ours, [peer, atMostTimes(1)]);
  },

  async "one-check"({ runs = RUNS.quick }) {
    const [ours, floor] = [await ourCheck(moduleWith(1)), await emptyPrograms()];
    return compare("A module with one check", { runs }, ours, [floor, atMostSecondsOver(0.25)]);
  },

  async students({ runs = RUNS.slow, students }) {
    const work = weather();
    const submissions = Array.from({ length: students }, (_, index) => submissionOf(work, index));
    const title = `${counted(students, "student")} on the pandas notebook`;
    const ours = await ourGrade(work, submissions);
    const peer = { ...(await nbgrader(work, submissions)), mostRuns: 1 };
    return compare(title, { runs, long: true }, ours, [peer, atLeastTimesAsFast(10)]);
  },

  async "first-run"({ runs = RUNS.slow }) {
    const work = weather();
    const title = `First run, ${findProgram("uv") ? "with" : "without"} uv on PATH`;
    const [ours, peer] = [withEmptyCaches(await ourCheck(work)), withEmptyCaches(await venvAndPip(work))];
    return compare(title, { runs, long: true }, ours, [peer, atMostTimes(0.5)]);
  },

  checks: tenfold("checks", "checks", 100, moduleWith),
  cells: tenfold("cells", "cells", 100, notebookWith),
  data: tenfold("data", "rows", 100_000, weather),
  values: tenfold("value size", "numbers", 50_000, valuesWith),

  async memory() {
    const notebooks = [
      await ourCheck(classes, "the notebook of classes"),
      await ourCheck(weather(), "the pandas notebook"),
    ];
    const results = await race(notebooks, { runs: 0 });
    const findings = results.map((result) => nodePeakUnder(150 * 2 ** 20, result));
    return { title: "Node's peak memory", results, findings };
  },
};
