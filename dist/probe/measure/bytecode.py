"""Lists the instructions of one line, as `dis` names them."""

import dis
from types import CodeType

_MOST_INSTRUCTIONS, _LONGEST_ARGUMENT = 40, 50


def listing(code: CodeType, line: int) -> str:
    spans = [range(start, end) for start, end, number in code.co_lines() if number == line]
    rows = [
        f"{instruction.offset:>4} {instruction.opname:<20} {_argument(instruction)}".rstrip()
        for instruction in dis.get_instructions(code)
        if any(instruction.offset in span for span in spans)
    ]
    if len(rows) > _MOST_INSTRUCTIONS:
        rows[_MOST_INSTRUCTIONS:] = [f"     … and {len(rows) - _MOST_INSTRUCTIONS} more"]
    return "\n".join(rows)


def _argument(instruction: dis.Instruction) -> str:
    # The usual text holds an address and the scratch folder's path.
    if isinstance(instruction.argval, CodeType):
        return f"(code of {instruction.argval.co_name})"
    return f"({instruction.argrepr[:_LONGEST_ARGUMENT]})" if instruction.argrepr else ""
