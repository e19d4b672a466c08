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
    return 1 / n


def strickler_from_grain(d90):
    """Return Strickler's k for a bed with this grain size, in m."""
    return 26 / d90 ** (1 / 6)


def area(depth, width, side_slope):
    """Return the area of the flow, in m²."""
    return depth * (width + side_slope * depth)


def perimeter(depth, width, side_slope):
    """Return the wetted perimeter, in m."""
    return width + 2 * depth * math.sqrt(1 + side_slope**2)


def discharge(depth, width, side_slope, strickler, slope):
    """Return the discharge at this depth, in m³/s."""
    flow_area = area(depth, width, side_slope)
    radius = flow_area / perimeter(depth, width, side_slope)
    return strickler * math.sqrt(slope) * flow_area * radius ** (2 / 3)


def newton(f, x, tolerance=1e-8, max_steps=50):
    """Return a root of f, searching from x."""
    for _ in range(max_steps):
        derivative = (f(x + 1e-6) - f(x)) / 1e-6
        step = f(x) / derivative
        x -= step
        if abs(step) < tolerance:
            return x
    raise RuntimeError(f"No root found in {max_steps} steps")


def normal_depth(flow, width, side_slope, strickler, slope):
    """Return the depth in m at which the channel carries this flow, in m³/s."""
    if flow <= 0:
        raise ValueError("The discharge must be positive")
    return newton(lambda depth: discharge(depth, width, side_slope, strickler, slope) - flow, 1)


def main():
    """Print the discharge, the depth and the velocity as JSON."""
    flow = float(sys.argv[1] if len(sys.argv) > 1 else input("Discharge in m3/s: "))
    if flow <= 0:
        sys.exit("The discharge must be positive")
    depth = normal_depth(flow, WIDTH, SIDE_SLOPE, STRICKLER, SLOPE)
    velocity = flow / area(depth, WIDTH, SIDE_SLOPE)
    print(json.dumps({"discharge": flow, "depth": depth, "velocity": velocity}))


if __name__ == "__main__":
    main()
