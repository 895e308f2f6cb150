"""python3 scripts/relocate.py PG_CONFIG COPY: copies a PostgreSQL installation into the folder COPY, to run from there.

Most builds of PostgreSQL find their folders relative to their programs. Those of conda-forge do not: conda writes the
paths into each program, and fills the rest of the room that they have with zeros.
"""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path


def folder_of(config: str, option: str) -> str:
    return subprocess.check_output([config, option], text=True).strip()


def left_out(folder: str, names: list[str]) -> list[str]:
    """What no server needs, and Debian's links to packages that are not installed."""
    return [name for name in names if name in ("bitcode", "man") or not Path(folder, name).exists()]


def copy_folders(folders: set[str], copy: str) -> None:
    for folder in folders:
        if not any(Path(other) in Path(folder).parents for other in folders):
            shutil.copytree(folder, copy + folder, ignore=left_out, copy_function=shutil.copy)


def relocated(program: bytes, copy: bytes, folders: list[bytes]) -> bytes:
    """Nothing moves, and a path without enough room stays as it is."""
    path = b"((?:%b)[^\0]*)\0{%d}(?=\0)" % (b"|".join(map(re.escape, folders)), len(copy))
    return re.sub(path, lambda found: copy + found[1], program)


def rewrite_paths(bindir: str, copy: str, folders: list[str]) -> None:
    for file in filter(Path.is_file, Path(copy + bindir).iterdir()):
        before = file.read_bytes()
        after = relocated(before, os.fsencode(copy), [os.fsencode(folder) for folder in folders])
        if after != before:
            file.write_bytes(after)
            if sys.platform == "darwin":
                # macOS kills a program that has changed since it was signed.
                subprocess.run(["codesign", "--force", "--sign", "-", file], check=True)


def relocate(config: str, copy: str) -> None:
    bindir, libdir, pkglibdir, sharedir = (
        folder_of(config, option) for option in ("--bindir", "--libdir", "--pkglibdir", "--sharedir")
    )

    def is_relocated() -> bool:
        found = folder_of(f"{copy}{bindir}/pg_config", "--sharedir")
        return os.path.realpath(found) == os.path.realpath(copy + sharedir)

    # Some builds find their libraries relative to their programs too. The system's own are found from anywhere.
    own_libraries = [] if libdir.startswith(("/lib", "/usr/lib")) else [libdir]
    copy_folders({bindir, pkglibdir, sharedir, *own_libraries}, copy)
    if not is_relocated():
        rewrite_paths(bindir, copy, [pkglibdir, sharedir])
    if not is_relocated():
        raise SystemExit(f"A copy of {bindir} would go on using the files of the original.")


if __name__ == "__main__":
    relocate(*sys.argv[1:])
