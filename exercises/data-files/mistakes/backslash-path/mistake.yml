about: The path has a backslash, which with the n after it means a new line.
loses:
  - script
