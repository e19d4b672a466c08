about: A power is written with ^, as in a spreadsheet.
loses:
  - formula/the wetted perimeter
  - formula/the discharge at a depth of 1 m
  - formula/the discharge of a rectangular channel
  - formula/the discharge of any channel
  - depth
  - script
