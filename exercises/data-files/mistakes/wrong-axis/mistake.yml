about: The means are taken along the rows instead of down the columns.
loses:
  - arrays/the mean of each well
  - script
