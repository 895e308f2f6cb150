"""Takes a project through its life with the real commands. project/test_operations.py has the details."""

import pytest

from scripts.write_sql import current_version
from tests.support.django_projects import Project

pytestmark = pytest.mark.one_server

CREATE = "CreateNamespace('handles', version='18.0', hold=timedelta(days=30), policy={'allow': '%\\''})"
MODELS = """
from django.db import models
from pg_confusables.django import NamespaceConstraint

class Team(models.Model):
    slug = models.CharField(max_length=30)
    state = models.TextField(db_default="open")

    class Meta:
        constraints = [
            NamespaceConstraint(
                field="slug", namespace="handles", name="a team's", condition=~models.Q(state__startswith="it's 0%"))
        ]
"""
NEEDS = "SELECT action FROM confusables.confusables_status WHERE action <> 'none'"


def assert_guarded(db, table, column):
    assert db.fails("23505", f"INSERT INTO {table} ({column}) VALUES ('Iemon')").constraint_name == "handles_taken"
    assert db.fails("23505", f"INSERT INTO {table} ({column}) VALUES ('rnail')").constraint_name == "handles_held"
    db(f"INSERT INTO {table} ({column}, state) VALUES ('Iemon', 'it''s 0% alive')")
    assert db(NEEDS) == []


def fill(db, table, column):
    db(f"INSERT INTO {table} ({column}) VALUES ('lemon'), ('mail')")
    db(f"DELETE FROM {table} WHERE {column} = 'mail'")


@pytest.mark.both_editions
def test_the_life_of_a_model(project, edition):
    db, manage = project.db, project.manage
    project.add_migration(CREATE + ", Guard('handles', ['admin'], reach='contains')")
    project.write("accounts/models.py", MODELS)
    manage("makemigrations")
    assert "pg_confusables.W005" in manage("migrate", "accounts", "0001")
    assert "pg_confusables.W" not in manage("migrate")
    assert bool(db("SELECT 1 FROM pg_extension WHERE extname = 'pg_confusables'")) == (edition == "native")
    fill(db, "accounts_team", "slug")
    assert_guarded(db, "accounts_team", "slug")

    project.edit("accounts/models.py", "class Team", "class Club")
    assert "Rename model" in manage("makemigrations", stdin="y\n")
    project.edit("accounts/models.py", "slug", "handle")
    assert "Rename field" in manage("makemigrations", stdin="y\n")
    project.edit("accounts/models.py", "CharField(max_length=30)", "TextField()")
    project.edit("accounts/models.py", "class Meta:", "class Meta:\n        db_table = 'Our clubs'")
    manage("makemigrations")
    manage("migrate")
    manage("makemigrations", "--check")
    assert_guarded(db, '"Our clubs"', "handle")

    manage("migrate", "accounts", "0002")
    assert_guarded(db, "accounts_team", "slug")
    manage("migrate", "accounts", "0001")
    assert db(NEEDS) == [] == db("SELECT * FROM handles.problems('Iemon')")
    manage("migrate", "accounts", "zero")
    assert db.one("SELECT to_regnamespace('handles')") is None

    manage("squashmigrations", "accounts", "0005", "--noinput", "--squashed-name", "all")
    db.psql(manage("sqlmigrate", "accounts", "0001_all"))
    fill(db, '"Our clubs"', "handle")
    assert_guarded(db, '"Our clubs"', "handle")
    db.fails("23514", """INSERT INTO "Our clubs" (handle) VALUES ('badminton')""")


@pytest.mark.both_editions
def test_updating(project, edition):
    db = project.db
    db.install_release("0.3.0")
    db("SELECT confusables_create_namespace('handles')")
    project.add_migration("Update(), Guard('handles', ['admin'], review='contains')")
    assert "has only 0.3.0" in project.manage("migrate")
    assert "no issues" in project.manage("check", "--database", "default")
    assert db.column("SELECT review FROM handles.guarded") == ["contains"]


def test_a_newer_release_stays(project, built):
    script = (built / "installed/pg_confusables/portable.sql").read_text()
    project.db(script.replace(f"'{current_version()}'", "'99.0.0'"))
    project.add_migration("Update()")
    assert "has 99.0.0, which is newer" in project.manage("migrate")
    assert project.db.one("SELECT confusables_internal.release()") == "99.0.0"


def test_a_server_with_an_older_extension(owned_database, built, tmp_path):
    db = owned_database(offered="version IN ('0.2.0', '0.3.0')")
    project = Project(db, tmp_path, built / "installed")
    project.add_migration(CREATE)
    assert "portable edition" in project.manage("sqlmigrate", "accounts", "0001")

    db.install_release("0.2.0")
    project.add_migration("Update()")
    assert "has 0.3.0, the newest that its server offers" in project.manage("migrate")
    assert db.one("SELECT extversion FROM pg_extension WHERE extname = 'pg_confusables'") == "0.3.0"


def test_another_kind_of_database_draws_a_warning(project):
    project.edit("settings.py", "postgresql", "sqlite3")
    project.add_migration(CREATE)
    project.write("accounts/models.py", MODELS)
    project.manage("makemigrations")
    assert "pg_confusables.W005" in project.manage("migrate")
    asking = "from pg_confusables.django import problems; print(problems('handles', 'admin'))"
    assert project.manage("shell", "--command", asking).endswith("[]\n")
