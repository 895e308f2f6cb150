"""The Makefile's products. `make test` has built the library for each server already."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

import pytest

from tests.support.cluster import ROOT, bindirs

DEBIAN_MAJORS = [major for major in bindirs() if Path(f"/usr/lib/postgresql/{major}/bin/initdb").exists()]


def make(*arguments, cwd=ROOT):
    return subprocess.run(
        ["make", "-s", *arguments], cwd=cwd, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=True
    ).stdout


def files(folder):
    return sorted(path.name for path in folder.rglob("*") if path.is_file())


def installed(major):
    library = "pg_confusables.dylib" if sys.platform == "darwin" and major > 15 else "pg_confusables.so"
    return {"migrate.sql", "pg_confusables--0.1.0.sql", "pg_confusables.control", library}


def test_install_and_uninstall(tmp_path, major):
    settings = f"PG_CONFIG={bindirs()[major]}/pg_config", f"DESTDIR={tmp_path}"
    make("install", *settings)
    assert set(files(tmp_path)) >= installed(major)
    make("uninstall", *settings)
    assert files(tmp_path) == []


@pytest.mark.parametrize(("setting", "message"), [("RUSTFMT", "needs rustfmt"), ("CARGO", "needs Rust")])
def test_a_missing_tool_is_named(tmp_path, setting, message):
    bindir = next(iter(bindirs().values()))
    with pytest.raises(subprocess.CalledProcessError) as failure:
        make(f"PG_CONFIG={bindir}/pg_config", f"OUT={tmp_path}", f"{setting}={tmp_path}/missing")
    assert message in failure.value.output


def test_demo_refuses_four_names_and_cleans_up(monkeypatch):
    with tempfile.TemporaryDirectory() as folder:
        os.chmod(folder, 0o755)
        monkeypatch.setenv("TMPDIR", folder)
        output = make("demo")
        assert os.listdir(folder) == []
    assert output.count("ERROR") == 4 and output.count("duplicate key") == 2 and "mixes scripts" in output
    assert output.count("a name that is taken") == 2 and output.count("like a guarded name") == 2
    assert " paypal_team | paypal | padded" in output


@pytest.mark.parametrize("major", DEBIAN_MAJORS)
def test_deb(tmp_path, major):
    make("deb", f"PG_CONFIG=/usr/lib/postgresql/{major}/bin/pg_config")
    package = max(ROOT.glob(f"build/postgresql-{major}-confusables_*.deb"), key=os.path.getmtime)
    assert subprocess.check_output(["dpkg-deb", "-f", package, "Depends"], text=True).startswith(
        f"postgresql-{major}, libc6"
    )
    subprocess.run(["dpkg-deb", "-x", package, tmp_path], check=True)
    assert (tmp_path / f"usr/lib/postgresql/{major}/lib/pg_confusables.so").exists()
    assert (tmp_path / f"usr/share/postgresql/{major}/extension/pg_confusables.control").exists()


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="the archive is made from a clone")
def test_the_archive_installs_when_unpacked_by_zipfile(tmp_path):
    """As a PGXN client does it, which makes no symbolic links."""
    make("dist")
    name = "pg_confusables-" + json.loads((ROOT / "META.json").read_text())["version"]
    with zipfile.ZipFile(ROOT / f"build/{name}.zip") as archive:
        archive.extractall(tmp_path)
    source = tmp_path / name
    provided = json.loads((source / "META.json").read_text())["provides"]["pg_confusables"]
    assert all((source / path).is_file() for path in (provided["file"], provided["docfile"], "Cargo.lock"))

    # Compiling takes minutes. The compiler would read at each path what it reads in a checkout, so its library serves.
    checkout = tmp_path / "checkout"
    subprocess.run(["git", "clone", "--quiet", "--shared", ROOT, checkout], check=True)
    subprocess.run(["diff", "--recursive", "--brief", "--exclude=.git", checkout, source], check=True)
    major, bindir = next(iter(bindirs().items()))
    shutil.copytree(ROOT / f"build/pg{major}", source / f"build/pg{major}", copy_function=shutil.copy)
    make("install", f"PG_CONFIG={bindir}/pg_config", f"DESTDIR={tmp_path}/installed", cwd=source)
    assert set(files(tmp_path / "installed")) >= installed(major)
