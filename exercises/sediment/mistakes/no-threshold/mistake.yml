about: Below the threshold a negative number is raised to the power 1.5.
loses:
  - transport/no transport below the threshold
  - transport/transport at any stress
  - program
