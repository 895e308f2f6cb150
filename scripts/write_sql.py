"""python3 -m scripts.write_sql FOLDER: writes the install script of this version, and the update from the last one.

With --digest instead, it prints a digest of all that the scripts of both editions are made from.
"""

import hashlib
import re
import sys
from pathlib import Path

from scripts.sql_source import ROOT, part, source
from scripts.update_script import update_statements

RELEASES = ROOT / "sql/releases"
MARK = "-- Generated from the folders of sql/ by scripts/write_sql.py. Do not edit.\n"
RAISE_THE_VERSION = (
    "This version is released, so its frozen script is installed and your change in sql/ is not. "
    "Raise the version first: python3 -m scripts.raise_version NEW_VERSION"
)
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


def source_digest() -> str:
    portable = sorted(path for pattern in ("portable/*.py", "portable/**/*.sql") for path in ROOT.glob(pattern))
    return hashlib.sha256("".join([*scripts().values(), *map(Path.read_text, portable)]).encode()).hexdigest()


def differs_from_release() -> bool:
    is_released = current_version() in released_versions()
    return is_released and any((RELEASES / name).read_text() != text for name, text in scripts().items())


def write(folder: Path) -> None:
    if differs_from_release():
        raise SystemExit(RAISE_THE_VERSION)
    folder.mkdir(parents=True, exist_ok=True)
    for earlier in folder.glob("pg_confusables--*.sql"):
        earlier.unlink()
    for name, text in scripts().items():
        (folder / name).write_text(text)


if __name__ == "__main__":
    if sys.argv[1] == "--digest":
        print(source_digest())
    else:
        write(Path(sys.argv[1]))
