about: A plain sum makes every month with fewer than 31 days NaN.
loses:
  - months/the volume of each month
  - record
  - script
