"""Run these from the exercise folder with: python -m pytest"""

import logging

import pytest

from logbook import logged


def weigh(volume, density=2680):
    """Return a mass in kg."""
    return volume * density


def test_returns_the_result():
    assert logged(weigh)(2, density=1000) == 2000


def test_keeps_the_name():
    assert logged(weigh).__name__ == "weigh"


def test_logs_the_start_and_the_end(caplog):
    caplog.set_level(logging.INFO)
    logged(weigh)(2)
    assert caplog.record_tuples == [
        ("sediment", logging.INFO, "start weigh"),
        ("sediment", logging.INFO, "end weigh"),
    ]


def test_logs_no_end_after_an_exception(caplog):
    caplog.set_level(logging.INFO)
    with pytest.raises(TypeError):
        logged(weigh)(None)
    assert caplog.messages == ["start weigh"]
