about: Mode w empties the file that should be appended to.
loses:
  - modes/appending keeps the old lines
  - modes/each appended line is a line of its own
  - script
