about: The discharge is used as the text that it arrives as.
loses:
  - script
