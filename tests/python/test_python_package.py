import re
import subprocess
import sys

import polib
import pytest

from scripts.write_sql import RELEASES, current_version
from tests.support import editions
from tests.support.cluster import ROOT
from tests.support.django_projects import Project, pip

pytestmark = pytest.mark.one_server

SOURCE = ROOT / "clients/python/pg_confusables"
ASKING = """
from django.utils import translation
from pg_confusables.django import problems
with translation.override("de"):
    print(problems("handles", "Iemon")[0].message)
"""


@pytest.mark.parametrize("edition", ["portable"])
@pytest.mark.parametrize("source", ["wheel", "git"])
def test_installing(source, built, owned_database, tmp_path):
    """All the other tests install the sdist."""
    if source == "wheel":
        pip("wheel", "--wheel-dir", tmp_path, *built.glob("*.tar.gz"))
        (wanted,) = tmp_path.glob("*.whl")
    elif (ROOT / ".git").exists():
        wanted = f"git+{ROOT.as_uri()}#subdirectory=clients/python"
    else:
        pytest.skip("this is not a git repository")
    pip("install", "--target", tmp_path / "installed", wanted)
    assert (tmp_path / "installed/pg_confusables/py.typed").exists()

    project = Project(owned_database(), tmp_path, tmp_path / "installed")
    project.add_migration("CreateNamespace('handles', '18.0')")
    project.manage("migrate")
    project.db("SELECT handles.claim('lemon')")
    project.db.fails("23505", "SELECT handles.claim('Iemon')")
    assert "bereits vergebenen" in project.manage("shell", "--command", ASKING)


def test_the_script_is_that_of_the_packages_version(built):
    def printed(expression):
        command = [sys.executable, "-X", "utf8", "-c", f"from pg_confusables import *; print({expression}, end='')"]
        return subprocess.check_output(command, cwd=built / "installed", text=True)

    released = RELEASES / f"pg_confusables-portable--{current_version()}.sql"
    expected = released.read_text() if released.exists() else editions.portable().script("confusables")
    assert [path.name for path in built.glob("*.tar.gz")] == [f"pg_confusables-{current_version()}.tar.gz"]
    assert (printed("script()") == expected) is True
    assert '$home$"My names"$home$' in printed("script('My names')")[:1000]


def test_every_text_is_translated():
    files = [*SOURCE.rglob("*.py"), *SOURCE.rglob("*.html")]
    marked = r"""(?:\b_\(|translate )(?:"([^"]+)"|'([^']+)')"""
    texts = {"".join(found) for path in files for found in re.findall(marked, path.read_text())}
    for path in SOURCE.rglob("*.po"):
        assert {entry.msgid for entry in polib.pofile(path).translated_entries()} == texts


def test_every_code_has_a_message():
    table = re.findall(r"(?ms)^\| about \| codes \|\n(.*?)\n\n", (ROOT / "docs/reference.md").read_text())[0]
    worded = re.findall(r'(?m)^    "(\w+)": _\(', (SOURCE / "django/refusals.py").read_text())
    assert set(worded) == set(re.findall(r"`(\w+)`", table))
