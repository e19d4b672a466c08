about: The return periods are drawn on a linear axis.
loses:
  - plot
