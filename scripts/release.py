"""Freezes this version's scripts, and adds its API to the ledger. `make release` gives it a server."""

import hashlib
import re

from scripts.sql_source import ROOT
from scripts.write_sql import RELEASES, scripts, source_digest
from tests.support import catalog, editions
from tests.support.cluster import Cluster, bindirs


def freeze(name: str, text: str) -> None:
    path = RELEASES / name
    if path.exists():
        if path.read_text() != text:
            raise SystemExit(f"{name} is released, and the source has changed since. Raise the version.")
        return
    path.write_text(text)
    with (ROOT / "sql/released.sha256").open("a") as ledger:
        ledger.write(f"{hashlib.sha256(text.encode()).hexdigest()}  {path.relative_to(ROOT)}\n")


def show_to_cargo_pgrx(install: str, update: str) -> None:
    """It takes the install script from the library, and update scripts from sql/ alone."""
    module = ROOT / "src/script.rs"
    module.write_text(re.sub(r"pg_confusables--[0-9.]+sql", install, module.read_text()))
    link = ROOT / "sql" / update
    link.unlink(missing_ok=True)
    link.symlink_to(f"releases/{update}")


def record_api() -> None:
    cluster = Cluster(next(iter(bindirs().values())))
    try:
        with cluster.create().start().new_database() as db:
            lines = catalog.api(db)
    finally:
        cluster.remove()
    ledger = ROOT / "sql/api.txt"
    ledger.write_text("".join(f"{line}\n" for line in sorted({*ledger.read_text().splitlines(), *lines})))


def require_tested() -> None:
    passed = ROOT / "build/passed-test-all"
    if not passed.exists() or passed.read_text().strip() != source_digest():
        raise SystemExit("A frozen script can never be corrected. Run `make test-all` on this source first.")


if __name__ == "__main__":
    require_tested()
    texts = scripts()
    for file_name, script in (texts | editions.release_files()).items():
        freeze(file_name, script)
    show_to_cargo_pgrx(*texts)
    record_api()
