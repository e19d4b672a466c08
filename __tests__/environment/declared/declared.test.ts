import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { CheckerError, UsageError } from "../../../src/base/errors.ts";
import { requireDeclaredModules } from "../../../src/environment/absent-packages.ts";
import { choosePython } from "../../../src/environment/python/choose-python.ts";
import { readNeeds } from "../../../src/environment/requirements/requirements.ts";
import { sciencePython } from "../../support/cli.ts";
import { installedPythons } from "../../support/pythons.ts";
import { exercise } from "../exercise.ts";

/** A constraint is in brackets, an optional package ends in `?`, and one that is not installed starts with `!`. */
async function needs(files, listed?, options?) {
  const manifest = exercise(listed, files, options);
  if (!listed && files["requirements.txt"]) manifest.python.requirements = "requirements.txt";
  const { requirements, absent } = await readNeeds(manifest);
  const lines = requirements.map(({ text, local, isConstraint, isOptional }) => {
    if (local) return `./${relative(manifest.folder, local.path)}${text}`;
    return isConstraint ? `(${text})` : text + (isOptional ? "?" : "");
  });
  return [...lines, ...absent.map(({ name }) => `!${name}`)];
}

const project = (name, dependencies, rest = "") =>
  `[project]\nname = "${name}"\ndependencies = ${JSON.stringify(dependencies)}\n${rest}`;
const sources = (...lines) => `[tool.uv.sources]\n${lines.join("\n")}\n`;
const locked = (name, version, rest = 'source = { registry = "https://index.test/simple" }') =>
  `[[package]]\nname = "${name}"\nversion = "${version}"\n${rest}\nwheels = [\n    { url = "https://index.test/a.whl" },\n]\n`;

test("the default groups are installed, with the groups and own extras that they name", async () => {
  const groups = `[project.optional-dependencies]\nplots = ["matplotlib", "lab[maps]"]\nmaps = ["cartopy"]
[dependency-groups]\ndev = [{ include-group = "Tests" }, "lab[plots]"]\ntests = ["pytest-mock"]\ndocs = ["mkdocs"]\n`;
  const found = await needs({ "pyproject.toml": project("lab", [], groups) });
  expect(found.filter((line) => !line.startsWith("!"))).toEqual(["pytest-mock?", "matplotlib?", "cartopy?"]);
  expect(found).toContain("!mkdocs");
  const all = `${groups}[tool.uv]\ndefault-groups = "all"`;
  expect(await needs({ "pyproject.toml": project("lab", [], all) })).toContain("mkdocs?");
  expect(await needs({ "pyproject.toml": project("lab", ["six"], groups) }, ["."])).toEqual(["six"]);
});

test("a source replaces the name, also in a local package's own dependencies", async () => {
  const files = {
    "pyproject.toml": project(
      "lab",
      ["Tools[fast]>=1 ; os_name == 'posix'", "fork", "torch"],
      `${sources("tools = { workspace = true }", 'fork = { git = "https://git.test/fork", tag = "v1" }', 'torch = { index = "cpu" }', "units = { workspace = true }")}
[[tool.uv.index]]\nname = "cpu"\nurl = "https://cpu.test/simple"\nexplicit = true\n[tool.uv.workspace]\nmembers = ["libs/*"]`,
    ),
    "libs/a/pyproject.toml": project(
      "tools",
      ["units", "data", "numpy"],
      sources('data = { path = "../../data" }'),
    ),
    "libs/b/pyproject.toml": project("units", ["tools"]),
    "data/pyproject.toml": project("data", []),
  };
  expect(await needs(files)).toEqual([
    "./libs/a[fast] ; os_name == 'posix'",
    "./libs/b",
    "./libs/a",
    "./data",
    "fork @ git+https://git.test/fork@v1",
    "--extra-index-url https://cpu.test/simple",
    "torch",
  ]);
  expect(await needs({ ...files, "requirements.txt": "units==1" })).toEqual([
    "./libs/b",
    "./libs/a",
    "./data",
  ]);
});

test("a source never installs the students' work, and does not change the manifest's own list", async () => {
  const files = {
    "pyproject.toml": project("lab", ["work"], sources('work = { path = "work" }')),
    "work/pyproject.toml": project("work", ["numpy"]),
    "requirements.lock": "work==1",
    "work/a.py": '# /// script\n# dependencies = ["six"]\n# ///\n',
  };
  expect(await needs(files, undefined, { file: "work/a.py" })).toEqual(["numpy", "six?"]);
  expect(await needs(files, "requirements.lock", { file: "work/a.py" })).toEqual(["work==1"]);
  await expect(needs(files, ["work"])).rejects.toThrow("Write its path in place of its name: ./work");
});

test("uv.lock gives the versions and the commits", async () => {
  const lock = [
    locked("lab", "0", 'source = { virtual = "." }'),
    locked("numpy", "2.2", `resolution-markers = ["python_full_version < '3.11'"]`),
    locked("six", "1.16"),
    locked("fork", "1", 'source = { git = "https://git.test/fork?branch=main#abc123" }'),
  ];
  const fork = sources('fork = { git = "https://git.test/fork", branch = "main" }');
  const files = { "pyproject.toml": project("lab", ["six", "fork"], fork), "uv.lock": lock.join("\n") };
  const expected = [
    "(numpy==2.2 ; (python_full_version < '3.11'))",
    "(six==1.16)",
    "six",
    "fork @ git+https://git.test/fork@abc123",
  ];
  expect(await needs(files)).toEqual(expected);
  expect(await needs(files, "uv.lock")).toEqual(expected);
});

test("pylock.toml needs no project beside it", async () => {
  const lock = `default-groups = ["dev"]
[[packages]]\nname = "six"\nversion = "1.16"\nmarker = "'dev' in dependency_groups"
[[packages]]\nname = "mkdocs"\nversion = "1"\nmarker = "'docs' in dependency_groups"
[[packages]]\nname = "tools"\ndirectory = { path = "tools" }
[[packages]]\nname = "units"\nversion = "1"\nwheels = [{ path = "units-1-py3-none-any.whl" }]`;
  expect(await needs({ "pylock.toml": lock, "tools/a.py": "", "units-1-py3-none-any.whl": "" })).toEqual([
    "six==1.16 ; python_version >= '3'?",
    "mkdocs==1 ; python_version < '3'?",
    "./tools",
    "./units-1-py3-none-any.whl",
  ]);
});

test("Poetry's ranges, tables, groups and lock are read", async () => {
  const table = `[tool.poetry.dependencies]
python = "^3.10"\na = "^1.2.3"\nb = "^0.2"\nc = "~1.2.3"\nd = "*"\ne = "1.2"\nf = ">= 1, < 3"\ng = "^0.0.3"
h = { version = "1.*", extras = ["x"], python = ">=3.11" }\ni = { version = "1", optional = true }\ntools = { path = "tools" }
[tool.poetry.group.test.dependencies]\nj = "~=1.4"
[tool.poetry.group.docs]\noptional = true\ndependencies = { k = "*" }`;
  const lock = '[[package]]\nname = "a"\nversion = "1.3"';
  expect(await needs({ "pyproject.toml": table, "poetry.lock": lock, "tools/a.py": "" })).toEqual([
    ..."(a==1.3) a>=1.2.3,<2 b>=0.2,<0.3 c>=1.2.3,<1.3 d e==1.2 f>=1,<3 g>=0.0.3,<0.0.4".split(" "),
    "h[x]==1.* ; python_full_version >= '3.11'",
    ..."./tools j~=1.4? !k".split(" "),
  ]);
});

test("of conda's and pixi's packages, those that an index has are asked for", async () => {
  const specs =
    `python=3.12 pip numpy=2.1 pandas>=2,<3 conda-forge::matplotlib-base scipy=1.14.1=py312h1_0 six==1.16.0
    ffmpeg libgcc-ng=13 _openmp_mutex=4.5=2_gnu snappy=1.2=h8bd8927_1 ourlab::tools`.split(/\s+/);
  const conda = `channels: [conda-forge]\r\ndependencies:\r\n${specs.map((spec) => `  - ${spec}\r\n`).join("")}  - xarray 2024.7\r\n  - pip:\r\n    - rich==13`;
  expect(await needs({ "pyproject.toml": "[tool.ruff]", "environment.yml": `\ufeff${conda}` })).toEqual(
    `numpy==2.1.*? pandas>=2,<3? matplotlib? scipy==1.14.1.*? six==1.16.0? xarray==2024.7.*? rich==13?
    !ffmpeg !libgcc-ng !_openmp_mutex !snappy !tools`.split(/\s+/),
  );
  // On the index, a name that is not known may be a stranger's.
  const unknown = "channels: [conda-forge, ourlab]\ndependencies: [gmt, cdo, six, anaconda=2025.12]";
  expect(await needs({ "environment.yml": unknown })).toEqual(
    "six? numpy? scipy? pandas? matplotlib? !gmt !cdo !anaconda".split(" "),
  );
  const pixi = `[dependencies]\npython = "3.12.*"\nnumpy = ">=2,<3"\npytorch = "*"\nscipy = { version = "1.14.*" }\ngit = "*"
[pypi-dependencies]\nrich = "*"\ntools = { path = "tools", editable = true }\n[feature.docs.dependencies]\nmkdocs = "*"`;
  const expected = "numpy>=2,<3? torch? scipy==1.14.*? rich? ./tools !git !mkdocs".split(" ");
  expect(await needs({ "pixi.toml": pixi, "tools/a.py": "" })).toEqual(expected);
  const targets = `[dependencies]\nsix = "1.*"\n[target.unix.dependencies]\nsix = "2.*"\nnumpy = "*"
[target.emscripten-wasm32.dependencies]\nscipy = "*"`;
  expect(await needs({ "pixi.toml": targets })).toEqual([
    "six==1.*?",
    "numpy ; sys_platform != 'win32'?",
    "!scipy",
  ]);
  const inProject = pixi.replace(/^\[/gm, "[tool.pixi.");
  expect(await needs({ "pyproject.toml": inProject, "tools/a.py": "" })).toEqual(expected);
});

test.each([
  [{ "environment.yml": "name: a\ndependencies:\n  - [numpy]" }, "environment.yml:3: this must be a list"],
  [{ "environment.yml": "dependencies:\n  - numpy\n\t- six" }, "environment.yml:3:"],
  [{ "pixi.toml": "[dependencies]\nnumpy = *" }, "pixi.toml:2:"],
  [{ "pylock.toml": "\n[[packages]" }, "pylock.toml:2:"],
  [{ "work.py": "import os\n# /// script\n#\n# dependencies = [six]\n# ///\n" }, "work.py:4:"],
  [{ "pyproject.toml": "", "uv.lock": `${locked("a", "1")}<<<<<<< HEAD` }, "uv.lock:8:"],
  [{ "pyproject.toml": '[dependency-groups]\ndev = [{ include-group = "dev" }]' }, "includes itself"],
  [{ "pyproject.toml": project("lab", ["a"], sources('a = { path = ".." }')) }, "lies outside the exercise"],
  [{ "pyproject.toml": project("lab", ["a"], sources("a = { workspace = true }")) }, "no member"],
  [{ "pyproject.toml": project("lab", ["a"], sources('a = { index = "b" }')) }, 'names the index "b"'],
  [
    {
      "pyproject.toml": project("lab", ["a"], sources('a = { path = "a" }', "lab = { workspace = true }")),
      "a/pyproject.toml": project("a", ["lab"]),
    },
    "a/pyproject.toml: it needs lab, which holds the students' work",
  ],
])("names the cause of mistake %#", async (files, message) => {
  const error = await needs(files).catch((caught) => caught);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toContain(message);
});

test("a module that is not found is a fault of the set-up only if the course declares it", async () => {
  const files = {
    ".git/HEAD": "",
    "pyproject.toml": project("course", ["xarray"]),
    "week/environment.yml": "dependencies: [scikit-learn, python-dotenv, ffmpeg, numpy]",
    "all/environment.yml": "dependencies: [anaconda]",
  };
  const faultOf = (module, listed?, folder = "week") => {
    const manifest = exercise(listed, files);
    const environment = { python: sciencePython, packages: { numpy: "2" }, installer: "none" };
    const week = { ...manifest, folder: join(manifest.folder, folder) };
    return requireDeclaredModules([module], week, environment).catch((error) => error);
  };
  expect(await faultOf("sklearn")).toBeInstanceOf(CheckerError);
  expect((await faultOf("dotenv")).message).toContain("python-dotenv (environment.yml:1)");
  expect((await faultOf("xarray")).message).toContain("xarray (../pyproject.toml)");
  for (const module of ["nmupy", "numpy", "scipy"]) expect(await faultOf(module)).toBeUndefined();
  expect(await faultOf("xarray", ["numpy"])).toBeUndefined();
  expect((await faultOf("sklearn", undefined, "all")).message).toContain("anaconda (environment.yml:1)");
  for (const module of ["nmupy", "numpy"]) expect(await faultOf(module, undefined, "all")).toBeUndefined();
});

test("the project's Python is used where it is installed, and is named where it is not", async () => {
  const choose = (files, options = {}) => choosePython(exercise(undefined, files), options);
  const [{ version }] = installedPythons();
  const chosen = await choose({ ".python-version": `${version}.99\r\n` });
  expect([chosen.interpreter.version.startsWith(`${version}.`), chosen.notes]).toEqual([true, []]);
  const files = { "pyproject.toml": '[project]\nrequires-python = ">=3.99"', ".python-version": "./python" };
  const { interpreter, notes } = await choose(files, { python: sciencePython });
  expect(notes).toEqual([
    `pyproject.toml asks for Python >=3.99, but Python ${interpreter.version} is used.`,
  ]);
});
