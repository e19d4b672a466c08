about: The checksums are shorter to read, but still build lists in Python.
loses:
  - lean/within 100 KiB
  - fast/within 500 lines, and 4 times as fast
