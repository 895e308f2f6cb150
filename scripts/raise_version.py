"""python3 -m scripts.raise_version VERSION: starts work on the next release."""

import re
import sys

from scripts.sql_source import ROOT
from scripts.write_sql import current_version, numbers

IN_A_LOCK = r'name = "(?:pg_confusables|uts39|bench)"\nversion = "'
# What stands before the version in each file.
PLACES = {
    "pg_confusables.control": "default_version = '",
    "META.json": '"version": "',
    "Cargo.toml": '\nversion = "',
    "Cargo.lock": IN_A_LOCK,
    "fuzz/Cargo.lock": IN_A_LOCK,
    "clients/python/pg_confusables/__init__.py": '__version__ = "',
}

if __name__ == "__main__":
    old, new = current_version(), "".join(sys.argv[1:])
    if not re.fullmatch(r"\d+\.\d+\.\d+", new) or numbers(new) <= numbers(old):
        raise SystemExit(f"Pass a version after {old}, with three numbers.")
    for name, before in PLACES.items():
        (ROOT / name).write_text(re.sub(f"({before}){re.escape(old)}", rf"\g<1>{new}", (ROOT / name).read_text()))
