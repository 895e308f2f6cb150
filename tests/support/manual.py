"""The code blocks of the README and docs/."""

import re
from pathlib import Path

from tests.support.cluster import ROOT
from tests.support.database import Database

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
EXAMPLE = re.compile(r"^```sql\n(.*?)^```\n(?:\n```text\n(.*?)^```\n)?", re.MULTILINE | re.DOTALL)
SEPARATOR = "~~~ next example ~~~"


def listing(page: str, title: str) -> str:
    """The block that opens with a language and this title."""
    (code,) = re.findall(rf"(?ms)^```\w+ {re.escape(title)}\n(.*?)^```", (ROOT / page).read_text())
    return str(code)


def outputs(db: Database, page: Path, *options: str) -> list[str]:
    """What psql prints for each SQL block of a page, in one session."""
    script = f"\\echo {SEPARATOR}\n".join(example[1] for example in EXAMPLE.finditer(page.read_text()))
    printed = db.run("psql", "-Xq", "-P", "footer=off", "-v", "SHOW_CONTEXT=never", *options, stdin=script)
    return [re.sub(r"(?m) +$", "", output).strip("\n") + "\n" for output in printed.split(SEPARATOR)]


def assert_true_to_life(db: Database, page: Path, *options: str) -> None:
    """A block is followed by its output, or else raises no error."""
    for example, output in zip(EXAMPLE.finditer(page.read_text()), outputs(db, page, *options), strict=True):
        is_right = "ERROR" not in output if example[2] is None else output == example[2]
        assert is_right, f"{page.name}:\n{example[1]}\nprints\n{output}\ninstead of\n{example[2]}"
