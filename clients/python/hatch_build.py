"""Adds to the package what the repository keeps elsewhere or as source: the script, the licences, the translations."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import polib
from hatchling.builders.hooks.plugin.interface import BuildHookInterface


def portable_script(repository: Path, version: str) -> bytes:
    released = repository / f"sql/releases/pg_confusables-portable--{version}.sql"
    if released.exists():
        return released.read_bytes()
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([sys.executable, "-m", "portable", "--output", folder], cwd=repository, check=True)
        return Path(folder, "pg_confusables-portable.sql").read_bytes()


class Hook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        # An sdist has all of it already.
        if (root / "PKG-INFO").exists():
            return
        package, repository, release = root / "pg_confusables", root.parents[1], self.metadata.version
        script = portable_script(repository, release)
        if not script.startswith(f"-- pg_confusables {release},".encode()):
            raise RuntimeError(f"The package is of version {release}, and the portable script is not.")
        (package / "portable.sql").write_bytes(script)
        shutil.copy(repository / "LICENSE", package / "LICENSE")
        shutil.copy(repository / "data/LICENSE", package / "LICENSE-UNICODE")
        for source in package.rglob("*.po"):
            polib.pofile(source).save_as_mofile(str(source.with_suffix(".mo")))
