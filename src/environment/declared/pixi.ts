import { condaPackages, parseCondaSpec } from "./conda-package.ts";
import {
  type Declaration,
  type DeclaredPackage,
  nameIn,
  normalised,
  type PackageSource,
  withMarkers,
} from "./declaration.ts";
import { directSource, tomlAt, tomlEntries, tomlItems, tomlText } from "./toml.ts";

const versionIn = (value: unknown): string => tomlText(value) ?? tomlText(value, "version") ?? "";

const SYSTEMS = new Map([
  ["linux", "sys_platform == 'linux'"],
  ["osx", "sys_platform == 'darwin'"],
  ["win", "sys_platform == 'win32'"],
  ["unix", "sys_platform != 'win32'"],
]);
const MACHINES = new Map([
  ["64", "platform_machine in 'x86_64 AMD64'"],
  ["arm64", "platform_machine in 'arm64 ARM64'"],
  ["aarch64", "platform_machine == 'aarch64'"],
]);

interface Part {
  table: unknown;
  whyNot?: string;
  markers?: string[];
}

/** A target such as `unix` or `linux-64`. */
function targetPart([name, table]: [string, unknown]): Part {
  const markers = name.split("-").map((word, at) => (at === 0 ? SYSTEMS : MACHINES).get(word) ?? "");
  return markers.includes("") ? { table, whyNot: `it is only for ${name}` } : { table, markers };
}

/** The default environment of `pixi.toml`, or of `[tool.pixi]`. */
export function pixiDeclaration(pixi: unknown): Declaration {
  const environment = tomlAt(pixi, "environments", "default");
  const inDefault = Array.isArray(environment) ? environment : tomlItems(environment, "features");
  const parts: Part[] = [
    { table: pixi },
    ...tomlEntries(pixi, "target").map(targetPart),
    ...tomlEntries(pixi, "feature").map(([name, table]) => ({
      table,
      whyNot: inDefault.includes(name) ? undefined : `the feature ${name} is not in the default environment`,
    })),
  ];
  const sources = new Map<string, PackageSource[]>();
  const everywhere = new Set<string | undefined>();
  const packages = parts.flatMap(({ table, whyNot, markers }): DeclaredPackage[] => {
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
    return [...fromConda, ...fromIndex].flatMap((each: DeclaredPackage) => {
      if (whyNot) return { ...each, whyNot, isUnasked: true };
      if (!markers) {
        everywhere.add(nameIn(each.line));
        return each;
      }
      if (each.whyNot) return { ...each, isUnasked: true };
      // Two versions of one package would conflict.
      return everywhere.has(nameIn(each.line)) ? [] : { ...each, line: withMarkers(each.line, ...markers) };
    });
  });
  const indexes = ["extra-index-urls", "index-url"].flatMap((key) => tomlItems(pixi, "pypi-options", key));
  const { range } = parseCondaSpec(`python ${versionIn(tomlAt(pixi, "dependencies", "python"))}`);
  return { packages, sources, indexes: indexes.map(String), python: range || undefined };
}
