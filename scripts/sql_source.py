"""The SQL source, and its statements."""

import re
from collections.abc import Iterable
from pathlib import Path

ROOT = Path(__file__).parents[1]
# Each folder uses only those before it.
FOLDERS = "keys", "common", "audits", "namespaces", "protections", "definitions", "migration"

TOKEN = re.compile(
    r"""(?P<blank> --[^\n]* | ^\\[^\n]* | \s+ )
    | E'(?:[^'\\]|\\.|'')*' | '(?:[^']|'')*' | "(?:[^"]|"")*"
    | (?P<tag>\$\w*\$) .*? (?P=tag)
    | [\w@]+ | .""",
    re.VERBOSE | re.DOTALL | re.MULTILINE,
)


def files(folders: Iterable[str] = FOLDERS) -> list[Path]:
    return [path for folder in folders for path in sorted((ROOT / "sql" / folder).rglob("*.sql"))]


def source(folders: Iterable[str] = FOLDERS) -> str:
    return "\n".join(f"-- {path.relative_to(ROOT)}\n\n{path.read_text()}" for path in files(folders))


def part(name: str) -> str:
    """A file of sql/ that is in none of the folders, or nothing if it is not there."""
    path = ROOT / "sql" / name
    return path.read_text() if path.exists() else ""


def tokens(text: str) -> list[str]:
    """Words, literals and signs, without blanks and comments."""
    return [found[0] for found in TOKEN.finditer(text) if not found["blank"]]


def compact(code: str, is_body: bool = False) -> str:
    """Without comments, indentation and spaces after commas, also in the body of a function. Strings stay."""
    result, blank, previous = [], "", ""
    for found in TOKEN.finditer(code):
        token = found[0]
        if found["blank"]:
            blank = "\n" if "\n" in token + blank else "" if previous == "," else " "
            continue
        if found["tag"] == "$$" and previous in ("AS", "DO") and not is_body:
            token = f"$${compact(token[2:-2], is_body=True)}\n$$"
        result += [blank, token]
        blank, previous = "", token
    return "".join(result)


def statements(script: str) -> list[str]:
    """Each statement with its semicolon, and without the comments before it."""
    result: list[str] = []
    start, open_blocks = None, 0
    for found in TOKEN.finditer(script):
        if found["blank"]:
            continue
        start = found.start() if start is None else start
        # The body after BEGIN ATOMIC has semicolons of its own, and ends with END as CASE does.
        open_blocks += {"ATOMIC": 1, "CASE": 1, "END": -1}.get(found[0], 0)
        if found[0] == ";" and open_blocks == 0:
            result.append(script[start : found.end()])
            start = None
    if start is not None:
        raise ValueError(f"this statement does not end: {script[start : start + 100]}")
    return result
