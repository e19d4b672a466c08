about: The years are read in whatever order glob finds them.
loses:
  - record/twelve years in order of time
  - script
