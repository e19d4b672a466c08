"""Turns values, exceptions and functions into plain data for a reply."""
