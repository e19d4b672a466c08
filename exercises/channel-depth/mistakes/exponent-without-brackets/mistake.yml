about: The exponent 2/3 has no brackets, so the radius is squared and divided by 3.
loses:
  - formula/the discharge at a depth of 1 m
  - formula/the discharge of a rectangular channel
  - formula/the discharge of any channel
  - depth
  - script
