import type { Check } from "./work.ts";

function literal(value: unknown): string {
  if (typeof value === "boolean") return value ? "True" : "False";
  return JSON.stringify(value);
}

function comparison({ eval: expression, plain = "", expect }: Check): string {
  if ("raises" in expect) {
    return `try:\n    ${expression}\nexcept ${expect.raises}:\n    pass\nelse:\n    raise AssertionError`;
  }
  const [got, due] = [`(${expression})${plain}`, literal(expect.equals)];
  if (expect.tolerance === undefined) return `assert ${got} == ${due}`;
  if (!Array.isArray(expect.equals)) return `assert abs(${got} - ${due}) <= ${expect.tolerance}`;
  return `assert all(abs(a - b) <= ${expect.tolerance} for a, b in zip(${got}, ${due}, strict=True))`;
}

/** A check as Python statements that raise unless it holds. They import nothing, which spares the peers time. */
export function assertion(check: Check): string {
  return [check.setup, comparison(check)].filter(Boolean).join("\n");
}
