"""Runs the recipes of docs/schema-tools.md with the real tools."""

import pytest

from tests.support import editions
from tests.support.cluster import ROOT
from tests.support.recipes import Project

# No telemetry, no check for updates, and no download of an engine.
OFFLINE = {
    "PRISMA_ENGINES_MIRROR": "file:///dev/null",
    "CHECKPOINT_DISABLE": "1",
    "npm_config_offline": "true",
    "npm_config_update_notifier": "false",
}


@pytest.fixture
def project(new_database, tmp_path, monkeypatch):
    """Its tools connect as the owner of an empty database, who is no superuser."""
    monkeypatch.chdir(tmp_path)
    admin = new_database(extension=False)
    admin("DO $$ BEGIN CREATE ROLE developer LOGIN CREATEDB; EXCEPTION WHEN duplicate_object THEN END $$")
    admin(f"ALTER DATABASE {admin.name} OWNER TO developer")
    with admin.another("developer") as db:
        db.environment |= OFFLINE
        if db.edition == "portable":
            db("CREATE SCHEMA confusables")
            db.install("confusables")
        yield Project(db, tmp_path, "docs/schema-tools.md")


@pytest.fixture
def node_project(project):
    (project.folder / "node_modules").symlink_to(ROOT / "build/tools/node_modules")
    project.write("package.json", "{}")
    return project


@pytest.fixture
def assert_script_arrived(project, new_database):
    """Gives the project the portable script, which a tool must then install without changing a character."""
    project.write("pg_confusables.sql", editions.portable().script("confusables"))
    bodies = """
        SELECT md5(pg_get_functiondef(oid)) FROM pg_proc
        WHERE starts_with(pronamespace::regnamespace::text, 'confusables') ORDER BY 1"""

    def compare():
        direct = new_database(extension=False, edition="portable")
        direct.install("confusables")
        assert project.db(bodies) == direct(bodies) != []

    return compare
