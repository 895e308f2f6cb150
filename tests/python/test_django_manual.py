from contextlib import suppress

import psycopg
import pytest

from tests.support.manual import listing

pytestmark = pytest.mark.one_server

PAGE = "docs/django.md"
DATABASE = """
DATABASES = {"default": {"ENGINE": "django.db.backends.postgresql", "NAME": "%s"}}
INSTALLED_APPS += ["accounts"]
"""
SIGNING_UP = """
from django.forms import modelform_factory
from django.test import Client
from accounts.saving import save

for model, field, name in (User, "username", "lemon"), (Team, "slug", "Iemon"), (Team, "slug", "badminton"):
    form = modelform_factory(model, fields=[field])({field: name})
    print(bool(save(form)), *form.errors)

client = Client(SERVER_NAME="localhost")
client.force_login(User.objects.get(username="admin"))
for page in "guarded/", "allowed/", "flagged/", "explanation/?name=admin":
    print(client.get("/admin/pg_confusables/handles_" + page).status_code)
print(client.post("/admin/pg_confusables/handles_allowed/add/", {"word": "padmini"}).status_code)
"""


def test_a_stock_project(project):
    db, manage = project.db, project.manage
    manage("startproject", "stock", ".")
    settings = (project.folder / "stock/settings.py").read_text()
    project.write("settings.py", settings + DATABASE % db.name + listing(PAGE, "settings.py"))
    for name in "migrations/0001_handles.py", "models.py", "saving.py", "tests.py":
        project.write(f"accounts/{name}", listing(PAGE, f"accounts/{name}"))
    assert "auth" not in manage("makemigrations")
    assert "WARNINGS" not in manage("migrate")
    assert "Ran 1 test" in manage("test")

    creating = "createsuperuser", "--noinput", "--username", "admin", "--email", ""
    assert project.fails(*creating).startswith('CommandError: "admin" is too much like a guarded name.')
    manage("waive", "handles", *creating)

    with db.another() as admin, suppress(psycopg.errors.DuplicateObject):
        admin("CREATE ROLE site LOGIN")
    db("GRANT ALL ON ALL TABLES IN SCHEMA public TO site")
    db(listing(PAGE, "grants"))
    db.environment["PGUSER"] = "site"
    manage("check", "--database", "default", "--fail-level", "WARNING")
    answers = manage("shell", "--verbosity", "0", "--command", SIGNING_UP).splitlines()
    assert answers == ["True", "False slug", "True", "200", "200", "200", "200", "302"]
