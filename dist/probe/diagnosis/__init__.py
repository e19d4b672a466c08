"""Experiments on a failing check after its verdict: a trace, and small edits of the code."""
