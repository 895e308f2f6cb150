"""A user's project in a temporary folder, made from the listings of a page of the manual."""

import re
from pathlib import Path

from tests.support.database import Database
from tests.support.manual import listing


class Project:
    def __init__(self, db: Database, folder: Path, page: str) -> None:
        self.db, self.folder, self.page = db, folder, page

    def listing(self, title: str) -> str:
        """For the portable edition, without the two lines that install the extension."""
        code = listing(self.page, title)
        return re.sub(r"CREATE SCHEMA .*\n *CREATE EXTENSION .*", "", code) if self.db.edition == "portable" else code

    def write(self, path: str | Path, text: str) -> None:
        (self.folder / path).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / path).write_text(text)

    def copy_out(self, *titles: str) -> None:
        """Writes the listings whose titles are their paths."""
        for title in titles:
            self.write(title, self.listing(title))

    def edit(self, path: str | Path, old: str, new: str) -> None:
        text = (self.folder / path).read_text()
        assert old in text, f"{path} has no {old!r}"
        self.write(path, text.replace(old, new))
