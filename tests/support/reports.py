"""The moderators' report, as the manual has it."""

from tests.support import manual
from tests.support.cluster import ROOT
from tests.support.database import Database


def install_posing_as(db: Database) -> None:
    """On a table `users` with a column `name`."""
    examples = manual.EXAMPLE.finditer((ROOT / "docs/reports.md").read_text())
    (script,) = (example[1] for example in examples if "CREATE FUNCTION posing_as" in example[1])
    db(script)
