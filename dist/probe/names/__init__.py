"""Keeps the names of a check apart from the student's globals."""
