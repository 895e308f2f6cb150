"""Tests the Python package. `project/` is a Django project with tests of its own, which test_django_suite.py runs."""

import fcntl
import subprocess
import sys
from contextlib import suppress

import psycopg
import pytest

from tests.support.cluster import ROOT
from tests.support.django_projects import Project, offer_only, pip

collect_ignore = ["project"]


@pytest.fixture(scope="session")
def built(tmp_path_factory, worker_id):
    """A folder with an sdist, and with `installed/` from it. The test processes share it."""
    base = tmp_path_factory.getbasetemp()
    folder = (base if worker_id == "master" else base.parent) / "package"
    with folder.with_suffix(".lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (folder / "installed").exists():
            building = [sys.executable, "-m", "hatchling", "build", "--target", "sdist", "--directory", folder]
            subprocess.run(building, cwd=ROOT / "clients/python", check=True)
            pip("install", "--target", folder / "installed", *folder.glob("*.tar.gz"))
    return folder


@pytest.fixture
def owned_database(new_database, edition):
    """Makes an empty database, and a session of its owner, who is no superuser."""
    sessions = []

    def make(offered="true" if edition == "native" else "name <> 'pg_confusables'"):
        with new_database(extension=False) as admin:
            with suppress(psycopg.errors.DuplicateObject):
                admin("CREATE ROLE developer LOGIN CREATEDB")
            admin(f"ALTER DATABASE {admin.name} OWNER TO developer")
            offer_only(admin, offered)
        sessions.append(admin.another("developer"))
        return sessions[-1]

    yield make
    for session in sessions:
        session.connection.close()


@pytest.fixture
def project(owned_database, built, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Project(owned_database(), tmp_path, built / "installed")
