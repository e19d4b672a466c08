about: The method calc_density is named without brackets, so it never runs.
loses:
  - call/returns the new density
  - call/updates the attributes
