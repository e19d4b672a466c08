"""What a recorded run shows about where its result came from."""

import ast
import json
import re
from collections.abc import Mapping
from itertools import dropwhile
from typing import Any

from ..explain.tree import called_name
from ..protocol import LoopFact, Place, Reply, Request, Trace, TracerRecords, Working
from ..runtime import student_code
from .abridge import abridged, listed
from .bad_values import bad_value, could_change, emptied, is_uncalled, lost_value_behind
from .conditions import unhandled
from .edits.calls import changes_in_place
from .edits.code import Function, last_line
from .origin import (
    followed_back,
    guard_of,
    idle_call,
    last_writer,
    only_shows,
    place_of,
    replaced_values,
    result_step,
    step_behind,
)
from .outline import Statement, always_leaves
from .packing import unpacked
from .record import LoopRun, Step
from .recorder import Recorder
from .texts import fixed_texts, may_have_other_words
from .workings import Workings, workings_of

_MOST_PRINTS, _MOST_MAKERS, _MOST_SOURCES = 200, 30, 4
_KEEPS_COLUMNS = ("dropna", "fillna", "sort_values", "sort_index", "round", "copy", "head", "tail", "astype")
_REORDERING = (
    "sort",
    "sorted",
    "sort_values",
    "sort_index",
    "reverse",
    "reversed",
    "set",
    "unique",
    "glob",
    "listdir",
    "iterdir",
)
# A variable or a part of it, in a check that sees more than its size.
_IS_VARIABLE = re.compile(r"(list\()?\w+(\[[^]]*\]|\.(?!shape|size|ndim|columns|dtype)\w+(\(\))?)*\)?")
_WRITES_FILE = re.compile(r"\.to_\w+\(|save|'wb?'")


def _loop_fact(loop: LoopRun) -> LoopFact:
    fact: LoopFact = {
        "place": place_of(loop.statement),
        "passes": loop.passes,
        "variables": listed(loop.variables),
    }
    if loop.name and loop.length is not None:
        fact["over"], fact["items"] = loop.name, loop.length
    return fact


def _shows_none(reply: Reply) -> bool:
    if "returned" in reply:
        return "None" in reply["returned"]["shown"]
    failed: Mapping[str, Any] = reply["tests"][-1] if reply.get("tests") else reply
    assertion = failed.get("asserted", failed).get("assertion", {})
    values = [
        each["value"]["shown"] for each in (*assertion.get("operands", [])[:1], *assertion.get("parts", []))
    ]
    told = [failed.get("raised", {}).get("message"), assertion.get("text"), *values]
    return "None" in json.dumps(told if assertion or "raised" in failed else {**reply, "callee": 0})


def _changes_object(step: Step) -> bool:
    """Its effect outlives the call, unlike that of `name = value`."""
    statement = step.statement
    names = (
        node for node in statement.parts if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)
    )
    return bool(set(statement.writes) - {node.id for node in names})


def _describe_origin(trace: Trace, origin: Step) -> None:
    statement, call = origin.statement, origin.call
    value = getattr(statement.node, "value", None)
    if origin.event == "end" and isinstance(statement.node, Function):
        body = [node for node in statement.node.body if not _is_filler(node)] or statement.node.body
        # The lines of an inner function are not where this one ends.
        line = body[-1].lineno if isinstance(body[-1], Function) else last_line(body[-1])
        place = student_code.place(statement.filename, line)
        trace["reachedEnd"] = {"name": statement.node.name, "place": place}
        if call.last_loop and call.last_loop.statement.node.end_lineno == place.get("line"):
            trace["reachedEnd"]["loop"] = _loop_fact(call.last_loop)
        return
    name, shown = next(iter(origin.variables.items()), (None, origin.value))
    if origin.event == "return":
        name, shown = None, origin.value
    elif origin.event != "line" or not statement.writes:
        return
    else:
        name = name or statement.writes[0]
    in_place = (node for node in statement.parts if isinstance(node, ast.Call) and changes_in_place(node))
    used = next(
        (node for node in in_place if node is not value or not isinstance(statement.node, ast.Expr)), None
    )
    if used and "None" in (shown or ""):
        trace["storedNone"] = {"method": called_name(used), "place": place_of(statement)}
    if isinstance(value, ast.Attribute) and is_uncalled(shown or ""):
        trace["notCalled"] = place_of(statement)
    trace["origin"] = {"place": place_of(statement)}
    if name:
        trace["origin"]["name"] = name


def _describe_stub(trace: Trace, steps: list[Step]) -> None:
    """Methods are left out, as a base class often has such a one on purpose."""
    for step in steps:
        node, last = step.statement.node, step.call.last
        if step.event != "call" or step.statement.parent or not isinstance(node, Function) or not last:
            continue
        caller = step.call.caller
        match [each for each in node.body if not _is_filler(each)]:
            case [] | [ast.Return(ast.Constant() | ast.List([]) | None)] if node.args.args and caller:
                value = last.value or "None"
                trace.setdefault(
                    "stub", {"name": node.name, "place": place_of(step.statement), "value": value}
                )


def _describe_conditions(trace: Trace, origin: Step, steps: list[Step]) -> None:
    own = [step for step in steps if step.call is origin.call]
    node = origin.statement.node
    sets_variable = isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) in origin.statement.writes
    if sets_variable and origin in own and not origin.passes:
        later = own[own.index(origin) :]
        entered = {step.statement for step in later if step.event in ("true", "pass")}
        for step in later:
            is_shut = step.event in ("false", "loop-end") and step.statement not in entered
            is_while = isinstance(step.statement.node, ast.While)
            if is_shut and (is_while or could_change(step.statement, origin.statement.writes)):
                trace["neverEntered"] = place_of(step.statement)
                return


def _is_filler(node: ast.stmt) -> bool:
    return isinstance(node, ast.Pass) or (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant))


def _describe_loops(trace: Trace, steps: list[Step]) -> None:
    for step in steps:
        statement = step.statement
        loop = next((run for run, _ in reversed(step.passes) if run.statement is statement.loop), None)
        if not loop:
            continue
        node = loop.statement.node
        is_exit = isinstance(statement.node, ast.Return | ast.Break) and step.event != "raise"
        # `while True:` often stands around code that asks again only after an error.
        has_more = loop.length != 1 and not isinstance(getattr(node, "test", None), ast.Constant)
        if is_exit and has_more and isinstance(node, ast.For | ast.While) and always_leaves(node.body):
            trace.setdefault("firstPassExit", {"place": place_of(statement), "loop": _loop_fact(loop)})
        for outer, _ in step.passes:
            if outer.changed_by is step:
                trace.setdefault("changedInLoop", {"place": place_of(statement), "loop": _loop_fact(outer)})


def _describe_output(trace: Trace, steps: list[Step], workings: Workings) -> None:
    for step in [step for step in steps if step.printed][:_MOST_PRINTS]:
        given = [*step.sources.values(), *(call.last for call in step.calls if call.last)]
        sources = [place_of(followed_back(each).statement) for each in given[:_MOST_SOURCES]]
        parts = workings.of_parts(step)[:_MOST_SOURCES]
        trace["prints"].append(
            {
                "place": place_of(step.statement),
                "text": step.printed,
                "sources": sources,
                "working": workings.listed(workings.of_step(step)),
                "parts": [{"value": value, "working": workings.listed(working)} for value, working in parts],
            }
        )
        if guard := guard_of(step.statement):
            trace["prints"][-1]["guard"] = guard
        is_known = step.tested or step.statement.reads == ["print"]
        if is_known and only_shows(step.statement):
            trace["prints"][-1]["values"] = [*step.tested.values()]


def _table_makers(origin: Step) -> list[Place]:
    """From the origin back to the statement that chose the table's columns."""
    step, makers = origin, [place_of(origin.statement)]
    while len(makers) < _MOST_MAKERS:
        match step.statement.node:
            case ast.Assign([ast.Subscript()]) | ast.AugAssign() | ast.Expr():
                name = next(iter(step.statement.writes), "")
            case ast.Assign(value=ast.Call(ast.Attribute(ast.Name(name), method))) | ast.Return(
                ast.Call(ast.Attribute(ast.Name(name), method))
            ) if method in _KEEPS_COLUMNS:
                pass
            case _:
                break
        if name not in step.sources:
            return []
        step = step.sources[name]
        makers.append(place_of(step.statement))
    return makers if step.event != "call" else []


def _describe_order(trace: Trace, statements: list[Statement]) -> None:
    for statement in statements:
        if any(isinstance(node, ast.Call) and called_name(node) in _REORDERING for node in statement.parts):
            trace["reordered"] = place_of(statement)


def _describe_files(trace: Trace, statements: list[Statement], paths: list[str]) -> None:
    for path in paths:
        name = path.rpartition("/")[2]
        naming = [
            statement
            for statement in statements
            if any(
                isinstance(node, ast.Constant) and str(node.value).endswith(name) for node in statement.parts
            )
        ]
        writes = [bool(_WRITES_FILE.search(" ".join(map(ast.unparse, each.parts)))) for each in naming]
        if naming:
            is_again = writes[-1] and sum(writes) > 1
            trace["writers"].append({"path": path, "place": place_of(naming[-1]), "isAgain": is_again})


def _checked(request: Request, reply: Reply) -> tuple[str, str]:
    """The expression that the check looks at, and its value as it is shown."""
    failed: Mapping[str, Any] = reply["tests"][-1] if reply.get("tests") else reply.get("asserted", {})
    operands = failed.get("assertion", {}).get("operands")
    if operands:
        return operands[0]["code"].strip(), operands[0]["value"]["shown"]
    if "statement" in failed:
        return failed["statement"], ""
    return str(request.get("expression", "")).strip(), reply["returned"][
        "shown"
    ] if "returned" in reply else ""


def _is_at(statement: Statement, cell: int | None, line: int) -> bool:
    place = place_of(statement)
    return (
        place.get("cell") == cell and 0 <= line - place["line"] <= last_line(statement.node) - statement.line
    )


def _raising_step(record: list[Step], steps: list[Step], wanted: TracerRecords) -> Step | None:
    """In a notebook, the error that the feedback tells of need not be the last one."""
    raising = [step for step in reversed(record) if step.event == "raise"]
    at = wanted.get("raisedAt")
    told = (step for step in raising if at and _is_at(step.statement, at.get("cell"), at["line"]))
    return next(told, raising[0] if raising and steps[-1].call.has_raised else None)


def _keys_in(python: str) -> list[str]:
    return re.findall(r"""(?<=\[["'])[^"']+|(?<=\.)\w+|(?<=\[)\d+(?=\])""", python)


def _working_of(maker: Step, recorder: Recorder, expression: str, wanted: TracerRecords) -> Working:
    workings = workings_of(recorder)
    for python in wanted["passed"]:
        if _IS_VARIABLE.fullmatch(python) and (step := last_writer(recorder, python)):
            workings.clear(step, _keys_in(python))
    if "entry" not in wanted:
        return workings.of_step(maker)
    # `round(table["mm"].sum(), 1)` still looks at that column.
    named = re.findall(r"""\[["']([^"']+)["']\]""", expression)
    own = _keys_in(expression) if _IS_VARIABLE.fullmatch(expression) else named
    return workings.of_entry(maker, [*wanted["entry"], *own])


def _from_first_cell(working: Working, steps: list[Step]) -> list[Step]:
    """Notebooks use a name again and again. The cells above all that had a part in the value say nothing."""
    first = min((place["cell"] for place in working.get("lines", []) if "cell" in place), default=0)
    return [*dropwhile(lambda step: place_of(step.statement).get("cell", first) < first, steps)]


def trace_of(recorder: Recorder, wanted: TracerRecords, request: Request, reply: Reply) -> Trace:
    stop = len(recorder.record) if recorder.failed_at is None else recorder.failed_at
    ends = [*(recorder.part_ends or [0]), stop]
    # Unless examples are named, the failure is in the last part in which any code ran.
    start = next((end for end in reversed(ends) if end < stop), stop)
    if (examples := wanted.get("examples")) and examples["last"] + 1 < len(ends):
        start, stop = ends[examples["first"]], ends[examples["last"] + 1]
    del recorder.record[stop:]
    # A check that calls nothing looks at what those left.
    steps = recorder.record[start:] or recorder.record
    expression, shown = _checked(request, reply)
    trace: Trace = {
        "expression": expression,
        "steps": abridged(steps),
        "prints": [],
        "workings": [],
        "writers": [],
        "unnoticed": [],
        "swallowed": [],
    }
    asked = set(re.findall(r"\w+", expression))
    recorder.watcher.describe(trace, recorder.record, recorder.record[start:], asked)
    if not steps or recorder.is_stopped:
        return trace
    if raised := _raising_step(recorder.record, steps, wanted):
        origin = lost_value_behind(raised)
        bad = bad_value(raised, recorder.record)
    else:
        last = result_step(recorder, start, expression, shown)
        origin, bad = last and followed_back(last), emptied(last) if last else None
        if last and (maker := step_behind(last, steps, expression, shown)):
            trace["working"] = _working_of(maker, recorder, expression, wanted)
            if steps is recorder.record:
                trace["steps"] = abridged(_from_first_cell(trace["working"], steps))
        if last and (idle := idle_call(last, steps, expression)):
            trace["idleCall"] = {"name": idle.call.frame.f_code.co_name, "place": place_of(idle.statement)}
        if origin and origin.event == "end" and not _shows_none(reply):
            origin = next((step for step in reversed(steps) if _changes_object(step)), None)
    if bad:
        trace["badValue"] = bad
    if origin:
        # The path to the wrong element starts at the check's value, which may be only a part of the variable.
        written = None if re.match(r"(list\()?\w+\[", expression) else recorder.elements.writer_behind(origin)
        if written and not [*unpacked(written[1], wanted.get("entry", []))][1:]:
            trace["elementWriter"] = {"name": written[0], "place": place_of(written[1].statement)}
        trace["replaced"] = replaced_values(origin, steps)
        trace["tableMakers"] = _table_makers(origin)
        _describe_origin(trace, origin)
        _describe_conditions(trace, origin, steps)
    _describe_stub(trace, steps)
    _describe_loops(trace, steps)
    trace["workings"] = workings_of(recorder).all
    _describe_output(trace, steps, workings_of(recorder))
    if (texts := fixed_texts(recorder)) is not None:
        trace["texts"], trace["mayHaveOtherWords"] = texts, may_have_other_words(recorder)
    if last_if := unhandled(steps):
        trace["unhandled"] = place_of(last_if)
    statements = list(dict.fromkeys(step.statement for step in steps))
    _describe_order(trace, statements)
    _describe_files(trace, statements, wanted["outputs"])
    if recorder.misses_set_up:
        # A list of the lines behind a value could lack the one with the mistake.
        trace["workings"] = []
        trace.pop("working", None)
    return trace
