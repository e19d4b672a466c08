import { isMap, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import { UsageError } from "../../base/errors.ts";
import { condaPackages, parseCondaSpec } from "./conda-package.ts";
import type { Declaration, DeclaredPackage } from "./declaration.ts";

export function condaDeclaration(text: string, file: string): Declaration {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, schema: "failsafe", uniqueKeys: false });
  const [error] = document.errors;
  if (error)
    throw new UsageError(`${file}:${error.linePos?.[0].line}: ${error.message.replace(/ at line .*/s, "")}.`);
  const lineOf = (node: unknown): number =>
    lineCounter.linePos((node as { range?: number[] }).range?.[0] ?? 0).line;
  const refuse = (node: unknown): never => {
    throw new UsageError(`${file}:${lineOf(node)}: this must be a list of names, such as "- numpy=2.1".`);
  };
  const itemsAt = (map: unknown, key: string): unknown[] => {
    const list = isMap(map) ? map.get(key, true) : undefined;
    if (!list || (isScalar(list) && !list.value)) return [];
    return isSeq(list) ? list.items : refuse(list);
  };
  const written = (node: unknown): string => (isScalar(node) ? String(node.value) : refuse(node));

  const packages: DeclaredPackage[] = [];
  let python: string | undefined;
  for (const item of itemsAt(document.contents, "dependencies")) {
    if (isMap(item) && item.has("pip")) {
      for (const line of itemsAt(item, "pip"))
        packages.push({ line: written(line), lineNumber: lineOf(line), isOptional: true });
      continue;
    }
    const { name, range } = parseCondaSpec(written(item));
    if (name === "python") python = range || undefined;
    for (const each of condaPackages(written(item))) packages.push({ ...each, lineNumber: lineOf(item) });
  }
  return { packages, python };
}
