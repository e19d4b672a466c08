about: The row numbers are written to the workbook as an extra column.
loses:
  - program/writes the workbook
