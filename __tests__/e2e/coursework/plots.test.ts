import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkExercise } from "../../support/cli.ts";
import { folderWith, manifestFor, notebook } from "../../support/files.ts";
import { installing } from "../../support/libraries.ts";

const blank = { title: "", xlabel: "", ylabel: "", xscale: "linear", yscale: "linear", legend: [] };
const axes = (series: object[], rest: object = {}) => ({ ...blank, ...rest, series });
const drawn = (kind: string, x: unknown[], y: unknown[], label = "") => ({ kind, label, x, y });
const line = (...y: number[]) => drawn("line", [...y.keys()], y);
const messagesOf = ({ checks }: Awaited<ReturnType<typeof checkExercise>>) =>
  checks.flatMap(({ name, feedback }) =>
    feedback ? `${name}: ${feedback.message} ${feedback.details ?? ""}` : [],
  );

const days = ["2024-03-01", "2024-03-04"];
const weekend = "pd.Series([1, 2, 3], pd.bdate_range('2024-02-29', periods=3))";
const cases: Record<string, object[]> = {
  "plt.semilogy([1, 2], [3, 4], label='a'); plt.scatter([5], [6]); plt.plot([7], [8], 'o'); plt.legend(); plt.suptitle('T')":
    [
      axes([drawn("line", [1, 2], [3, 4], "a"), drawn("scatter", [5], [6]), drawn("scatter", [7], [8])], {
        title: "T",
        yscale: "log",
        legend: ["a"],
      }),
    ],
  "plt.bar(['a', 'b'], [1, 2], yerr=1, label='up')": [axes([drawn("bar", ["a", "b"], [1, 2], "up")])],
  "plt.plot([1], 'r'); plt.plot([2], 'b'); plt.plot([3], 'r--'); plt.plot([], color='#f00', label='a')": [
    axes([drawn("line", [0], [1], "a"), line(2), line(3)]),
  ],
  "plt.barh(['a', 'b'], [1, 2])": [axes([drawn("bar", [1, 2], ["a", "b"])])],
  "plt.hist([[0, 1, 3], [3]], [0, 2, 4], stacked=True, label=['p', 'q']); plt.hist([1], [0, 2], histtype='step')":
    [
      axes([
        drawn("histogram", [1, 3], [2, 1], "p"),
        drawn("histogram", [1, 3], [0, 1], "q"),
        drawn("histogram", [1], [1]),
      ]),
    ],
  "pd.Series([0, 1, 4]).hist(bins=2)": [axes([drawn("histogram", [1, 3], [2, 1])])],
  "pd.DataFrame({'p': [1, 2], 'q': [3, 4]}, [2001, 2002]).plot.bar(legend=False)": [
    axes([drawn("bar", [2001, 2002], [1, 2], "p"), drawn("bar", [2001, 2002], [3, 4], "q")]),
  ],
  "plt.errorbar([1, 2], [3, 4], 1, capsize=2, label='e'); plt.step([1, 2], [5, 6]); plt.axhline(9)": [
    axes([drawn("line", [1, 2], [3, 4], "e"), drawn("line", [1, 2], [5, 6]), drawn("hline", [], [9])]),
  ],
  [`plt.plot(pd.to_datetime(${JSON.stringify(days)}), [1, 2])`]: [axes([drawn("line", days, [1, 2])])],
  "pd.Series([1, 2], pd.date_range('2024-03-01 06:00', periods=2, freq='h')).plot()": [
    axes([drawn("line", ["2024-03-01T06:00:00", "2024-03-01T07:00:00"], [1, 2])]),
  ],
  [`${weekend}.plot()`]: [axes([drawn("line", ["2024-02-29", ...days], [1, 2, 3])])],
  "pd.Series([1, 2], ['Jan', 'Feb']).plot()": [axes([drawn("line", ["Jan", "Feb"], [1, 2])])],
  "plt.plot([1]); plt.xlabel('t'); plt.twinx().plot([2]); plt.ylabel('right'); plt.close(); gc.collect()": [
    axes([line(1)], { xlabel: "t" }),
    axes([line(2)], { xlabel: "t", ylabel: "right" }),
  ],
  "plt.subplots(1, 2); plt.scatter([1], [2], c=[3]); plt.colorbar(label='depth')": [
    axes([drawn("scatter", [1], [2])]),
  ],
  "plt.plot([1]); plt.clf(); plt.plot([2]); plt.cla(); plt.plot([3]); plt.close('all')": [1, 2, 3].map((y) =>
    axes([line(y)]),
  ),
  "matplotlib.figure.Figure().subplots().plot([1]); gc.collect()": [axes([line(1)])],
  "matplotlib.use('Qt5Agg'); plt.switch_backend('TkAgg'); plt.plot([1]); plt.pause(99); plt.waitforbuttonpress()":
    [axes([line(1)])],
  "draw(1); draw(2); assert plt.gca().lines": [axes([line(1)]), axes([line(2)])],
};

test("plots holds every kind of series, however the figure ended", async () => {
  const checks = Object.entries(cases).map(([setup, equals]) => ({
    name: setup,
    setup,
    eval: "None",
    expect: { plots: { equals } },
  }));
  const result = await checkExercise({
    "a.py":
      "import gc, matplotlib.pyplot as plt, matplotlib, pandas as pd\ndef draw(y): plt.plot([y]); plt.show()",
    "exercise.yml": manifestFor("a.py", checks),
  });
  expect(messagesOf(result)).toEqual([]);
  expect(result.report.score).toBe(checks.length);
});

test("a notebook's figures end as they do inline, and each is rendered once for the page", async () => {
  const page = join(folderWith(), "page.html");
  const whole = [line(1), line(2), line(3)].map((series) => axes([series]));
  whole.push(axes([line(4)], { title: "Late" }), axes([line(5), line(6)]));
  const result = await checkExercise(
    {
      "a.ipynb": notebook(
        "import gc, matplotlib.pyplot as plt\nplt.plot([1])",
        "plt.plot([2]); plt.show(); plt.plot([3]); plt.clf()",
        "fig, ax = plt.subplots()",
        "ax.plot([4]); ax.set_title('Late'); del fig, ax; gc.collect()",
        "%matplotlib widget\nplt.plot([5])",
        "plt.plot([6]); plt.show()\ndef draw(y): plt.figure(); plt.plot([y, 0])\ndef stub(): pass",
      ),
      "exercise.yml": manifestFor("a.ipynb", [
        { run: {}, expect: { plots: { equals: whole } } },
        { eval: "1", expect: { plots: { equals: whole } } },
        { eval: "draw(7)", expect: { plots: { equals: [axes([line(7, 0)])] } } },
        { eval: "draw(8)", hidden: true, expect: { plots: { schema: { minItems: 1 } } } },
        { eval: "stub()", expect: { plots: { schema: { minItems: 1 } } } },
      ]),
    },
    ["--html", page],
  );
  expect(result.outcomes, messagesOf(result).join("\n")).toEqual([
    "passed",
    "passed",
    "passed",
    "passed",
    "wrong",
  ]);
  expect(readFileSync(page, "utf8").match(/data:image\/png;base64,iVBOR/g)).toHaveLength(whole.length + 1);
});

test("a figure that is slow to render changes no verdict, and Matplotlib is not loaded unasked", async () => {
  const page = join(folderWith(), "page.html");
  const script = `import time, matplotlib.pyplot
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
class Slow(Line2D):
    def draw(self, renderer): time.sleep(1.1)
def plot(): Figure(figsize=(40, 30)).subplots().add_line(Slow([1], [2]))
`;
  // The limit leaves out the import, which a busy machine can make take longer.
  const check = { eval: "plot()", expect: { equals: null }, limits: { time: 2 } };
  const drawing = await checkExercise({ "a.py": script, "exercise.yml": manifestFor("a.py", [check]) }, [
    "--html",
    page,
  ]);
  expect(drawing.outcomes).toEqual(["passed"]);
  const png = /base64,(iVBOR[^"]+)/.exec(readFileSync(page, "utf8"))?.[1] ?? "";
  expect(Buffer.from(png, "base64").readUInt32BE(16)).toBeLessThan(1000);

  const unused = { eval: "'matplotlib' in sys.modules", expect: { equals: false, plots: { equals: [] } } };
  const plain = await checkExercise({ "a.py": "import sys", "exercise.yml": manifestFor("a.py", [unused]) });
  expect(plain.outcomes).toEqual(["passed"]);
});

test("seaborn's histograms and error bars are known as such, and Plotly needs no browser", async () => {
  const libraries = installing({
    "seaborn/__init__.py": "",
    "seaborn/distributions.py": `class _DistributionPlotter:
    def plot_univariate_histogram(self): self.ax.bar([0], [5], 2, align="edge")`,
    "seaborn/categorical.py": `class _CategoricalPlotter:
    def plot_errorbars(self, ax): ax.plot([0, 0], [1, 3])`,
    "plotly/__init__.py": "",
    "plotly/io/__init__.py": "from ._renderers import show",
    "plotly/io/_renderers.py": "def show(figure, renderer=None): raise ValueError('no browser')",
  });
  const source = `${libraries}import matplotlib.pyplot as plt, plotly.io
from seaborn import categorical, distributions
plt.bar([0], [2]); plt.plot([7])
categorical._CategoricalPlotter().plot_errorbars(plt.gca())
plotter = distributions._DistributionPlotter()
plotter.ax = plt.gca()
plotter.plot_univariate_histogram()
plotly.io.show({}, renderer="browser")`;
  const equals = [axes([drawn("bar", [0], [2]), line(7), drawn("histogram", [1], [5])])];
  const result = await checkExercise({
    "a.py": source,
    "exercise.yml": manifestFor("a.py", [{ run: {}, expect: { plots: { equals } } }]),
  });
  expect(messagesOf(result)).toEqual([]);
  expect(result.code).toBe(0);
});
