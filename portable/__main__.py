"""Writes the portable edition: a script for any server, and one that registers it with pg_tle."""

import argparse
import re
from pathlib import Path

from portable import tables
from portable.script import Edition, current_release, definitions
from scripts.sql_source import ROOT


def schema(name: str) -> str:
    """The name as SQL writes it. An extension's schema has the same limits."""
    if not 0 < len(name.encode()) < 64 or re.search(r"""["$'\\]|^pg_|^confusables_internal$""", name):
        raise argparse.ArgumentTypeError(f"pg_confusables cannot be installed in a schema named {name!r}")
    return name if re.fullmatch("[a-z_][a-z0-9_]*", name) else f'"{name}"'


def main() -> None:
    parser = argparse.ArgumentParser(prog="python3 -m portable", description=__doc__)
    parser.add_argument("--schema", type=schema, default="confusables")
    parser.add_argument("--output", type=Path, default=ROOT / "build", help="a folder")
    arguments = parser.parse_args()
    edition = Edition(definitions(tables.statements(ROOT / "data")), current_release())
    arguments.output.mkdir(parents=True, exist_ok=True)
    for name, script in edition.scripts(arguments.schema).items():
        path = arguments.output / f"{name}.sql"
        path.write_text(script, "utf-8", newline="\n")
        print(f"wrote {path}")


if __name__ == "__main__":
    main()
