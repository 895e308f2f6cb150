"""An earlier release, made from today's source: one Unicode version, and workings that have changed since."""

import functools
import shutil
import tempfile
from pathlib import Path

from portable import tables
from portable.script import Edition, definitions
from tests.support.cluster import ROOT

GONE = [
    "CREATE TYPE confusables_internal.gone AS (a integer)",
    "CREATE FUNCTION confusables_internal.makes_gone() RETURNS confusables_internal.gone LANGUAGE sql RETURN ROW(1)",
]
CHANGES = {
    "flaw AS (fault text, place integer, detail text)": "flaw AS (fault text, place smallint, detail text)",
    "fits(input text) RETURNS boolean LANGUAGE sql IMMUTABLE PARALLEL SAFE\n  RETURN octet_length(input) <= 16384": (
        "fits(value text) RETURNS boolean LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN octet_length(value) <= 100"
    ),
}


@functools.cache
def edition():
    with tempfile.TemporaryDirectory() as folder:
        for name in "17.0", "likeness", "loose", "stable":
            shutil.copytree(ROOT / "data" / name, Path(folder, name))
        statements = definitions(tables.statements(Path(folder)))
    for new, old in CHANGES.items():
        (place,) = (place for place, statement in enumerate(statements) if new in statement)
        statements[place] = statements[place].replace(new, old)
    return Edition(statements + GONE, "0.1.5")
