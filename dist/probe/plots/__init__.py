"""Sees what student code draws with Matplotlib. Until that is imported, nothing here runs."""
