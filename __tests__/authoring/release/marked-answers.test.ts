import { expect, test } from "vitest";
import { cutStarters } from "../../../src/authoring/master/master.ts";
import { requireNoMarkedAnswers } from "../../../src/authoring/release/marked-answers.ts";
import { folderWith, notebook } from "../../support/files.ts";

const screen =
  (file, content, others = {}) =>
  () =>
    requireNoMarkedAnswers({ folder: folderWith({ [file]: content, ...others }) }, [file]);

const withCell = (cell_type, source, metadata = {}) => ({
  ...notebook(),
  cells: [{ cell_type, source, metadata }],
});
const answer = (type, source, more = {}) =>
  withCell(type, source, { nbgrader: { solution: true, grade_id: "a", ...more } });

test.each([
  ["a.py", "x = 0\n###BEGIN SOLUTION\nx = 1\n###END SOLUTION", "a.py:2: a solution"],
  ["a.py", "x = 0\n### BEGIN HIDDEN TESTS\nassert x", "a.py:2: hidden tests"],
  ["a.py", "x = 1\n### END SOLUTION", "a.py:2: a solution"],
  ["a.py", "'''BEGIN SOLUTION'''\nx = 1\n'''END SOLUTION'''", "a.py:1: a solution"],
  ["a.py", "'''BEGIN SOLUTION\nx = 1\nEND SOLUTION'''", "a.py:1: a solution"],
  ["a.py", "x = 1 # SOLUTION", "a.py:1: a solution"],
  ["a.md", "=== BEGIN MARK SCHEME ===\nTwo causes\n=== END MARK SCHEME ===", "a.md:1: a mark scheme"],
  ["q1.py", "test = {'suites': [{'cases': [\n{'hidden': True}]}]}", "q1.py:2: a hidden test"],
  ["a.ipynb", answer("markdown", "An odd power keeps the sign."), "cell 1: an answer cell"],
  ["a.ipynb", answer("code", "def f(x):\n    # YOUR CODE HERE\n    return x"), "cell 1: an answer cell"],
  ["a.ipynb", withCell("markdown", "**SOLUTION:** mint"), "cell 1, line 1: a solution"],
  ["a.ipynb", withCell("raw", "# BEGIN TESTS"), "otter's tests block"],
  ["a.ipynb", withCell("code", "# HIDDEN TEST\nx == 1"), "cell 1: a hidden test"],
  [
    "a.ipynb",
    { ...notebook(), metadata: { otter: { tests: { q: { cases: [{ hidden: true }] } } } } },
    "metadata",
  ],
])("a release stops at %s with %j", (file, content, finding) => {
  expect(screen(file, content)).toThrow(finding);
});

test.each([
  ["a.py", "def f():\n    ### BEGIN SOLUTION\n    # Your code here\n    pass\n    ### END SOLUTION"],
  ["a.py", "# SOLUTION\nx = ...  # SOLUTION"],
  ["a.md", "Answers go after `### BEGIN SOLUTION`.\n\n**Solution:** dilute it first."],
  ["a.ipynb", answer("markdown", "YOUR ANSWER HERE")],
  ["a.ipynb", answer("code", "def f(x):\n    # YOUR CODE HERE\n    raise NotImplementedError()")],
  // The checksum is nbgrader's own, for a course with its own prompt.
  ["a.ipynb", answer("markdown", "Ihre Antwort", { checksum: "fd2b32c22c94d824c6a18329a6097373" })],
])("a place for an answer is no answer: %s with %j", (file, content) => {
  expect(screen(file, content)).not.toThrow();
});

test("an answer cell that equals the solution's is an answer, whatever it looks like", () => {
  const lab = answer("code", "def f(x):\n    if x: return x\n    raise NotImplementedError");
  expect(screen("a.ipynb", lab, { "solution/a.ipynb": lab })).toThrow("an answer cell");
});

const solved = { "solution/a.py": "def f(x):\n    y = 2 * x\n    return y\ndef g(x):\n    return 3\n" };

test.each([
  "def f(x):\n    # Solution\n    y = 2 * x\n    return y\ndef g(x):\n    pass",
  "def f(x):\n    # BEGIN YOUR CODE\n    y = 2 * x\n    # END YOUR CODE\n    return y",
  "def f(x):\n    # BEGIN PROBLEM 1\n    y = 2 * x\n    # END PROBLEM 1\n    return y",
  "def f(x):\n    y = 2 * x  # Solution (metres)\n    return y",
  "def f(x):\n    y = 2 * x  # SOLUÇÃO em metros\n    return y",
  "def f(x):\n    # Start of solution\n    y = 2 * x\n    # End of solution\n    return y",
])("a comment that may mark the solution's own code stops a release, with both readings: %j", (starter) => {
  expect(screen("a.py", starter, solved)).toThrow(/a\.py:2: either an answer .* or given code/);
});

const OTHER_WORDS = [
  "SOLN",
  "ANSWER",
  "answer",
  "SOLUCIÓN",
  "SOLUÇÃO".normalize("NFD"),
  "RESPUESTA",
  "Resposta",
];

test.each(OTHER_WORDS)("# %s is cut or refused at an answer, and released over none", (word) => {
  const marked = [
    `# ${word}\n    y = 2 * x`,
    `y = 2 * x  # ${word}`,
    `y = 2 * x  # ${word.toUpperCase()} (metres)`,
    `# ${word.toUpperCase()} de la pregunta 2\n    y = 2 * x`,
    `# ${word.toUpperCase()} do exercício 2\n    y = 2 * x`,
    `# Begin ${word}\n    y = 2 * x\n    # End ${word}`,
    `# Inicio de la ${word}\n    y = 2 * x\n    # Fin de la ${word}`,
  ];
  for (const text of marked.map((lines) => `def f(x):\n    ${lines}\n    return y\ndef g(x):\n    pass`)) {
    expect(screen("a.py", text, solved), text).toThrow("a.py:2: either an answer");
    const manifest = { folder: folderWith({ "solution/a.py": `z = 1  # SOLUTION\n${text}` }) };
    if (cutStarters(manifest).get("a.py").includes("2 * x"))
      expect(() => requireNoMarkedAnswers(manifest, []), text).toThrow("a.py:3: either an answer");
  }
  expect(screen("a.py", `def f(x):\n    # ${word}\n    pass`, solved)).not.toThrow();
});

test.each([
  "def f(x):\n    y = 2 * x  # Answer: 4\n    return y",
  "def f(x):\n    # SOLUCIÓN NUMÉRICA\n    y = 2 * x\n    return y",
  "def f(x):\n    # Answer the question below\n    y = 2 * x\n    return y",
  "# Solution\n",
  "def f(x):\n    # BEGIN PROBLEM 1\n    y = 6  # Replace this line\n    # END PROBLEM 1\n    return y",
  "# Solution\ndef f(x):\n    pass",
  "def f(x):\n    # Solution\n\n    return y\ndef g(x):\n    # SOLUTION (metres)\n    return 0",
  "def f(x):\n    # Begin solution here\n    y = 0\n    # End solution here\n    return y",
  "def f(x):\n    y = 2 * x  # solution (mL)\n    return y",
])("such a comment over no answer is released: %j", (starter) => {
  expect(screen("a.py", starter, solved)).not.toThrow();
});

test.each([
  "# Solution\ny = 2",
  "# SOLUTION (metres)\n\ny = 2",
  "y = 2  # solution: part b",
  "# Begin solution b\ny = 2",
  "# Solution\nif not x:\n    y = None\nelse:\n    y = 2",
  "# Solution\nimport math\n\ny = 2",
  "# Alternative solution:\ny = 2",
  "# Solution using a loop\ny = 2",
  "# Solution\n# y = 2",
  "# Solution: y = 2\ny = ...",
  "# Q1 solution\ny = 2",
  "# INSTRUCTOR SOLUTION\ny = 2",
  "'*** Q1 SOLUTION ***'\ny = 2",
  "# BEGIN PROBLEM 1\ny = 2\n# END PROBLEM 1",
  '# %% tags=["solution"]\ny = 2',
  "y = 2  # in metres (SOLUTION)",
  "# BEGIN STUDENT SOLUTION\nimport math\n\ny = 2\n# END STUDENT SOLUTION",
  "# region solution\ny = 2\n# endregion",
  "### START CODE HERE ### (1 line)\ny = 2\n### END CODE HERE ###",
  "# Start hidden checks\nassert x == 1\n# Stop hidden checks",
  "assert x == 1  # HIDDEN",
])("what a master cannot cut with certainty is refused: %j", (text) => {
  const folder = folderWith({ "solution/a.py": `x = 1  # SOLUTION\n${text}` });
  expect(() => requireNoMarkedAnswers({ folder }, [])).toThrow("a.py:2: either an answer");
});

test.each([
  "# Solution\ny = None",
  "# Solution\n# y = ...",
  "# Solution\nfor y in x:\n    ...",
  "# Q1 solution\ny = 2  # SOLUTION",
  "# stock solution\ny = 2",
  "'The solution.'\ny = 2",
  "# BEGIN PROBLEM 1\n'*** YOUR CODE HERE ***'\n# END PROBLEM 1",
  "# Your solution\ny = 0",
  "# sol = f(x)\ny = 2",
  "# START CODE HERE\nfor y in x:\n    z = None\n# END CODE HERE",
  "# HIDDEN\ny = 2",
  "# Hidden tests\nassert x",
])("a master may keep such a comment over no answer: %j", (text) => {
  const folder = folderWith({ "solution/a.py": `x = 1  # SOLUTION\n${text}` });
  expect(() => requireNoMarkedAnswers({ folder }, [])).not.toThrow();
});

test("a marker that is a string is cut like a comment", () => {
  const master =
    'def f(x):\n    """BEGIN SOLUTION"""\n    return 2\n    "END SOLUTION"\nwords = [\n  "END SOLUTION",\n]';
  const starter = cutStarters({ folder: folderWith({ "solution/a.py": master }) }).get("a.py");
  expect(starter).toMatch(/^def f\(x\):\n +# YOUR CODE HERE\n +raise .*\nwords = \[\n +"END SOLUTION",/);
});
