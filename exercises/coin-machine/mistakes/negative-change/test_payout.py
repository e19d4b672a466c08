"""Your tests of payout.py. README.md has its rules."""

from run_payout import lines_for


def test_nothing():
    assert lines_for("0") == ["Nothing to pay out"]


def test_every_size():
    assert lines_for("80") == ["50", "20", "10"]


def test_one_size_twice():
    assert lines_for("40") == ["20", "20"]


def test_largest_amount():
    assert lines_for("200") == ["50", "50", "50", "50"]


def test_too_much():
    assert lines_for("210") == ["Call the office"]


def test_negative():
    assert lines_for("-10") == ["Call the office"]
