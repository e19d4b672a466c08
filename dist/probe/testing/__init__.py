"""Runs pytest, `asserts` blocks and doctest examples in the student's process."""
