"""One pytest session for many trials, since starting one takes as long as thirty trials do."""

import io
import os
import sys
import unittest
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from importlib import import_module
from importlib.util import module_from_spec
from types import ModuleType
from typing import Any

import pytest
from _pytest.assertion import rewrite
from _pytest.config import _prepareconfig

from ..runtime import student_code, tracer
from ..testing.recorder import HookWrapper, hook
from . import rewind

# A test file is imported anew in each trial, but its text never changes.
_rewritten = cache(lambda path, rewrite_test=rewrite._rewrite_test: rewrite_test(path, None))


def file_of(test_id: str) -> str:
    return os.path.join(student_code.root(), test_id.partition("::")[0])


class _Selection:
    """The pytest plugin that collects only the wanted tests of a file."""

    def __init__(self) -> None:
        self.names: list[str] = []
        self.parameters: list[str] = []

    def choose(self, test_ids: list[str]) -> None:
        parts = [each.partition("::")[2].partition("[") for each in test_ids]
        self.names = [name for path, _, _ in parts for name in path.split("::")]
        self.parameters = [parameters[:-1] for _, _, parameters in parts]

    @hook(tryfirst=True)
    def pytest_pycollect_makeitem(self, name: str) -> list[Any] | None:
        return None if name in self.names else []

    @hook(hookwrapper=True)
    def pytest_generate_tests(self, metafunc: Any) -> HookWrapper:
        yield
        metafunc._calls[:] = [call for call in metafunc._calls if call.id in self.parameters]


class KeptSession:
    """It has read its settings and `conftest.py` files. Each trial imports its test file anew."""

    def __init__(self, arguments: list[str], file: str, plugin: object) -> None:
        vars(rewrite)["_rewrite_test"] = lambda path, _: _rewritten(path)
        self._selection = _Selection()
        config = _prepareconfig([*arguments, file], [self._selection, plugin])
        config.option.usepdb = config.option.trace = False
        # pytest's own report goes to the stream that it finds now.
        stdout, sys.stdout = sys.stdout, io.StringIO()
        self._session: Any = pytest.Session.from_config(config)
        config._do_configure()
        config.hook.pytest_sessionstart(session=self._session)
        config.pluginmanager.unregister(name="terminalreporter")
        # Without it, the assertions of a file such as `tests.py` are not watched.
        config.pluginmanager.rewrite_hook.set_session(self._session)
        sys.stdout = stdout
        self._collectors = cache(lambda file: list(self._session.perform_collect([file], genitems=False)))
        self._collectors(file)
        self._path = sys.path[:]
        # For each test file, its module's spec and the import path that pytest gave it.
        self._imported: dict[object, tuple[Any, list[str]]] = {}
        self._remember_where_no_fixtures_are()
        self._fixtures = _copied(vars(self._session._fixturemanager))
        # The order of `sys.modules` is that in which the imports ended.
        loaded = set(rewind.students_modules())
        modules = [sys.modules.pop(name) for name in list(sys.modules) if name in loaded]
        self._conftests: dict[ModuleType, dict[str, Any]] = {
            module: {name: value for name, value in vars(module).items() if name.startswith("__")}
            for module in modules
            if tracer.active
            and (path := vars(module).get("__file__"))
            and not tracer.active.is_students(path)
        }

    def _load_conftests(self) -> None:
        """pytest holds their fixtures, so they run again in the same modules, with this trial's code."""
        for module, names in self._conftests.items():
            vars(module).update(names)
            sys.modules[module.__name__] = module
        for module, names in self._conftests.items():
            names["__loader__"].exec_module(module)

    def _import(self, collector: Any) -> None:
        """pytest's own way is used only once. It is slow, above all where an edit makes the import fail."""
        if not isinstance(collector, pytest.Module):
            return
        if collector.path not in self._imported:
            self._imported[collector.path] = collector.obj.__spec__, sys.path[:]
            return
        spec, sys.path[:] = self._imported[collector.path]
        if spec.parent:
            with suppress(ModuleNotFoundError):
                import_module(spec.parent)
        module = sys.modules[spec.name] = module_from_spec(spec)
        spec.loader.exec_module(module)
        collector.obj = module

    def _remember_where_no_fixtures_are(self) -> None:
        """To look for them in a `TestCase` takes longer than its test does."""
        manager, empty = self._session._fixturemanager, set()
        look_for_fixtures = manager.parsefactories

        def tables() -> list[object]:
            return [_copied(each) for each in vars(manager).values() if isinstance(each, dict)]

        def look_once(*arguments: Any, **options: Any) -> None:
            given = (*arguments, *options.values())
            place = tuple(each if type(each) is str else getattr(each, "nodeid", "") for each in given)
            if place not in empty:
                before = tables()
                look_for_fixtures(*arguments, **options)
                if any(place) and tables() == before:
                    empty.add(place)

        manager.parsefactories = look_once

    def items(self, test_ids: list[str]) -> list[Any]:
        """The tests are all from one file."""
        config = self._session.config
        own_hook = config.pluginmanager.rewrite_hook
        sys.path[:] = self._path
        sys.meta_path[:] = [own_hook, *(each for each in sys.meta_path if type(each) is not type(own_hook))]
        # The checker has removed the folder that held each `tmp_path`.
        with suppress(AttributeError):
            config._tmp_path_factory._basetemp = None
        known = self._collectors(file_of(test_ids[-1]))
        collectors = [type(old).from_parent(old.parent, path=old.path) for old in known]
        with tracer.switched(is_on=True):
            self._load_conftests()
            for collector in collectors:
                self._import(collector)
        self._selection.choose(test_ids)
        unittest.TestLoader.testNamePatterns = [f"*.{name}" for name in self._selection.names]
        try:
            return [item for item in _items_of(collectors) if item.nodeid in test_ids]
        finally:
            unittest.TestLoader.testNamePatterns = None

    def tidy_up(self) -> None:
        """After an interruption, fixtures are still set up and patches are still in force."""
        try:
            self._session._setupstate.teardown_exact(None)
        finally:
            vars(self._session._fixturemanager).update(_copied(self._fixtures))
            if mock := sys.modules.get("unittest.mock"):
                mock.patch.stopall()


def _copied(value: Any) -> Any:
    if isinstance(value, dict):
        copy = value.copy()
        copy.update((key, _copied(each)) for key, each in value.items())
        return copy
    return value.copy() if type(value) in (list, set) else value


def _items_of(nodes: Iterable[Any]) -> Iterator[Any]:
    for node in nodes:
        if isinstance(node, pytest.Item):
            yield node
        else:
            node.ihook.pytest_collectstart(collector=node)
            yield from _items_of(node.collect())
