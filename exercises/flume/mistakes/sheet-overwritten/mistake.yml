about: The second to_excel replaces the workbook that the first one wrote.
loses:
  - workbook/the sheet of runs
