import { expect, test } from "vitest";
import { checkNamed } from "./profiled.ts";

const WORK = `
import pandas as pd
readings = pd.DataFrame({"a": range(100), "b": 2.0})

def iterated(df):
    out = []
    for _, row in df.iterrows():
        out.append(row["a"] * row["b"])
    return out
def tuples(df): return [row.a * row.b for row in df.itertuples()]
def indexed(df): return [df.loc[i, "a"] * df["b"][i] for i in range(len(df))]
def applied(df): return df.apply(lambda row: row["a"] * row["b"], axis=1)
def product(row):
    return row["a"] * row["b"]
def named(df):
    return df[["a", "b"]].apply(product, axis="columns")

def stopping(df):
    for row in df.itertuples():
        if row.a > 90: break
def by_column(df): return df.T.apply(lambda column: column.sum())
`;

test("going through a table row by row is told to use whole columns, where that would do", async () => {
  const [looping, others] = [
    ["iterated", "tuples", "indexed", "applied", "named"],
    ["stopping", "by_column"],
  ];
  const checks = [...looping, ...others].map((name) => [
    name,
    { eval: `${name}(readings)`, budget: { steps: 20 } },
  ]);
  const { named, outcomes } = await checkNamed(WORK, Object.fromEntries(checks));
  expect(outcomes).toEqual(checks.map(() => "over-budget"));
  for (const name of looping)
    expect(named[name].feedback?.suggestion, name).toContain("`df` one row at a time");
  for (const name of others) expect(named[name].feedback?.suggestion, name).toBeUndefined();
});
