"""The data in an object's attributes."""

from contextlib import suppress
from functools import cached_property
from types import DynamicClassAttribute, MemberDescriptorType

_COMPUTED = (property, cached_property, DynamicClassAttribute, MemberDescriptorType)


def _is_function(value: object) -> bool:
    return callable(value) and hasattr(value, "__qualname__")


def _attribute_names(value: object, members: tuple[type, ...]) -> list[str]:
    declared = (
        name
        for kind in type(value).__mro__
        for name, member in vars(kind).items()
        if isinstance(member, members)
    )
    return [
        name for name in dict.fromkeys([*getattr(value, "__dict__", ()), *declared]) if isinstance(name, str)
    ]


def _read(value: object, names: list[str]) -> dict[str, object]:
    attributes = {}
    for name in names:
        with suppress(Exception):
            if not _is_function(attribute := getattr(value, name)):
                attributes[name] = attribute
    return attributes


def public_attributes(value: object) -> dict[str, object]:
    """What the instance holds and what its properties give; neither methods nor class constants."""
    return _read(value, [name for name in _attribute_names(value, _COMPUTED) if not name.startswith("_")])


def unseen_attribute(value: object, public: dict[str, object]) -> str | None:
    """The first private attribute that no public one shows, by its name or by its value."""
    names = _attribute_names(value, (MemberDescriptorType,))
    private = _read(value, [name for name in names if name.startswith("_") and not name.endswith("_")])
    for name, held in private.items():
        is_shown = any(name.endswith(f"_{other}") or held is shown for other, shown in public.items())
        if not is_shown:
            return name
    return None
