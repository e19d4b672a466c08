"""The trusted processes: they start, watch and stop student code, and never run any of it."""
