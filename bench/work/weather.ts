import { mean, sum } from "../statistics.ts";
import type { Check, Work } from "./work.ts";

const STATIONS = ["coast", "forest", "ridge", "valley"];

function readings(count: number) {
  return Array.from({ length: count }, (_, row) => {
    const [hour, place] = [Math.floor(row / STATIONS.length), row % STATIONS.length];
    const time = new Date(Date.UTC(2001, 0, 1, hour));
    const celsius = 9 - place - 11 * Math.cos(hour / 1395) + 4 * Math.sin(row * 1.7);
    return {
      time,
      station: STATIONS[place],
      celsius: row % 97 === 5 ? Number.NaN : Number(celsius.toFixed(1)),
      rain: row % 7 === 0 ? (row % 31) / 10 : 0,
    };
  });
}

const near = (equals: number | number[]): Check["expect"] => ({ equals, tolerance: 1e-4 });

/** A NumPy and pandas notebook on hourly readings; by default a year's. What is due is worked out here. */
export function weather(rows = 4 * 24 * 365): Work {
  const all = readings(rows);
  const lines = all.map(({ time, station, celsius, rain }) =>
    [time.toISOString().slice(0, 16), station, Number.isNaN(celsius) ? -999 : celsius, rain].join(),
  );
  const valid = all.filter(({ celsius }) => !Number.isNaN(celsius));
  const meanOf = (some: typeof all): number => mean(some.map(({ celsius }) => celsius));
  const average = meanOf(valid);
  const byStation = STATIONS.map((name) => valid.filter(({ station }) => station === name));
  const byMonth = Array.from({ length: 12 }, (_, month) =>
    valid.filter(({ time }) => time.getUTCMonth() === month),
  );
  const frosts = byStation.map((some, place) => ({
    station: STATIONS[place],
    hours: some.filter(({ celsius }) => celsius < 0).length,
  }));

  return {
    file: "weather.ipynb",
    packages: ["numpy", "pandas", "ipython"],
    data: { "data/readings.csv": `time,station,celsius,rain\n${lines.join("\n")}\n` },
    questions: [
      { text: "# Four weather stations", answer: "import numpy as np\nimport pandas as pd", checks: [] },
      {
        text: "Read the data. A missing temperature is written as -999.",
        answer: 'raw = pd.read_csv("data/readings.csv", parse_dates=["time"], na_values=[-999])\nraw.head()',
        checks: [
          { eval: "len(raw)", expect: { equals: rows } },
          { eval: "list(raw.columns)", expect: { equals: ["time", "station", "celsius", "rain"] } },
        ],
      },
      {
        text: "Drop the rows without a temperature, and add a column in kelvin.",
        answer: `data = raw.dropna(subset=["celsius"]).copy()
data["kelvin"] = data["celsius"] + 273.15
mean_kelvin = data["kelvin"].mean()
data.describe()`,
        checks: [
          { eval: "len(data)", expect: { equals: valid.length } },
          { eval: "mean_kelvin", expect: near(average + 273.15) },
        ],
      },
      {
        text: "Find the mean temperature of each station and of each month.",
        answer: `by_station = data.groupby("station")["celsius"].mean()
by_month = data.groupby(data["time"].dt.month)["celsius"].mean()
print(by_month.round(1))`,
        checks: [
          { eval: "by_station", expect: near(byStation.map(meanOf)) },
          { eval: "by_month", expect: near(byMonth.map(meanOf)) },
        ],
      },
      {
        text: "How much rain fell in all? Make a table of each station's hours of frost.",
        answer: `total_rain = raw["rain"].sum()
frosts = data[data["celsius"] < 0].groupby("station").size().reset_index(name="hours")
frosts`,
        checks: [
          { eval: "total_rain", expect: near(sum(all.map(({ rain }) => rain))) },
          { eval: "frosts", plain: '.to_dict("records")', expect: { equals: frosts } },
        ],
      },
      {
        text: "With NumPy, write a function that gives the departures from the mean.",
        answer: `def anomalies(values):
    values = np.asarray(values, dtype=float)
    return values - values.mean()

spread = np.sqrt(np.mean(anomalies(data["celsius"]) ** 2))
print(f"standard deviation: {spread:.2f} K")`,
        checks: [
          { eval: "anomalies([1, 2, 6])", expect: near([-2, -1, 3]) },
          {
            eval: "spread",
            expect: near(Math.sqrt(mean(valid.map(({ celsius }) => (celsius - average) ** 2)))),
          },
        ],
      },
    ],
    mistakes: [
      { right: "+ 273.15", wrong: "+ 273", costs: 1 },
      { right: '["celsius"] < 0', wrong: '["celsius"] <= 0', costs: 1 },
      { right: 'raw["rain"].sum()', wrong: 'raw["rain"].mean()', costs: 1 },
    ],
  };
}
