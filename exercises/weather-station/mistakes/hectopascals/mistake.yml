about: The pressure is converted to hPa before it goes into the gas law.
loses:
  - density
  - call
  - subclass
