"""Values as SQL. It is all ASCII, so that no editor or client encoding can change a table."""

import json
import re
from collections.abc import Callable, Iterable, Mapping

from portable.ucd import Ucd


def escaped(plain: str) -> str:
    """With the escapes that SQL and JSON have in common. Neither `$` nor `@` stays, which could end or alter it."""

    def escape(found: re.Match[str]) -> str:
        return "".join(f"\\u{unit}" for unit in found[0].encode("utf-16-be").hex(" ", 2).upper().split())

    return re.sub(r"[^ -~]|[$@]", escape, plain)


def text(value: str) -> str:
    """A string, in lines of a length that editors take."""
    lines = (value[start : start + 400] for start in range(0, len(value) or 1, 400))
    plain = (line.replace("\\", "\\\\").replace("'", "''") for line in lines)
    return "E" + "\n".join(f"'{escaped(line)}'" for line in plain)


def array(values: Iterable[object], element: str) -> str:
    items = (json.dumps(value) if isinstance(value, str) else str(value) for value in values)
    return f"{text('{' + ','.join(items) + '}')}::{element}[]"


def jsonb(value: Mapping[str, object]) -> str:
    """The server reads JSON's escapes faster than SQL's, and need not sort keys that come shortest first."""
    keys = sorted(value, key=lambda key: (len(key.encode()), key))
    entries = [escaped(json.dumps({key: value[key]}, ensure_ascii=False, separators=(",", ":"))[1:-1]) for key in keys]
    lines = (",".join(entries[start : start + 40]) for start in range(0, len(entries), 40))
    # Flyway would take a dollar sign before a brace for a placeholder.
    return "$json$ {" + ",\n".join(lines) + "}$json$::jsonb"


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
