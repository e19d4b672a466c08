"""Draws and writes the inputs of `given` checks."""
