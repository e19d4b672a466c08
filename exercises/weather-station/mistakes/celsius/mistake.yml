about: The temperature is converted to °C before it goes into the gas law.
loses:
  - density
  - call
  - subclass
