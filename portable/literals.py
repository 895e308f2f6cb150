"""Values as SQL. It is all ASCII, so that no editor or client encoding can change a table."""

import json
import re
from collections.abc import Callable, Iterable, Mapping

from portable.ucd import Ucd


def escaped(found: re.Match[str]) -> str:
    code = ord(found[0])
    return f"\\u{code:04X}" if code <= 0xFFFF else f"\\U{code:08X}"


def text(value: str) -> str:
    """A string, in lines of a length that editors take. Neither `$` nor `@` appears, which could end or alter it."""
    lines = (value[start : start + 400] for start in range(0, len(value) or 1, 400))
    plain = (line.replace("\\", "\\\\").replace("'", "''") for line in lines)
    return "E" + "\n".join("'" + re.sub(r"[^ -~]|[$@]", escaped, line) + "'" for line in plain)


def array(values: Iterable[object], element: str) -> str:
    items = (json.dumps(value) if isinstance(value, str) else str(value) for value in values)
    return f"{text('{' + ','.join(items) + '}')}::{element}[]"


def jsonb(value: Mapping[str, object]) -> str:
    return text(json.dumps(value, ensure_ascii=False, separators=(",", ":"), sort_keys=True)) + "::jsonb"


def bits(values: Iterable[bool]) -> str:
    """The hexadecimal spelling of a bit string, filled up with zeros."""
    digits = "".join("01"[value] for value in values)
    digits += "0" * (-len(digits) % 4)
    return f"x{int(digits, 2):0{len(digits) // 4}X}"


def one_of(ucd: Ucd, is_wanted: Callable[[str], object]) -> str:
    """A regular expression for one character. Ranges are of code points, in any locale."""
    runs: list[range] = []
    for piece in ucd.pieces:
        if is_wanted(chr(piece.start)):
            joins = runs and runs[-1].stop == piece.start
            runs.append(range(runs.pop().start if joins else piece.start, piece.stop))

    def spelt(code: int) -> str:
        return "\\" + chr(code) if chr(code) in "\\[]^-" else chr(code)

    spans = (spelt(run[0]) + "-" * (len(run) > 2) + spelt(run[-1]) * (len(run) > 1) for run in runs)
    return f"[{''.join(spans)}]"
