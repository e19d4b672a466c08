import { parse, TomlError } from "smol-toml";
import { UsageError } from "../../base/errors.ts";

function at(table: unknown, ...keys: string[]): unknown {
  return keys.reduce((inner, key) => (inner as Record<string, unknown> | undefined)?.[key], table);
}

function parseToml(text: string, file: string): unknown {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    throw new UsageError(`${file}:${error.line}: ${error.message.split("\n")[0]}.`);
  }
}

/** A project's dependencies as the lines of a requirements file. No build backend is run. */
export function dependenciesOf(text: string, file: string, extras: string[]): string[] {
  const document = parseToml(text, file);
  const listAt = (...keys: string[]): string[] => {
    const list = at(document, ...keys) ?? [];
    if (Array.isArray(list) && list.every((item) => typeof item === "string")) return list;
    throw new UsageError(`${file}: ${keys.join(".")} must be a list of strings, such as ["numpy>=2"].`);
  };
  const optional = extras.flatMap((extra) => {
    const keys = ["project", "optional-dependencies", extra];
    if (at(document, ...keys)) return listAt(...keys);
    throw new UsageError(`${file}: there is no extra "${extra}" under project.optional-dependencies.`);
  });
  if (at(document, "project", "dependencies")) return [...listAt("project", "dependencies"), ...optional];

  const files = at(document, "tool", "setuptools", "dynamic", "dependencies", "file");
  if (files) return [...[files].flat().map((path) => `-r ${path}`), ...optional];
  const poetry = Object.keys(at(document, "tool", "poetry", "dependencies") ?? {});
  if (listAt("project", "dynamic").includes("dependencies") || poetry.some((name) => name !== "python")) {
    throw new UsageError(
      `${file}: only the project's build tool can read its dependencies. ` +
        "List them under project.dependencies, or under python.requirements in the manifest.",
    );
  }
  return optional;
}

/** Pairs of a package, or `""` for all of them, and the folder that the common build tools are told it has. */
export function packageFoldersOf(text: string): string[][] {
  const tool = at(parseToml(text, "pyproject.toml"), "tool");
  const all = (keys: string): unknown[] => [at(tool, ...keys.split(".")) ?? []].flat();
  const wheel = "hatch.build.targets.wheel";
  const roots = [
    ...["setuptools.packages.find.where", `${wheel}.sources`, "hatch.build.sources"].flatMap(all),
    ...["pdm.build.package-dir", "uv.build-backend.module-root", "maturin.python-source"].flatMap(all),
    ...all("poetry.packages").map((entry) => at(entry, "from") ?? "."),
  ];
  const pairs = [
    ...roots.map((path) => ["", path]),
    ...[`${wheel}.packages`, "hatch.build.packages"].flatMap(all).map((path) => ["", `${path}/..`]),
    ...Object.entries(at(tool, "setuptools", "package-dir") ?? {}),
  ];
  return pairs.filter((pair): pair is string[] => typeof pair[1] === "string");
}
