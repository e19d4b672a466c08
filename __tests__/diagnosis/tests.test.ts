import { beforeAll, expect, test } from "vitest";
import { checkExercise } from "../support/cli.ts";

const lines = (...parts: string[]) => `${parts.join("\n")}\n`;

/** The tasks name no `file`. A submission gets four searches, so each run has four mistakes. */
async function checked(files: Record<string, string>, checks: Record<string, object[]>, args: string[] = []) {
  const tasks = Object.entries(checks).map(([id, own]) => ({ id, checks: own }));
  const { report } = await checkExercise({ ...files, "exercise.yml": { version: 1, tasks } }, args);
  const failed = (id: string) =>
    report.tasks
      .find((task) => task.id === id)
      .checks.flatMap((check) => check.tests.flatMap(({ feedback }) => feedback ?? []));
  return { report, failed };
}

const FILES = {
  "conftest.py": lines(
    "import pytest",
    "from shop.cart import Cart",
    "@pytest.fixture",
    "def cart():",
    "    return Cart()",
  ),
  "shop/__init__.py": "",
  "shop/prices.py": lines(
    "def discounted(total):",
    "    if total > 100:",
    "        return total - 10",
    "    return total",
  ),
  "shop/cart.py": lines(
    "from .prices import discounted",
    "class Cart:",
    "    def __init__(self):",
    "        self.prices = []",
    "    def total(self):",
    "        return discounted(sum(self.prices))",
  ),
  "tests/helpers.py": lines(
    "def fill(cart, prices):",
    "    while prices:",
    "        cart.prices.append(prices.pop())",
  ),
  "tests/test_cart.py": lines(
    "import pytest",
    "from helpers import fill",
    "CASES = [([n, 100 - n], 90) for n in range(15)] + [([1, 2], 3), ([200], 190), ([99], 99)]",
    "@pytest.mark.parametrize('prices, total', CASES)",
    "def test_total(cart, prices, total, tmp_path):",
    "    (tmp_path / 'receipt').touch(exist_ok=False)",
    "    fill(cart, prices)",
    "    assert cart.total() == total",
  ),
  "greet.py": lines(
    "def main():",
    "    name = input()",
    "    for _ in range(1, 2):",
    "        print('Hello', name)",
  ),
  "tests/test_greet.py": lines(
    "import greet",
    "def test_twice(monkeypatch, capsys):",
    "    monkeypatch.setattr('builtins.input', lambda: 'Ada')",
    "    greet.main()",
    "    assert capsys.readouterr().out == 'Hello Ada\\nHello Ada\\n'",
  ),
  "area.py": lines("width = int(input())", "print('Area', width + int(input()))"),
  "tests/test_area.py": lines(
    "import io, runpy, unittest",
    "from unittest.mock import patch",
    "class Area(unittest.TestCase):",
    "    @patch('sys.stdout', new_callable=io.StringIO)",
    "    @patch('builtins.input', side_effect=['3', '4'])",
    "    def test_area(self, _, out):",
    "        runpy.run_path('area.py', run_name='__main__')",
    "        self.assertIn('Area 12', out.getvalue())",
  ),
  "bag.py": lines("class Bag:", "    def __init__(self, things=[]):", "        self.things = things"),
  "tests/test_bag.py": lines(
    "from bag import Bag",
    "def test_put():",
    "    Bag().things.append(1)",
    "def test_empty():",
    "    assert Bag().things == []",
  ),
  "twice.py": lines("def twice(x):", "    y = x + 2", "    return y"),
  "tests/test_twice.py": lines(
    "import pytest, twice",
    "@pytest.mark.parametrize('x, result', [(5, 10)])",
    "def test_five(x, result):",
    "    found = [twice.twice(x)].pop()",
    "    assert found == result",
  ),
};
const CHECKS = Object.fromEntries(
  ["cart", "greet", "area", "bag", "twice"].map((id) => [id, [{ pytest: `tests/test_${id}.py` }]]),
);

let run: Awaited<ReturnType<typeof checked>>;
beforeAll(async () => {
  run = await checked(FILES, CHECKS);
});

test("a slip in a package is found through a fixture and parameters, and is the one cause of all its failures", () => {
  const failures = run.failed("cart");
  expect(failures).toHaveLength(15);
  for (const feedback of failures)
    expect(feedback).toMatchObject({
      rule: "edit/comparison",
      place: { file: "shop/prices.py", line: 2 },
      cause: failures[0].cause,
    });
  expect(run.report.tasks[0].checks[0].feedback.place).toMatchObject({ file: "shop/prices.py", line: 2 });
  expect(new Set(failures[0].trace.map(({ file }) => file))).toEqual(
    new Set(["shop/cart.py", "shop/prices.py"]),
  );
  expect(run.report.tasks[0].score).toBeCloseTo(3 / 18);
});

test.each([
  ["greet", "edit/off-by-one", 3, "Hello Ada"],
  ["area", "edit/operator", 2, "Area 7"],
])("a test of %s that patches the input and captures the output gets %s", (id, rule, line, printed) => {
  const [feedback] = run.failed(id);
  expect(feedback).toMatchObject({ rule, place: { file: `${id}.py`, line } });
  expect(feedback.trace.flatMap((step) => step.printed ?? [])).toEqual([printed]);
});

test("a test that fails only after an earlier one is run after it", () => {
  expect(run.failed("bag")).toMatchObject([
    { rule: "edit/shared-value", place: { file: "bag.py", line: 2 } },
  ]);
});

test("a problem that got no search names the function and quotes the test, but blames no line", () => {
  const [feedback] = run.failed("twice");
  expect(feedback.diagnosis).toBeUndefined();
  expect(feedback.place).toMatchObject({ file: "twice.py", source: "def twice(x):" });
  expect(feedback.blocks).toMatchObject([{ text: "assert found == result" }]);
  expect(feedback.message).toContain("expected `10`");
});

test("a hidden test is neither evidence nor seen in a trace, and an endless loop is found", async () => {
  const { report, failed } = await checked(
    {
      "sign.py": lines(
        "LIMIT = 0",
        "def sign(x):",
        "    if x >= 0:",
        "        print('Got', x)",
        "        return 1",
        "    return 0",
      ),
      "test_sign.py": lines(
        "import sign",
        "SECRET = sign.sign(987654)",
        "def test_limit():",
        "    assert sign.LIMIT == 'another text'",
        "def test_zero():",
        "    sign.print = lambda *texts: None",
        "    assert sign.sign(0) == 0",
        "def test_others():",
        "    assert sign.sign(1) == sign.sign(5) == 1",
        "    assert sign.sign(-1) == 0",
        "def test_hidden():",
        "    assert sign.sign(0) == 1 and sign.sign(987654) == 2",
        "test_hidden.__visibility__ = 'hidden'",
        "def test_quiet():",
        "    assert sign.sign(987654) == 2",
        "test_quiet.__hide_errors__ = 'Not yet.'",
      ),
      "down.py": lines(
        "def steps(n):",
        "    count = 0",
        "    while n > 0:",
        "        count += 1",
        "    n -= 1",
        "    return count",
      ),
      "test_down.py": lines(
        "from down import steps",
        "def test_steps():",
        "    assert steps(0) == 0",
        "    assert steps(1) == 1",
        "    assert steps(4) == 4",
      ),
    },
    { sign: [{ pytest: "test_sign.py" }], down: [{ pytest: "test_down.py", limits: { time: 2 } }] },
  );
  expect(JSON.stringify(report)).not.toContain("987654");
  const [limit, zero] = failed("sign");
  expect(limit.trace).toMatchObject([{ source: "LIMIT = 0" }]);
  expect(zero.trace.flatMap((step) => step.printed ?? [])).toEqual(["Got 0"]);
  // The hidden test passes its first assertion only without this edit.
  expect(zero).toMatchObject({ rule: "edit/comparison", place: { line: 3 } });
  expect(report.tasks[1].checks[0].feedback).toMatchObject({
    rule: expect.stringMatching(/^edit\//),
    place: { file: "down.py" },
  });
});

test("the trace leaves out a set-up that a hidden test shares, and no line is guessed without it", async () => {
  const { report, failed } = await checked(
    {
      "box.py": lines(
        "class Box:",
        "    def __init__(self, n):",
        "        self.n = -n",
        "    def label(self):",
        "        size = self.n",
        "        return [size]",
      ),
      "main.py": lines("size = n"),
      "test_box.py": lines(
        "import box, runpy, unittest",
        "runpy.run_path('main.py', {'n': 987654})",
        "class Boxes(unittest.TestCase):",
        "    @classmethod",
        "    def setUpClass(cls):",
        "        runpy.run_path('main.py', {'n': 987654})",
        "    def setUp(self):",
        "        self.small, self.secret = box.Box(3), box.Box(987654)",
        "    def test_label(self):",
        "        self.assertEqual(self.small.label(), [3])",
        "    def test_set_up(self):",
        "        self.assertEqual(self.small.n, 3)",
        "    def test_hidden(self):",
        "        self.assertTrue(self.secret.label())",
        "    test_hidden.__visibility__ = 'hidden'",
      ),
    },
    { box: [{ pytest: "test_box.py" }] },
  );
  expect(JSON.stringify(report)).not.toContain("987654");
  const [label] = failed("box");
  expect(label.trace.at(-1)).toMatchObject({ source: "return [size]" });
  expect(label.rule).not.toBe("trace/origin");
});

test("the search reaches a late edit of a long method, whose earlier results a global dict keeps", async () => {
  const { failed } = await checked(
    {
      "post.py": lines(
        "KNOWN = {}",
        "class Parcel:",
        "    def fee(self, grams, zone):",
        "        return 3",
        "class Express(Parcel):",
        "    def fee(self, grams, zone):",
        "        if (grams, zone) not in KNOWN:",
        "            total, left = super().fee(grams, zone), grams",
        "            for limit in (500, 1000, 2000):",
        "                part = min(left, limit)",
        "                left = left - part",
        "                if part > 0 and zone > 0:",
        "                    total = total + part // 100 * 2 + limit // 500",
        "            KNOWN[grams, zone] = total",
        "        return KNOWN[grams, zone]",
      ),
      "test_post.py": lines(
        "from post import Express",
        "def test_fee():",
        "    assert Express().fee(700, 2) == 20",
        "    assert Express().fee(700, 3) == 27",
        "    assert Express().fee(1900, 5) == 105",
      ),
    },
    { post: [{ pytest: { path: "test_post.py" } }] },
  );
  expect(failed("post")[0]).toMatchObject({ rule: "edit/constant", place: { line: 13 } });
});

test("a script is diagnosed whether its test starts it with `subprocess` or with `exec`", async () => {
  const script = lines("n = int(input('N: '))", "print('Sum:', sum(range(n)))");
  const { failed } = await checked(
    {
      "started.py": script,
      "read.py": `${script}# Another text\n`,
      "test_sum.py": lines(
        "import subprocess, sys",
        "def test_started():",
        "    out = subprocess.check_output([sys.executable, 'started.py'], input='20', text=True)",
        "    assert out == 'N: Sum: 210\\n'",
        "def test_read(monkeypatch, capsys):",
        "    monkeypatch.setattr('builtins.input', lambda _: '20')",
        "    exec(open('read.py').read())",
        "    assert capsys.readouterr().out == 'Sum: 210\\n'",
      ),
    },
    Object.fromEntries(["started", "read"].map((id) => [id, [{ pytest: `test_sum.py::test_${id}` }]])),
  );
  for (const id of ["started", "read"])
    expect(failed(id)).toMatchObject([{ rule: "edit/off-by-one", place: { file: `${id}.py`, line: 2 } }]);
});

test("the lines behind a value include a function whose result the test handed on, and no unrelated text", async () => {
  const { failed } = await checked(
    {
      "codes.py": lines(
        "def packed(text):",
        "    return text.title()[:5]",
        "def unpacked(code):",
        "    return code.replace('3', 'e')",
      ),
      "test_codes.py": lines(
        "from codes import packed, unpacked",
        "def test_both():",
        "    code = packed('weekend trip')",
        "    assert unpacked(code) == 'weekend trip'",
      ),
      "bye.py": lines("def bye():", "    return 'Bye'", "print(' '.join(['a', 'b']))"),
      "test_bye.py": lines("from bye import bye", "def test_bye():", "    assert bye() == 'Bye!'"),
      "tag.py": lines(
        "class Tag:",
        "    def __init__(self, cost):",
        "        self.cost = cost",
        "    def text(self):",
        "        return f'{self.cost}'",
        "def made():",
        "    return {'tag': Tag}.get('tag')",
      ),
      "test_tag.py": lines(
        "from tag import Tag, made",
        "def test_text():",
        "    assert Tag(2).text() == 'two euros'",
        "def test_made():",
        "    result = made()",
        "    assert result.__class__.__name__ == 'Tag'",
      ),
    },
    Object.fromEntries(["codes", "bye", "tag"].map((id) => [id, [{ pytest: `test_${id}.py` }]])),
  );
  expect(failed("codes")[0].diagnosis).toContain("also depends on code in line 2");
  expect(failed("bye")[0].place.line).toBe(2);
  expect(failed("tag").map(({ place }) => place.line)).toEqual([5, 7]);
});
