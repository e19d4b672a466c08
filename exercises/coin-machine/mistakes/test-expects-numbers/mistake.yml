about: A test expects numbers where the lines are text, so it fails on the right program.
loses:
  - testing
