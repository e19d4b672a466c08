about: The method calc_density is named without brackets, so it never runs.
loses:
  - call
