"""Sentences for the student on what was skipped during the current step."""

_MOST = 10
_notes: dict[str, None] = {}


def add(sentence: str) -> None:
    if len(_notes) < _MOST:
        _notes[sentence] = None


def take() -> list[str]:
    taken = list(_notes)
    _notes.clear()
    return taken
