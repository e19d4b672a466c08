// conda is never run. A library is taken from the package index where its name there is known.
import { listed } from "../../base/prose.ts";
import { indexNameOf } from "./conda-names.ts";
import { type DeclaredPackage, normalised } from "./declaration.ts";

/** The package `anaconda` stands for hundreds of libraries. These are the ones that most courses mean. */
const CORE_OF_ANACONDA = ["numpy", "scipy", "pandas", "matplotlib"];

/** conda's `=1.2` and `1.2` allow any 1.2. pip has no "or", so the last alternative stands for all. */
function condaRange(written: string): string {
  const clauses = (written.split("|").at(-1) ?? "").matchAll(/([<>=!~]*)\s*(\d[\w.+]*?)(\.?\*)?(?=$|[\s,])/g);
  const rangeOf = ([, operator = "", version = "", star]: RegExpExecArray): string => {
    const isPrefix = /^=?$/.test(operator) || (star && /^[=!]=$/.test(operator));
    const suffix = isPrefix && /^[\d.]+$/.test(version) ? ".*" : "";
    return `${operator.replace(/^=?$/, "==")}${version}${suffix}`;
  };
  return [...clauses].map(rangeOf).join(",");
}

/** The name and range in a line such as `conda-forge::numpy=2.1=py312_0`. */
export function parseCondaSpec(spec: string): { name: string; range: string } {
  const [, name = "", rest = ""] = /^(?:\S+::)?([\w.-]*)(.*)$/s.exec(spec.trim()) ?? [];
  const [, version = rest] = /^(.*[\w*])(?:=|\s+)[\w*.]+$/.exec(rest.trim()) ?? [];
  return { name, range: condaRange(version) };
}

/** What an index can give for one of conda's packages, and what it cannot. */
export function condaPackages(spec: string): DeclaredPackage[] {
  const { name, range } = parseCondaSpec(spec);
  if (["", "python", "pip"].includes(name)) return [];
  if (name === "anaconda") {
    const whyNot = `only ${listed(CORE_OF_ANACONDA)} are taken from it`;
    return [...CORE_OF_ANACONDA.flatMap(condaPackages), { line: name, whyNot }];
  }
  const known = indexNameOf(normalised(name));
  if (known) return [{ line: known + range, isOptional: true, needsWheel: true }];
  return [{ line: name, whyNot: "the package index is not known to have the same library under that name" }];
}
