// turtle and pygame, without a screen.
import { test } from "vitest";
import { equals, expectOutcomes } from "../../support/cases.ts";
import { notebook } from "../../support/files.ts";

const shapes = `from turtle import *
def square(n):
    for _ in range(4):
        forward(n)
        left(90)
def nothing():
    pass
square(3)
if __name__ == "__main__":
    screen = Screen()
    screen.setup(800, 600)
    screen.bgcolor("light blue")
    tracer(0)
    up(); goto(50, 50); down()
    color("red"); begin_fill(); forward(5); pensize(3); left(90); forward(5); end_fill()
    forward(99); undo()
    dot(4); write("done"); stamp()
    other = Turtle(shape="turtle")
    other.goto(1, 2)
    print(window_width(), numinput("Size", "How large?"))
    onkey(print, "Up"); listen()
exitonclick()

`;
const line = (x: number[], y: number[], label = "") => ({ kind: "line", label, x, y });
const drawing = (...series: object[]) => ({
  plots: { schema: { type: "array", minItems: 1, items: { properties: { series: { const: series } } } } },
});
const square = (n: number) => line([0, n, n, 0, 0], [0, 0, n, n, 0]);

test.each([{}, { EXERCISE_CHECKER_NO_FORK: "1" }])(
  "a turtle's strokes are lines under plots, with %j",
  async (env) => {
    const strokes = [
      square(3),
      line([50, 55, 55], [50, 50, 55], "red"),
      { ...line([55], [55], "red"), kind: "scatter" },
      line([0, 1], [0, 2]),
    ];
    const steps = Array.from({ length: 101 }, (_, index) => index);
    await expectOutcomes(
      { "shapes.py": shapes },
      [
        ["passed", { run: { stdin: "7\n" }, expect: { stdout: "800 7.0", ...drawing(...strokes) } }],
        ["passed", { setup: "reset()", eval: "square(3)", expect: drawing(square(3)) }],
        [
          "passed",
          {
            setup: "reset()",
            eval: "[fd(1) for _ in range(100)]",
            expect: drawing(
              line(
                steps,
                steps.map(() => 0),
              ),
            ),
          },
        ],
        ["wrong", { eval: "nothing()", expect: drawing(square(3)) }],
        ["passed", { eval: "color('bleu')", expect: { raises: "TurtleGraphicsError" } }],
        ["passed", equals("[bye(), forward(2), xcor()][-1]", 2)],
      ],
      { env, top: { diagnosis: "off" } },
    );
  },
);

test("turtle runs in notebooks, under pytest and in commands", async () => {
  const moves = "import turtle\nturtle.forward(10)\nturtle.done()\nassert turtle.xcor() == 10";
  await expectOutcomes({ "lab.ipynb": notebook(moves), "test_moves.py": `${moves}\ndef test_it(): pass` }, [
    ["passed", { run: {}, expect: drawing(line([0, 10], [0, 0])) }],
    ["passed", { pytest: "test_moves.py" }],
    ["passed", { command: "python test_moves.py" }],
  ]);
});

test("pygame starts without display or sound, and does not greet", async () => {
  const game = `import pygame
pygame.init()
pygame.mixer.init()
screen = pygame.display.set_mode((20, 10))
screen.fill("red")
pygame.display.flip()
print("ready")
`;
  await expectOutcomes({ "game.py": game }, [
    ["passed", { run: {}, expect: { stdout: "ready" } }],
    ["passed", equals("tuple(screen.get_at((1, 1)))", [255, 0, 0, 255])],
    ["passed", { command: "python game.py", expect: { stdout: "ready" } }],
  ]);
});
