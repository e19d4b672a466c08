"""Runs notebook cells in an in-process IPython shell."""
