// Writes the manifest of an imported assignment.
import { Document, isScalar, Scalar, visit } from "yaml";
import { idFor } from "../manifest-parts.ts";
import type { DraftCheck, NotebookDraft } from "./draft.ts";

/** The keys above `tasks`. */
type ManifestHead = { python?: { requirements: string[] } };

/** Otter seeds before every cell. */
function seeding({ config = {} }: NotebookDraft, hasNumpy: boolean): string[] {
  const generate = typeof config.generate === "object" ? config.generate : undefined;
  const seed = Number(config.seed?.autograder_value ?? generate?.seed ?? Number.NaN);
  const variable = config.seed?.variable ?? generate?.seed_variable;
  if (!Number.isInteger(seed)) return [];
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
function numpyPrinting({ tasks }: NotebookDraft): string[] {
  const examples = tasks.flatMap(({ checks }) => checks.flatMap(({ doctest }) => doctest ?? []));
  if (
    examples.length === 0 ||
    /^(?!>>>|\.\.\.).*\bnp\.(True_|False_|str_|u?int\d|float\d)/m.test(examples.join("\n"))
  )
    return [];
  return [
    "import numpy",
    'if int(numpy.__version__.split(".")[0]) >= 2:',
    '    numpy.set_printoptions(legacy="1.25")',
  ];
}

/** Puts what a check does first, and leaves out the default of 1 point. */
function ordered({ name, setup, points, ...rest }: DraftCheck): DraftCheck {
  return { name, setup, ...rest, points: points === 1 ? undefined : Number(points?.toPrecision(12) ?? 1) };
}

function styleValues(document: Document): void {
  visit(document, {
    Pair(_, { key, value }) {
      if (!isScalar(key) || !["expect", "requirements", "protected", "answer"].includes(String(key.value)))
        return;
      Object.assign(value as object, { flow: true });
      if (key.value !== "expect") return;
      // Bare, a text such as `None` or `(1, 2)` would look like a mistake for the Python value.
      visit(value as Scalar, {
        Scalar(role, scalar) {
          if (role !== "key" && typeof scalar.value === "string") scalar.type = "QUOTE_DOUBLE";
        },
      });
    },
  });
}

/** `drafts` are by notebook. */
export function manifestText(
  head: ManifestHead,
  drafts: Map<string, NotebookDraft>,
  comment: string,
): string {
  const document = new Document({ version: 1, ...head, tasks: [] }, { aliasDuplicateObjects: false });
  const hasNumpy = (head.python?.requirements ?? []).some((line) =>
    /^(numpy|pandas|scipy|matplotlib|datascience|scikit-learn|seaborn)\b/i.test(line),
  );
  const ids = new Set<string>();
  for (const [file, draft] of drafts) {
    const lines = [...seeding(draft, hasNumpy), ...(hasNumpy ? numpyPrinting(draft) : [])];
    // The tasks of a notebook share one run of it only if this text is the same.
    const start = lines.length > 0 ? new Scalar(`${lines.join("\n")}\n`) : undefined;
    for (const [index, { id, title, answer, checks, ...rest }] of draft.tasks.entries()) {
      const beforeLoad = start && index > 0 ? document.createAlias(start, "start") : start;
      const task = {
        id: idFor(id, ids),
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
