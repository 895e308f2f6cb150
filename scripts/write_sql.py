"""python3 -m scripts.write_sql FOLDER: writes the install script of this version, and the update from the last one."""

import re
import sys
from pathlib import Path

from scripts.sql_source import ROOT, part, source
from scripts.update_script import update_statements

RELEASES = ROOT / "sql/releases"
MARK = "-- Generated from the folders of sql/ by scripts/write_sql.py. Do not edit.\n"
UPDATE_START = """\\echo Use "ALTER EXTENSION pg_confusables UPDATE" to load this file. \\quit

SET LOCAL search_path = pg_catalog, pg_temp;
"""


def current_version() -> str:
    (version,) = re.findall(r"default_version = '(.*)'", (ROOT / "pg_confusables.control").read_text())
    return str(version)


def numbers(version: str) -> list[int]:
    return [int(part) for part in version.split(".")]


def released_versions() -> list[str]:
    """Oldest first."""
    found = [re.fullmatch(r"pg_confusables--([0-9.]+)\.sql", path.name) for path in RELEASES.iterdir()]
    return sorted((name[1] for name in found if name), key=numbers)


def joined(*parts: str) -> str:
    return "\n".join(filter(None, parts))


def scripts() -> dict[str, str]:
    """The text of both scripts, by file name."""
    version = current_version()
    last = [released for released in released_versions() if numbers(released) < numbers(version)][-1]
    changes = update_statements((RELEASES / f"pg_confusables--{last}.sql").read_text(), source())
    install = joined(MARK, source(), part("rights/grant.sql"))
    update = joined(
        MARK,
        UPDATE_START,
        part("rights/remember.sql"),
        part(f"update/{version}.before.sql"),
        *(f"{text}\n" for text in changes),
        part(f"update/{version}.after.sql"),
        part("rights/grant.sql"),
        part(f"update/{version}.namespaces.sql"),
    )
    return {f"pg_confusables--{version}.sql": install, f"pg_confusables--{last}--{version}.sql": update}


def write(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in scripts().items():
        (folder / name).write_text(text)


if __name__ == "__main__":
    write(Path(sys.argv[1]))
