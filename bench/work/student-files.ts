import type { Files } from "../../__tests__/support/files.ts";
import type { Question, Work } from "./work.ts";

export const textCell = (source: string): object => ({ cell_type: "markdown", metadata: {}, source });

export function codeCell(source: string, metadata: object = {}): object {
  return { cell_type: "code", metadata, execution_count: null, outputs: [], source };
}

export function notebookOf(cells: object[]): object {
  return {
    nbformat: 4,
    nbformat_minor: 5,
    metadata: { kernelspec: { name: "python3", display_name: "Python 3", language: "python" } },
    cells: cells.map((cell, index) => ({ id: `cell-${index}`, ...cell })),
  };
}

/** What a student hands in: the notebook or module with these answers, and the data. */
export function studentFiles({ file, data }: Work, questions: Question[]): Files {
  const content = file.endsWith(".ipynb")
    ? notebookOf(questions.flatMap(({ text, answer }) => [textCell(text), codeCell(answer)]))
    : questions.map(({ text, answer }) => `# ${text}\n${answer}\n`).join("\n\n");
  return { ...data, [file]: content };
}
