"""python3 scripts/relocate.py COPY BINDIR FOLDER...: points the programs in COPY/BINDIR at COPY/FOLDER.

Most builds of PostgreSQL find their folders relative to their programs. Those of conda-forge do not: conda writes the
paths into each program, and fills the rest of the room that they have with zeros.
"""

import os
import re
import sys
from pathlib import Path


def relocated(program: bytes, copy: bytes, folders: list[bytes]) -> bytes:
    """Nothing moves, and a path without enough room stays as it is."""
    path = b"((?:%b)[^\0]*)\0{%d}(?=\0)" % (b"|".join(map(re.escape, folders)), len(copy))
    return re.sub(path, lambda found: copy + found[1], program)


if __name__ == "__main__":
    root, _, *originals = map(os.fsencode, sys.argv[1:])
    for file in filter(Path.is_file, Path(sys.argv[1] + sys.argv[2]).iterdir()):
        before = file.read_bytes()
        if (after := relocated(before, root, originals)) != before:
            file.write_bytes(after)
