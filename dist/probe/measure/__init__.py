"""Measures one call of a check's expression. Each measurement has a process of its own."""
