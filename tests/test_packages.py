"""The Makefile's products. `make test` has built the library for each server already."""

import json
import os
import subprocess
import tempfile
import zipfile
from pathlib import Path

import pytest

from tests.support.cluster import ROOT, bindirs

DEBIAN_MAJORS = [major for major in bindirs() if Path(f"/usr/lib/postgresql/{major}/bin/initdb").exists()]


def make(*arguments):
    return subprocess.run(
        ["make", "-s", *arguments], cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=True
    ).stdout


def files(folder):
    return sorted(path.name for path in folder.rglob("*") if path.is_file())


def test_install_and_uninstall(tmp_path, major):
    settings = f"PG_CONFIG={bindirs()[major]}/pg_config", f"DESTDIR={tmp_path}"
    make("install", *settings)
    assert {"migrate.sql", "pg_confusables--0.1.0.sql", "pg_confusables.control", "pg_confusables.so"} <= set(
        files(tmp_path)
    )
    make("uninstall", *settings)
    assert files(tmp_path) == []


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
def test_dist():
    make("dist")
    name = "pg_confusables-" + json.loads((ROOT / "META.json").read_text())["version"]
    with zipfile.ZipFile(ROOT / f"build/{name}.zip") as archive:
        provided = json.loads(archive.read(f"{name}/META.json"))["provides"]["pg_confusables"]
        assert {f"{name}/{path}" for path in (provided["file"], provided["docfile"], "Cargo.lock")} <= set(
            archive.namelist()
        )
