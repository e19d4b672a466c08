"""Which top-level statements the value of each check is computed from. It goes by names alone."""

import ast
import re

from ..protocol import FollowRequest, Lineage
from .edits.code import Function, last_line
from .slicing import computing, names_changed_by, statements_in


def lineages(request: FollowRequest) -> list[Lineage]:
    cells = {
        node: source.get("cell", 0)
        for position, source in enumerate(request["sources"])
        for node in statements_in(position, source["text"])
        if not isinstance(node, ast.Import | ast.ImportFrom)
    }

    def lineage_of(python: str, last_cell: int) -> Lineage:
        behind = computing(python, [node for node, cell in cells.items() if cell <= last_cell])
        nodes = [node for node in cells if node in behind]
        names = re.findall(r"(?<![\w.])\w+", python)
        changed = (name for node in reversed(nodes) for name in names if name in names_changed_by(node))
        return {
            "name": next(changed, ""),
            "isFunction": bool(nodes) and isinstance(nodes[-1], Function | ast.ClassDef),
            "statements": [
                {
                    "cell": cells[node],
                    "line": node.lineno,
                    "lastLine": last_line(node),
                    "isAssignment": isinstance(node, ast.Assign | ast.AugAssign),
                }
                for node in nodes
            ],
        }

    return [lineage_of(check["python"], check["lastCell"]) for check in request["checks"]]
