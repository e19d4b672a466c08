"""Drafts tasks and a starter from a solution's source, without running it."""

import ast
import copy
import json
import re
import sys
from typing import Any

from probe.explain.tree import Definition, Function

from ..syntax import NO_LITERAL, literal_of, parse
from .examples import (
    RECORDED,
    Check,
    bare_name_called,
    doctest_checks,
    gives_value,
    guessed_call,
    only_prints,
    own_calls,
    recorded_check,
)
from .strategies import drafted_inputs


def is_public(node: Definition) -> bool:
    return not node.name.startswith("_") or node.name.endswith("__")


def is_exception(node: Definition) -> bool:
    bases = node.bases if isinstance(node, ast.ClassDef) else []
    return any(ast.unparse(base).endswith(("Error", "Exception", "Warning")) for base in bases)


def stub(node: ast.stmt) -> ast.stmt | None:
    """What a starter keeps of a statement: imports, constants, signatures and docstrings."""
    if isinstance(node, ast.Import | ast.ImportFrom):
        return node
    if isinstance(node, ast.Assign):
        is_constant = all(isinstance(name, ast.Name) and name.id.isupper() for name in node.targets)
        return node if is_constant and literal_of(node.value) is not NO_LITERAL else None
    if not isinstance(node, Definition) or not is_public(node):
        return None
    kept = copy.copy(node)
    kept.body = node.body[:1] if ast.get_docstring(node) else []
    if isinstance(node, ast.ClassDef):
        members = [member if isinstance(member, ast.AnnAssign) else stub(member) for member in node.body]
        kept.body = kept.body + [member for member in members if member] or [ast.Pass()]
    else:
        kept.body.append(ast.Raise(ast.Name("NotImplementedError")))
    # A decorator of the solution's own is a stub too, and would stop the starter from loading.
    kept.decorator_list = [d for d in node.decorator_list if isinstance(d, ast.Attribute) or is_standard(d)]
    return kept


def is_standard(decorator: ast.expr) -> bool:
    return ast.unparse(decorator).split("(")[0] in {"property", "staticmethod", "classmethod", "dataclass"}


def starter_of(tree: ast.Module) -> str:
    text = ast.unparse(ast.Module(tree.body[:1], [])) if ast.get_docstring(tree) else ""
    was_definition = False
    for node in filter(None, map(stub, tree.body)):
        is_definition = isinstance(node, Definition)
        text += ("\n\n\n" if is_definition or was_definition else "\n") + ast.unparse(node)
        was_definition = is_definition
    return text.strip()


def versions_of(check: Check, node: Definition, typed: str) -> list[Check]:
    """The check, and what to try if the solution cannot be recorded with it."""
    versions = [check]
    if not isinstance(node, ast.ClassDef) and gives_value(node, ast.Yield | ast.YieldFrom):
        setup = f"{check.get('setup', '')}\nfrom itertools import islice".strip()
        first_items = {"setup": ""} | check | {"setup": setup, "eval": f"list(islice({check['eval']}, 8))"}
        is_endless = re.search(r"while (True|1):|\b(count|cycle|repeat)\(", ast.unparse(node))
        if check["expect"] == {"equals": RECORDED}:
            versions = [first_items] if is_endless else [check, first_items]
    if typed and "$recorded" in json.dumps(check):
        versions += [{"stdin": typed} | version for version in versions]
    return versions


def task_for(node: Definition, program: ast.Module, printers: set[str], typed: str) -> dict[str, Any]:
    docstrings = [ast.get_docstring(each) or "" for each in ast.walk(node) if isinstance(each, Definition)]
    checks = [check for docstring in docstrings for check in doctest_checks(docstring, printers)]
    calls = [] if checks else own_calls(node.name, program)
    examples = calls + [check["eval"] for check in checks if "raises" not in check["expect"]]
    is_guessed = not checks and not calls
    if is_guessed and isinstance(node, ast.ClassDef):
        methods = [each for each in node.body if isinstance(each, ast.FunctionDef)]
        calls = [guessed_call(node.name, each, skipped=1) for each in methods if each.name == "__init__"]
    elif is_guessed and not isinstance(node, ast.ClassDef):
        calls = [guessed_call(node.name, node)]
    prints = node.name in printers
    checks += [recorded_check(call, prints) for call in calls]
    drafted = [{"versions": versions_of(check, node, typed)} for check in checks]
    if not isinstance(node, ast.ClassDef) and (prints or gives_value(node)):
        generated = [each | recorded_check(each["eval"], prints) for each in drafted_inputs(node, examples)]
        versions = [version for check in generated for version in versions_of(check, node, "")]
        drafted += [{"versions": versions}] if versions else []
    return {"id": node.name, "checks": drafted, "isGuessed": is_guessed}


def typed_lines(program: ast.Module) -> str:
    """A guess at what to type: a number suits most questions."""
    count = sum(bare_name_called(node) == "input" for node in ast.walk(program))
    return "".join(f"{3 + index}\n" for index in range(count))


def raised_classes(program: ast.Module) -> list[str]:
    raised = [node.exc for node in ast.walk(program) if isinstance(node, ast.Raise) and node.exc]
    return [ast.unparse(each).split("(")[0].split(".")[-1] for each in raised]


def imported_modules(program: ast.Module) -> list[str]:
    names: set[str] = set()
    for node in ast.walk(program):
        if isinstance(node, ast.Import):
            names.update(alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module and not node.level:
            names.add(node.module)
    return sorted({name.split(".")[0] for name in names} - sys.stdlib_module_names)


def _draft(sources: list[str]) -> dict[str, Any]:
    trees = [parse(source) for source in sources]
    program = ast.Module([node for tree in trees for node in tree.body], [])
    defined = {node.name: node for node in program.body if isinstance(node, Definition) and is_public(node)}
    defined.pop("main", None)
    printers = {"print"} | {name for name, f in defined.items() if isinstance(f, Function) and only_prints(f)}
    typed = typed_lines(program)
    tasks = [task_for(node, program, printers, typed) for node in defined.values() if not is_exception(node)]
    for task in tasks:
        task["source"] = next(at for at, tree in enumerate(trees) if defined[task["id"]] in tree.body)
    examples = [{"versions": [check]} for check in doctest_checks(ast.get_docstring(program) or "", printers)]
    tasks.append({"id": "module-examples", "checks": examples, "isGuessed": False})
    return {
        "tasks": [task for task in tasks if task["checks"]],
        "typed": typed,
        "raised": raised_classes(program),
        "starters": [starter_of(tree) for tree in trees],
        "modules": imported_modules(program),
    }


def draft(sources: list[str]) -> dict[str, Any]:
    """`sources` are a script, or a notebook's code cells."""
    try:
        return _draft(sources)
    except SyntaxError as error:
        return {"error": f"{error.msg}, in: {(error.text or '').strip()}"}
    except ValueError as error:
        return {"error": str(error)}
