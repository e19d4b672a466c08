"""Runs pytest in the student's process and tells each test's result in plain words."""
