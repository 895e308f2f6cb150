"""The portable edition, as `make portable` writes it."""

import fcntl
import functools
import hashlib
import json

from portable import tables
from portable.script import Edition, current_release, definitions
from scripts.sql_source import ROOT


@functools.cache
def table_statements() -> list[str]:
    """They take seconds, so the test processes share them for as long as their sources stay the same."""
    sources = sorted([*ROOT.glob("portable/*.py"), *ROOT.glob("data/*/*.txt")])
    digest = hashlib.sha256(b"".join(bytes(path) + path.read_bytes() for path in sources)).hexdigest()
    (ROOT / "build").mkdir(exist_ok=True)
    with (ROOT / "build/portable-tables.json").open("a+") as file:
        fcntl.flock(file, fcntl.LOCK_EX)
        file.seek(0)
        kept: dict[str, list[str]] = json.loads(file.read() or "{}")
        if digest not in kept:
            kept = {digest: tables.statements(ROOT / "data")}
            file.truncate(0)
            file.write(json.dumps(kept))
    return kept[digest]


@functools.cache
def portable() -> Edition:
    return Edition(definitions(table_statements()), current_release())


def released_script(version: str) -> str:
    """A released script, for the schema `public`."""
    script = (ROOT / f"sql/releases/pg_confusables-portable--{version}.sql").read_text()
    return script.replace("$home$confusables$home$", "$home$public$home$")


def release_files() -> dict[str, str]:
    """What a release freezes, by file name."""
    return {f"{name}--{current_release()}.sql": script for name, script in portable().scripts().items()}
