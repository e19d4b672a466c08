"""Lists the edits of a solution, and inputs that may tell them from it."""
