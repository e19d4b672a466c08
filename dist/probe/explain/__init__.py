"""Gathers the facts from which the checker explains a failure. Nothing here runs student code."""
