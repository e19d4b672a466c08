about: The factor 0.85 is left out.
loses:
  - transport/transport above the threshold
  - transport/no transport below the threshold
  - transport/transport at any stress
  - program
