"""Finds constructs in the student's syntax tree, without running any of it."""
