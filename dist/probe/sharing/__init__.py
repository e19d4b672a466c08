"""Lets several quick checks share one fork, where it can be shown that none affects the next."""
