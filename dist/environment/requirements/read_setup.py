"""Prints what a project's `setup.cfg` and `setup.py` declare, without running either: FOLDER."""

import ast
import configparser
import json
import os
import re
import sys
import warnings
from typing import Any

Settings = dict[str, Any]


def _items(value: str, separator: str) -> list[str]:
    """As setuptools reads a list: by line if it has several, and otherwise by `separator`."""
    lines = [re.sub(r"(^|\s)#.*", "", line) for line in value.split("\n")]
    parts = lines if len(lines) > 1 else lines[0].split(separator)
    return [part.strip() for part in parts if part.strip()]


def _requirements(value: str) -> list[str]:
    if value.startswith("file:"):
        return [f"-r {name}" for name in _items(value.removeprefix("file:"), ",")]
    return _items(value, ";")


def read_cfg(content: bytes) -> Settings:
    parser = configparser.ConfigParser(interpolation=None)
    parser.read_string(content.decode("utf-8-sig", "replace"))
    sections = {name: {key.replace("-", "_"): text for key, text in parser[name].items()} for name in parser}
    options = sections.get("options", {})
    extras = sections.get("options.extras_require", {})
    pairs = (item.partition("=") for item in _items(options.get("package_dir", ""), ","))
    return {
        "install_requires": _requirements(options.get("install_requires", "")),
        "extras_require": {name: _requirements(value) for name, value in extras.items()},
        "package_dir": {name.strip(): folder.strip() for name, _, folder in pairs},
        "where": sections.get("options.packages.find", {}).get("where"),
    }


def _called_name(node: ast.AST) -> str:
    return ast.unparse(node.func).rpartition(".")[2] if isinstance(node, ast.Call) else ""


def _value(node: ast.expr, names: Settings) -> Any:
    """The value of a literal, a name that was given one, or a sum of lists. None for anything else."""
    match node:
        case ast.Constant(value=value):
            return value
        case ast.Name(id=name):
            return names.get(name)
        case ast.List(elts=items) | ast.Tuple(elts=items):
            return [_value(item, names) for item in items]
        case ast.Dict(keys=keys, values=values):
            pairs = zip(keys, values, strict=True)
            return {str(_value(key, names)): _value(value, names) for key, value in pairs if key}
        case ast.BinOp(op=ast.Add()):
            left, right = _value(node.left, names), _value(node.right, names)
            return left + right if isinstance(left, list) and isinstance(right, list) else None
        case ast.Call() if _called_name(node) in (
            "dict",
            "setup",
            "find_packages",
            "find_namespace_packages",
        ):
            arguments = {"where": _value(node.args[0], names)} if node.args else {}
            for keyword in node.keywords:
                given = _value(keyword.value, names)
                arguments |= {keyword.arg: given} if keyword.arg else _mapping(given)
            return arguments
    return None


def _mapping(value: object) -> Settings:
    return value if isinstance(value, dict) else {}


def _lines(value: object) -> list[str]:
    items = value.splitlines() if isinstance(value, str) else value if isinstance(value, list) else []
    return [item for item in items if isinstance(item, str)]


def read_script(content: bytes) -> Settings:
    module = ast.parse(content)
    names: Settings = {}
    for statement in module.body:
        match statement:
            case (
                ast.Assign(targets=[ast.Name(id=name)], value=value)
                | ast.AnnAssign(target=ast.Name(id=name), value=ast.expr() as value)
            ):
                names[name] = _value(value, names)
    calls = (node for node in ast.walk(module) if isinstance(node, ast.Call))
    arguments: Settings = next((_value(call, names) for call in calls if _called_name(call) == "setup"), {})
    extras, folders = _mapping(arguments.get("extras_require")), _mapping(arguments.get("package_dir"))
    where = _mapping(arguments.get("packages")).get("where")
    return {
        "install_requires": _lines(arguments.get("install_requires")),
        "extras_require": {name: _lines(value) for name, value in extras.items()},
        "package_dir": {name: folder for name, folder in folders.items() if isinstance(folder, str)},
        "where": where if isinstance(where, str) else None,
    }


def read_project(folder: str) -> Settings:
    settings: Settings = {}
    # As in setuptools, the script's arguments win.
    for name, read in (("setup.cfg", read_cfg), ("setup.py", read_script)):
        if not os.path.isfile(path := os.path.join(folder, name)):
            continue
        try:
            with open(path, "rb") as file:
                settings |= {key: value for key, value in read(file.read()).items() if value}
        except (SyntaxError, ValueError, OSError, RecursionError, MemoryError, configparser.Error) as error:
            line = f":{number}" if (number := getattr(error, "lineno", None)) else ""
            reason = str(getattr(error, "msg", error)).split("\n")[0].rstrip(".:")
            settings["error"] = f"{name}{line}: {reason}."
    return settings


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    print(json.dumps(read_project(sys.argv[1])))
