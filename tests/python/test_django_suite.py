import re
import shutil
import sys
from pathlib import Path

import pytest

pytestmark = pytest.mark.one_server


@pytest.fixture
def suite(project):
    shutil.copytree(Path(__file__).parent / "project", project.folder, dirs_exist_ok=True)
    # The test databases are copies of this one.
    project.db.connection.close()
    return project


@pytest.mark.both_editions
def test_the_projects_own_tests(suite, edition):
    suite.db.environment |= {"EDITION": edition, "DRIVER": "psycopg" if edition == "native" else "psycopg2"}
    output = suite.manage("test", "--parallel", "2")
    written = sum(path.read_text().count("    def test_") for path in suite.folder.glob("test_*.py"))
    assert int(re.findall(r"Ran (\d+) tests", output)[0]) >= written > 0
    assert "System check identified no issues" in output and "skipped" not in output


def test_a_kept_database_and_pytest(suite):
    suite.db.environment |= {"DRIVER": "server-side binding"}
    assert "Ran 0" not in suite.manage("test", "--keepdb", "test_isolation", "test_forms")
    output = suite.db.run(sys.executable, "-m", "pytest", "--reuse-db", "test_isolation.py", "with_pytest.py")
    assert " passed" in output and "skipped" not in output
