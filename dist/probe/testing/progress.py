"""Divides a check into parts for a trace. Each assertion that passes ends one, and so does each example."""

from collections.abc import Callable

on_part_end: list[Callable[[], None]] = []


def end_part() -> None:
    for listener in on_part_end:
        listener()
