"""The conditions that student code runs under: imports, streams, random numbers and interruption."""
