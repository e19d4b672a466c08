"""Reads the Python in the assignments of other graders."""
