"""Seeds the random generators, so that one commit gets one grade."""

import os
from types import ModuleType

from . import imports
from .entropy import Entropy

_seed = 0
_entropy = Entropy(_seed)
_generators: list[ModuleType] = []


def set_seed(seed: int) -> None:
    global _seed, _entropy
    _seed, _entropy = seed, Entropy(seed)
    imports.when_imported("numpy.random", _entropy.supply)
    for name in ("random", "numpy.random"):
        imports.when_imported(name, _adopt)


def _adopt(generator: ModuleType) -> None:
    _generators.append(generator)
    generator.seed(_seed)


def reseed() -> None:
    """For just before student code starts, in case the probe's own imports drew numbers."""
    for generator in _generators:
        generator.seed(_seed)


def fork_keeping_state() -> int:
    """`random` reseeds itself in every fork, but a check must start from the loaded state."""
    states = [(module, module.getstate()) for module in _generators if module.__name__ == "random"]
    pid = os.fork()
    if pid == 0:
        _entropy.claim()
        for module, state in states:
            module.setstate(state)
    return pid
