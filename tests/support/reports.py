"""The moderators' report, as the manual has it."""

from tests.support import manual
from tests.support.cluster import ROOT


def who_is_posing() -> str:
    """A query on a table `users` with the columns `name` and `is_staff`."""
    examples = manual.EXAMPLE.finditer((ROOT / "docs/reports.md").read_text())
    (query,) = (example[1] for example in examples if "likeness_of" in example[1])
    return query
