"""Your tests of payout.py. README.md has its rules."""

from run_payout import lines_for


def test_nothing():
    assert lines_for("0") == ["Nothing to pay out"]
