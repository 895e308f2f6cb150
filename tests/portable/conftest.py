import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest

from tests.support.cluster import Cluster, bindirs


@pytest.fixture
def native(new_database):
    return new_database(edition="native")


@pytest.fixture
def portable(new_database):
    return new_database(edition="portable")


@pytest.fixture
def hosted(new_database):
    """A session of alice, who owns an empty database and nothing else, as on a managed host."""
    with new_database("OWNER alice", extension=False, edition="portable").another("alice") as alice:
        yield alice


@pytest.fixture
def tle_host(major):
    """A copy of the server without the extension's files, since pg_tle gives way to those."""
    bindir = bindirs()[major]
    folders = subprocess.check_output(
        [bindir / "pg_config", "--bindir", "--pkglibdir", "--sharedir"], text=True
    ).split()
    if not Path(folders[2], "extension/pg_tle.control").exists():
        pytest.skip("this server has no pg_tle")
    with tempfile.TemporaryDirectory() as copy:
        Path(copy).chmod(0o755)
        for folder in folders:
            shutil.copytree(folder, copy + folder, ignore=shutil.ignore_patterns("pg_confusables*"))
        cluster = Cluster(Path(copy + folders[0]))
        try:
            with cluster.create().start(shared_preload_libraries="pg_tle").connect() as admin:
                admin("CREATE ROLE alice LOGIN; CREATE ROLE bob LOGIN")
            yield cluster
        finally:
            cluster.remove()
