version: 1
title: Channel depth
python:
  version: ">=3.10"
limits: { time: 10s }
tasks:
  - id: roughness
    title: Roughness
    file: channel.py
    checks:
      - name: from Manning's n
        points: 0.5
        eval: strickler_from_manning(0.04)
        expect: { equals: 25 }
      - name: from the grain size
        eval: strickler_from_grain(0.2)
        expect: { equals: 33.999173, tolerance: 0.000001 }
        hint: D90 is in metres already. `**` binds more tightly than `/`, so a fraction as exponent needs brackets.

  - id: formula
    title: The Manning–Strickler formula
    file: channel.py
    checks:
      - name: the area
        eval: area(2, 5.1, 2.5)
        expect: { equals: 20.2 }
      - name: the wetted perimeter
        eval: perimeter(2, 5.1, 2.5)
        expect: { equals: 15.87033, tolerance: 0.000001 }
        hint: The water touches the bed and both banks.
      - name: the discharge at a depth of 1 m
        eval: discharge(1, 5.1, 2.5, 20, 0.005)
        expect: { equals: 8.672696, tolerance: 0.000001 }
        hint: &power Check `area` and `perimeter` first. `**` binds more tightly than `/`, so a fraction as exponent needs brackets.
      - name: the discharge of a rectangular channel
        eval: discharge(0.5, 2, 0, 60, 0.001)
        expect: { equals: 0.912159, tolerance: 0.000001 }
        hint: *power
      - name: the discharge of any channel
        given:
          depth: sampled_from([0.25, 0.5, 1, 2, 3.5])
          width: integers(1, 20)
          side_slope: sampled_from([0, 0.5, 1, 2.5])
          strickler: integers(20, 80)
          slope: sampled_from([0.0005, 0.001, 0.02])
        examples: 30
        eval: discharge(depth, width, side_slope, strickler, slope)
        expect: { equals: { $recorded: true }, tolerance: { relative: 0.000001 } }
        hint: *power

  - id: newton
    title: Newton's method
    file: channel.py
    checks:
      - name: a root below the start
        eval: "newton(lambda x: x**2 - 2, 3)"
        expect: { equals: 1.41421356, tolerance: 0.0000001 }
        hint: Python writes 10⁻⁶ as `1e-6`. Estimate the derivative afresh in each step.
      - name: a root above the start
        eval: "newton(lambda x: x**2 - 2, -3)"
        expect: { equals: -1.41421356, tolerance: 0.0000001 }
        hint: A step can be negative. Stop when its size is small, whatever its sign.
      - name: gives up when there is no root
        eval: "newton(lambda x: x**2 + 1, 3)"
        limits: { time: 2s }
        expect: { raises: RuntimeError }
        hint: This function is never zero. Count the steps, and raise the exception when they are used up.
      - name: gives up after max_steps
        eval: "newton(lambda x: x**2 - 2, 1000, max_steps=3)"
        expect: { raises: RuntimeError }
        hint: Three steps are too few from this far away. The limit comes from the argument `max_steps`.
      - name: takes no step too many
        points: 0.5
        eval: "newton(lambda x: x**2 - 2, 2, max_steps=4)"
        expect: { raises: RuntimeError }
        hint: &five From 2, the fifth step is the first that is small enough.
      - name: takes every step that is allowed
        points: 0.5
        eval: "newton(lambda x: x**2 - 2, 2, max_steps=5)"
        expect: { equals: 1.41421356, tolerance: 0.0000001 }
        hint: *five

  # Apart from `newton`, since the depth can be found without it.
  - id: tolerance
    title: Newton's method with another tolerance
    file: channel.py
    checks:
      - name: stops at the first step below the tolerance
        points: 0.5
        eval: "newton(lambda x: x**2 - 2, 3, tolerance=0.5)"
        expect: { equals: 1.46212, tolerance: 0.0001 }
        hint: Subtract the step first. Then compare its size with the argument `tolerance`.

  - id: depth
    title: The depth
    file: channel.py
    needs: [formula, newton]
    checks:
      - name: the depth at 15.5 m³/s
        points: 2
        eval: normal_depth(15.5, 5.1, 2.5, 20, 0.005)
        expect: { equals: 1.356331, tolerance: 0.000001 }
        budget: { steps: 2000 }
        hint: Give `newton` a function of the depth alone that is zero at the depth you want.
      - name: a trickle
        eval: normal_depth(0.05, 2, 0, 60, 0.001)
        expect: { equals: 0.076685, tolerance: 0.000001 }
        hint: Use the function's arguments, not the constants at the top of the file.
      - name: refuses a flow of zero
        eval: normal_depth(0, 5.1, 2.5, 20, 0.005)
        expect: { raises: ValueError }
        hint: Test the flow first. An exception takes effect only when you `raise` it.
      - name: uses your newton
        points: 0.5
        source: { in: normal_depth, require: ["call:newton"] }
      - name: a large river
        hidden: true
        eval: normal_depth(900, 40, 2, 30, 0.0004)
        expect: { equals: 8.1046, tolerance: 0.00001 }
      - name: any flow
        given:
          flow: sampled_from([-1, 0, 0.002, 0.5, 40])
          side_slope: integers(0, 3)
        eval: normal_depth(flow, 4, side_slope, 30, 0.005)
        expect: { equals: { $recorded: true }, tolerance: 0.000001 }
        hint: Every flow above zero has a depth, however small it is. Any other is refused.

  - id: script
    title: The script
    file: channel.py
    needs: [depth]
    checks:
      - name: takes the discharge from the command line
        run: { args: [15.5] }
        expect:
          stdout:
            schema: schemas/result.json
            equals: { discharge: 15.5, depth: 1.356331, velocity: 1.34591 }
            tolerance: 0.0006
        hint: The items of `sys.argv` are text. `json.dumps` turns a dictionary into JSON.
      - name: asks for the discharge
        run: { stdin: "4\n" }
        expect:
          stdout:
            schema: schemas/result.json
            equals: { discharge: 4, depth: 0.65575, velocity: 0.905111 }
            tolerance: 0.0006
        hint: Without an argument, `sys.argv` holds only the name of the script. Put your question inside `input()`.
      - name: stops at a negative discharge
        run: { args: [-2] }
        expect: { exit: 1 }
        hint: Stop with `sys.exit` and a message, so that the user sees no traceback.
      - name: stops at a discharge of zero
        points: 0.5
        run: { args: [0] }
        expect: { exit: 1 }
        hint: Zero is refused too. Stop with `sys.exit` before `normal_depth` raises its exception.
      - name: takes a discharge below 1
        points: 0.5
        run: { args: [0.5] }
        expect: { stdout: { schema: schemas/result.json } }
