about: The risk is returned in percent instead of from 0 to 1.
loses:
  - risk
