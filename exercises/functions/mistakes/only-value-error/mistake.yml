about: Only ValueError is caught, so None still raises TypeError.
loses:
  - non-numbers/a gap among the numbers
