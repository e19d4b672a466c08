"""Drafts an exercise from its solution."""
