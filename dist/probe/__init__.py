"""Observes student code in real CPython. It is told what to run, never what is expected.

Only the standard library may be imported unconditionally, and only what CPython 3.10 has.
"""
