import sys

import pytest

from tests.support.manual import listing
from tests.support.sign_ups import OWN_CHECK, assert_next_migration_ran, assert_protected, assert_unprotected

pytestmark = pytest.mark.one_server

MODELS = """
from django.db import models

class User(models.Model):
    id = models.BigAutoField(primary_key=True)
    name = models.TextField()

    class Meta:
        db_table = "users"
"""
APPLICATION = """
import os
from accounts.forms import IntegrityError, SignUp

for name in os.environ["NAMES"].split():
    form = SignUp({"name": name})
    try:
        print("saved" if form.register() else form.errors["name"][0])
    except IntegrityError:
        print("raised")
"""
# Django empties the table after each of these tests.
TESTS = """
from django.test import TransactionTestCase
from accounts.forms import SignUp

class Names(TransactionTestCase):
    def test_once(self):
        saved = [bool(SignUp({"name": name}).register()) for name in ("paypal", "PayPa1", "4dm1n")]
        self.assertEqual(saved, [True, False, False])

    test_again = test_once
"""
EXTENSION = """
from django.contrib.postgres.operations import CreateExtension
from django.db import migrations

class Migration(migrations.Migration):
    operations = [CreateExtension("pg_confusables")]
"""
MODEL_FORM = """
from django.forms import modelform_factory
from accounts.models import Account

for name in "paypal", "PayPa1", "pаy":
    form = modelform_factory(Account, fields=["name"])({"name": name})
    print(form.save().name if form.is_valid() else form.non_field_errors()[0])
"""


def manage(project, *arguments):
    return project.db.run(sys.executable, "-m", "django", *arguments, "--settings=settings")


@pytest.fixture(autouse=True)
def settings(project):
    database = {"ENGINE": "django.db.backends.postgresql", "NAME": project.db.name}
    project.write("settings.py", f"INSTALLED_APPS = ['accounts']\nDATABASES = {{'default': {database}}}")
    project.write("accounts/__init__.py", "")
    project.write("accounts/migrations/__init__.py", "")


def test_a_namespace(project):
    db = project.db
    project.write("accounts/models.py", MODELS)
    manage(project, "makemigrations", "accounts")
    project.copy_out("accounts/migrations/0002_protect_names.py", "accounts/forms.py")
    manage(project, "migrate")
    # In the model, the form would find it before the database does.
    db(f"ALTER TABLE users ADD CHECK ({OWN_CHECK}); INSERT INTO users (name) VALUES ('paypal')")

    project.edit("accounts/models.py", "TextField()", "CharField(max_length=80)\n    bio = models.TextField(null=True)")
    manage(project, "makemigrations")
    manage(project, "migrate")
    assert_next_migration_ran(db)
    assert_protected(db, lambda: manage(project, "shell", "-v0", "-c", APPLICATION))

    project.write("accounts/tests.py", TESTS)
    assert "Ran 2 tests" in manage(project, "test")
    manage(project, "migrate", "accounts", "0001")
    assert_unprotected(db)


def test_keys_in_a_model(project):
    project.write("accounts/migrations/0001_extension.py", EXTENSION)
    project.write("accounts/models.py", listing("docs/clients.md", "accounts/models.py"))
    for command in ["makemigrations"], ["migrate"], ["makemigrations", "--check"]:
        manage(project, *command)
    answers = manage(project, "shell", "-v0", "-c", MODEL_FORM).splitlines()
    assert answers == ["paypal", "That name is taken.", "That name is not allowed."]
    project.db.fails("23505", "INSERT INTO accounts_account (name) VALUES ('PayPa1')")
