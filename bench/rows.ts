// The comparisons: who races on what work, and the target.

import { counted, formatCount } from "../src/base/prose.ts";
import { findProgram } from "../src/environment/program.ts";
import { bareFork, bareIpython, pytest } from "./graders/in-process.ts";
import { nbclient, nbgrader, otter } from "./graders/jupyter.ts";
import { inClone, ourCheck, ourGrade } from "./graders/ours.ts";
import { ourAction, pipAndPytest } from "./graders/runner.ts";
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
import { weatherClass } from "./work/weather-class.ts";
import { submissionOf, type Work } from "./work/work.ts";

export interface Options {
  runs?: number;
  students: number;
  /** A clone of an earlier release. */
  against?: string;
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

/** Several ways to run the checker, each held against one peer. */
async function against(
  title: string,
  rules: Rules,
  peer: Contestant,
  ours: [Contestant, Target][],
): Promise<Row> {
  const results = await race([...ours.map(([each]) => each), peer], rules);
  const findings = ours.map(([, target], index) =>
    target(results[index] as Result, results.at(-1) as Result),
  );
  return { title, results, findings };
}

function tenfold(title: string, noun: string, size: number, workOf: (size: number) => Work) {
  const sized = (count: number) => ourCheck(workOf(count), `${formatCount(count)} ${noun}`);
  return async ({ runs = RUNS.slow }: Options): Promise<Row> =>
    compare(`Ten times the ${title}`, { runs }, await sized(10 * size), [await sized(size), atMostTimes(12)]);
}

/** On a right notebook, the checker is also held against an earlier release if one is given. */
const earlierRelease = (ours: Contestant, folder?: string): [Contestant, Target][] =>
  folder ? [[inClone(folder, ours), atMostTimes(1)]] : [];

const solved = (work: Work): Work => ({ ...work, mistakes: [] });
const NO_DIAGNOSIS = ["--no-diagnosis"];

function withDataFiles(work: Work, count: number): Work {
  const files = Array.from({ length: count }, (_, index) => [
    `data/${index % 100}/${index}.csv`,
    `${index}\n`,
  ]);
  return { ...work, data: Object.fromEntries(files) };
}

export const rows: Record<string, (options: Options) => Promise<Row>> = {
  async classes({ runs = RUNS.quick, against: clone }) {
    const work = solved(classes);
    const ours = await ourCheck(work);
    return compare(
      "A right notebook of classes, 10 checks",
      { runs },
      ours,
      [await nbclient(work), atMostTimes(0.2)],
      [await otter(work), atMostTimes(0.25)],
      [await nbgrader(work), atMostTimes(0.25)],
      ...earlierRelease(ours, clone),
    );
  },

  async pandas({ runs = RUNS.quick, against: clone }) {
    const work = solved(weather());
    const [ours, peer] = [await ourCheck(work), await bareIpython(work)];
    const title = "A right NumPy and pandas notebook, 10 checks";
    return compare(title, { runs }, ours, [peer, atMostTimes(1.1)], ...earlierRelease(ours, clone));
  },

  async module({ runs = RUNS.quick }) {
    const work = moduleWith(100);
    const ours = [
      await ourCheck(work, "exercise-checker --no-diagnosis", NO_DIAGNOSIS),
      await ourCheck(work),
    ];
    return against(
      "A module with 100 checks",
      { runs },
      await pytest(work),
      ours.map((each) => [each, atMostTimes(1)]),
    );
  },

  async "one-check"({ runs = RUNS.quick }) {
    const [ours, floor] = [await ourCheck(solved(moduleWith(1))), await emptyPrograms()];
    return compare("A module with one check", { runs }, ours, [floor, atMostSecondsOver(0.25)]);
  },

  async students({ runs = RUNS.slow, students }) {
    const work = weather();
    const submissions = weatherClass(work, students);
    const peer = { ...(await nbgrader(work, submissions)), mostRuns: 1 };
    const title = `${counted(students, "student")} on the pandas notebook`;
    const row = await against(title, { runs, long: true }, peer, [
      [await ourGrade(work, submissions, NO_DIAGNOSIS), atLeastTimesAsFast(25)],
      [await ourGrade(work, submissions), atLeastTimesAsFast(8)],
    ]);
    const [without, withDiagnosis] = row.results as [Result, Result];
    return { ...row, findings: [...row.findings, atMostTimes(2)(withDiagnosis, without)] };
  },

  async cpu({ runs = RUNS.slow, students }) {
    const work = weather();
    const submissions = Array.from({ length: students }, (_, index) => submissionOf(work, index));
    const [ours, floor] = [
      await ourGrade(work, submissions, NO_DIAGNOSIS),
      await bareFork(work, submissions),
    ];
    return compare(`CPU time for ${counted(students, "student")}`, { runs, long: true }, ours, [
      floor,
      atMostTimes(2, "cpuSeconds"),
    ]);
  },

  async action({ runs = RUNS.slow }) {
    const work = weather();
    const ours: [Contestant, Target][] = [];
    for (const cache of ["off", "miss", "hit"] as const)
      ours.push([await ourAction(work, cache), atMostTimes(1)]);
    return against("The Action's step on a new runner", { runs, long: true }, await pipAndPytest(work), ours);
  },

  async files({ runs = RUNS.slow }) {
    const sized = (count: number) =>
      ourCheck(withDataFiles(solved(moduleWith(count)), 20_000), `${count} checks`);
    return compare("20,000 data files", { runs }, await sized(55), [await sized(5), atMostSecondsOver(0.5)]);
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
    const large = await ourCheck(valuesWith(500_000), "values of 500,000 numbers");
    const results = await race([...notebooks, large], { runs: 0 });
    const findings = results.map((result) =>
      nodePeakUnder((result.contestant === large ? 200 : 150) * 2 ** 20, result),
    );
    return { title: "Node's peak memory", results, findings };
  },
};
