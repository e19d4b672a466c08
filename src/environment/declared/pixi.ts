import { condaPackages, parseCondaSpec } from "./conda-package.ts";
import { type Declaration, type DeclaredPackage, normalised, type PackageSource } from "./declaration.ts";
import { directSource, tomlAt, tomlEntries, tomlItems, tomlText } from "./toml.ts";

const versionIn = (value: unknown): string => tomlText(value) ?? tomlText(value, "version") ?? "";

/** The default environment of `pixi.toml`, or of `[tool.pixi]`. */
export function pixiDeclaration(pixi: unknown): Declaration {
  const environment = tomlAt(pixi, "environments", "default");
  const inDefault = Array.isArray(environment) ? environment : tomlItems(environment, "features");
  const parts = [
    { table: pixi, whyNot: undefined },
    ...tomlEntries(pixi, "target").map(([name, table]) => ({ table, whyNot: `it is only for ${name}` })),
    ...tomlEntries(pixi, "feature").map(([name, table]) => ({
      table,
      whyNot: inDefault.includes(name) ? undefined : `the feature ${name} is not in the default environment`,
    })),
  ];
  const sources = new Map<string, PackageSource[]>();
  const packages = parts.flatMap(({ table, whyNot }): DeclaredPackage[] => {
    const fromConda = tomlEntries(table, "dependencies").flatMap(([name, value]) =>
      directSource(value)
        ? { line: name, whyNot: "only pixi can build it" }
        : condaPackages(`${name} ${versionIn(value)}`),
    );
    const fromIndex = tomlEntries(table, "pypi-dependencies").map(([name, value]) => {
      const index = tomlText(value, "index");
      const source = directSource(value) ?? (index && ({ kind: "index", location: index } as const));
      if (source) sources.set(normalised(name), [source]);
      const extras = tomlItems(value, "extras").join(",");
      return {
        line: `${name}${extras && `[${extras}]`}${versionIn(value).replace(/^\*$/, "")}`,
        isOptional: true,
      };
    });
    return [...fromConda, ...fromIndex].map((each) => (whyNot ? { ...each, whyNot, isUnasked: true } : each));
  });
  const indexes = ["extra-index-urls", "index-url"].flatMap((key) => tomlItems(pixi, "pypi-options", key));
  const { range } = parseCondaSpec(`python ${versionIn(tomlAt(pixi, "dependencies", "python"))}`);
  return { packages, sources, indexes: indexes.map(String), python: range || undefined };
}
