"""The depth of steady flow in a trapezoidal channel. README.md has the formulas."""

import json
import math
import sys

# The channel that the script reports on.
WIDTH = 5.1  # m
SIDE_SLOPE = 2.5
STRICKLER = 20  # m^(1/3)/s
SLOPE = 0.005


def strickler_from_manning(n):
    """Return Strickler's k for Manning's n."""
    ### BEGIN SOLUTION
    return 1 / n
    ### END SOLUTION


def strickler_from_grain(d90):
    """Return Strickler's k for a bed with this grain size, in m."""
    ### BEGIN SOLUTION
    return 26 / d90 ** (1 / 6)
    ### END SOLUTION


def area(depth, width, side_slope):
    """Return the area of the flow, in m²."""
    ### BEGIN SOLUTION
    return depth * (width + side_slope * depth)
    ### END SOLUTION


def perimeter(depth, width, side_slope):
    """Return the wetted perimeter, in m."""
    ### BEGIN SOLUTION
    return width + 2 * depth * math.sqrt(1 + side_slope**2)
    ### END SOLUTION


def discharge(depth, width, side_slope, strickler, slope):
    """Return the discharge at this depth, in m³/s."""
    ### BEGIN SOLUTION
    flow_area = area(depth, width, side_slope)
    radius = flow_area / perimeter(depth, width, side_slope)
    return strickler * math.sqrt(slope) * flow_area * radius ** (2 / 3)
    ### END SOLUTION


def newton(f, x, tolerance=1e-8, max_steps=50):
    """Return a root of f, searching from x."""
    ### BEGIN SOLUTION
    for _ in range(max_steps):
        derivative = (f(x + 1e-6) - f(x)) / 1e-6
        step = f(x) / derivative
        x -= step
        if abs(step) < tolerance:
            return x
    raise RuntimeError(f"No root found in {max_steps} steps")
    ### END SOLUTION


def normal_depth(flow, width, side_slope, strickler, slope):
    """Return the depth in m at which the channel carries this flow, in m³/s."""
    ### BEGIN SOLUTION
    if flow <= 0:
        raise ValueError("The discharge must be positive")
    return newton(lambda depth: discharge(depth, width, side_slope, strickler, slope) - flow, 1)
    ### END SOLUTION


def main():
    """Print the discharge, the depth and the velocity as JSON."""
    ### BEGIN SOLUTION
    flow = float(sys.argv[1] if len(sys.argv) > 1 else input("Discharge in m3/s: "))
    if flow <= 0:
        sys.exit("The discharge must be positive")
    depth = normal_depth(flow, WIDTH, SIDE_SLOPE, STRICKLER, SLOPE)
    velocity = flow / area(depth, WIDTH, SIDE_SLOPE)
    print(json.dumps({"discharge": flow, "depth": depth, "velocity": velocity}))
    ### END SOLUTION


if __name__ == "__main__":
    main()
