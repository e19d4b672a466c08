export const id = 9577;
export const ids = [9577];
export const modules = {

/***/ 9577:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  importNotebooks: () => (/* binding */ importNotebooks)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/files.js
var files = __webpack_require__(78320);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var base_paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/base/text.js
var base_text = __webpack_require__(83688);
// EXTERNAL MODULE: ./.compiled/environment/python/find-python.js
var find_python = __webpack_require__(97122);
// EXTERNAL MODULE: ./.compiled/manifest/errors.js
var manifest_errors = __webpack_require__(44124);
// EXTERNAL MODULE: ./.compiled/manifest/load.js + 7 modules
var load = __webpack_require__(6828);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest_manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/authoring/master/cut.js
var cut = __webpack_require__(64458);
// EXTERNAL MODULE: ./.compiled/authoring/master/master.js
var master = __webpack_require__(42922);
// EXTERNAL MODULE: ./.compiled/authoring/new-files.js
var new_files = __webpack_require__(59379);
// EXTERNAL MODULE: ./.compiled/authoring/notebook-file.js
var notebook_file = __webpack_require__(9653);
// EXTERNAL MODULE: ./.compiled/authoring/import/owners.js
var owners = __webpack_require__(52265);
// EXTERNAL MODULE: ./.compiled/authoring/import/rehearsal.js
var import_rehearsal = __webpack_require__(95210);
// EXTERNAL MODULE: ./.compiled/authoring/import/notebooks/analysis.js
var analysis = __webpack_require__(21148);
// EXTERNAL MODULE: ./.compiled/authoring/import/notebooks/draft.js
var notebooks_draft = __webpack_require__(57063);
// EXTERNAL MODULE: ./.compiled/authoring/import/notebooks/otter-cells.js
var otter_cells = __webpack_require__(26486);
;// CONCATENATED MODULE: ./.compiled/authoring/import/notebooks/answer-cells.js




const isNamed = (cell, name) => name !== undefined && ((0,notebook_file/* nbgraderOf */.z_)(cell).grade_id === name || (0,notebook_file/* tagsOf */.Fg)(cell).includes(name));
function isAnswer(cell) {
    const { solution, grade, locked } = (0,notebook_file/* nbgraderOf */.z_)(cell);
    if (cell.cell_type !== "code" || solution)
        return cell.cell_type === "code";
    const isGiven = grade || locked || cell.metadata?.editable === false;
    return !isGiven && ((0,cut/* hasSolution */.Uj)((0,notebook_file/* linesOf */.Dx)(cell), "code cell") || (0,otter_cells/* waitsForAnswer */.OB)(cell));
}
/** Tests with no answer between them share the one above. Tags the cells that have no name. */
function nameAnswers({ notebook, tasks }) {
    const cells = (0,notebook_file/* allCells */.DH)(notebook);
    const marked = tasks.flatMap(({ checks }) => checks.map(({ manual }) => manual?.cell));
    let above = [];
    let names = [];
    for (const cell of cells) {
        if (isAnswer(cell))
            above.push(cell);
        for (const task of tasks.filter(({ checks }) => checks.some(({ before, after }) => isNamed(cell, before ?? after)))) {
            const unmarked = above.filter((each) => !marked.some((name) => isNamed(each, name)));
            if (above.length > 0) {
                names = (unmarked.length > 0 ? unmarked : above).map((each, index, all) => {
                    const name = (0,notebook_file/* nbgraderOf */.z_)(each).grade_id ?? `${task.id}-code${all.length > 1 ? `-${index + 1}` : ""}`;
                    if (!isNamed(each, name))
                        (0,notebooks_draft/* addTag */.Ap)(each, name);
                    return name;
                });
            }
            above = [];
            task.answer = names.length > 1 ? [...names] : names[0];
        }
    }
}

// EXTERNAL MODULE: ./.compiled/authoring/import/manifest-parts.js
var manifest_parts = __webpack_require__(21107);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
;// CONCATENATED MODULE: ./.compiled/authoring/import/notebooks/manifest-text.js
// Writes the manifest of an imported assignment.


/** Otter seeds before every cell. */
function seeding({ config = {} }, hasNumpy) {
    const generate = typeof config.generate === "object" ? config.generate : undefined;
    const seed = Number(config.seed?.autograder_value ?? generate?.seed ?? Number.NaN);
    const variable = config.seed?.variable ?? generate?.seed_variable;
    if (!Number.isInteger(seed))
        return [];
    const modules = hasNumpy ? ["random", "numpy.random"] : ["random"];
    const body = variable
        ? [`shell.user_ns[${JSON.stringify(variable)}] = ${seed}`]
        : modules.map((name) => `${name}.seed(${seed})`);
    return [
        `import ${["IPython", ...(variable ? [] : modules)].join(", ")}`,
        "shell = IPython.get_ipython()",
        "def seed(*_):",
        ...body.map((line) => `    ${line}`),
        'shell.events.register("pre_run_cell", seed)',
    ];
}
/** NumPy 2 shows `np.True_` and `np.float64(1.5)`, which examples from before it do not expect. */
function numpyPrinting({ tasks }) {
    const examples = tasks.flatMap(({ checks }) => checks.flatMap(({ doctest }) => doctest ?? []));
    if (examples.length === 0 ||
        /^(?!>>>|\.\.\.).*\bnp\.(True_|False_|str_|u?int\d|float\d)/m.test(examples.join("\n")))
        return [];
    return [
        "import numpy",
        'if int(numpy.__version__.split(".")[0]) >= 2:',
        '    numpy.set_printoptions(legacy="1.25")',
    ];
}
/** Puts what a check does first, and leaves out the default of 1 point. */
function ordered({ name, setup, points, ...rest }) {
    return { name, setup, ...rest, points: points === 1 ? undefined : Number(points?.toPrecision(12) ?? 1) };
}
function styleValues(document) {
    (0,dist/* visit */.YR)(document, {
        Pair(_, { key, value }) {
            if (!(0,dist/* isScalar */.jn)(key) || !["expect", "requirements", "protected", "answer"].includes(String(key.value)))
                return;
            Object.assign(value, { flow: true });
            if (key.value !== "expect")
                return;
            // Bare, a text such as `None` or `(1, 2)` would look like a mistake for the Python value.
            (0,dist/* visit */.YR)(value, {
                Scalar(role, scalar) {
                    if (role !== "key" && typeof scalar.value === "string")
                        scalar.type = "QUOTE_DOUBLE";
                },
            });
        },
    });
}
/** `drafts` are by notebook. */
function manifestText(head, drafts, comment) {
    const document = new dist/* Document */.yo({ version: 1, ...head, tasks: [] }, { aliasDuplicateObjects: false });
    const hasNumpy = (head.python?.requirements ?? []).some((line) => /^(numpy|pandas|scipy|matplotlib|datascience|scikit-learn|seaborn)\b/i.test(line));
    const ids = new Set();
    for (const [file, draft] of drafts) {
        const lines = [...seeding(draft, hasNumpy), ...(hasNumpy ? numpyPrinting(draft) : [])];
        // The tasks of a notebook share one run of it only if this text is the same.
        const start = lines.length > 0 ? new dist/* Scalar */.X5(`${lines.join("\n")}\n`) : undefined;
        for (const [index, { id, title, answer, checks, ...rest }] of draft.tasks.entries()) {
            const beforeLoad = start && index > 0 ? document.createAlias(start, "start") : start;
            const task = {
                id: (0,manifest_parts/* idFor */.z)(id, ids),
                title,
                file,
                answer,
                "before-load": beforeLoad,
                ...rest,
                checks: checks.map(ordered),
            };
            document.addIn(["tasks"], document.createNode(task, { aliasDuplicateObjects: false }));
        }
    }
    styleValues(document);
    document.commentBefore = comment;
    return document.toString({ lineWidth: 0, doubleQuotedAsJSON: true, flowCollectionPadding: false });
}

// EXTERNAL MODULE: ./.compiled/base/magics.js
var magics = __webpack_require__(15699);
// EXTERNAL MODULE: ./.compiled/authoring/import/notebooks/ok-notebook.js
var ok_notebook = __webpack_require__(8248);
;// CONCATENATED MODULE: ./.compiled/authoring/import/notebooks/support-files.js
// The data, modules and packages that an imported assignment needs.













const REQUIREMENTS = "requirements.txt";
const GRADERS_OWN = /^(requirements\.txt|environment\.ya?ml|exercise\.(ya?ml|json)|autotests\.yml|nbgrader_config\.(py|json)|gradebook\.db|\.OTTER_LOG|.*\.(ok|otter))$/;
/** The graders themselves, and what only Jupyter or Colab needs. */
const NOT_NEEDED = /^(otter(-grader)?|okpy|client|nbgrader|nose|google|ipython|ipykernel|jupyter.*|notebook|nbconvert|nbformat)$/;
const PACKAGES = new Map([...new_files/* TO_INSTALL */.kZ, ["pylab", "matplotlib"]]);
const FAMILIAR = /^(numpy|pandas|scipy|sympy|seaborn|statsmodels|networkx|plotly|altair|ipywidgets|datascience|openpyxl|requests|tqdm|pytest)$/;
/** Packages that are used without an import. */
const IMPLIED = {
    matplotlib: new RegExp(String.raw `${magics/* PLOTTING_MAGIC */.eT.source}|\.(plot|hist)\b`, "m"),
    openpyxl: /\b(read|to)_excel\(/,
};
const DOWNLOADS = /(read_\w+|urlopen|urlretrieve|requests\.get|load_dataset|fetch_\w+)\(\s*(\w*url|["']http)|^!(wget|curl)/im;
const textAt = (folder, file) => (0,base_text/* readText */.yR)((0,external_node_path_.join)(folder, file));
const checkTexts = (draft) => (0,notebooks_draft/* automaticChecks */.BY)([draft]).map(notebooks_draft/* codeOfCheck */.Zt);
/** The files that cells write from their own text. */
const writtenByCells = (code) => [...code.matchAll(magics/* WRITES_FILE */.Ut)].map(([, file = ""]) => external_node_path_.posix.normalize(file));
/** The paths that these settings list. */
const configured = (drafts, ...keys) => keys
    .flatMap((key) => drafts.flatMap(({ config }) => config?.[key] ?? []))
    .map((path) => external_node_path_.posix.normalize(String(path)).replace(/\/$/, ""));
/** Whether the text has the file's path, its top folder in quotes, or an import of either. */
function support_files_isNamed(text, file) {
    const [top = ""] = file.split("/");
    const module = /^\w+(?=\.py$|$)/.exec(top)?.[0];
    if (text.includes(file) || text.includes(encodeURI(file)))
        return true;
    const isQuoted = (start) => ["'", '"', "/'", '/"', "/*", "/{", "/%"].some((end) => text.includes(start + top + end));
    if (top !== file && ["'", '"', "./"].some(isQuoted))
        return true;
    return (file.endsWith(".py") &&
        module !== undefined &&
        new RegExp(`\\b(from|import) +([\\w.]+( as \\w+)?, *)*${module}\\b`).test(text));
}
/** nbgrader hands out its whole folder. Otherwise only the files that the assignment names are taken. */
function supportFiles({ source, course, drafts: byFile, notes }, wanted) {
    const { folder, format, isFolder, notebooks } = source;
    const drafts = [...byFile.values()];
    const tests = format === "OK" ? (0,ok_notebook/* testFilesIn */.xb)(folder) : new Map();
    const present = (0,files/* filesIn */.nG)(folder).filter((file) => !notebooks.has(file) &&
        !tests.has(file) &&
        !GRADERS_OWN.test(file) &&
        (0,external_node_fs_.statSync)((0,external_node_path_.join)(folder, file), { throwIfNoEntry: false })?.isFile());
    const given = configured(drafts, "files", "autograder_files");
    const students = [...configured(drafts, "student_files"), ...(course?.studentFiles ?? [])];
    const listedFiles = [...given, ...students, ...wanted];
    for (const path of [...given, ...students]) {
        if (present.some((file) => (0,base_paths/* isAtOrBelow */.a5)(file, path)) || GRADERS_OWN.test(path) || notebooks.has(path))
            continue;
        const remedy = students.includes(path)
            ? `Students hand it in. Unless the solution writes it, put yours in ${manifest_manifest/* SOLUTION */.iZ}/.`
            : "Copy it beside exercise.yml, and list it under `protected`.";
        notes.push(`The settings list ${(0,manifest_errors/* quoted */.TL)(path)}, which is not in the assignment's folder. ${remedy}`);
    }
    let text = drafts
        .flatMap((draft) => [...(0,notebook_file/* allCells */.DH)(draft.notebook).flatMap(notebook_file/* linesOf */.Dx), ...checkTexts(draft)])
        .join("\n");
    // Such a file is left from a run of the solved notebook.
    const written = present.filter((file) => writtenByCells(text).includes(file) && !wanted.includes(file));
    const ignored = present.filter((file) => course?.isHandedOut(file) === false && !listedFiles.includes(file));
    for (const [files, reason] of [
        [written, "a cell writes them"],
        [ignored, "nbgrader does not hand them out"],
    ])
        if (files.length > 0)
            notes.push(`Not copied, since ${reason}: ${(0,prose/* listedUpTo */.MH)(files, 10)}.`);
    const others = present.filter((file) => !written.includes(file) && !ignored.includes(file));
    const usable = others.filter((file) => !(0,base_paths/* isAtOrBelow */.a5)(file, manifest_manifest/* SOLUTION */.iZ) && !(0,base_paths/* isAtOrBelow */.a5)(file, manifest_manifest/* MISTAKES */.kH));
    const isWhole = isFolder && format === "nbgrader";
    const taken = new Set(usable.filter((file) => isWhole || listedFiles.some((path) => (0,base_paths/* isAtOrBelow */.a5)(file, path))));
    const codeIn = (files) => files.flatMap((file) => (file.endsWith(".py") ? textAt(folder, file) : [])).join("\n");
    // A module needs its own imports and data, also when a flag names it.
    text += `\n${codeIn(usable.filter((file) => wanted.some((path) => (0,base_paths/* isAtOrBelow */.a5)(file, path))))}`;
    while (text) {
        const named = usable.filter((file) => !taken.has(file) && !(0,manifest_manifest/* isNotebook */.Aj)(file) && support_files_isNamed(text, file));
        for (const file of named)
            taken.add(file);
        text = codeIn(named);
    }
    const left = new Set(others.filter((file) => !taken.has(file)).map((file) => file.replace(/\/.*/s, "/")));
    if (isFolder && left.size > 0)
        notes.push(`Not copied, since the assignment does not name them: ${(0,prose/* listedUpTo */.MH)([...left], 10)}.`);
    return [...taken].sort();
}
const packageIn = (line) => (/^[\w.-]+/.exec(line)?.[0] ?? "").toLowerCase().replaceAll("_", "-");
function listedRequirements(folder, drafts, notes) {
    const lists = drafts.map(({ config }) => config?.requirements ?? REQUIREMENTS);
    const lines = lists.flatMap((list) => {
        if (Array.isArray(list))
            return list.map(String);
        const path = (0,external_node_path_.join)(folder, String(list));
        return (0,base_paths/* isWithin */.UO)(folder, path) && (0,external_node_fs_.existsSync)(path) ? textAt(folder, String(list)).split("\n") : [];
    });
    const written = [...new Set(lines.map((line) => line.replace(/(^|\s)#.*/, "").trim()))].filter(Boolean);
    const others = written.filter((line) => !/^\w/.test(line));
    if (others.length > 0)
        notes.push(`These lines of the requirements are not carried over: ${(0,prose/* listed */.KE)(others.map(manifest_errors/* quoted */.TL))}.`);
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, "environment.yml")))
        notes.push("environment.yml is read only if `python.requirements` names it, or is left out. Compare the two in exercise.yml.");
    return written.filter((line) => !others.includes(line) && !NOT_NEEDED.test(packageIn(line)));
}
/** Whether a folder above the assignment, such as the course's, has this module. */
const liesAbove = (folder, name) => ["..", "../.."].some((up) => [`${name}.py`, `${name}/__init__.py`].some((path) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, up, path))));
/** The assignment's own list, and whatever else its code imports. Of the latter, the `unfamiliar` may be anything. */
async function requirementsOf(assignment, files, analyse) {
    const { source, course, notes } = assignment;
    const { folder, notebooks } = source;
    const drafts = [...assignment.drafts.values()];
    const studentFiles = course?.studentFiles ?? configured(drafts, "student_files", "submitted_files");
    const sources = [
        ...drafts.flatMap((draft) => [...(0,notebook_file/* codeCells */.vv)(draft.notebook).map(notebook_file/* cellText */.Ie), ...checkTexts(draft)]),
        ...files.filter((file) => file.endsWith(".py")).map((file) => textAt(folder, file)),
    ];
    const importsOf = await analyse("imports", sources);
    const code = sources.join("\n");
    // A module that students create is in no folder yet, and is no package to install.
    const written = [...writtenByCells(code), ...studentFiles];
    const own = new Set([...files, ...written, ...notebooks.keys()].flatMap((file) => file.replace(/\.(py|ipynb)$/, "").split("/")));
    const imported = sources
        .flatMap((source) => importsOf(source).modules ?? [])
        .filter((name) => !own.has(name));
    const shared = [...new Set(imported.filter((name) => liesAbove(folder, name)))];
    if (shared.length > 0)
        notes.push(`The code imports ${(0,prose/* listed */.KE)(shared.map(manifest_errors/* quoted */.TL))} from outside the assignment's folder. Copy that beside exercise.yml, and list it under \`protected\`.`);
    const modules = imported.filter((name) => !shared.includes(name));
    const implied = Object.entries(IMPLIED).flatMap(([name, sign]) => (sign.test(code) ? name : []));
    const requirements = listedRequirements(folder, drafts, notes);
    const known = new Set(requirements.map(packageIn));
    const guessed = [...new Set([...modules, ...implied].map((name) => PACKAGES.get(name) ?? name))].filter((name) => !known.has(packageIn(name)) && !NOT_NEEDED.test(packageIn(name)));
    if (guessed.length > 0)
        notes.push(`These requirements come from the imports; see that each is the package you mean: ${(0,prose/* listed */.KE)(guessed.sort())}.`);
    if (DOWNLOADS.test(code))
        notes.push("The code downloads something, and checks have no network. Put the data beside exercise.yml, or add `network: true`.");
    const unfamiliar = guessed.filter((name) => !FAMILIAR.test(name) && ![...PACKAGES.values()].includes(name));
    return { requirements: [...requirements, ...guessed], unfamiliar };
}

;// CONCATENATED MODULE: ./.compiled/authoring/import/notebooks/exercise-layout.js
// The files of the exercise that an assignment becomes.








/** These are not protected, so that `release` still looks at them for answers. */
const DOCUMENT = /\.(ipynb|q?md|rst|tex|html?|pdf|docx?|odt|pptx?)$/i;
/** The manifest has no way to say that there is no limit. */
const LONGEST_SECONDS = 3600;
const isMasterDraft = ({ notebook, isSolved }) => isSolved && (0,master/* isMasterNotebook */.Wx)(notebook);
/** Whole folders where all that they hold is protected, and otherwise single files. */
function protectedPaths(files, isProtected) {
    const topOf = (file) => file.replace(/\/.*/s, "");
    const mixed = new Set(files.filter((file) => !isProtected(file)).map(topOf));
    return [...new Set(files.filter(isProtected).map((file) => (mixed.has(topOf(file)) ? file : topOf(file))))];
}
/** Otter has no time limit. */
function timeLimit({ source, course }) {
    if (source.format !== "nbgrader")
        return "2m";
    return course?.seconds === undefined ? undefined : `${Math.min(course.seconds, LONGEST_SECONDS)}s`;
}
/** A file without a place is left out. `notes` head the manifest. */
function exerciseFiles(assignment, places, notes) {
    const { source, drafts, support, starters, requirements } = assignment;
    const files = Object.fromEntries(starters);
    for (const [file, bytes] of support) {
        if (places.has(file))
            files[places.get(file) === "solved" ? `${manifest_manifest/* SOLUTION */.iZ}/${file}` : file] = bytes;
    }
    const originals = {};
    for (const [file, draft] of drafts) {
        const notebook = (0,notebook_file/* withoutOutputs */.HM)(structuredClone(draft.notebook));
        const path = isMasterDraft(draft) ? `${manifest_manifest/* SOLUTION */.iZ}/${file}` : file;
        files[path] = (0,notebook_file/* formatNotebook */.vM)(draft.isSolved && path === file ? (0,master/* cutNotebook */.Od)(notebook) : notebook);
        if (draft.tasks.length > 0)
            originals[file] = path;
    }
    const all = [...drafts.values()];
    const secret = configured(all, "autograder_files");
    const isProtected = (file) => places.get(file) === "given" && !DOCUMENT.test(file) && !secret.some((path) => (0,base_paths/* isAtOrBelow */.a5)(file, path));
    // A folder in which students save a file cannot be protected as a whole.
    const paths = [
        ...support.keys(),
        ...(assignment.course?.studentFiles ?? []),
        ...configured(all, "student_files"),
    ];
    const [first = ""] = drafts.keys();
    const asksForMode = all.some(({ notebook }) => JSON.stringify(notebook).includes("NBGRADER_EXECUTION"));
    const [time, given] = [timeLimit(assignment), protectedPaths(paths, isProtected)];
    const settings = {
        title: drafts.size > 1 ? (0,external_node_path_.basename)(source.folder) : (0,external_node_path_.parse)(first).name,
        python: requirements.length > 0 ? { requirements } : undefined,
        limits: time && { time },
        env: asksForMode ? { NBGRADER_EXECUTION: "autograde" } : undefined,
        protected: given.length > 0 ? given : undefined,
        originals,
    };
    const heading = `Imported from ${source.format}. The checks here give the points; a test cell in a notebook gives none.`;
    files["exercise.yml"] = manifestText(settings, drafts, (0,manifest_parts/* importComment */.J)(heading, notes));
    return files;
}

// EXTERNAL MODULE: ./.compiled/authoring/import/notebooks/markers.js
var markers = __webpack_require__(32775);
;// CONCATENATED MODULE: ./.compiled/authoring/import/notebooks/module-facts.js
// How an assignment's notebooks and checks use the modules beside them.




const NO_NAMES = { needs: [], binds: [], imports: [] };
const NO_MODULE = { defines: [], stubs: [], written: [], hollow: "" };
/** Through these, a check can reach any name of the notebook. */
const ANY_NAME = ["globals", "locals", "vars", "dir", "eval"];
/** Whether a path such as `shapes.area` leads into the file. */
function leadsTo(path, file, defines) {
    const [stem, ...folders] = file
        .replace(/(\/__init__)?\.py$/, "")
        .split("/")
        .reverse();
    const parts = path.split(".");
    return (parts.includes(stem ?? "") || (folders.includes(parts[0] ?? "") && defines.includes(parts.at(-1) ?? "")));
}
/** `modules` holds the text of each. */
async function readModuleUses(modules, drafts, analyse) {
    if (modules.size === 0)
        return new Map();
    const cells = drafts.flatMap(({ notebook }) => (0,notebook_file/* codeCells */.vv)(notebook).map(notebook_file/* cellText */.Ie));
    const checks = (0,notebooks_draft/* automaticChecks */.BY)(drafts).map((check) => ({ ...check, code: (0,notebooks_draft/* codeOfCheck */.Zt)(check) }));
    const sources = [...cells, ...checks.map(({ code }) => code)];
    const [readNames, readModule] = await Promise.all([
        analyse("names", [...sources, ...modules.values()]),
        analyse("module", [...modules.values()]),
    ]);
    const namesIn = (source) => ({ ...NO_NAMES, ...readNames(source) });
    const factsOf = (file) => ({ ...NO_MODULE, ...readModule(modules.get(file) ?? "") });
    const code = sources.join("\n");
    const words = new Set(code.match(/[\p{L}\p{N}_]+/gu));
    const definedInCells = new Set([...code.matchAll(/^\s*def +(\w+)/gm)].map(([, name]) => name));
    const notebookNames = new Set([...ANY_NAME, ...cells.flatMap((cell) => namesIn(cell).binds)]);
    const importsOf = (file, source) => namesIn(source).imports.filter(({ path }) => leadsTo(path, file, factsOf(file).defines));
    const runs = (file, source) => source
        .replace(/(^|\s)#.*/g, "")
        .split(/[^\w.-]+/)
        .includes(external_node_path_.posix.basename(file));
    /** The names under which the notebook has the module, or parts of it. */
    const reachOf = (file) => new Set(sources.flatMap((source) => [
        ...importsOf(file, source).flatMap(({ name }) => (name === "*" ? factsOf(file).defines : name)),
        ...(magics/* RUNS_FILE */.Ct.test(source) && runs(file, source) ? factsOf(file).defines : []),
    ]));
    const reaches = new Map([...modules.keys()].map((file) => [file, reachOf(file)]));
    const checked = new Set(checks.flatMap((check) => namesIn(check.code).needs));
    const aloneIn = checks.map(({ code: source, points = 1 }) => {
        const { needs } = namesIn(source);
        if (points === 0 || needs.some((name) => notebookNames.has(name)))
            return undefined;
        const needed = [...reaches].filter(([file, reach]) => needs.some((name) => reach.has(name)) || importsOf(file, source).length > 0 || runs(file, source));
        return needed.length === 1 ? needed[0]?.[0] : undefined;
    });
    const isRun = (file) => sources.some((source) => runs(file, source));
    const withImported = (files) => {
        const found = new Set(files);
        // The loop also visits what it adds.
        for (const importer of found)
            for (const file of modules.keys())
                if (importsOf(file, modules.get(importer) ?? "").length > 0)
                    found.add(file);
        return found;
    };
    const direct = new Set([...reaches].flatMap(([file, reach]) => (reach.size > 0 || isRun(file) ? file : [])));
    // A test may only call a harness, which imports what students write.
    const used = withImported(direct);
    const importersOf = (file) => [...used]
        .flatMap((other) => (other === file ? [] : (modules.get(other) ?? [])))
        .filter((text) => importsOf(file, text).length > 0);
    return new Map([...reaches].map(([file, reach]) => {
        const { stubs, written, hollow } = factsOf(file);
        const isMostlyStubs = stubs.length > 0 && stubs.length >= written.length;
        // A library's own modules have empty hooks and base classes, among much finished code.
        const isNeeded = (name) => direct.has(file)
            ? isRun(file) || words.has(name)
            : isMostlyStubs && importersOf(file).some((text) => text.includes(name));
        const use = {
            isUsed: used.has(file),
            neededStubs: stubs.filter((name) => isNeeded(name) && !definedInCells.has(name)),
            redefined: written.filter((name) => reach.has(name) && notebookNames.has(name) && checked.has(name)),
            isMostlyStubs,
            testedAloneBy: aloneIn.flatMap((alone, index) => (alone === file ? index : [])),
            buildsOn: [...withImported([file])].filter((other) => other !== file && factsOf(other).written.length > 0),
            hollow,
        };
        return [file, use];
    }));
}

// EXTERNAL MODULE: ./.compiled/authoring/import/notebooks/nbgrader.js + 1 modules
var nbgrader = __webpack_require__(63669);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
;// CONCATENATED MODULE: ./.compiled/authoring/import/notebooks/nbgrader-config.js
// The settings of an nbgrader course that change a grade, or what students get.







const DELIMITERS = {
    "ClearSolutions.begin_solution_delimeter": "BEGIN SOLUTION",
    "ClearSolutions.end_solution_delimeter": "END SOLUTION",
    "ClearHiddenTests.begin_test_delimeter": "BEGIN HIDDEN TESTS",
    "ClearHiddenTests.end_test_delimeter": "END HIDDEN TESTS",
    "ClearMarkScheme.begin_mark_scheme_delimeter": "BEGIN MARK SCHEME",
    "ClearMarkScheme.end_mark_scheme_delimeter": "END MARK SCHEME",
    "InstantiateTests.autotest_delimiter": "AUTOTEST",
    "InstantiateTests.hashed_delimiter": "HASHED",
};
const DEFAULTS = {
    ...DELIMITERS,
    "Autograde.exclude_overwriting": {},
    "CourseDirectory.ignore": [".ipynb_checkpoints", "*.pyc", "__pycache__", "feedback"],
    "CourseDirectory.include": ["*"],
    "IncludeHeaderFooter.header": "",
    "IncludeHeaderFooter.footer": "",
};
/** A setting may also be made on a base class, or under the name that older versions had. */
const OTHER_SECTIONS = {
    Autograde: ["AutogradeApp"],
    CourseDirectory: ["NbGrader"],
    Execute: ["ExecutePreprocessor", "NotebookClient"],
};
const BASE_SECTIONS = ["NbGraderPreprocessor", "Preprocessor"];
/** These replace nbgrader's own steps, so they may cut or grade in any way. */
const STEPS = /^(GenerateAssignment|Assign|Autograde)\w*\.\w*preprocessors$/;
const NOT_CARRIED_OVER = [
    [
        /^(LateSubmissionPlugin|AssignLatePenalties)\./,
        "For late work, give `grade` the flags --due and --late-penalty.",
    ],
    [/^ClearSolutions\.(code|text)_stub$/, "Starters get the usual prompt."],
    [/^Clear(Solutions|HiddenTests|MarkScheme)\.enabled$/, "Whatever is marked is cut."],
    [/\.(pre|post)_convert_hook$/, "Nothing runs before or after grading."],
];
const STEM = "nbgrader_config";
const REMEDY = "Name a copy of the file with --config, in which";
/** The course's folder is the nearest one with settings. Those of the user's own Jupyter count less. */
function findSettings(assignment) {
    const filesOf = (folder) => [".py", ".json"].map((ending) => (0,external_node_path_.join)(folder, STEM + ending)).filter((path) => (0,external_node_fs_.existsSync)(path));
    let root = assignment;
    while (filesOf(root).length === 0 && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, ".git")) && (0,external_node_path_.dirname)(root) !== root)
        root = (0,external_node_path_.dirname)(root);
    const own = filesOf(root);
    const paths = [...filesOf(process.env.JUPYTER_CONFIG_DIR || (0,external_node_path_.join)((0,external_node_os_.homedir)(), ".jupyter")), ...own];
    return { root: own.length > 0 ? root : (0,external_node_path_.resolve)(assignment, "../.."), paths };
}
function jsonSettings(text, place) {
    const entriesOf = ([section, values]) => Object.entries(values).map(([key, value]) => [`${section}.${key}`, { place, value }]);
    const entries = (0,errors/* unlessItThrows */.td)(() => Object.entries(JSON.parse(text)).flatMap(entriesOf));
    if (!entries)
        throw new errors/* UsageError */.eb(`${place}: These settings are not valid JSON.`);
    return new Map(entries);
}
async function readSettingsFile(path, analyse) {
    if (!(0,external_node_fs_.existsSync)(path))
        throw new errors/* UsageError */.eb(`${(0,manifest_errors/* shownPath */.pS)(path)} does not exist.`);
    const file = { text: (0,base_text/* readText */.yR)(path), defaults: DEFAULTS };
    if (path.endsWith(".json"))
        return jsonSettings(file.text, (0,manifest_errors/* shownPath */.pS)(path));
    const read = (await analyse("settings", [file]))(file);
    if (read.error !== undefined)
        throw new errors/* UsageError */.eb(`${(0,manifest_errors/* shownPath */.pS)(path)} cannot be read, since ${read.error}.`);
    const [opaque] = read.opaque;
    if (opaque)
        throw new errors/* UsageError */.eb(`${(0,manifest_errors/* shownPath */.pS)(path)}:${opaque}: This line lets other code change the settings, such as which lines are hidden, and \`import\` runs none of it. ${REMEDY} those settings stand in its place.`);
    return new Map(Object.entries(read.settings).map(([name, { line, ...known }]) => [
        name,
        { place: `${(0,manifest_errors/* shownPath */.pS)(path)}:${line}`, ...known },
    ]));
}
/** Returns the value, or nothing if it is not set. `fits` says whether nbgrader would take it. */
function settingOf(settings, name, fits) {
    const [section = "", key] = name.split(".");
    const found = [section, ...(OTHER_SECTIONS[section] ?? []), ...BASE_SECTIONS]
        .map((each) => settings.get(`${each}.${key}`))
        .find(Boolean);
    if (!found || ("value" in found && fits(found.value)))
        return found?.value;
    throw new errors/* UsageError */.eb("value" in found
        ? `${found.place}: ${(0,manifest_errors/* quoted */.TL)(name)} cannot be ${(0,manifest_errors/* quoted */.TL)(JSON.stringify(found.value))}. Correct that line.`
        : `${found.place}: Only running this file would give ${(0,manifest_errors/* quoted */.TL)(name)}, which changes grades or what students get. ${REMEDY} the value is written out.`);
}
const isText = (value) => typeof value === "string";
const isTexts = (value) => Array.isArray(value) && value.every(isText);
const isFilesByAssignment = (value) => typeof value === "object" && value !== null && Object.values(value).every(isTexts);
/** As Python's `fnmatch`, where `*` also matches a leading dot. */
function matchesAny(name, globs) {
    const asPattern = (part) => ({ "*": ".*", "?": "." })[part] ?? (part.length > 1 ? part.replace("[!", "[^") : `\\${part}`);
    return globs.some((glob) => new RegExp(`^${glob.replace(/\[[^\]\\]+\]|[^\w\s]/g, asPattern)}$`, "s").test(name));
}
function notesOn(settings) {
    return [...settings].flatMap(([name, { place, value }]) => {
        const isOwn = (step) => String(step).startsWith("nbgrader.preprocessors.");
        if (STEPS.test(name) && !(Array.isArray(value) && value.every(isOwn)))
            throw new errors/* UsageError */.eb(`${place}: ${(0,manifest_errors/* quoted */.TL)(name)} may cut or grade in a way of its own, which \`import\` cannot follow. If nbgrader's usual steps will do, name a copy of the file without this line with --config.`);
        const instead = STEPS.test(name)
            ? "The usual steps are taken."
            : NOT_CARRIED_OVER.find(([pattern]) => pattern.test(name))?.[1];
        return instead ? `${place}: ${(0,manifest_errors/* quoted */.TL)(name)} is not carried over. ${instead}` : [];
    });
}
/** `assignment` is the folder of the notebooks. `config` takes the place of the files that would be found. */
async function readCourse(assignment, analyse, config) {
    const { root, paths: found } = findSettings(assignment);
    const paths = config ? [(0,external_node_path_.resolve)(config)] : found;
    const settings = new Map();
    for (const path of paths)
        for (const entry of await readSettingsFile(path, analyse))
            settings.set(...entry);
    const get = (name, fits) => settingOf(settings, name, fits) ?? DEFAULTS[name];
    const pathOf = (name) => {
        const path = get(`IncludeHeaderFooter.${name}`, isText);
        return path ? (0,external_node_path_.resolve)(root, path) : undefined;
    };
    const [ignore, include] = [get("CourseDirectory.ignore", isTexts), get("CourseDirectory.include", isTexts)];
    const isLimit = (value) => value === null || typeof value === "number";
    const seconds = ["Execute.timeout_func", "Execute.timeout"]
        .map((name) => settingOf(settings, name, isLimit))
        .find((value, index) => (index === 0 ? typeof value === "number" : value !== undefined));
    const id = (0,external_node_path_.basename)(assignment);
    const releases = settings.get("CourseDirectory.release_directory")?.value ?? "release";
    return {
        isKnown: paths.length > 0,
        delimiters: Object.entries(DELIMITERS).flatMap(([name, usual]) => {
            const own = get(name, (value) => isText(value) && value !== "");
            return own === usual ? [] : [[own, usual]];
        }),
        studentFiles: new Map(Object.entries(get("Autograde.exclude_overwriting", isFilesByAssignment))).get(id) ?? [],
        isHandedOut: (file) => !file.split("/").some((name) => matchesAny(name, ignore)) &&
            (include.length === 0 || matchesAny((0,external_node_path_.basename)(file), include)),
        released: (0,external_node_path_.resolve)(root, String(releases), id),
        header: pathOf("header"),
        footer: pathOf("footer"),
        seconds: seconds === undefined || Number(seconds) > 0 ? (seconds ?? undefined) : Number.POSITIVE_INFINITY,
        notes: [
            paths.length > 0
                ? `The course's settings were read from ${(0,prose/* listed */.KE)(paths.map(manifest_errors/* shownPath */.pS))}.`
                : `No ${STEM}.py was found, so nbgrader's defaults hold. If the course has one, as for delimiters of its own, name it with --config.`,
            ...notesOn(settings),
        ],
    };
}

// EXTERNAL MODULE: ./.compiled/report/score.js
var score = __webpack_require__(5610);
// EXTERNAL MODULE: ./.compiled/authoring/import/notebooks/ok-tests.js
var ok_tests = __webpack_require__(30072);
// EXTERNAL MODULE: ./.compiled/authoring/import/notebooks/otter-blocks.js
var otter_blocks = __webpack_require__(84313);
;// CONCATENATED MODULE: ./.compiled/authoring/import/notebooks/otter-cases.js
// Reads the test cells of an otter source notebook. What a cell last showed is its expected output.



function readSettings(text, place) {
    try {
        const settings = (0,dist/* parse */.qg)(text, { version: "1.1", uniqueKeys: false, logLevel: "error" }) ?? {};
        if (typeof settings === "object" && !Array.isArray(settings))
            return settings;
    }
    catch { }
    throw new errors/* UsageError */.eb(`${place}: These settings are not valid YAML. Write each as \`name: value\`, on a line of its own.`);
}
function splitSettings({ cell, place }) {
    const lines = (0,notebook_file/* linesOf */.Dx)(cell);
    const [first = ""] = lines;
    const hidden = /^\s*#.*\bhidden\b/i.test(first);
    const end = /#\s*BEGIN\s*TEST\s*CONFIG/i.test(first)
        ? lines.findIndex((line) => /#\s*END\s*TEST\s*CONFIG/i.test(line))
        : -1;
    const written = (end > 0 ? readSettings(lines.slice(1, end).join("\n"), place) : {});
    const { points, failure_message, hidden: named = hidden } = written;
    return {
        settings: { points, failure_message, hidden: named, place },
        source: lines.slice(end + 1).join("\n"),
    };
}
/** Doctest sees neither standard error nor pictures. */
const storedOutput = ({ outputs = [] }) => outputs
    .filter(({ name, output_type: type }) => name !== "stderr" && type !== "display_data")
    .flatMap(({ text, data }) => text ?? data?.["text/plain"] ?? [])
    .join("")
    .replace(/\n+$/, "")
    .replace(/^[ \t]*$(?=\n)/gm, "<BLANKLINE>");
const asExample = (statement) => `>>> ${statement.replaceAll("\n", "\n... ")}`;
/** Returns a function that gives the case of each cell. Without `okFormat`, the cell's own form decides. */
async function readCases(cells, analyse, notes, okFormat) {
    const sources = cells.map((each) => splitSettings(each).source);
    const factsOf = await analyse("otterCell", sources);
    return (test) => {
        const { settings, source } = splitSettings(test);
        const facts = factsOf(source);
        if (facts.error !== undefined)
            return { ...settings, statements: source };
        let expected = storedOutput(test.cell);
        if (facts.function && !(okFormat ?? (expected !== "" || !/^def test/.test(facts.statements[0] ?? ""))))
            return { ...settings, statements: facts.function };
        if (!expected && facts.endsInCondition) {
            expected = "True";
            notes.push(`${test.place}: this test has no stored output, so it now expects \`True\`.`);
        }
        return { ...settings, code: [...facts.statements.map(asExample), expected].join("\n") };
    };
}

;// CONCATENATED MODULE: ./.compiled/authoring/import/notebooks/otter.js
// Reads a source notebook of otter, as `otter assign` takes it.















const CARRIED_OVER = /^(name|requirements|(student_|autograder_)?files|seed|seed_variable|tests|generate|points_possible|score_threshold|init_cell|run_tests)$/;
const WRITTEN_SOLUTION = /^\W*(<\w[^>]*>\s*)*(\*\*|<strong>)SOLUTION\b/im;
/** Builds the master notebook's cells, and collects the questions. */
class SourceReader {
    cells = [];
    questions = [];
    notes = [];
    config = {};
    #open = [];
    #notebook;
    constructor(notebook, file) {
        this.#notebook = notebook;
        for (const part of (0,otter_blocks/* partsOf */.C)(notebook))
            this.#take(part, `${file}, cell ${part.number}`);
        const [unended] = this.#open.slice(-1);
        if (unended)
            throw new errors/* UsageError */.eb(`${unended.place}: \`BEGIN ${unended.block}\` has no \`END ${unended.block}\` after it. Add that cell.`);
    }
    #take(part, place) {
        const inside = this.#open.at(-1)?.block;
        const misplaced = (edge) => new errors/* UsageError */.eb(`${place}: \`${edge}\` is ${inside ? `inside a ${inside} block. End that first` : "outside any question. Add `BEGIN QUESTION` above it"}.`);
        if ("cell" in part)
            this.#takeCell(part.cell, place);
        else if ("ends" in part) {
            if (inside !== part.ends)
                throw misplaced(`END ${part.ends}`);
            this.#open.pop();
            const question = this.questions.at(-1);
            if (part.ends === "QUESTION" && question?.tests.length)
                this.cells.push((0,ok_tests/* checkpointCell */.bm)(question.name, this.#notebook));
        }
        else if (part.begins === "CONFIG")
            this.config = { ...this.config, ...readSettings(part.settings, place) };
        else {
            if (inside !== (part.begins === "QUESTION" ? undefined : "QUESTION"))
                throw misplaced(`BEGIN ${part.begins}`);
            this.#open.push({ block: part.begins, place });
            if (part.begins === "QUESTION")
                this.#beginQuestion(readSettings(part.settings, place), place);
        }
    }
    #beginQuestion(settings, place) {
        const name = String(settings.name ?? "");
        if (!name || this.questions.some((other) => other.name === name))
            throw new errors/* UsageError */.eb(`${place}: This question needs a \`name\` that no other has.`);
        this.questions.push({ ...settings, name, place, given: [], prompts: [], solutions: [], tests: [] });
    }
    #takeCell(cell, place) {
        const [inside, question] = [this.#open.at(-1)?.block, this.questions.at(-1)];
        if (/^(##\s*ignore\s*##|#\s*ignore)/i.test((0,notebook_file/* linesOf */.Dx)(cell)[0] ?? ""))
            return;
        if (inside === "TESTS") {
            if (cell.cell_type === "code")
                question?.tests.push({ cell, place });
            else
                this.notes.push(`${place}: this text is among the tests, and is left out.`);
            return;
        }
        const plugins = (0,otter_cells/* removePlugins */.fM)(cell, place);
        for (const settings of plugins)
            this.notes.push(`${place}: the call of the plugin ${(0,manifest_errors/* quoted */.TL)(/plugin: *(\S+)/.exec(settings)?.[1] ?? "")} is left out.`);
        if (!(0,otter_cells/* removeGrader */.cs)(cell) || (plugins.length > 0 && !(0,notebook_file/* linesOf */.Dx)(cell).join("").trim()))
            return;
        this.notes.push(...(0,markers/* balanceMarkers */.S1)(cell, place));
        if (inside === "PROMPT")
            question?.prompts.push(cell);
        else if (inside === "SOLUTION" && !(0,notebook_file/* tagsOf */.Fg)(cell).includes("otter_include"))
            question?.solutions.push(cell);
        else if (cell.cell_type !== "code" && WRITTEN_SOLUTION.test((0,notebook_file/* cellText */.Ie)(cell)))
            (0,notebook_file/* setLines */.IK)(cell, (0,markers/* marked */.xI)((0,notebook_file/* linesOf */.Dx)(cell)));
        else if (inside === "QUESTION")
            question?.given.push(cell);
        if ((0,notebook_file/* tagsOf */.Fg)(cell).includes("otter_ignore"))
            (0,notebooks_draft/* addTag */.Ap)(cell, "skip-execution");
        this.cells.push(cell);
    }
}
/** A written solution is cut out. Unless the question has a prompt, the first leaves a place for the answer. */
function markWrittenSolutions({ manual, prompts, solutions }) {
    const written = solutions.filter((cell) => cell.cell_type !== "code");
    const kept = manual && prompts.length === 0 ? written[0] : undefined;
    for (const cell of written)
        (0,notebook_file/* setLines */.IK)(cell, (0,markers/* marked */.xI)((0,markers/* withoutMarkers */.Y)((0,notebook_file/* linesOf */.Dx)(cell)), "SOLUTION", cell === kept ? "" : " NO PROMPT"));
    return [...prompts, ...solutions.filter((cell) => cell === kept || cell.cell_type === "code")];
}
/** Where a question has no block for the answer, students work in its other cells. */
function lockGivenCells({ given, prompts, solutions }) {
    for (const cell of prompts.length + solutions.length > 0 ? given : []) {
        if (!(0,otter_cells/* waitsForAnswer */.OB)(cell) && !(0,cut/* hasSolution */.Uj)((0,notebook_file/* linesOf */.Dx)(cell), (0,master/* kindOfCell */.vS)(cell)))
            cell.metadata = { ...cell.metadata, editable: false };
    }
}
function manualTask(question, answers, notes) {
    const { name, place, points, tests, solutions } = question;
    const [only] = answers.length === 1 ? answers : [];
    if (only)
        (0,notebooks_draft/* addTag */.Ap)(only, `${name}-answer`);
    if (tests.length > 0)
        notes.push(`${place}: \`${name}\` is marked by hand and has tests. The tests have its points.`);
    else if (typeof points !== "number")
        notes.push(`${place}: \`${name}\` names no points, and is now worth 1.`);
    const model = solutions
        .flatMap((cell) => (0,markers/* withoutMarkers */.Y)((0,notebook_file/* linesOf */.Dx)(cell)))
        .join("\n")
        .trim();
    const manual = { cell: only && `${name}-answer`, guide: model ? `Model answer:\n${model}` : undefined };
    return {
        id: name,
        checks: [{ manual, points: tests.length > 0 ? 0 : typeof points === "number" ? points : 1 }],
    };
}
/** Students see another seed than the one that grades. */
function writeStudentSeed(notebook, { seed }) {
    const { variable, student_value: value } = seed ?? {};
    if (!variable || value === undefined)
        return;
    const setsSeed = (line) => line.replace(/\s/g, "").startsWith(`${variable}=`);
    const reseeded = (line) => (setsSeed(line) ? line.replace(/=.*/, `= ${value}`) : line);
    for (const cell of (0,notebook_file/* codeCells */.vv)(notebook))
        (0,notebook_file/* setLines */.IK)(cell, (0,notebook_file/* linesOf */.Dx)(cell).map(reseeded));
}
/** Otter scales the tests' points to `points_possible`. Returns the notes. */
function applyTotal(tasks, { generate }, file) {
    const { points_possible: wanted, score_threshold: threshold } = (typeof generate === "object" && generate) || {};
    const notes = [];
    const checks = tasks.flatMap((task) => task.checks).filter(({ manual }) => !manual);
    const sum = (0,score/* total */.X5)(checks.map(({ points = 1 }) => points));
    if (typeof wanted === "number" && sum > 0 && !(0,score/* samePoints */.qi)(sum, wanted)) {
        for (const check of checks)
            check.points = ((check.points ?? 1) * wanted) / sum;
        notes.push(`${file}: the tests' points are scaled from ${(0,score/* formatPoints */.Xf)(sum)} to the ${wanted} of \`points_possible\`.`);
    }
    if (typeof threshold === "number")
        notes.push(`${file}: under \`score_threshold\`, otter gave all points from ${(0,score/* formatPoints */.Xf)(threshold * 100)}% on, and none below. Here each student keeps the points earned.`);
    return notes;
}
function unusedSettings(config) {
    const settings = { ...config, ...(typeof config.generate === "object" && config.generate) };
    return Object.entries(settings).flatMap(([key, value]) => value && !CARRIED_OVER.test(key) ? (0,manifest_errors/* quoted */.TL)(key) : []);
}
/** The notebook's own settings override those of its `config_file`. */
function withConfigFile({ config_file: name, ...own }, folder) {
    if (!name)
        return own;
    const path = (0,external_node_path_.resolve)(folder, String(name));
    if (!(0,external_node_fs_.existsSync)(path))
        throw new errors/* UsageError */.eb(`The notebook's \`config_file\`, ${(0,manifest_errors/* shownPath */.pS)(path)}, does not exist.`);
    return { ...readSettings((0,external_node_fs_.readFileSync)(path, "utf8"), (0,manifest_errors/* shownPath */.pS)(path)), ...own };
}
async function readOtter({ source, file, folder, analyse }) {
    const { cells, questions, notes, config: written } = new SourceReader(source, file);
    const settings = withConfigFile(written, folder);
    const { export_cell: exported } = settings;
    const config = {
        ...settings,
        submitted_files: typeof exported === "object" ? exported?.files : [],
    };
    const notebook = { ...source, cells };
    writeStudentSeed(notebook, config);
    const testCells = questions.flatMap(({ tests }) => tests);
    const caseOf = await readCases(testCells, analyse, notes, config.tests?.ok_format);
    const tested = questions.filter(({ tests }) => tests.length > 0);
    const automatic = await (0,ok_tests/* tasksFor */.y)(tested.map((question) => ({ ...question, suites: [{ cases: question.tests.map(caseOf) }] })), { analyse, notebook, placed: new Set(tested.map(({ name }) => name)), notes });
    const tasks = questions.flatMap((question) => {
        const { name, place, manual, tests } = question;
        lockGivenCells(question);
        const answers = markWrittenSolutions(question);
        if (!manual && tests.length === 0)
            notes.push(`${place}: \`${name}\` has no tests and is not marked by hand, so it earns nothing, as before.`);
        return [
            ...automatic.filter(({ id }) => id === name),
            ...(manual ? [manualTask(question, answers, notes)] : []),
        ];
    });
    notes.push(...applyTotal(tasks, config, file));
    const unused = unusedSettings(settings);
    if (unused.length > 0)
        notes.push(`${file}: of the assignment's settings, these are not carried over: ${(0,prose/* listed */.KE)(unused)}.`);
    return { notebook, isSolved: true, tasks, notes, config };
}

;// CONCATENATED MODULE: ./.compiled/authoring/import/notebooks/placing.js
// Decides whose each file beside the notebooks is: by the flags and settings, by the code, or by grading it.

















const hasAnswerCells = ({ notebook }) => (0,notebook_file/* codeCells */.vv)(notebook).some((cell) => (0,notebook_file/* nbgraderOf */.z_)(cell).solution ||
    (0,cut/* hasSolution */.Uj)((0,notebook_file/* linesOf */.Dx)(cell), "code cell") ||
    (0,otter_cells/* waitsForAnswer */.OB)(cell) ||
    (0,notebook_file/* tagsOf */.Fg)(cell).some((tag) => /^otter_(answer|assign_solution)_cell$/.test(String(tag))));
const passesAll = (tried) => tried !== undefined && (0,import_rehearsal/* passesOf */.Hb)(tried).every(Boolean);
class Placing {
    places;
    #assignment;
    #drafts;
    #uses;
    #rehearsal;
    #doubts = new Map();
    constructor(assignment, uses, rehearsal) {
        this.#assignment = assignment;
        this.#drafts = [...assignment.drafts.values()];
        this.#uses = uses;
        this.#rehearsal = rehearsal;
        this.places = new Map([...assignment.support.keys()].map((file) => [file, "given"]));
    }
    /** Whether students write in a file other than the notebooks. */
    get hasStudentFiles() {
        return [...this.places.values()].some((place) => place === "starter" || place === "solved");
    }
    /** Grades the exercise as it is placed so far, or with one file `changed`. Without a text, that file is absent. */
    #grade(version, changed) {
        const places = new Map(this.places);
        if (changed && changed.text === undefined)
            places.delete(changed.file);
        const files = exerciseFiles(this.#assignment, places, []);
        if (changed?.text !== undefined)
            files[changed.file] = changed.text;
        return this.#rehearsal.grade(files, version);
    }
    #gradeHollow(version, file) {
        return this.#grade(version, { file, text: this.#uses.get(file)?.hollow ?? "" });
    }
    /** The points that the starter earns only because the file has code in it. */
    async #earnedBy(file) {
        const starter = await this.#grade("starter");
        if (!starter || (0,import_rehearsal/* scoreOf */.uw)(starter) === 0)
            return starter && 0;
        const hollow = await this.#gradeHollow("starter", file);
        return hollow && (0,import_rehearsal/* scoreOf */.uw)(starter) - (0,import_rehearsal/* scoreOf */.uw)(hollow);
    }
    #isListed(file, ...keys) {
        return configured(this.#drafts, ...keys).some((path) => (0,base_paths/* isAtOrBelow */.a5)(file, path));
    }
    /** Whether the grader would have put the instructor's copy over the student's. */
    #wasOverwritten(file) {
        return Boolean(this.#assignment.course?.isKnown) || this.#isListed(file, "files", "autograder_files");
    }
    /** nbgrader handed out the source's copy, so that is the starter unless it earns points. */
    async #holdsAnswers(file) {
        if (this.#isListed(file, "student_files") && !this.#isListed(file, "files"))
            return true;
        if (this.#uses.get(file)?.isMostlyStubs || this.#assignment.support.get(file)?.length === 0)
            return false;
        if (!this.#assignment.course?.studentFiles.includes(file))
            return true;
        const version = (await this.#grade("solution")) ? "solution" : "starter";
        const [whole, hollow] = [await this.#grade(version), await this.#gradeHollow(version, file)];
        return whole !== undefined && hollow !== undefined && (0,import_rehearsal/* scoreOf */.uw)(whole) > (0,import_rehearsal/* scoreOf */.uw)(hollow);
    }
    /** `reason` is a clause. */
    async #giveToStudents(file, reason) {
        const { course, support, starters, notes } = this.#assignment;
        const released = course && (0,external_node_path_.join)(course.released, file);
        const handedOut = released && (0,external_node_fs_.existsSync)(released) ? (0,external_node_fs_.readFileSync)(released) : undefined;
        if (handedOut && !support.get(file)?.equals(handedOut))
            starters.set(file, handedOut);
        const isSolved = starters.has(file) || (await this.#holdsAnswers(file));
        this.places.set(file, isSolved ? "solved" : "starter");
        const next = starters.has(file)
            ? "Its starter is the copy that was released."
            : isSolved
                ? `Your copy may hold answers, so it is in ${manifest_manifest/* SOLUTION */.iZ}/, and students do not get it. To give them a starter, mark the answers in it, or put one beside exercise.yml.`
                : `Your copy is their starter. Put a solved one in ${manifest_manifest/* SOLUTION */.iZ}/.`;
        notes.push(`Students write ${(0,manifest_errors/* quoted */.TL)(file)}, since ${reason}. They hand it in with the notebook. ${next}`);
    }
    /** A helper may keep the markers of an earlier exercise. If it were cut, it would break every student's notebook. */
    #placeMarked(file, flag) {
        const { support, notes } = this.#assignment;
        const use = this.#uses.get(file);
        if (flag === "instructor") {
            const lines = (0,base_text/* decodeText */.g7)(support.get(file) ?? Buffer.of()).text.split("\n");
            if (use)
                support.set(file, Buffer.from((0,markers/* withoutMarkers */.Y)(lines).join("\n")));
            return;
        }
        this.places.set(file, "solved");
        if (flag || this.#settingFor(file) || !use?.isUsed)
            return;
        const isStudentsCopy = !this.#drafts.some(isMasterDraft) && this.#drafts.some(hasAnswerCells);
        if (isStudentsCopy && use.testedAloneBy.length === 0)
            this.#doubts.set(file, "it has marked answers, but lies beside a notebook as students got it");
        notes.push(`Students write ${(0,manifest_errors/* quoted */.TL)(file)}, since it has marked answers. If it is yours, import again with --protect.`);
    }
    /** The clause that says which setting gives the file to students, if one does. */
    #settingFor(file) {
        if (this.#assignment.course?.studentFiles.includes(file))
            return "`exclude_overwriting` names it";
        if (this.#isListed(file, "student_files"))
            return "`student_files` names it";
        const isHandedIn = this.#isListed(file, "submitted_files") && !this.#wasOverwritten(file);
        return isHandedIn ? "it is among the files that they submit" : undefined;
    }
    /** A solution that passes with the stubs in place shows that nobody has to write them. */
    async #placeByStubs(file, { neededStubs }) {
        if (neededStubs.length === 0 || passesAll(await this.#grade("solution")))
            return;
        await this.#giveToStudents(file, `it leaves ${(0,prose/* listedUpTo */.MH)(neededStubs.map(manifest_errors/* quoted */.TL), 3)} empty`);
    }
    /** Whether the notebook's answers, and not the module, decide the checks that name only the module. */
    async #onlyHelpsChecks(file, positions) {
        const starterCode = this.#drafts.flatMap(({ notebook }) => (0,notebook_file/* codeCells */.vv)(notebook).flatMap((cell) => (0,cut/* cutAnswers */.co)((0,notebook_file/* linesOf */.Dx)(cell), "code cell")));
        if (!support_files_isNamed(starterCode.join("\n"), file))
            return false;
        const [solution, starter] = [await this.#grade("solution"), await this.#grade("starter")];
        return Boolean(solution && starter && positions.every((at) => (0,import_rehearsal/* passesOf */.Hb)(solution)[at] && !(0,import_rehearsal/* passesOf */.Hb)(starter)[at]));
    }
    async #placeByPoints(file, { testedAloneBy }, hasOtherWork) {
        const [starter, earned] = [await this.#grade("starter"), await this.#earnedBy(file)];
        const earnsMost = starter && earned && earned > starter.unredacted.maxScore / 2;
        const earns = `with your copy, an untouched notebook earns ${(0,score/* formatPoints */.Xf)(earned ?? 0)} more than with an empty one`;
        if (earnsMost && testedAloneBy.length > 0)
            await this.#giveToStudents(file, `the tests call it, and ${earns}`);
        else if (earnsMost || (earned && !hasOtherWork))
            this.#doubts.set(file, earns);
        else if (!hasOtherWork && !(starter && (0,import_rehearsal/* scoreOf */.uw)(starter) > 0))
            this.#doubts.set(file, "the notebook uses it, and has no place for answers");
        else if (testedAloneBy.length > 0 &&
            !this.#wasOverwritten(file) &&
            !(await this.#onlyHelpsChecks(file, testedAloneBy)))
            this.#doubts.set(file, "some tests call it and nothing of the notebook, which has places for answers too");
    }
    /** That the tests call a solved module does not show who writes it: it may be a harness around the real work. */
    async #doubtImportsOf(tested, undecided) {
        if (this.places.get(tested) !== "solved" || this.#assignment.starters.has(tested))
            return;
        for (const file of this.#uses.get(tested)?.buildsOn ?? []) {
            if (!undecided.includes(file) || this.#wasOverwritten(file))
                continue;
            const [whole, hollow] = [await this.#grade("solution"), await this.#gradeHollow("solution", file)];
            if (whole && hollow && (0,import_rehearsal/* scoreOf */.uw)(whole) > 0 && (0,import_rehearsal/* scoreOf */.uw)(hollow) >= (0,import_rehearsal/* scoreOf */.uw)(whole))
                continue;
            this.#doubts.set(file, `it is finished, and the tests reach it through ${(0,manifest_errors/* quoted */.TL)(tested)}, which may only be their harness (if so, also add --protect ${tested})`);
        }
    }
    /** A run of the solution may have left the file that a check reads, which would then pass for everyone. */
    async #leaveOutResults(candidates) {
        const codes = (0,notebooks_draft/* automaticChecks */.BY)(this.#drafts).map(notebooks_draft/* codeOfCheck */.Zt);
        const isReadBy = (file, code) => code.includes(external_node_path_.posix.basename(file));
        for (const file of candidates.filter((each) => codes.some((code) => isReadBy(each, code)))) {
            const starter = await this.#grade("starter");
            if (!starter || !(0,import_rehearsal/* passesOf */.Hb)(starter).some((passes, at) => passes && isReadBy(file, codes[at] ?? "")))
                continue;
            const without = await this.#grade("starter", { file });
            const solved = await this.#grade("solution", { file });
            if (!without || (0,import_rehearsal/* scoreOf */.uw)(without) >= (0,import_rehearsal/* scoreOf */.uw)(starter) || !passesAll(solved))
                continue;
            this.places.delete(file);
            this.#assignment.notes.push(`${(0,manifest_errors/* quoted */.TL)(file)} is not copied: the solution writes it, and with it the starter would earn points.`);
        }
    }
    /** `flagged` holds the owners that the command line gives. Throws if an owner stays unclear. */
    async decide(flagged, masters) {
        for (const file of masters)
            this.#placeMarked(file, flagged.get(file));
        const given = () => [...this.places].flatMap(([file, place]) => (place === "given" ? file : []));
        const undecided = () => given().filter((file) => !flagged.has(file));
        const usedModules = () => [...this.#uses].filter(([file, { isUsed }]) => isUsed && undecided().includes(file));
        for (const file of given().filter((each) => flagged.get(each) !== "instructor")) {
            const reason = flagged.has(file) ? "--student-file names it" : this.#settingFor(file);
            if (reason)
                await this.#giveToStudents(file, reason);
        }
        for (const [file, use] of usedModules())
            await this.#placeByStubs(file, use);
        for (const [file, { redefined }] of this.#drafts.some(isMasterDraft) ? [] : usedModules()) {
            if (redefined.length === 0 || this.#wasOverwritten(file))
                continue;
            const names = (0,prose/* listedUpTo */.MH)(redefined.map(manifest_errors/* quoted */.TL), 3);
            throw (0,owners/* unclearOwners */.d)(new Map([[file, `the tests call ${names}, which both it and the notebook define`]]));
        }
        const hasWork = () => this.hasStudentFiles || this.#drafts.some(hasAnswerCells);
        const unplaced = undecided();
        const onlyWork = hasWork() ? [] : usedModules().filter(([, use]) => use.testedAloneBy.length > 0);
        for (const [file] of onlyWork)
            await this.#giveToStudents(file, "the tests call it, and the notebook has no place for answers");
        const hasPoints = (0,notebooks_draft/* automaticChecks */.BY)(this.#drafts).some(({ points }) => points !== 0);
        for (const [file, use] of hasPoints ? usedModules() : [])
            await this.#placeByPoints(file, use, hasWork());
        for (const file of unplaced)
            await this.#doubtImportsOf(file, undecided());
        if (this.#doubts.size > 0)
            throw (0,owners/* unclearOwners */.d)(this.#doubts);
        const kept = usedModules().map(([file]) => (0,manifest_errors/* quoted */.TL)(file));
        if (kept.length > 0)
            this.#assignment.notes.push(`Your copy of ${(0,prose/* listed */.KE)(kept)} takes the place of each student's. If students are to write in it, import again with --student-file.`);
        await this.#leaveOutResults(undecided().filter((file) => !this.#uses.has(file)));
    }
}

// EXTERNAL MODULE: ./.compiled/authoring/import/notebooks/sources.js
var sources = __webpack_require__(85678);
;// CONCATENATED MODULE: ./.compiled/authoring/import/notebooks/import-notebooks.js
// Makes an exercise of an assignment that was written for nbgrader, otter or OK.





























async function readDrafts(assignment, analyse, course) {
    const read = assignment.format === "otter" ? readOtter : ok_notebook/* readOkNotebook */.Yc;
    const drafts = new Map();
    for (const [file, source] of assignment.notebooks) {
        (0,sources/* requirePython */.K)(file, source);
        const notebook = { source, file, analyse, folder: assignment.folder };
        drafts.set(file, await (course ? (0,nbgrader/* readNbgrader */.g)(notebook, course) : read(notebook)));
    }
    return drafts;
}
/** A copy of a notebook doubles the points. nbgrader counted it too, but otter and OK grade only one notebook. */
function repeatedNotebooks(drafts, { format, folder }) {
    const all = [...drafts].map(([file, { tasks }]) => ({
        file,
        stem: file.replace(/-Copy\d+(?=\.ipynb$)/, ""),
        tests: tasks.flatMap(({ checks }) => checks.some(({ points }) => points !== 0) ? JSON.stringify(checks) : []),
    }));
    return all.flatMap(({ file, stem, tests }, index) => {
        const twin = all
            .slice(0, index)
            .find((other) => other.stem === stem || tests.filter((each) => other.tests.includes(each)).length > tests.length / 2);
        if (!twin)
            return [];
        const problem = `${twin.file} and ${file} seem to hold the same questions`;
        if (format === "nbgrader")
            return `${problem}, and both count, as before. If one is a copy, move it away and import again.`;
        throw new errors/* UsageError */.eb(`${problem}, which would then count twice. Name the notebook that students hand in: ${(0,manifest_errors/* shownPath */.pS)((0,external_node_path_.join)(folder, twin.file))} or ${(0,manifest_errors/* shownPath */.pS)((0,external_node_path_.join)(folder, file))}.`);
    });
}
/** Otter's `autograder_files` go to the hidden checks. Returns the files that have a use. */
function assignHiddenFiles(support, drafts, notes) {
    const paths = configured(drafts, "autograder_files");
    const secret = support.filter((file) => paths.some((path) => (0,base_paths/* isAtOrBelow */.a5)(file, path)));
    if (secret.length === 0)
        return support;
    const hidden = drafts.flatMap(({ tasks }) => tasks.flatMap(({ checks }) => checks.filter((check) => check.hidden)));
    for (const check of hidden)
        check["hidden-files"] = secret;
    const fate = hidden.length > 0 ? "exist only while a hidden check runs" : "are not copied, since no check is hidden";
    notes.push(`The \`autograder_files\` ${fate}: ${(0,prose/* listed */.KE)(secret.map(manifest_errors/* quoted */.TL))}.`);
    return hidden.length > 0 ? support : support.filter((file) => !secret.includes(file));
}
/** A script or a notebook with marked answers, in the usual delimiters. Nothing for any other file. */
function asMaster(path, delimiters) {
    if ((0,manifest_manifest/* isNotebook */.Aj)(path)) {
        try {
            const notebook = (0,notebook_file/* readCleanNotebook */.jw)(path);
            for (const cell of (0,notebook_file/* allCells */.DH)(notebook))
                (0,markers/* translateDelimiters */.b4)(cell, delimiters);
            return (0,master/* isMasterNotebook */.Wx)(notebook) ? Buffer.from((0,notebook_file/* formatNotebook */.vM)(notebook)) : undefined;
        }
        catch (error) {
            if (error instanceof errors/* UsageError */.eb)
                return undefined;
            throw error;
        }
    }
    if (!path.endsWith(".py"))
        return undefined;
    const bytes = (0,external_node_fs_.readFileSync)(path);
    const lines = (0,base_text/* decodeText */.g7)(bytes).text.split(/\r?\n/);
    const usual = (0,markers/* withUsualDelimiters */.vE)(lines, delimiters);
    if (!(0,cut/* hasSolution */.Uj)(usual, "script"))
        return undefined;
    return usual.join("\n") === lines.join("\n") ? bytes : Buffer.from(usual.join("\n"));
}
/** Returns whether the values are still to be recorded. */
async function recordValues(folder, options, notes) {
    const { record } = await __webpack_require__.e(/* import() */ 5625).then(__webpack_require__.bind(__webpack_require__, 18006));
    try {
        await record(folder, options);
        return false;
    }
    catch (error) {
        if (!(0,errors/* isForeseen */.Yp)(error))
            throw error;
        notes.push(`The values for \`AUTOTEST\` could not be recorded. Fix this, and run \`record\`: ${(0,errors/* messageOf */.bD)(error)}`);
        return true;
    }
}
/** `masters` are the files beside the notebooks that have marked answers. */
async function readAssignment(source, analyse, flagged, config) {
    const { folder, format } = source;
    if (config && format !== "nbgrader")
        throw new errors/* UsageError */.eb(`--config names nbgrader's settings, and this is an ${format} assignment. Leave it out.`);
    const course = format === "nbgrader" ? await readCourse(folder, analyse, config) : undefined;
    const byFile = await readDrafts(source, analyse, course);
    const drafts = [...byFile.values()];
    const notes = [
        ...new Set([course, ...drafts].flatMap((each) => each?.notes ?? [])),
        ...repeatedNotebooks(byFile, source),
    ];
    const checks = drafts.flatMap(({ tasks }) => tasks.flatMap((task) => task.checks));
    if (checks.length === 0)
        throw new errors/* UsageError */.eb(["The assignment has no test, and no question to mark.", ...notes].join("\n"));
    // Students need one check whose result they can read.
    if (checks.every(({ hidden }) => hidden))
        drafts
            .find(({ tasks }) => tasks.length > 0)
            ?.tasks.push({ id: "runs", checks: [{ name: "The notebook runs", run: {}, points: 0 }] });
    const read = { source, course, drafts: byFile, notes };
    const files = supportFiles(read, flagged);
    const { requirements, unfamiliar } = await requirementsOf(read, files, analyse);
    const support = new Map();
    const masters = [];
    for (const file of assignHiddenFiles(files, drafts, notes)) {
        const master = asMaster((0,external_node_path_.join)(folder, file), course?.delimiters ?? []);
        support.set(file, master ?? (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(folder, file)));
        if (master)
            masters.push(file);
    }
    const assignment = { ...read, support, starters: new Map(), requirements };
    return { assignment, masters, unfamiliar };
}
/** `notes` say what was not carried over, or not exactly. `findings` say what the solution earns, and what no work does. */
async function importNotebooks(source, out, options) {
    const { folder } = source;
    const target = (0,external_node_path_.resolve)(out);
    if (target === folder)
        throw new errors/* UsageError */.eb(`${(0,manifest_errors/* shownPath */.pS)(target)} holds the source, with its answers. Choose a new folder for the exercise.`);
    (0,new_files/* requireFreePaths */.IK)(target, []);
    const analyse = (0,analysis/* analystWith */.TJ)((await (0,find_python/* findPython */.K)(undefined, options.python)).python);
    const flagged = (0,owners/* flaggedOwners */.v)(folder, (0,files/* filesIn */.nG)(folder), options);
    const wanted = [...flagged.keys()];
    const { assignment, masters, unfamiliar } = await readAssignment(source, analyse, wanted, options.config);
    const { drafts, support, notes } = assignment;
    const modules = [...support].flatMap(([file, bytes]) => file.endsWith(".py") ? [[file, (0,base_text/* decodeText */.g7)(bytes).text]] : []);
    const uses = await readModuleUses(new Map(modules), [...drafts.values()], analyse);
    const rehearsal = new import_rehearsal/* Rehearsal */.g1(options, unfamiliar);
    const placing = new Placing(assignment, uses, rehearsal);
    await placing.decide(flagged, masters);
    for (const { markAssumedAnswers } of placing.hasStudentFiles ? [] : drafts.values())
        if (markAssumedAnswers)
            notes.push(markAssumedAnswers());
    for (const draft of drafts.values())
        nameAnswers(draft);
    const unsolved = (0,prose/* listed */.KE)([...drafts].flatMap(([file, draft]) => (isMasterDraft(draft) ? [] : file)));
    if (unsolved)
        notes.push(placing.hasStudentFiles
            ? `No answers are marked in ${unsolved}, so students get all of its code. If it needs answers too, put a solved copy in ${manifest_manifest/* SOLUTION */.iZ}/.`
            : `No answers are marked in ${unsolved}. Put a solved copy in ${manifest_manifest/* SOLUTION */.iZ}/, which \`verify\` needs.`);
    const written = (0,new_files/* writeNewFiles */.zn)(target, exerciseFiles(assignment, placing.places, notes));
    const { manifest, recorded } = await (0,load/* readManifest */.W)({ folder: target }, { unrecorded: true });
    const needsRecording = recorded.length > 0 && (options.trial === false || (await recordValues(target, options, notes)));
    const findings = needsRecording
        ? []
        : await rehearsal.findings(exerciseFiles(assignment, placing.places, []), target);
    return { manifest, written, notes, needsRecording, findings };
}


/***/ })

};
