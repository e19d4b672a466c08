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
    raise NotImplementedError


def strickler_from_grain(d90):
    """Return Strickler's k for a bed with this grain size, in m."""
    raise NotImplementedError


def area(depth, width, side_slope):
    """Return the area of the flow, in m²."""
    raise NotImplementedError


def perimeter(depth, width, side_slope):
    """Return the wetted perimeter, in m."""
    raise NotImplementedError


def discharge(depth, width, side_slope, strickler, slope):
    """Return the discharge at this depth, in m³/s."""
    raise NotImplementedError


def newton(f, x, tolerance=1e-8, max_steps=50):
    """Return a root of f, searching from x."""
    raise NotImplementedError


def normal_depth(flow, width, side_slope, strickler, slope):
    """Return the depth in m at which the channel carries this flow, in m³/s."""
    raise NotImplementedError


def main():
    """Print the discharge, the depth and the velocity as JSON."""
    raise NotImplementedError


if __name__ == "__main__":
    main()
